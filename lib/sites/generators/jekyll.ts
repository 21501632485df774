import { jekyllWith } from "../../renderers/index.js";
import { folderOf, followPath, joinPath, lastNameOf, namesIn, relativePath } from "../../util/paths.js";
import { baseOf, routeOfStem, stemOf, usualSources } from "../page-paths.js";
import { listAt, textAt, valueAt } from "../settings/data.js";
import type { Generator } from "../types.js";

export const jekyll: Generator = {
  kind: "generator",
  title: "Jekyll",
  markers: ["_config.yml", "_config.yaml", "_config.toml"],
  // Jupyter Book and Hexo use the same name.
  isOurs: (site) => !site.has("_toc.yml") && !site.has("source/_posts"),
  layoutOf(site) {
    const config = site.data();
    const content = site.contentAt(textAt(config, "source") ?? ".");
    const collections = followPath(textAt(config, "collections_dir") ?? ".", content) ?? content;
    const base = baseOf(textAt(config, "baseurl"));
    const ending = /^pretty$|\/$/.test(textAt(config, "permalink") ?? "") ? "/" : ".html";
    const defaultsMovePages = listAt(config, "defaults").some(
      (each) => valueAt(each, "values", "permalink") !== undefined,
    );
    const kramdown = (key: string): unknown => valueAt(config, "kramdown", key);

    return {
      contentFolders: [content],
      renderer: jekyllWith({ parsesHtmlBlocks: kramdown("parse_block_html") === true }),
      hasCustomSlugs: Boolean(kramdown("auto_id_prefix")) || /^kramdown$/i.test(String(kramdown("input"))),
      hasHooks: site.has("_plugins"),
      includes: [
        {
          mark: "{%",
          pattern: /\{%-?\s*include(_relative)?\s+([^\s%]+)[^%]{0,1000}%\}/g,
          partsOf: ([, isRelative, path = ""], from) => [
            { files: [followPath(path, isRelative ? folderOf(from) : joinPath(content, "_includes"))] },
          ],
        },
      ],
      isPartial: (file) => namesIn(file).includes("_includes"),
      routeOf(file, frontMatter) {
        const [first = "", ...rest] = namesIn(stemOf(file, collections));
        const collection = first.startsWith("_") ? first.slice(1) : undefined;
        const pattern =
          textAt(frontMatter, "permalink") ?? (collection && textAt(config, "collections", collection, "permalink"));
        if (!pattern && (defaultsMovePages || collection === "posts" || collection === "includes")) return undefined;
        if (!pattern)
          return (
            base +
            routeOfStem(collection ? joinPath(collection, ...rest) : stemOf(file, content), ending, ["index", "README"])
          );

        const name = lastNameOf(stemOf(file, content));
        const values = new Map(
          Object.entries({
            collection,
            path: rest.join("/"),
            name,
            basename: name,
            title: textAt(frontMatter, "slug") ?? name,
            output_ext: ".html",
          }),
        );
        const route = pattern.replace(/:(\w+)/g, (placeholder, key) => values.get(key) ?? placeholder);
        return route.includes(":") ? undefined : base + route.replace(/^\/?/, "/");
      },
      sourcesOf(path, from, template) {
        if (template !== "source") return template ? [] : usualSources(path, from, content);
        const posts = joinPath(collections, "_posts");
        return [
          followPath(path, content),
          followPath(path, collections),
          followPath(`${path}.md`, posts),
          followPath(`${path}.markdown`, posts),
        ];
      },
      urlOf: (path, _, template) => (template ? base + path.replace(/^\/?/, "/") : path),
      mayGenerate: (file) => site.has("_plugins") || !/\.\w+$/.test(relativePath(content, file)),
    };
  },
};
