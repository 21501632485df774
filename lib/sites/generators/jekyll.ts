import { RENDERERS } from "../../renderers/index.js";
import type { Generator } from "../types.js";

export const jekyll: Generator = {
  kind: "generator",
  title: "Jekyll",
  renderer: RENDERERS.jekyll,
  markers: ["_config.yml", "_config.yaml", "_config.toml"],
  settings: (config) => ({ hasCustomSlugs: /^ +(?:auto_id_prefix:|input: *kramdown)/im.test(config) }),
  indexNames: ["index", "README"],
  urlEndings: ["", ".html"],
};
