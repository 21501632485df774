import { vitepressWith } from "../../renderers/index.js";
import { folderOf, foldersUpFrom, followPath, isMarkdown, relativePath, withoutExtension } from "../../util/paths.js";
import { linesFromTo, region, withoutFrontMatter } from "../includes.js";
import { routeOfStem, usualSources } from "../page-paths.js";
import { literalOf, type ObjectLiteral, objectsIn } from "../settings/literals.js";
import type { SiteFolder } from "../settings/site-folder.js";
import type { Generator, IncludeSyntax } from "../types.js";

export const vitepress: Generator = {
  kind: "generator",
  title: "VitePress",
  markers: [".vitepress"],
  layoutOf(site) {
    const objects = objectsIn(programIn(site, ".vitepress"));
    const srcDir = literalOf(objects, "srcDir");
    const content = site.contentAt(typeof srcDir === "string" ? srcDir : ".");
    const rewrite = rewriterOf(objects);
    const hasRewrites = literalOf(objects, "rewrites") !== undefined;
    return {
      contentFolders: [content],
      renderer: vitepressWith({ version: versionOf(site) }),
      hasCustomSlugs: literalOf(objects, "slugify") !== undefined,
      includes: [vueInclude("@/", content)],
      routeOf(file) {
        const path = rewrite(relativePath(content, file));
        return path && routeOfStem(withoutExtension(path), ".html", ["index"]);
      },
      // With rewrites, even `x.md` is a URL and no file.
      sourcesOf: (path, from) => (hasRewrites && isMarkdown(path) ? [] : usualSources(path, from, content)),
      urlOf: withoutExtension,
      // `[name].md` is a template for any page of its folder.
      mayGenerate: (file) => site.namesIn(relativePath(site.folder, folderOf(file))).some((name) => name.includes("[")),
    };
  },
};

/** The text of a configuration, with the files beside it that it may import. */
export function programIn(site: SiteFolder, folder: string): string {
  const paths = [folder, `${folder}/config`].flatMap((each) => site.namesIn(each).map((name) => `${each}/${name}`));
  const isMain = (path: string): number => Number(/\/config(?:\/index)?\.\w+$/.test(path));
  return paths
    .filter((path) => /\.[cm]?[jt]s$/.test(path))
    .sort((a, b) => isMain(b) - isMain(a))
    .map((path) => site.text(path))
    .join("\n");
}

export function vueInclude(alias: string, root: string): IncludeSyntax {
  return {
    mark: "@include:",
    pattern: /<!--\s*@include:\s*([^\s#{]+?)(?:#([\w-]+))?(?:\{(\d*)[,-](\d*)\})?\s*-->/g,
    partsOf([, path = "", name, first, last], from) {
      const file = path.startsWith(alias)
        ? followPath(path.slice(alias.length), root)
        : followPath(path, folderOf(from));
      const pick = name
        ? region(/#(?:end)?region\s+([\w-]+)/, name)
        : first === undefined
          ? withoutFrontMatter
          : linesFromTo(first, last);
      return [{ files: [file], pick }];
    },
  };
}

function versionOf(site: SiteFolder): "1" | "2" | "unknown" {
  if (site.marker === undefined) return "1";
  const manifests = foldersUpFrom(site.folder).map((folder) =>
    site.text(`${relativePath(site.folder, folder) || "."}/package.json`),
  );
  const major = /"vitepress"\s*:\s*"[~^]?(\d+)\./.exec(manifests.join())?.[1];
  return major === undefined ? "unknown" : Number(major) < 2 ? "1" : "2";
}

/** Follows literal rules such as `"en/:rest*": ":rest*"`. A function leaves every route unknown. */
function rewriterOf(objects: ObjectLiteral[]): (path: string) => string | undefined {
  const rules = objects.find(({ name }) => name === "rewrites");
  if (!rules) return literalOf(objects, "rewrites") === undefined ? (path) => path : () => undefined;
  const parameter = /:(\w+)(\*?)/g;
  return (path) => {
    for (const [from, to] of rules.values) {
      const names = [...from.matchAll(parameter)].map(([, name]) => name);
      if (typeof to !== "string" || /[^\w/:*. -]/.test(from) || /(?<!:\w+)\*/.test(from) || names.length > 3)
        return undefined;
      const pattern = from.replaceAll(".", "\\.").replace(parameter, (_, __, star) => (star ? "(.*)" : "([^/]+)"));
      const match = new RegExp(`^${pattern}$`).exec(path);
      if (match) return to.replace(parameter, (_, name) => match[names.indexOf(name) + 1] ?? "");
    }
    return path;
  };
}
