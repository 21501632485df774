import { mystLabelsIn, mystWith } from "../../renderers/index.js";
import { isMarkdown } from "../../util/paths.js";
import { bodyBetween } from "../includes.js";
import { routeOfStem, sourceAt, stemOf, usualSources } from "../page-paths.js";
import type { Generator } from "../types.js";

/** A name such as `json.dumps` or `usage/roles`, which autodoc or another project may define. */
const QUALIFIED_NAME = /^[\w-]+(?:[./][\w-]+)+$/;
const SPHINX_PAGES = ["genindex", "modindex", "search"];

export const myst: Generator = {
  kind: "generator",
  title: "MyST",
  markers: ["conf.py"],
  isOurs: (site) => /["']myst_(?:parser|nb)["']/.test(site.text()),
  layoutOf(site) {
    const config = site.text().replace(/^\s*#.*/gm, "");
    const depth = /^myst_heading_anchors\s*=\s*(\S+)/m.exec(config)?.[1] ?? (site.marker ? "0" : "6");
    const documentsCode = /autodoc|autoapi|autosummary|intersphinx|breathe/.test(config);
    return {
      contentFolders: [site.folder],
      renderer: mystWith({ slugDepth: /^\d$/.test(depth) ? Number(depth) : 6 }),
      hasCustomSlugs: /^myst_heading_slug_func/m.test(config),
      includes: [
        {
          mark: "{include}",
          pattern: /^ *(?:`{3,}|:{3,})\{include\} +(\S+)\n((?: *:[\w-]+:.*\n){0,20}) *(?:`{3,}|:{3,})/gm,
          isFence: true,
          partsOf([, path = "", options = ""], from) {
            const option = (name: string): string | undefined =>
              new RegExp(`:${name}: *["']?(.*?)["']? *$`, "m").exec(options)?.[1];
            const pick = bodyBetween(option("start-after"), option("end-before"));
            return /:(?:literal|code):/.test(options) ? [] : [{ files: [sourceAt(path, from, site.folder)], pick }];
          },
        },
      ],
      // The builder decides between `x.html` and `x/`, and MyST warns of either.
      routeOf: (file) => routeOfStem(stemOf(file, site.folder), ".html", ["index"]),
      sourcesOf: (path, from) => (isMarkdown(path) ? usualSources(path, from, site.folder) : []),
      mayGenerate: () => documentsCode,
      labelsIn: mystLabelsIn,
      knowsFragment: (id, _, isBare, labels) =>
        (documentsCode && QUALIFIED_NAME.test(id)) ||
        (isBare && (SPHINX_PAGES.includes(id) || labels().has(id.toLowerCase()))),
    };
  },
};
