import { docusaurusWith } from "../../renderers/index.js";
import { asGlobs } from "../../util/globs.js";
import { folderOf, followPath, isMarkdown, joinPath, relativePath } from "../../util/paths.js";
import { mdxImports } from "../include-syntax.js";
import { type Code, DRAFT, type Entry, type Form, type Generator, type Href, type Layout, PARTIAL } from "../layout.js";
import { categoryEntries, redirectEntries, sidebarEntries, themeEntries } from "../navigation/docusaurus.js";
import { folders, ids, urls } from "../navigation/forms.js";
import { docusaurusRedirects } from "../redirect-syntax.js";
import { Computed, type Data, listAt, namedAt, textAt, textsAt, valueAt } from "../settings/data.js";
import { PROGRAM_ENDINGS, type SiteFolder } from "../settings/site-folder.js";
import type { LinkPath } from "../types.js";
import { baseOf, innermost, isAsset, patterns, sourceAt, stemOf } from "../urls.js";
import { type Content, contentsOf, docIdOf, generatedIn, type Kind, URLS, withoutDocs } from "./docusaurus-pages.js";

interface Plugin {
  name: string;
  options: unknown;
}

/** Plugins and themes that add no pages. */
const PASSIVE =
  /search|mermaid|sass|ideal-image|zoom|gtag|analytics|pwa|sitemap|codeblock|tailwind|theme-classic|svgr|rsdoctor|client-redirects|content-(?:docs|blog|pages)|^(?:@docusaurus\/preset-)?classic$/;
/** The settings that are modelled, or that move no page. */
const KNOWN_SETTING =
  /^(?:title\w*|tagline|url|baseUrl\w*|favicon|trailingSlash|i18n|future|noIndex|on[A-Z]\w+|organizationName|projectName|deploymentBranch|github\w+|themeConfig|plugins|themes|presets|markdown|customFields|staticDirectories|headTags|scripts|stylesheets|clientModules|ssrTemplate|webpack|storage)$/;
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
      // A translation's base ends in its language. Where we don't know the base, the link may have all of it.
      const language = locale ? `${locale}/` : "";
      const hasBase = path.startsWith((baseUrl ?? "/") + language);
      const url = hasBase && baseUrl ? path.slice(baseUrl.length - 1) : path;
      const prefix = locale && !hasBase ? `/${locale}` : "";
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
      redirectSyntax: docusaurusRedirects(locales),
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
    .map((docs) => {
      const idOf = (file: string, frontMatter: Data): string =>
        docIdOf(stemOf(file, docs.folder), frontMatter, docs.options);
      return { ...docs, idOf, form: ids(layout, docs.folder, idOf) };
    });
  const redirects = listAt(site.program(), "plugins")
    .map(pluginOf)
    .filter(({ name }) => name.includes("client-redirects"));
  const latestOf = (plugin: string): Form | undefined =>
    versions.find(({ isLatest, options }) => isLatest && (textAt(options, "id") ?? "default") === plugin)?.form;
  return [
    ...versions.flatMap(({ sidebars, folder, form }) =>
      sidebars
        ? sidebarEntries(site.program(sidebars), { ids: form, folders: folders(layout, folder), urls: links })
        : [],
    ),
    ...versions.flatMap(({ folder, form, idOf }) => categoryEntries(site, layout, folder, form, idOf)),
    ...themeEntries(site.program(), latestOf, links),
    // The build fails for a redirect that leads to another.
    ...redirects.flatMap(({ options }) => redirectEntries(options, urls({ ...layout, redirects: [] }, "markdown"))),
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
