import { RENDERERS } from "../../renderers/index.js";
import type { Generator } from "../types.js";

const CONFIGS = ["js", "ts", "mjs", "cjs", "mts", "cts"].map((extension) => `docusaurus.config.${extension}`);

export const docusaurus: Generator = {
  kind: "generator",
  title: "Docusaurus",
  renderer: RENDERERS.docusaurus,
  markers: CONFIGS,
  // A common layout keeps the site in `website`, beside the `docs` that it shows.
  weakMarkers: CONFIGS.map((config) => `website/${config}`),
  settings: (config, marker) => ({
    contentFolder: marker.startsWith("website/") ? "docs" : ".",
    hasCustomSlugs: /maintainCase: *true/.test(config),
  }),
  indexNames: ["index", "README"],
  urlEndings: ["", "/"],
};
