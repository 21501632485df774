import { type MkdocsSettings, mkdocsWith, type Slugs } from "../../renderers/index.js";
import { folderOf, followPath, isMarkdown, joinPath, relativePath } from "../../util/paths.js";
import { bodyBetween, linesOrRegion } from "../includes.js";
import { baseOf, routeOfStem, stemOf, usualSources } from "../page-paths.js";
import { type Data, isData, listAt, merge, namedAt, textAt, valueAt } from "../settings/data.js";
import type { SiteFolder } from "../settings/site-folder.js";
import type { Generator, IncludedPart, IncludeSyntax } from "../types.js";

const MAX_INHERITED = 10;
/** Plugins that neither add pages nor write into them. Any other may do both. */
const PASSIVE_PLUGIN =
  /^(?:material\/)?(?:search|blog|social|offline|privacy|optimize|meta|minify|redirects|mike|git-.*|glightbox|rss|exclude|awesome-.*|section-index|literate-nav|autorefs|mkdocstrings|include-markdown|llmstxt|typeset|i18n)$/;
const KNOWN_EXTENSION =
  /^(?:pymdownx\b|abbr|admonition|attr_list|codehilite|def_list|extra|fenced_code|footnotes|md_in_html|meta|nl2br|sane_lists|smarty|tables|toc)/;
const ZENSICAL_DEFAULTS = ["pymdownx.emoji", "pymdownx.smartsymbols"];

export const mkdocs: Generator = {
  kind: "generator",
  title: "MkDocs",
  markers: ["mkdocs.yml", "mkdocs.yaml", "zensical.toml", "zensical.yml"],
  layoutOf(site) {
    const config = configOf(site);
    const content = site.contentAt(textAt(config, "docs_dir") ?? "docs");
    const extensions = extensionsOf(config, site);
    const plugins = namedAt(config, "plugins");
    const hasHooks =
      listAt(config, "hooks").length > 0 ||
      [...plugins.keys()].some((name) => !PASSIVE_PLUGIN.test(name)) ||
      [...extensions.keys()].some((name) => !KNOWN_EXTENSION.test(name));
    const slugs = slugsOf(extensions.get("toc"));
    const tabs = extensions.get("pymdownx.tabbed") ?? extensions.get("pymdownx.blocks.tab");
    const settings: MkdocsSettings = {
      slugs: slugs ?? { kind: "ascii", separator: "-" },
      tabSlugs: valueAt(tabs, "slugify") ? slugsOf(tabs) : undefined,
      tabsFollowHeading: valueAt(tabs, "combine_header_slug") === true,
      emoji: extensions.has("pymdownx.emoji"),
      symbols: extensions.has("pymdownx.smartsymbols"),
    };
    const ending = valueAt(config, "use_directory_urls") === false ? ".html" : "/";
    const redirected = namedAt(plugins.get("redirects"), "redirect_maps");
    const isTranslated = plugins.has("i18n");

    return {
      contentFolders: [content],
      renderer: mkdocsWith(settings),
      hasCustomSlugs: !slugs,
      hasHooks,
      includes: includesOf(site, content, extensions.get("pymdownx.snippets")),
      routeOf(file) {
        const stem = stemOf(file, content);
        // The blog moves its posts, and i18n its translations.
        if ((plugins.has("blog") && /(?:^|\/)posts\//.test(stem)) || (isTranslated && languageOf(file)))
          return undefined;
        return baseOf(textAt(config, "site_url")) + routeOfStem(stem, ending, ["index", "README"]);
      },
      sourcesOf(typed, from) {
        const path = isMarkdown(typed.slice(0, -1)) ? typed.replace(/\/$/, "") : typed;
        const language = isTranslated ? languageOf(from) : undefined;
        const translated = language ? usualSources(path.replace(/(?=\.\w+$)/, `.${language}`), from, content) : [];
        return [...translated, ...usualSources(path, from, content)];
      },
      mayGenerate: (file) => hasHooks || isTranslated || redirected.has(relativePath(content, file)),
    };
  },
};

const languageOf = (file: string): string | undefined => /\.([a-z]{2}(?:[_-][A-Z]{2})?)\.\w+$/.exec(file)?.[1];

function configOf(site: SiteFolder): Data {
  let path = site.marker;
  let config: Data = {};
  for (let count = 0; path !== undefined && count < MAX_INHERITED; count++) {
    const data = site.data(path);
    config = merge(isData(data.project) ? data.project : data, config);
    const parent = textAt(data, "INHERIT");
    path = parent === undefined ? undefined : joinPath(folderOf(path), parent);
    if (path !== undefined && !site.has(path)) site.hasFault = true;
  }
  return config;
}

/** In TOML, `pymdownx.emoji` is the table `emoji` in the table `pymdownx`. */
function extensionsOf(config: Data, site: SiteFolder): Map<string, unknown> {
  const named = namedAt(config, "markdown_extensions");
  if (named.size === 0 && site.marker === "zensical.toml") return new Map(ZENSICAL_DEFAULTS.map((name) => [name, {}]));
  const nested = [...namedAt(Object.fromEntries(named), "pymdownx")].map(
    ([name, options]) => [`pymdownx.${name}`, options] as const,
  );
  return new Map(
    [...named, ...nested].map(([name, options]) => [name.replace(/^markdown\.extensions\./, ""), options]),
  );
}

/** Undefined for a function that we do not know. */
function slugsOf(options: unknown): Slugs | undefined {
  const separator = textAt(options, "separator") ?? "-";
  const slugify = valueAt(options, "slugify");
  const name = textAt(slugify, "tag") ?? textAt(slugify, "object") ?? textAt(options, "slugify") ?? "";
  if (!slugify || name.endsWith("toc.slugify")) return { kind: "ascii", separator };
  if (name.endsWith("toc.slugify_unicode")) return { kind: "unicode", separator };
  const keywords = namedAt(valueAt(slugify, "value") ?? slugify, "kwds");
  const letterCase = name.endsWith("pymdownx.slugs.uslugify") ? "lower" : (keywords.get("case") ?? "none");
  const isKnown =
    /pymdownx\.slugs\.u?slugify$/.test(name) && !keywords.has("normalize") && !keywords.has("percent_encode");
  return isKnown && (letterCase === "lower" || letterCase === "none")
    ? { kind: letterCase === "lower" ? "pymdownx" : "pymdownx cased", separator }
    : undefined;
}

function includesOf(site: SiteFolder, content: string, snippets: unknown): IncludeSyntax[] {
  const named = listAt(snippets, "base_path").map((each) => (isData(each) ? content : site.at(String(each))));
  const bases = [...named, site.folder, ""].filter((each) => each !== undefined);
  function snippet(typed: string): IncludedPart {
    const [path = "", first, last] = typed.trim().split(":");
    const pick = linesOrRegion(/-8<-+ +\[ *(?:start|end) *: *([\w-]+) *\]/, first, last);
    return { files: bases.map((base) => followPath(path, base)), pick };
  }
  const ofPlugin = (mark: string, pattern: RegExp): IncludeSyntax => ({
    mark,
    pattern,
    partsOf([, path = "", options = ""], from) {
      const option = (name: string): string | undefined => new RegExp(`\\b${name}=(["'])(.*?)\\1`).exec(options)?.[2];
      const files = [folderOf(from), content, site.folder].map((base) => followPath(path, base));
      return [{ files, pick: bodyBetween(option("start"), option("end")) }];
    },
  });
  return [
    {
      mark: "-8<-",
      pattern: /^ *-+8<-+ +["']([^"'\n]+)["']/gm,
      partsOf: ([, typed = ""]) => (typed.startsWith(";") ? [] : [snippet(typed)]),
    },
    {
      mark: "-8<-",
      pattern: /^ *-+8<-+ *\n((?:(?!.*8<).*\n){1,100}) *-+8<-+ *$/gm,
      partsOf: ([, list = ""]) =>
        list
          .split("\n")
          .filter((line) => /^\s*[^\s;]/.test(line))
          .map(snippet),
    },
    ofPlugin("{%", /\{%-?\s*include(?:-markdown)?\s+["']([^"'\n]+)["']([^%]{0,1000})%\}/g),
    ofPlugin("{!", /\{!\s*([^\s!]+)\s*!\}/g),
  ];
}
