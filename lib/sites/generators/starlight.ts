import { slug } from "github-slugger";
import { starlight as renderer, starlightMdx } from "../../renderers/index.js";
import { joinPath, lastNameOf, namesIn } from "../../util/paths.js";
import { mdxImports } from "../includes.js";
import { baseOf, routeOfStem, stemOf, usualSources } from "../page-paths.js";
import { textAt } from "../settings/data.js";
import { literalOf, objectsIn } from "../settings/literals.js";
import type { Generator } from "../types.js";

export const starlight: Generator = {
  kind: "generator",
  title: "Starlight",
  markers: ["mjs", "js", "ts", "mts", "cjs"].map((extension) => `astro.config.${extension}`),
  isOurs: (site) => site.text().includes("@astrojs/starlight") || site.has("src/content/docs"),
  layoutOf(site) {
    const objects = objectsIn(site.text());
    const content = site.contentAt("src/content/docs");
    const base = literalOf(objects, "base") ?? "";
    const ending = literalOf(objects, "format") === "file" ? ".html" : "/";
    const hasOwnRoutes = /generateId/.test(site.text("src/content.config.ts") + site.text("src/content/config.ts"));
    const source = joinPath(site.folder, "src");
    const isPartial = (file: string): boolean => lastNameOf(file).startsWith("_");
    return {
      contentFolders: [content],
      renderer,
      mdxRenderer: starlightMdx,
      // Plugins commonly make `{#id}` work.
      hasHooks: ["remarkPlugins", "rehypePlugins", "headingAttributes"].some(
        (key) => literalOf(objects, key) !== undefined,
      ),
      needsUrls: true,
      includes: [mdxImports({ "~/": source, "@/": source, "/": site.folder })],
      isPartial,
      routeOf(file, frontMatter) {
        if (hasOwnRoutes || isPartial(file)) return undefined;
        const stem =
          textAt(frontMatter, "slug") ??
          namesIn(stemOf(file, content))
            .map((name) => slug(name))
            .join("/");
        // Relative links still work under a base that we cannot know.
        return baseOf(typeof base === "string" ? base : "\0") + routeOfStem(stem, ending, ["index"]);
      },
      sourcesOf: (path, from) => usualSources(path, from, content),
    };
  },
};
