import { folderOf, followPath, joinPath, lastNameOf, namesIn, relativePath } from "../../util/paths.js";
import type { UrlPattern } from "../layout.js";
import { Computed, type Data, textAt, valueAt } from "../settings/data.js";
import type { SiteFolder } from "../settings/site-folder.js";
import { baseOf, patterns, urlOfStem } from "../urls.js";

export type Kind = "docs" | "blog" | "pages";

/** The pages of one plugin, in one version and one language. */
export interface Content {
  kind: Kind;
  folder: string;
  /** The URL that they are served below. */
  prefix: string;
  options: unknown;
  /** For docs: the file of its sidebars, and whether it is the version that the navbar leads to. */
  sidebars?: string | undefined;
  isLatest?: boolean | undefined;
  locale?: string;
  /** The folder that a translation falls back on. */
  original?: string;
}

const USUAL_PATHS: Record<Kind, [folder: string, prefix: string]> = {
  docs: ["docs", "docs"],
  blog: ["blog", "blog"],
  pages: ["src/pages", ""],
};

/** Where the docs are not found, any file may be one of them. */
export function withoutDocs(site: SiteFolder): Content {
  const folder = site.has("blog") || site.has("src/pages") ? joinPath(site.folder, "docs") : site.contentAt("docs");
  return { kind: "docs", folder, prefix: "/docs", options: {}, isLatest: true };
}

export function contentsOf(kind: Kind, options: unknown, site: SiteFolder): Content[] {
  if (options instanceof Computed) site.markUrlsUnknown(kind);
  const [usualFolder, usualPrefix] = USUAL_PATHS[kind];
  const id = site.textSetting(options, "id")?.replace(/^default$/, "") ?? "";
  const path = site.textSetting(options, "path") ?? (kind === "docs" && !site.has("docs") ? "../docs" : usualFolder);
  const prefix = baseOf(site.textSetting(options, "routeBasePath") ?? usualPrefix);
  if (valueAt(options, "numberPrefixParser") instanceof Computed) site.markUrlsUnknown("numberPrefixParser");

  const versions: DocsVersion[] =
    kind === "docs" ? versionsOf(id, path, options, site) : [{ name: "", path, prefix: "" }];
  return versions.flatMap((version) =>
    site.foldersAt(version.path).flatMap((folder): Content[] => {
      const own = {
        kind,
        folder,
        prefix: prefix + version.prefix,
        options,
        sidebars: version.sidebars,
        isLatest: version.isLatest,
      };
      const translations = site.namesIn("i18n").flatMap((locale) =>
        site
          .foldersAt(`i18n/${locale}/docusaurus-plugin-content-${kind}${id && `-${id}`}/${version.name}`)
          .map((translated) => ({
            ...own,
            folder: translated,
            prefix: `/${locale}${own.prefix}`,
            locale,
            original: folder,
          })),
      );
      return [own, ...translations];
    }),
  );
}

interface DocsVersion extends Pick<Content, "prefix" | "sidebars" | "isLatest"> {
  name: string;
  path: string;
}

/** The latest release has the plain URLs. The current docs are below `/next` then, and older releases below `/1.0`. */
function versionsOf(id: string, path: string, options: unknown, site: SiteFolder): DocsVersion[] {
  const start = id && `${id}_`;
  const released = site.text(`${start}versions.json`).match(/(?<=")[\w.-]+(?=")/g) ?? [];
  const last = site.textSetting(options, "lastVersion") ?? released[0] ?? "current";
  return ["current", ...released].map((version) => {
    const name = version === "current" ? version : `version-${version}`;
    const usual = version === last ? "" : version === "current" ? "next" : version;
    const prefix = baseOf(site.textSetting(options, "versions", version, "path") ?? usual);
    const isLatest = version === last;
    return version === "current"
      ? { name, prefix, isLatest, path, sidebars: pathGivenBy(valueAt(options, "sidebarPath")) }
      : {
          name,
          prefix,
          isLatest,
          path: `${start}versioned_docs/${name}`,
          sidebars: `${start}versioned_sidebars/${name}-sidebars.json`,
        };
  });
}

/** `"./a.js"`, `require.resolve("./a.js")` or `path.join(__dirname, "a.js")`. */
const pathGivenBy = (value: unknown): string | undefined =>
  textAt(value instanceof Computed ? value.values.at(-1) : value);

/** `02-guide` loses its number, but `1.2-notes` and `2021-11-notes` keep theirs. */
const NUMBER_PREFIX = /^(?!\d+[-_.]\d)\d+\s*[-_.]+\s*(?=[^-_.\s])/;
/** `2024-05-01-name` or `2024/05/01/name`, perhaps in a folder. */
const DATED = /^(.*?)(\d{4})[-/](\d\d?)[-/](\d\d?)[-/]?(.*)$/;

const urlOfSlug = (slug: string, folder: string = ""): string =>
  `/${followPath(slug, slug.startsWith("/") ? "" : folder) ?? ""}${slug.endsWith("/") ? "/" : ""}`.replace("//", "/");

/** From a doc's path without the ending. */
export function docIdOf(stem: string, frontMatter: Data, options: unknown): string {
  const keepsNumbers = frontMatter.parse_number_prefixes === false || valueAt(options, "numberPrefixParser") === false;
  const names = namesIn(stem).map((name) => (keepsNumbers ? name : name.replace(NUMBER_PREFIX, "")));
  return joinPath(...names.slice(0, -1), textAt(frontMatter, "id") ?? names.at(-1) ?? "");
}

/** The URL of a page below its plugin's prefix, from its path without the ending. */
export const URLS: Record<Kind, (stem: string, frontMatter: Data, options: unknown) => string> = {
  docs(stem, frontMatter, options) {
    const id = docIdOf(stem, frontMatter, options);
    const folder = folderOf(id);
    const [name, slug] = [lastNameOf(stem), textAt(frontMatter, "slug")];
    if (slug !== undefined) return urlOfSlug(slug, folder);
    const isIndex = ["index", "readme", lastNameOf(folderOf(stem)).toLowerCase()].includes(name.toLowerCase());
    return urlOfStem(isIndex ? joinPath(folder, "index") : id, "");
  },
  blog: (stem, frontMatter) =>
    urlOfSlug(textAt(frontMatter, "slug") ?? stem.replace(/\/index$/, "").replace(DATED, "$2/$3/$4/$1$5")),
  pages: (stem, frontMatter) => (frontMatter.slug ? urlOfSlug(textAt(frontMatter, "slug") ?? "") : urlOfStem(stem, "")),
};

export function generatedIn({ kind, folder, prefix }: Content, site: SiteFolder): UrlPattern[] {
  if (kind === "pages") return [];
  if (kind === "blog") {
    const lists = ["", "/tags/*", "/page/*", "/archive", "/authors/*", "/rss.xml", "/atom.xml", "/feed.json"];
    return patterns("the blog", ...lists.map((url) => prefix + url));
  }
  // A category's own page may get a slug, in a sidebar or in `_category_.json`.
  const path = relativePath(site.folder, folder);
  const sidebars = ["", "versioned_sidebars"].flatMap((each) => site.namesIn(each).map((name) => joinPath(each, name)));
  const files = [
    ...sidebars.filter((file) => /sidebars?.*\.\w+$/i.test(file)),
    ...site
      .filesIn(path)
      .filter((file) => file.includes("_category_."))
      .map((file) => joinPath(path, file)),
  ];
  const slugs = files.flatMap((file) =>
    Array.from(site.text(file).matchAll(/slug["']?: *["']?([^\s"',]+)/g), ([, slug]) => slug),
  );
  return patterns("a generated index", ...["category/*", "tags/*", ...slugs].map((url) => `${prefix}/${url}`));
}
