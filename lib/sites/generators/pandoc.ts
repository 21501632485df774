import { pandoc as renderer } from "../../renderers/index.js";
import { includeBeside } from "../includes.js";
import { usualSources } from "../page-paths.js";
import type { Generator } from "../types.js";

export const pandoc: Generator = {
  kind: "generator",
  title: "Pandoc",
  markers: ["_quarto.yml", "_bookdown.yml"],
  layoutOf: ({ folder }) => ({
    contentFolders: [folder],
    renderer,
    // Quarto's shortcode, and the pandoc-include filter.
    includes: [
      includeBeside("{{<", /\{\{< *include +([^\s>]+) *>\}\}/g),
      includeBeside("!include", /^!include\S* +(\S+)/gm),
    ],
    routeOf: () => undefined,
    sourcesOf: (path, from) => usualSources(path, from, folder),
    // Quarto and bookdown make Markdown from notebooks.
    mayGenerate: () => true,
  }),
};
