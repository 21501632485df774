import { RENDERERS } from "../../renderers/index.js";
import type { Generator } from "../types.js";

export const mkdocs: Generator = {
  kind: "generator",
  title: "MkDocs",
  renderer: RENDERERS.mkdocs,
  markers: ["mkdocs.yml", "mkdocs.yaml"],
  settings: (config) => ({
    contentFolder: /^docs_dir: *["']?([^"'#\r\n]+)/m.exec(config)?.[1]?.trim() ?? "docs",
    hasCustomSlugs: /^( *)- toc:.*(?:\r?\n\1 .*)*?\r?\n\1 +(?:slugify|separator):/m.test(config),
  }),
  indexNames: ["index", "README"],
  urlEndings: ["/", ""],
  pagesAreFolders: true,
};
