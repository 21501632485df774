import { mdbookWith } from "../../renderers/index.js";
import { folderOf, followPath } from "../../util/paths.js";
import { linesOrRegion } from "../includes.js";
import { baseOf, routeOfStem, stemOf, usualSources } from "../page-paths.js";
import { namedAt, textAt, valueAt } from "../settings/data.js";
import type { Generator } from "../types.js";

export const mdbook: Generator = {
  kind: "generator",
  title: "mdBook",
  markers: ["book.toml"],
  layoutOf(site) {
    const config = site.data();
    const content = site.contentAt(textAt(config, "book", "src") ?? "src");
    const html = valueAt(config, "output", "html");
    const smart = valueAt(html, "smart-punctuation") ?? valueAt(html, "curly-quotes");
    const hasHooks = [...namedAt(config, "preprocessor").keys()].some((name) => name !== "links" && name !== "index");
    const redirects = new Set([...namedAt(html, "redirect").keys()].map((url) => url.replace(/^\//, "")));
    const pageOf = (file: string): string => `${stemOf(file, content).replace(/README$/, "index")}.html`;
    const base = baseOf(textAt(html, "site-url"));

    return {
      contentFolders: [content],
      renderer: mdbookWith({
        smartPunctuation: typeof smart === "boolean" ? smart : undefined,
        mayBeOlder: site.marker !== undefined,
      }),
      hasHooks,
      includes: [
        {
          mark: "#include",
          pattern: /(?<!\\)\{\{\s*#include\s+([^\s:{}]+)(?::([^\s:{}]*)(?::(\d*))?)?\s*\}\}/g,
          partsOf([, path = "", first, last = first], from) {
            const pick = linesOrRegion(/ANCHOR(?:_END)?:\s*([\w-]+)/, first, last);
            return [{ files: [followPath(path, folderOf(from))], pick }];
          },
        },
      ],
      routeOf: (file) => base + routeOfStem(stemOf(file, content), ".html", ["index", "README"]),
      // A README is built as `index.html`.
      sourcesOf: (path, from) =>
        [path, path.replace(/index\.md$/, "README.md")].flatMap((each) => usualSources(each, from, content)),
      mayGenerate: (file) => hasHooks || redirects.has(pageOf(file)),
      knowsFragment: (id, file) => redirects.has(`${pageOf(file)}#${id}`),
    };
  },
};
