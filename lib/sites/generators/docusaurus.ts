import { docusaurusWith } from "../../renderers/index.js";
import { folderOf, followPath, isMarkdown, joinPath, lastNameOf, namesIn, relativePath } from "../../util/paths.js";
import { mdxImports } from "../includes.js";
import { baseOf, hasUnderscoreName, innermost, routeOfStem, stemOf, usualSources } from "../page-paths.js";
import { type Data, textAt } from "../settings/data.js";
import { COMPUTED, type Literal, literalOf, type ObjectLiteral, objectsIn } from "../settings/literals.js";
import type { SiteFolder } from "../settings/site-folder.js";
import type { Generator } from "../types.js";

/** The docs of one plugin, in one version and one language. Also the blog, and the plain pages. */
interface Content {
  folder: string;
  /** Undefined for the blog, whose routes we do not work out. */
  base: string | undefined;
  locale?: string;
  /** The folder that a translation falls back on. */
  original?: string;
}

export const docusaurus: Generator = {
  kind: "generator",
  title: "Docusaurus",
  markers: ["js", "ts", "mjs", "cjs", "mts", "cts"].map((extension) => `docusaurus.config.${extension}`),
  layoutOf(site) {
    const objects = objectsIn(site.text());
    const plugins = objects.filter(
      ({ name, parent }) => name?.includes("content-docs") || (name === "docs" && parent?.name !== "themeConfig"),
    );
    const docs = (plugins.some(({ values }) => !values.has("id")) ? plugins : [undefined, ...plugins]).flatMap(
      (plugin) => docsOf(plugin, objects, site),
    );
    const others = [
      ["blog", undefined],
      ["src/pages", ""],
    ].flatMap(([path = "", base]) => {
      const folder = site.folderAt(path);
      return folder === undefined ? [] : { folder, base };
    });
    const contents: Content[] = [...(docs.length > 0 ? docs : [{ folder: site.folder, base: "/\0" }]), ...others];
    const baseUrl = literalOf(objects, "baseUrl");
    const ending = literalOf(objects, "trailingSlash") === true ? "/" : "";
    const isPartial = (file: string): boolean =>
      hasUnderscoreName(relativePath(innermost(contents, file)?.folder ?? "", file));

    return {
      contentFolders: contents.map(({ folder }) => folder),
      renderer: docusaurusWith({
        keepsCase: literalOf(objects, "maintainCase") === true,
        hasCommentIds: site.marker !== undefined,
      }),
      includes: [mdxImports({ "@site/": site.folder })],
      isPartial,
      routeOf(file, frontMatter) {
        const content = innermost(contents, file);
        return content?.base === undefined || isPartial(file)
          ? undefined
          : content.base + routeInDocs(stemOf(file, content.folder), frontMatter, ending);
      },
      sourcesOf(path, from) {
        const { folder = site.folder, original } = innermost(contents, from) ?? {};
        if (path.startsWith("@site/")) return [site.at(path.slice("@site/".length))];
        if (!isMarkdown(path)) return usualSources(path, from, folder);
        const beside = path.startsWith("/")
          ? []
          : [folderOf(from), original && joinPath(original, relativePath(folder, folderOf(from)))];
        const roots = /^\.\.?\//.test(path) ? [] : [folder, original, site.folder];
        return [...beside, ...roots].flatMap((base) => (base === undefined ? [] : [followPath(path, base)]));
      },
      urlOf(path, from) {
        const base = baseOf(typeof baseUrl === "string" ? baseUrl : "");
        const locale = innermost(contents, from)?.locale;
        return path.startsWith("/")
          ? (locale ? `/${locale}` : "") + path.slice(path.startsWith(`${base}/`) ? base.length : 0)
          : path;
      },
    };
  },
};

function docsOf(plugin: ObjectLiteral | undefined, objects: ObjectLiteral[], site: SiteFolder): Content[] {
  // Relative links still work under a base that we cannot know.
  const segment = (value: Literal | undefined, usual: string): string =>
    baseOf(typeof value === "string" ? value : value === undefined ? usual : `\0${usual}`);
  const option = (name: string): Literal | undefined => plugin?.values.get(name);
  const id = segment(option("id"), "")
    .slice(1)
    .replace(/^default$/, "");
  const prefix = id && `${id}_`;
  const released = site.text(`${prefix}versions.json`).match(/(?<=")[\w.-]+(?=")/g) ?? [];
  const last = option("lastVersion") ?? released[0] ?? "current";
  const path = option("path");
  const besideOrBelow = site.has("docs") ? "docs" : "../docs";

  return ["current", ...released].flatMap((version): Content[] => {
    const name = version === "current" ? version : `version-${version}`;
    const folder = site.folderAt(
      version === "current" ? (typeof path === "string" ? path : besideOrBelow) : `${prefix}versioned_docs/${name}`,
    );
    if (folder === undefined) return [];
    const chosen = objects.find((each) => each.name === version && each.parent?.parent === plugin)?.values.get("path");
    const usual = version === last ? "" : version === "current" ? "next" : version;
    const base =
      segment(option("routeBasePath"), "docs") + segment(chosen ?? (last === COMPUTED ? last : undefined), usual);
    const translations = site.namesIn("i18n").flatMap((locale) => {
      const translated = site.folderAt(`i18n/${locale}/docusaurus-plugin-content-docs${id && `-${id}`}/${name}`);
      return translated === undefined
        ? []
        : { folder: translated, base: `/${locale}${base}`, locale, original: folder };
    });
    return [{ folder, base }, ...translations];
  });
}

/** `02-guide` loses its number, but `1.2-notes` and `2021-11-notes` keep theirs. */
const NUMBER_PREFIX = /^(?!\d+[-_.]\d)\d+\s*[-_.]+\s*(?=[^-_.\s])/;

function routeInDocs(stem: string, frontMatter: Data, ending: "" | "/"): string {
  const plain = (name: string): string =>
    frontMatter.parse_number_prefixes === false ? name : name.replace(NUMBER_PREFIX, "");
  const folder = namesIn(folderOf(stem)).map(plain).join("/");
  const name = lastNameOf(stem);
  const slug = textAt(frontMatter, "slug");
  if (slug !== undefined)
    return `/${followPath(slug, slug.startsWith("/") ? "" : folder) ?? ""}${slug.endsWith("/") ? "/" : ending}`.replace(
      "//",
      "/",
    );
  const isIndex = ["index", "readme", lastNameOf(folderOf(stem)).toLowerCase()].includes(name.toLowerCase());
  return routeOfStem(joinPath(folder, isIndex ? "index" : (textAt(frontMatter, "id") ?? plain(name))), ending, [
    "index",
  ]);
}
