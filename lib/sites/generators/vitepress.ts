import { RENDERERS } from "../../renderers/index.js";
import type { Generator } from "../types.js";

export const vitepress: Generator = {
  kind: "generator",
  title: "VitePress",
  renderer: RENDERERS.vitepress,
  markers: [...["js", "ts", "mjs", "mts"].map((extension) => `.vitepress/config.${extension}`), ".vitepress"],
  settings: (config) => ({ hasCustomSlugs: /\bslugify\b/.test(config) }),
  indexNames: ["index"],
  urlEndings: ["", ".html"],
};
