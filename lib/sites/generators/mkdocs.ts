import { type MkdocsSettings, mkdocsWith, type Slugs } from "../../renderers/index.js";
import { asIgnoreFile } from "../../util/globs.js";
import {
  folderOf,
  followPath,
  isFolderPage,
  isInside,
  isMarkdown,
  joinPath,
  lastNameOf,
  relativePath,
} from "../../util/paths.js";
import { splitLines } from "../../util/text.js";
import { bodyBetween, linesOrRegion } from "../include-syntax.js";
import { type Code, DRAFT, type Generator, type UrlPattern } from "../layout.js";
import { sourcePaths } from "../navigation/forms.js";
import { mkdocsEntries } from "../navigation/mkdocs.js";
import { mkdocsRedirects } from "../redirect-syntax.js";
import { Computed, type Data, isData, listAt, merge, namedAt, textAt, textsAt, valueAt } from "../settings/data.js";
import type { SiteFolder } from "../settings/site-folder.js";
import type { IncludedPart, IncludeSyntax } from "../types.js";
import { baseOf, isAsset, patterns, sourceAt, stemOf, urlOfCopy, urlOfStem } from "../urls.js";

const MAX_INHERITED = 10;
/** Plugins that make no ids, and whose pages we know of. Any other may make both. */
const KNOWN_PLUGIN =
  /^(?:search|blog|social|offline|privacy|optimize|meta|minify.*|redirects|mike|git-.*|glightbox|rss|exclude.*|awesome-.*|section-index|literate-nav|autorefs|mkdocstrings|include-markdown|llmstxt|typeset|i18n|mermaid2|htmlproofer|info)$/;
/** Plugins that write into pages, but add none. */
const WRITING_PLUGIN = /^(?:macros|markdownextradata|tags|markdown-exec|table-reader|bibtex)$/;
/** Extensions that make no ids but those that we know of. */
const KNOWN_EXTENSION =
  /^(?:pymdownx\b|abbr|admonition|attr_list|codehilite|def_list|extra|fenced_code|footnotes|md_in_html|meta|nl2br|sane_lists|smarty|tables|toc|mdx_truly_sane_lists)/;
/** Plugins that add pages which links name by a source path. */
const SOURCE_PLUGIN = /gen-files|api|doxy|repo|gallery|simple|exporter/;

export const mkdocs: Generator = {
  kind: "generator",
  title: "MkDocs",
  markers: ["properdocs.y*ml", "mkdocs.y*ml", "zensical.toml", "zensical.yml", "mkdocs*.yml", "mkdocs*.yaml"],
  layoutOf(site) {
    const config = configOf(site);
    const content = site.contentAt(site.textSetting(config, "docs_dir") ?? "docs");
    const extensions = extensionsOf(config);
    const plugins = new Map(
      [...namedAt(config, "plugins")].map(([name, options]) => [name.replace("material/", ""), options]),
    );
    const hooks = textsAt(config, "hooks").map((path) => ({
      name: `the hook ${path}`,
      text: site.text(path),
      addsSources: true,
    }));
    const unknownPlugins = [...plugins.keys()].filter((name) => !KNOWN_PLUGIN.test(name));
    const unknownExtension = [...extensions.keys()].find((name) => !KNOWN_EXTENSION.test(name));
    const codeOfPlugin = (name: string, nav: unknown = undefined): Code => ({
      name: `the plugin ${name}`,
      text: [
        JSON.stringify([plugins.get(name), nav]),
        ...textsAt(plugins.get(name), "scripts").map((path) => site.text(path)),
      ].join(),
      addsSources: SOURCE_PLUGIN.test(name),
    });
    const pageMakersWith = (nav: unknown): Code[] => [
      ...hooks.filter(({ text }) => !text || /on_(?:files|config|pre_build|post_build)/.test(text)),
      ...unknownPlugins.filter((name) => !WRITING_PLUGIN.test(name)).map((name) => codeOfPlugin(name, nav)),
    ];

    const slugs = slugsOf(extensions.get("toc"));
    const ending = plugins.has("offline") || site.flagSetting(config, "use_directory_urls") === false ? ".html" : "/";
    const urlOfPage = (stem: string): string => urlOfStem(stem, ending, /^(?:index|README)$/);
    const siteUrl = plugins.has("mike") ? undefined : textAt(config, "site_url");
    const themeFolders = site.foldersAt(textAt(config, "theme", "custom_dir"));
    const blogs = blogFoldersOf(config);
    const isExcluded = asIgnoreFile([".*", "/templates/", ...splitLines(textAt(config, "exclude_docs") ?? "")]);
    const isDraft = asIgnoreFile(splitLines(textAt(config, "draft_docs") ?? ""));
    const startsAtDocs = [["links"], []].some(
      (keys) => textAt(config, "validation", ...keys, "absolute_links") === "relative_to_docs",
    );
    const isZensical = site.marker?.startsWith("zensical") === true;
    const translations = plugins.has("i18n") ? "the plugin i18n" : undefined;

    return {
      contentFolders: [content],
      staticFolders: themeFolders,
      origin: textAt(config, "site_url"),
      base: siteUrl ? baseOf(siteUrl) : undefined,
      unknownSources: translations,
      unknownUrls: translations,
      renderer: mkdocsWith(renderingOf(slugs, extensions)),
      unknownSlugs: slugs ? undefined : site.settingNamed("toc.slugify"),
      pageCode:
        hooks[0]?.name ??
        unknownPlugins.map((name) => codeOfPlugin(name))[0]?.name ??
        (unknownExtension && `the extension ${unknownExtension}`),
      includes: includesOf(site, content, extensions, plugins),

      hrefOf({ path, syntax }, { file: from }) {
        // Zensical starts every relative link at the source file, whatever it names.
        const climbs = isZensical && ending === "/" && !path.startsWith("/") && !isFolderPage(from);
        const url = climbs ? `../${path}` : path;
        if ((syntax !== "markdown" && !isZensical) || (path.startsWith("/") && !startsAtDocs)) return { url };
        const file = sourceAt(path, from, content);
        if (file === undefined) return { url };
        const language = translations && languageSuffixOf(from);
        const translated = language ? [file.replace(/(?=\.\w+$)/, `.${language}`)] : [];
        const inTheme = isInside(content, file)
          ? themeFolders.map((folder) => joinPath(folder, relativePath(content, file)))
          : [];
        return { files: [...translated, file, ...inTheme], url, checksFiles: isAsset(path) && !isZensical };
      },
      urlOf(file) {
        if (!isMarkdown(file)) return urlOfCopy(file, content);
        const stem = stemOf(file, content);
        // The blog moves its posts, and i18n its translations.
        const isMoved =
          blogs.some((blog) => isInside(joinPath(blog, "posts"), stem)) || (translations && languageSuffixOf(file));
        return isMoved ? undefined : urlOfPage(stem);
      },
      fallbackUrlsOf: (file) =>
        file.endsWith(".ipynb") ? [urlOfPage(relativePath(content, file).replace(/\.ipynb$/, ""))] : [],
      whyUnpublished(file) {
        const path = relativePath(content, file);
        if (isExcluded(path)) return "is excluded from the site";
        if (isDraft(path)) return DRAFT;
        const isHidden = lastNameOf(file) === "README.md" && site.isFile(joinPath(folderOf(file), "index.md"));
        return isHidden ? "is hidden by the index.md beside it" : undefined;
      },
      generated: () => generatedBy(plugins, blogs),
      redirects: Array.from(namedAt(plugins.get("redirects"), "redirect_maps"), ([from, to]) => ({
        pattern: urlOfPage(stemOf(from, "")),
        cause: "the plugin redirects",
        destination: typeof to === "string" && isMarkdown(to) ? urlOfPage(stemOf(to, "")) : undefined,
      })),
      // A page that the navigation names and the sources lack is likely a plugin's. For its own entries that proves nothing.
      pageMakers: pageMakersWith(config.nav),
      navigationIn(withLiterals, layout) {
        const form = sourcePaths({ ...layout, pageMakers: pageMakersWith(undefined) }, content);
        // A project may have several configurations for the same pages, as for a build that works offline.
        const variants = site.namesIn("").filter((name) => /^mkdocs.*\.ya?ml$/.test(name));
        return [...new Set([site.marker, ...variants])]
          .map((path) => configOf(withLiterals, path))
          .filter((each) => textAt(each, "docs_dir") === textAt(config, "docs_dir"))
          .flatMap((each) => mkdocsEntries(each, form));
      },
      redirectSyntax: mkdocsRedirects(content, (file) => urlOfPage(stemOf(file, content))),
    };
  },
};

const languageSuffixOf = (file: string): string | undefined => /\.([a-z]{2}(?:[_-][A-Z]{2})?)\.\w+$/.exec(file)?.[1];

/** The plugin may be listed once for each blog. */
const blogFoldersOf = (config: Data): string[] =>
  listAt(config, "plugins")
    .flatMap((each) => [...namedAt({ each }, "each")])
    .filter(([name]) => name.replace("material/", "") === "blog")
    .map(([, options]) => followPath(textAt(options, "blog_dir") ?? "blog", "") ?? "");

function generatedBy(plugins: Map<string, unknown>, blogs: string[]): UrlPattern[] {
  const ofPlugin = (name: string, ...urls: string[]): UrlPattern[] =>
    plugins.has(name) ? patterns(`the plugin ${name}`, ...urls) : [];
  return [
    ...patterns("MkDocs", "/sitemap.xml*", "/404.html", "/search/*", "/search.html"),
    ...patterns(
      "the theme",
      "/assets/stylesheets/*",
      "/assets/javascripts/*",
      "/assets/images/favicon.png",
      "/img/favicon.ico",
    ),
    ...ofPlugin("blog", ...blogs.map((blog) => `/${joinPath(blog, "*")}`)),
    ...ofPlugin("social", "/assets/images/social/*"),
    ...ofPlugin("rss", "/feed_*"),
    ...ofPlugin("llmstxt", "/llms*"),
    ...ofPlugin("mkdocstrings", "/objects.inv"),
  ];
}

function configOf(site: SiteFolder, first: string | undefined = site.marker): Data {
  let path = first;
  let config: Data = {};
  for (let count = 0; path !== undefined && count < MAX_INHERITED; count++) {
    const data = site.data(path, "yaml 1.1");
    config = merge(isData(data.project) ? data.project : data, config);
    const parent = textAt(data, "INHERIT");
    path = parent === undefined ? undefined : joinPath(folderOf(path), parent);
    if (path !== undefined && !site.has(path))
      site.markUnreadable(path, `${site.marker} inherits it, and it is missing`);
  }
  return config;
}

/** In TOML, `pymdownx.emoji` is the table `emoji` in the table `pymdownx`. */
function extensionsOf(config: Data): Map<string, unknown> {
  const named = namedAt(config, "markdown_extensions");
  const nested = [...namedAt(Object.fromEntries(named), "pymdownx")].map(
    ([name, options]) => [`pymdownx.${name}`, options] as const,
  );
  return new Map(
    [...named, ...nested].map(([name, options]) => [name.replace(/^markdown\.extensions\./, ""), options]),
  );
}

function renderingOf(slugs: Slugs | undefined, extensions: Map<string, unknown>): MkdocsSettings {
  const tabs = extensions.get("pymdownx.tabbed") ?? extensions.get("pymdownx.blocks.tab");
  return {
    slugs: slugs ?? { kind: "ascii", separator: "-" },
    tabSlugs: valueAt(tabs, "slugify") ? slugsOf(tabs) : undefined,
    tabsFollowHeading: valueAt(tabs, "combine_header_slug") === true,
  };
}

/** Undefined for a function that we do not know. */
function slugsOf(options: unknown): Slugs | undefined {
  const separator = textAt(options, "separator") ?? "-";
  const slugify = valueAt(options, "slugify");
  const isTag = slugify instanceof Computed;
  const name = isTag ? slugify.name : (textAt(slugify, "object") ?? textAt(slugify) ?? "");
  if (!slugify || name.endsWith("toc.slugify")) return { kind: "ascii", separator };
  if (name.endsWith("toc.slugify_unicode")) return { kind: "unicode", separator };
  const keywords = namedAt(isTag ? slugify.values[0] : slugify, "kwds");
  const letterCase = name.endsWith("pymdownx.slugs.uslugify") ? "lower" : (keywords.get("case") ?? "none");
  const isKnown =
    /pymdownx\.slugs\.u?slugify$/.test(name) && !keywords.has("normalize") && !keywords.has("percent_encode");
  return isKnown && (letterCase === "lower" || letterCase === "none")
    ? { kind: letterCase === "lower" ? "pymdownx" : "pymdownx cased", separator }
    : undefined;
}

function includesOf(
  site: SiteFolder,
  content: string,
  extensions: Map<string, unknown>,
  plugins: Map<string, unknown>,
): IncludeSyntax[] {
  const [snippets, isOn] = [extensions.get("pymdownx.snippets"), extensions.has("pymdownx.snippets")];
  /** `!relative $config_dir/parts` starts at the settings, `!relative $docs_dir` at the pages, `!relative` at the page. */
  function baseOfSnippets(value: unknown, from: string): string | undefined {
    if (!(value instanceof Computed)) return site.at(textAt(value) ?? "");
    const [, start, rest = ""] = /^\$(config|docs)_dir(.*)/.exec(textAt(value.values[0]) ?? "") ?? [];
    return followPath(rest, start === "config" ? site.folder : start === "docs" ? content : folderOf(from));
  }
  function snippet(typed: string, from: string): IncludedPart {
    if (typed.includes("://")) return { files: [] };
    const [path = "", selection] = typed.trim().split(/:(.*)/);
    const bases = [...listAt(snippets, "base_path").map((each) => baseOfSnippets(each, from)), site.folder, ""];
    const picks = selection
      ?.split(",")
      .map((range) => linesOrRegion(/-8<-+ +\[ *(?:start|end) *: *([\w-]+) *\]/, ...range.split(":")));
    const pick = picks && ((text: string): string => picks.map((each) => each?.(text)).join("\n"));
    // Without the extension, the line is only text.
    return {
      path: isOn ? path : undefined,
      files: bases.map((base) => (base === undefined ? undefined : followPath(path, base))),
      pick,
    };
  }
  const ofPlugin = (mark: string, pattern: RegExp): IncludeSyntax => ({
    mark,
    pattern,
    keepsOwnFolder: mark === "{%",
    partsOf([, path = "", options = ""], from) {
      const option = (name: string): string | undefined => new RegExp(`\\b${name}=(["'])(.*?)\\1`).exec(options)?.[2];
      const macros = site.foldersAt(textAt(plugins.get("macros"), "include_dir"));
      const files = [folderOf(from), content, site.folder, ...macros].map((base) => followPath(path, base));
      const mayBeElsewhere = mark !== "{%" || !plugins.has("include-markdown");
      return [{ path, files, mayBeElsewhere, pick: bodyBetween(option("start"), option("end")) }];
    },
  });
  return [
    {
      // --8<-- "part.md:2:5"
      mark: "-8<-",
      pattern: /^ *-+8<-+ +["']([^"'\n]+)["']/gm,
      partsOf: ([, typed = ""], from) => (typed.startsWith(";") ? [] : [snippet(typed, from)]),
    },
    {
      // File names between two lines of --8<--
      mark: "-8<-",
      pattern: /^ *-+8<-+ *\n((?:(?!.*8<).*\n){1,100}) *-+8<-+ *$/gm,
      partsOf: ([, list = ""], from) =>
        list
          .split("\n")
          .filter((line) => /^\s*[^\s;]/.test(line))
          .map((line) => snippet(line, from)),
    },
    // {% include-markdown "part.md" start="…" %}
    ofPlugin("{%", /\{%-?\s*include(?:-markdown)?\s+["']([^"'\n]+)["']([^%]{0,1000})%\}/g),
    // {! part.md !}
    ofPlugin("{!", /\{!\s*([^\s!]+)\s*!\}/g),
  ];
}
