import { RENDERERS } from "../../renderers/index.js";
import type { Generator } from "../types.js";

export const hugo: Generator = {
  kind: "generator",
  title: "Hugo",
  renderer: RENDERERS.hugo,
  markers: ["hugo.toml", "hugo.yaml", "hugo.json", "config/_default"],
  weakMarkers: ["config.toml", "config.yaml"],
  settings: (config) => ({
    contentFolder: /^contentDir *[=:] *["']?([^"'#\r\n]+)/m.exec(config)?.[1]?.trim() ?? "content",
    hasCustomSlugs: /auto(?:Heading)?IDType\W+(?:github-ascii|blackfriday)/i.test(config),
    renderer: /\bunsafe\W+true/i.test(config) ? RENDERERS.hugoWithRawHtml : RENDERERS.hugo,
  }),
  indexNames: ["_index", "index"],
  urlEndings: ["/", ""],
  pagesAreFolders: true,
};
