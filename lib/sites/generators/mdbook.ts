import { RENDERERS } from "../../renderers/index.js";
import type { Generator } from "../types.js";

export const mdbook: Generator = {
  kind: "generator",
  title: "mdBook",
  renderer: RENDERERS.mdbook,
  markers: ["book.toml"],
  settings: (config) => ({
    contentFolder: /^src *= *["']([^"']+)/m.exec(config)?.[1] ?? "src",
    hasCustomSlugs: /^smart-punctuation *= *false/m.test(config),
  }),
  indexNames: ["index", "README"],
  urlEndings: ["", ".html"],
};
