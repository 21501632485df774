import { docusaurusWith } from "../../renderers/index.js";
import { asGlobs } from "../../util/globs.js";
import { folderOf, followPath, isMarkdown, joinPath, lastNameOf, namesIn, relativePath } from "../../util/paths.js";
import { mdxImports } from "../include-syntax.js";
import {
  type Code,
  DRAFT,
  type Entry,
  type Form,
  type Generator,
  type Href,
  type Layout,
  PARTIAL,
  type UrlPattern,
} from "../layout.js";
import { sidebarEntries, themeEntries } from "../navigation/docusaurus.js";
import { folders, ids, urls } from "../navigation/forms.js";
import { DOCUSAURUS_REDIRECTS } from "../redirect-syntax.js";
import { Computed, type Data, listAt, namedAt, textAt, textsAt, valueAt } from "../settings/data.js";
import { PROGRAM_ENDINGS, type SiteFolder } from "../settings/site-folder.js";
import type { LinkPath } from "../types.js";
import { baseOf, innermost, isAsset, patterns, sourceAt, stemOf, urlOfStem } from "../urls.js";

type Kind = "docs" | "blog" | "pages";

interface Plugin {
  name: string;
  options: unknown;
}

/** The pages of one plugin, in one version and one language. */
interface Content {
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

/** Plugins and themes that add no pages. */
const PASSIVE =
  /search|mermaid|sass|ideal-image|zoom|gtag|analytics|pwa|sitemap|codeblock|tailwind|theme-classic|svgr|rsdoctor|client-redirects|content-(?:docs|blog|pages)|^(?:@docusaurus\/preset-)?classic$/;
/** The settings that are modelled, or that move no page. */
const KNOWN_SETTING =
  /^(?:title\w*|tagline|url|baseUrl\w*|favicon|trailingSlash|i18n|future|noIndex|on[A-Z]\w+|organizationName|projectName|deploymentBranch|github\w+|themeConfig|plugins|themes|presets|markdown|customFields|staticDirectories|headTags|scripts|stylesheets|clientModules|ssrTemplate|webpack|storage)$/;
const USUAL_PATHS: Record<Kind, [folder: string, prefix: string]> = {
  docs: ["docs", "docs"],
  blog: ["blog", "blog"],
  pages: ["src/pages", ""],
};

export const docusaurus: Generator = {
  kind: "generator",
  title: "Docusaurus",
  markers: [".", "*."].flatMap((variant) => PROGRAM_ENDINGS.map((ending) => `docusaurus.config${variant}${ending}`)),
  layoutOf(site) {
    const config = site.program();
    site.expectOnly(config, KNOWN_SETTING);
    for (const locale of namedAt(config, "i18n", "localeConfigs").values())
      site.expectOnly(locale, /^(?:label|direction|htmlLang|calendar|translate)$/);
    const plugins = ["plugins", "presets", "themes"].flatMap((key) => listAt(config, key)).map(pluginOf);
    const found = (["docs", "blog", "pages"] as const).flatMap((kind) =>
      optionsFor(kind, plugins).flatMap((options) => contentsOf(kind, options, site)),
    );
    const contents = found.some(({ kind }) => kind === "docs") ? found : [...found, withoutDocs(site)];
    const locales = [...new Set(contents.flatMap(({ locale }) => locale ?? []))];
    const staticFolders = site.foldersAt(
      ...(config.staticDirectories ? textsAt(config, "staticDirectories") : ["static"]),
    );
    const baseUrl = textAt(config, "baseUrl");
    const trailingSlash = site.flagSetting(config, "trailingSlash");
    const withEnding = (url: string): string =>
      trailingSlash === undefined || url === "/" ? url : url.replace(/\/?$/, trailingSlash ? "/" : "");
    const pathIn = (file: string): string => relativePath(innermost(contents, file)?.folder ?? "", file);
    /** A site's own `exclude` replaces the one that hides names with a `_`. */
    function isPartial(file: string): boolean {
      const exclude = listAt(innermost(contents, file)?.options, "exclude");
      const hidesThem = exclude.length === 0 || exclude.some((each) => typeof each !== "string" || each.includes("_*"));
      return hidesThem && /(?:^|\/)_/.test(pathIn(file));
    }

    /** A link to a Markdown file is looked up among the pages of its own plugin and version. */
    function pagesNamed(path: string, from: string): (string | undefined)[] {
      const { folder = site.folder, original } = innermost(contents, from) ?? {};
      const beside = path.startsWith("/")
        ? []
        : [folderOf(from), original && joinPath(original, folderOf(pathIn(from)))];
      const roots = /^\.\.?\//.test(path) ? [] : [folder, original, site.folder];
      const files = path.startsWith("@site/")
        ? [site.at(path.slice("@site/".length))]
        : [...beside, ...roots].flatMap((base) => (base === undefined ? [] : [followPath(path, base)]));
      return files.filter((file) => [undefined, folder, original].includes(innermost(contents, file ?? "")?.folder));
    }
    function assetsNamed(path: string, from: string): (string | undefined)[] {
      if (path.startsWith("@site/")) return [site.at(path.slice("@site/".length))];
      return path.startsWith("/")
        ? staticFolders.map((folder) => followPath(path, folder))
        : [sourceAt(path, from, "")];
    }
    /** Its own links get the base and the language, unless they have them. A plain `<a>` does not. */
    function asUrl({ path, syntax }: LinkPath, from: string): Href {
      if (syntax === "html") return { url: path };
      if (!path.startsWith("/")) return { url: isAsset(path) ? path : withEnding(path) };
      const locale = innermost(contents, from)?.locale;
      const url = baseUrl && path.startsWith(baseUrl) ? path.slice(baseUrl.length - 1) : path;
      const prefix = locale && !url.startsWith(`/${locale}/`) ? `/${locale}` : "";
      return { url: isAsset(url) ? url : withEnding(prefix + url), addsBase: true };
    }

    return {
      contentFolders: contents.map(({ folder }) => folder),
      staticFolders,
      origin: textAt(config, "url"),
      base: baseUrl === undefined ? undefined : baseOf(baseUrl),
      renderer: docusaurusWith({
        keepsCase: valueAt(config, "markdown", "anchors", "maintainCase") === true,
        hasCommentIds: site.marker !== undefined,
      }),
      includes: [mdxImports({ "@site/": site.folder })],
      readsFrontMatter: true,

      hrefOf(link, { file, page }) {
        const { path, kind, syntax } = link;
        if (syntax !== "markdown") return asUrl(link, page);
        if (kind === "image")
          return {
            files: assetsNamed(path, file),
            isBundled: true,
            url: path.startsWith("/") ? path : undefined,
            addsBase: true,
          };
        if (isMarkdown(path)) return { files: pagesNamed(path, file), ...asUrl(link, page) };
        const stem = path.replace(/\/$/, "");
        if (isMarkdown(stem))
          return { ...asUrl(link, page), pluginRewrite: { files: pagesNamed(stem, file), cause: "Docusaurus 2" } };
        return { files: isAsset(path) ? assetsNamed(path, file) : [], isBundled: true, ...asUrl(link, page) };
      },
      urlOf(file, frontMatter) {
        const content = innermost(contents, file);
        const isPage = isMarkdown(file) || (content?.kind === "pages" && /\.[jt]sx?$/.test(file));
        if (!content || !isPage || isPartial(file)) return undefined;
        const url = URLS[content.kind](pathIn(file).replace(/\.\w+$/, ""), frontMatter, content.options);
        return withEnding(content.prefix + (content.kind === "docs" || url !== "/" || !content.prefix ? url : ""));
      },
      fallbackUrlsOf: (file, url) =>
        innermost(contents, file)?.locale ? [] : locales.map((locale) => `/${locale}${url}`),
      whyUnpublished(file, frontMatter) {
        if (isPartial(file)) return PARTIAL;
        if (frontMatter.draft === true) return DRAFT;
        const isExcluded = asGlobs(textsAt(innermost(contents, file)?.options, "exclude"))(pathIn(file));
        return isExcluded ? "is excluded from the site" : undefined;
      },
      originalOf(file) {
        const original = innermost(contents, file)?.original;
        return original === undefined ? undefined : joinPath(original, pathIn(file));
      },
      generated: () => [
        ...patterns("Docusaurus", "/sitemap.xml", "/404.html", "/search"),
        ...contents.flatMap((each) => generatedIn(each, site)),
      ],
      redirects: plugins.flatMap(({ name, options }) => {
        const rules = name.includes("client-redirects") ? listAt(options, "redirects") : [];
        const cause = "the plugin client-redirects";
        return rules.flatMap((rule) =>
          textsAt(rule, "from").map((pattern) => ({ pattern, cause, destination: textAt(rule, "to") })),
        );
      }),
      redirectSyntax: DOCUSAURUS_REDIRECTS,
      navigationIn: (withLiterals, layout) => navigationOf(contents, withLiterals, layout),
      pageMakers: plugins
        .filter(({ name, options }) => !PASSIVE.test(name) || valueAt(options, "createRedirects"))
        .map(codeOf),
    };
  },
};

function navigationOf(contents: Content[], site: SiteFolder, layout: Layout): Entry[] {
  const links = urls(layout, "markdown");
  const versions = contents
    .filter(
      ({ kind, locale, options }) =>
        kind === "docs" && !locale && !(valueAt(options, "numberPrefixParser") instanceof Computed),
    )
    .map((docs) => ({
      ...docs,
      form: ids(layout, docs.folder, (file, frontMatter) =>
        docIdOf(stemOf(file, docs.folder), frontMatter, docs.options),
      ),
    }));
  const latestOf = (plugin: string): Form | undefined =>
    versions.find(({ isLatest, options }) => isLatest && (textAt(options, "id") ?? "default") === plugin)?.form;
  return [
    ...versions.flatMap(({ sidebars, folder, form }) =>
      sidebars
        ? sidebarEntries(site.program(sidebars), { ids: form, folders: folders(layout, folder), urls: links })
        : [],
    ),
    ...themeEntries(site.program(), latestOf, links),
  ];
}

/** `"name"`, `["name", { … }]`, `require.resolve("name")` or a function. */
function pluginOf(entry: unknown): Plugin {
  const [first, options] = Array.isArray(entry) ? entry : [entry];
  const name =
    first instanceof Computed
      ? (textAt(first.values[0]) ?? textAt(first.values[0], "name") ?? first.name)
      : textAt(first);
  return { name: name ?? "", options };
}

const codeOf = ({ name, options }: Plugin): Code => ({
  name: `the plugin ${name}`,
  text: JSON.stringify(options ?? ""),
  addsSources: /api|typedoc|remote-content/.test(name),
  mayRedirect: name.includes("redirect"),
});

/** The options of each instance of a content plugin: that of the preset, and those that are listed by themselves. */
function optionsFor(kind: Kind, plugins: Plugin[]): unknown[] {
  const listed = plugins.filter(({ name }) => name.includes(`content-${kind}`)).map(({ options }) => options ?? {});
  const inPreset = plugins.map(({ options }) => valueAt(options, kind)).find((options) => options !== undefined) ?? {};
  const hasMainOne = listed.some((options) => (textAt(options, "id") ?? "default") === "default");
  return inPreset === false || hasMainOne ? listed : [inPreset, ...listed];
}

/** Where the docs are not found, any file may be one of them. */
function withoutDocs(site: SiteFolder): Content {
  const folder = site.has("blog") || site.has("src/pages") ? joinPath(site.folder, "docs") : site.contentAt("docs");
  return { kind: "docs", folder, prefix: "/docs", options: {}, isLatest: true };
}

function contentsOf(kind: Kind, options: unknown, site: SiteFolder): Content[] {
  if (options instanceof Computed) site.textSetting({ [kind]: options }, kind);
  const [usualFolder, usualPrefix] = USUAL_PATHS[kind];
  const id = site.textSetting(options, "id")?.replace(/^default$/, "") ?? "";
  const path = site.textSetting(options, "path") ?? (kind === "docs" && !site.has("docs") ? "../docs" : usualFolder);
  const prefix = baseOf(site.textSetting(options, "routeBasePath") ?? usualPrefix);
  if (valueAt(options, "numberPrefixParser") instanceof Computed) site.flagSetting(options, "numberPrefixParser");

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
function docIdOf(stem: string, frontMatter: Data, options: unknown): string {
  const keepsNumbers = frontMatter.parse_number_prefixes === false || valueAt(options, "numberPrefixParser") === false;
  const names = namesIn(stem).map((name) => (keepsNumbers ? name : name.replace(NUMBER_PREFIX, "")));
  return joinPath(...names.slice(0, -1), textAt(frontMatter, "id") ?? names.at(-1) ?? "");
}

/** The URL of a page below its plugin's prefix, from its path without the ending. */
const URLS: Record<Kind, (stem: string, frontMatter: Data, options: unknown) => string> = {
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

function generatedIn({ kind, folder, prefix }: Content, site: SiteFolder): UrlPattern[] {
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
