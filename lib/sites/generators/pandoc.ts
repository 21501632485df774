import { pandoc as renderer } from "../../renderers/index.js";
import { includeBeside } from "../include-syntax.js";
import type { Generator } from "../layout.js";
import { asSourceOrUrl } from "../urls.js";

export const pandoc: Generator = {
  kind: "generator",
  title: "Pandoc",
  markers: ["_quarto.yml", "_quarto.yaml", "_bookdown.yml"],
  layoutOf: ({ folder }) => ({
    contentFolders: [folder],
    unknownUrls: "Pandoc",
    unknownSources: "Quarto or bookdown, from a notebook",
    renderer,
    // Quarto's shortcode, and the pandoc-include filter.
    includes: [
      includeBeside("{{<", /\{\{< *include +([^\s>]+) *>\}\}/g),
      includeBeside("!include", /^!include\S* +(\S+)/gm),
    ],
    hrefOf: ({ path }, { file }) => asSourceOrUrl(path, file, folder),
    urlOf: () => undefined,
  }),
};
