import { docsify as renderer } from "../../renderers/index.js";
import { folderOf, followPath, isMarkdown } from "../../util/paths.js";
import { region } from "../includes.js";
import { isAsset } from "../link-paths.js";
import { sourceAt } from "../page-paths.js";
import { literalOf, objectsIn } from "../settings/literals.js";
import type { Generator } from "../types.js";

export const docsify: Generator = {
  kind: "generator",
  title: "docsify",
  markers: ["index.html"],
  isOurs: (site) => site.text().includes("$docsify"),
  layoutOf(site) {
    const page = site.text();
    const objects = objectsIn(page.slice(page.indexOf("$docsify")));
    const basePath = literalOf(objects, "basePath");
    const content = site.contentAt(typeof basePath === "string" ? basePath : ".");
    const homepage = literalOf(objects, "homepage");
    const isRelative = literalOf(objects, "relativePath") === true || site.marker === undefined;
    return {
      contentFolders: [content],
      renderer,
      hasHooks: literalOf(objects, "markdown") !== undefined,
      includes: [
        {
          mark: ":include",
          pattern: /\[[^[\]]*\]\(([^\s()]+) +["'][^"'\n]*:include([^"'\n]*)["']\)/g,
          partsOf([, path = "", options = ""], from) {
            const name = /:fragment=(\S+)/.exec(options)?.[1];
            const isText = options.includes(":type=markdown") || (isMarkdown(path) && !options.includes(":type="));
            const pick = name === undefined ? undefined : region(/(?:\/\/\/|###)\s*\[([^[\]]+)\]/, name);
            return isText ? [{ files: [followPath(path, folderOf(from)), followPath(path, content)], pick }] : [];
          },
        },
      ],
      routeOf: () => undefined,
      sourcesOf(path, from) {
        const readme = path === "/" && typeof homepage === "string" ? homepage : "README.md";
        const file = path.endsWith("/") ? path + readme : isMarkdown(path) ? path : `${path}.md`;
        const page = isRelative ? sourceAt(file, from, content) : followPath(file, content);
        return isAsset(path) ? [sourceAt(path, from, content), page] : [page];
      },
      mayGenerate: () => literalOf(objects, "alias") !== undefined,
    };
  },
};
