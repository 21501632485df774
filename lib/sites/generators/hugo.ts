import { type HugoSettings, hugoWith } from "../../renderers/index.js";
import { memoize } from "../../util/memoize.js";
import {
  folderOf,
  foldersUpFrom,
  followPath,
  isInside,
  isMarkdown,
  joinPath,
  lastNameOf,
  relativePath,
  withoutExtension,
} from "../../util/paths.js";
import { withoutFrontMatter } from "../includes.js";
import { DRAFT, type Generator, type Href, PARTIAL, type UrlPattern } from "../layout.js";
import { type Data, isData, listAt, merge, namedAt, textAt, textsAt, valueAt } from "../settings/data.js";
import type { SiteFolder } from "../settings/site-folder.js";
import type { IncludeSyntax } from "../types.js";
import { baseOf, followUrl, innermost, patterns, urlOfStem } from "../urls.js";

const ENDINGS = ["toml", "yaml", "yml", "json"];
const withEndings = (stem: string): string[] => ENDINGS.map((ending) => `${stem}.${ending}`);
const PAGE_ENDING = /\.(?:md|markdown|mdown|html?|adoc|ad|org|rst|pandoc|pdc)$/;
const ID_TYPES: HugoSettings["idType"][] = ["github", "github-ascii", "blackfriday"];

export const hugo: Generator = {
  kind: "generator",
  title: "Hugo",
  markers: [...withEndings("hugo"), "config/_default", ...withEndings("config")],
  // Zola has `config.toml` and `content` too.
  isOurs: (site) =>
    !site.marker?.startsWith("config.") ||
    (!("base_url" in site.data()) && site.has(textAt(site.data(), "contentDir") ?? "content")),
  layoutOf(site) {
    const config = configOf(site);
    const pages = new Pages(config, site);
    const goldmark = (...keys: string[]): unknown => valueAt(config, "markup", "goldmark", ...keys);
    const idType = ID_TYPES.find(
      (each) => each === (goldmark("parser", "autoIDType") ?? goldmark("parser", "autoHeadingIDType") ?? "github"),
    );
    const typographer = goldmark("extensions", "typographer");
    const themes = [
      ...textsAt(config, "theme"),
      ...listAt(config, "module", "imports").flatMap((each) => textAt(each, "path") ?? []),
    ];
    const themeFolders = themes.map((name) => `${textAt(config, "themesDir") ?? "themes"}/${name}`);
    // A theme's own settings may bring in further ones.
    const unseenTheme = themes.find((_, index) => !site.has(`${themeFolders[index]}/layouts`));
    const baseUrl = textAt(config, "baseURL");

    const hooks = {
      link: hookFor("link", config, themeFolders, site),
      image: hookFor("image", config, themeFolders, site),
    };

    /** Hugo's own hook surely looks a link up as a source path. That of a site or a theme probably does. */
    function withHook(kind: "link" | "image", asSource: Href, url: string): Href {
      if (hooks[kind] === BUILT_IN) return { ...asSource, url };
      const cause = hooks[kind] ?? (unseenTheme && `the theme ${unseenTheme}`);
      return { url, perhaps: cause ? { ...asSource, url, addsBase: true, cause } : undefined };
    }

    return {
      contentFolders: pages.contents.map(({ folder }) => folder),
      staticFolders: site.foldersAt(
        ...(valueAt(config, "staticDir") ? textsAt(config, "staticDir") : ["static"]),
        ...mountsOf(config, "static").flatMap(({ path, below }) => (below ? [] : path)),
        ...themeFolders.map((folder) => `${folder}/static`),
      ),
      base: baseUrl ? baseOf(baseUrl) : undefined,
      unknownUrls: pages.languages.some((language) => valueAt(config, "languages", language, "baseURL"))
        ? site.settingNamed("baseURL of a language")
        : undefined,
      renderer: hugoWith({
        idType: idType ?? "github",
        hasTypographer: typographer !== false && valueAt(typographer, "disable") !== true,
        keepsHtml: goldmark("renderer", "unsafe") === true,
        hasTermIds: goldmark("parser", "autoDefinitionTermID") === true,
        hasBlockAttributes: goldmark("parser", "attribute", "block") === true,
      }),
      unknownSlugs: idType ? undefined : site.settingNamed("autoIDType"),
      includes: [shortcodesThatInclude(pages, site)],
      readsFrontMatter: true,

      hrefOf({ path, kind, syntax }, { file }) {
        if (syntax === "html") return { url: path };
        if (syntax !== "markdown") return pages.named(path, file, true);
        // A hook also finds the resources of the page's bundle or section, and the files in `assets`.
        const resources = [pages.resourceAt(path, file), site.at(`assets/${path}`)];
        const isPage =
          kind !== "image" &&
          (isMarkdown(path) || !resources.some((each) => each && !isMarkdown(each) && site.isFile(each)));
        return withHook(
          kind === "image" ? kind : "link",
          isPage ? pages.named(path.replace(/^\.\//, "") || "/", file, false) : { files: resources, isBundled: true },
          path,
        );
      },
      urlOf: (file, frontMatter) => pages.urlOf(file, frontMatter),
      // Versions differ on whether a section's resource follows its page.
      fallbackUrlsOf: (file) => (pages.isSectionResource(file) ? [`/${pages.placeOf(file).path}`] : []),
      whyUnpublished: (file, frontMatter) =>
        frontMatter.draft === true && !valueAt(config, "buildDrafts") ? DRAFT : pages.whyNoPage(file, frontMatter),
      aliasesOf: (frontMatter, url) => textsAt(frontMatter, "aliases").flatMap((alias) => pages.aliasUrls(alias, url)),
      namesOf: (file) => pages.namesOf(file),
      generated: () => generatedBy(config, pages, site),
      pageMakers: unseenTheme ? [{ name: `the theme ${unseenTheme}`, text: "" }] : [],
    };
  },
};

const BUILT_IN = "Hugo's own hook";

/** The template that renders links or images, if any does. */
function hookFor(kind: "link" | "image", config: Data, themeFolders: string[], site: SiteFolder): string | undefined {
  const settings = valueAt(config, "markup", "goldmark", "renderHooks", kind);
  const embedded = valueAt(settings, "useEmbedded") ?? valueAt(settings, "enableDefault") ?? "auto";
  const own = ["", ...themeFolders]
    .flatMap((folder) =>
      ["_markup", "_default/_markup"].map((each) => joinPath(folder, "layouts", each, `render-${kind}.html`)),
    )
    .find((path) => site.has(path));
  const isFallback =
    embedded === "auto" ? namedAt(config, "languages").size > 1 : embedded === "fallback" || embedded === true;
  return embedded === "always" ? BUILT_IN : (own ?? (isFallback ? BUILT_IN : undefined));
}

interface Content {
  folder: string;
  /** Where it is mounted below `content`. */
  section: string;
  language: string | undefined;
}

/** Where a file lies among the content. */
interface Place {
  content: Content | undefined;
  /** Its path below `content`. */
  path: string;
  /** The same without its ending and its language. */
  stem: string;
  language: string;
}

/** Hugo's view of the content folders. */
class Pages {
  readonly contents: Content[];
  readonly languages: string[];
  readonly #site: SiteFolder;
  readonly #mainLanguage: string;
  readonly #isMainInFolder: boolean;
  readonly #keepsCase: boolean;
  readonly #ending: "/" | ".html";
  /** The patterns of `permalinks`, by the section that they move. */
  readonly permalinks: [section: string, pattern: string][];

  constructor(config: Data, site: SiteFolder) {
    this.#site = site;
    this.contents = contentsOf(config, site);
    this.languages = [...namedAt(config, "languages").keys()];
    this.#mainLanguage = site.textSetting(config, "defaultContentLanguage") ?? "en";
    this.#isMainInFolder = valueAt(config, "defaultContentLanguageInSubdir") === true;
    this.#keepsCase = valueAt(config, "disablePathToLower") === true;
    this.#ending = site.flagSetting(config, "uglyURLs") ? ".html" : "/";
    const settings = [config, ...namedAt(config, "languages").values()].flatMap((each) => listAt(each, "permalinks"));
    this.permalinks = settings.flatMap(permalinksIn);
  }

  readonly placeOf = memoize((file: string): Place => {
    const content = innermost(this.contents, file);
    const path = joinPath(content?.section ?? "", relativePath(content?.folder ?? "", file));
    const name = path.replace(PAGE_ENDING, "");
    const suffix = this.languages.find((each) => name.endsWith(`.${each}`));
    const stem = suffix ? name.slice(0, -suffix.length - 1) : name;
    return { content, path, stem, language: suffix ?? content?.language ?? this.#mainLanguage };
  });

  prefixOf(language: string): string {
    return language !== this.#mainLanguage || this.#isMainInFolder ? `/${language.toLowerCase()}` : "";
  }

  /** A `ref` calls a page by its logical path, which is in lower case and has hyphens for spaces, or by its last name. */
  namesOf(file: string): string[] {
    if (!PAGE_ENDING.test(file)) return [];
    const { stem, language } = this.placeOf(file);
    const path = logicalPath(stem);
    return [`/${path}`, lastNameOf(path)].map((name) => `${language} ${name}`);
  }

  /**
   * A path starts at the page's folder, or else at `content`. For a bundle `a/index.md` that is the folder above `a`.
   * Only a `ref` also finds a page anywhere by its last name.
   */
  named(path: string, from: string, isRef: boolean): Href {
    const { content, stem, language } = this.placeOf(from);
    const staysInBundle = lastNameOf(stem) !== "index" || (path.startsWith("../") && PAGE_ENDING.test(path));
    const beside = staysInBundle ? folderOf(stem) : folderOf(folderOf(stem));
    const starts = path.startsWith("/") ? [""] : /^\.\.?\//.test(path) ? [beside] : [beside, ""];
    const paths = starts.map((start) => followUrl(path, `/${start}/`).replace(/^\/|\/$/g, ""));
    const suffix = new RegExp(`\\.${language.replace(/\W/g, ".")}$`);
    const logical = (each: string): string => logicalPath(each.replace(PAGE_ENDING, "").replace(suffix, ""));
    const names = [
      ...paths.map((each) => `/${logical(each)}`),
      ...(isRef && !/\/./.test(path) ? [logical(path.replace(/(?<=.)\/$/, ""))] : []),
    ];
    const { folder = "", section = "" } = content ?? {};
    return {
      names: names.map((name) => `${language} ${name}`),
      likelyFiles: paths
        .filter((each) => isInside(section, each))
        .map((each) => joinPath(folder, relativePath(section, isMarkdown(each) ? each : `${each}.md`))),
    };
  }

  urlOf(file: string, frontMatter: Data): string | undefined {
    if (!PAGE_ENDING.test(file)) return this.#urlOfResource(file);
    const { stem, language } = this.placeOf(file);
    const prefix = this.prefixOf(language);
    const url = textAt(frontMatter, "url");
    if (url) return (url.startsWith("/") ? "" : prefix) + baseOf(url) + (/\.\w+$/.test(url) ? "" : "/");

    const isList = lastNameOf(stem) === "_index";
    if (this.permalinks.some(([section]) => isInside(section, folderOf(stem)) && !(isList && folderOf(stem) === "")))
      return undefined;
    const page = lastNameOf(stem) === "index" ? folderOf(stem) || "_index" : stem;
    const slug = isList ? undefined : textAt(frontMatter, "slug");
    // Spaces become hyphens, and most punctuation goes.
    const path = urlOfStem(slug ? joinPath(folderOf(page), slug) : page, this.#ending, /^_index$/)
      .replace(/[^\p{L}\p{N}\p{M}\s./_#+~@-]/gu, "")
      .replace(/-?\s+-?/g, "-");
    return prefix + (this.#keepsCase ? path : path.toLowerCase());
  }

  /** What lies in a deeper section belongs to that. */
  resourceAt(path: string, from: string): string | undefined {
    const file = followPath(path, folderOf(from));
    if (file === undefined || !isInside(folderOf(from), file)) return undefined;
    const section = this.#bundleOf(file, "_index.md");
    return section === undefined || isInside(folderOf(section), from) ? file : undefined;
  }

  isSectionResource(file: string): boolean {
    return this.placeOf(file).content !== undefined && !PAGE_ENDING.test(file) && !this.#bundleOf(file, "index.md");
  }

  #urlOfResource(file: string): string | undefined {
    const bundle = this.#bundleOf(file, "index.md") ?? this.#bundleOf(file, "_index.md");
    if (bundle === undefined) return `/${this.placeOf(file).path}`;
    const url = this.urlOf(bundle, this.#site.frontMatterOf(bundle));
    return url && `${url.replace(/\/$|\.html$/, "")}/${relativePath(folderOf(bundle), file)}`;
  }

  /** The files with a name in the content folders above a file, nearest first. */
  #above(file: string, name: string): string[] {
    const root = this.placeOf(file).content?.folder ?? "";
    const paths = foldersUpFrom(folderOf(file))
      .filter((folder) => isInside(root, folder))
      .map((folder) => joinPath(folder, name));
    return paths.filter((path) => path !== file && this.#site.isFile(path));
  }

  #bundleOf(file: string, name: string): string | undefined {
    return this.#above(file, name).find((bundle) => this.placeOf(bundle).path !== name);
  }

  whyNoPage(file: string, frontMatter: Data): string | undefined {
    if (!isMarkdown(file)) return undefined;
    if (lastNameOf(this.placeOf(file).stem) !== "index" && this.#bundleOf(file, "index.md"))
      return "is a resource of the index.md beside it";
    const cascades = this.#above(file, "_index.md").flatMap((list) =>
      listAt(this.#site.frontMatterOf(list), "cascade"),
    );
    const builds = [frontMatter, ...cascades.filter((each) => !valueAt(each, "target") && !valueAt(each, "_target"))];
    const render = builds
      .map((each) => valueAt(each, "build", "render") ?? valueAt(each, "_build", "render"))
      .find((each) => each !== undefined);
    return frontMatter.headless === true || render === "never" || render === false ? PARTIAL : undefined;
  }

  /** A relative alias starts at the folder that the page lies in. Versions differ on whether one gets the language. */
  aliasUrls(alias: string, pageUrl: string): string[] {
    const url = followUrl(alias, pageUrl.replace(/\/$/, ""));
    const prefix = this.languages
      .map((each) => this.prefixOf(each))
      .find((each) => each && pageUrl.startsWith(`${each}/`));
    return [url, url.toLowerCase(), (prefix ?? "") + url];
  }
}

const logicalPath = (stem: string): string =>
  stem
    .toLowerCase()
    .replaceAll(" ", "-")
    .replace(/(?:^|\/)_?index$/, "");

/** `posts = "/:year/:slug"`, the same below `page` or `section`, or a list of `{ pattern, target }`. */
function permalinksIn(setting: unknown): [section: string, pattern: string][] {
  const pattern = textAt(setting, "pattern");
  if (pattern) return [[(textAt(setting, "target", "path") ?? "").replace(/^\/|\/?[*{].*/g, ""), pattern]];
  return Object.entries(isData(setting) ? setting : {}).flatMap(([section, value]) =>
    typeof value === "string" ? [[section.replace(/^\/|\/$/g, ""), value] as [string, string]] : permalinksIn(value),
  );
}

function generatedBy(config: Data, pages: Pages, site: SiteFolder): UrlPattern[] {
  const taxonomies = valueAt(config, "taxonomies")
    ? [...namedAt(config, "taxonomies").values()]
    : ["tags", "categories"];
  const outputs = [...namedAt(config, "outputFormats").values()].flatMap((format) => textAt(format, "baseName") ?? []);
  const files = pages.contents.flatMap(({ folder }) =>
    site.filesIn(relativePath(site.folder, folder)).map((file) => pages.placeOf(joinPath(folder, file)).path),
  );
  // A top folder has a list page even without an `_index.md`.
  const sections = new Set(
    files.flatMap((path) =>
      path.includes("/") && PAGE_ENDING.test(path) ? logicalPath(path.split("/", 1)[0] ?? "") : [],
    ),
  );
  const lists = ["", "/:section", "/:section/:section"].flatMap((list) => [
    `${list}/page/:number`,
    ...["index", ...outputs].map((name) => `${list}/${name}.*`),
  ]);
  const mounts = ["content", "static"].flatMap((target) =>
    mountsOf(config, target).filter(({ path, below }) => (target === "static" && below) || !site.has(path)),
  );
  const all = [
    ...patterns(
      "Hugo",
      "/",
      "/sitemap.xml",
      "/robots.txt",
      "/404.html",
      ...lists,
      ...Array.from(sections, (section) => `/${section}`),
    ),
    ...patterns("a taxonomy", ...taxonomies.map((name) => `/${textAt(name)}/*`)),
    ...patterns(
      site.settingNamed("permalinks"),
      ...pages.permalinks.map(([, pattern]) => pattern.replace(/:sections.*|\/?$/, "/*").replaceAll("//", "/")),
    ),
    ...patterns(
      "a content adapter",
      ...files.filter((path) => /(?:^|\/)_content\./.test(path)).map((path) => `/${joinPath(folderOf(path), "*")}`),
    ),
    ...mounts.flatMap(({ path, below }) => patterns(`the mount ${path}`, `/${joinPath(below, "*")}`)),
  ];
  const prefixes = new Set(["", ...pages.languages.map((language) => pages.prefixOf(language))]);
  return [...prefixes].flatMap((prefix) => all.map((each) => ({ ...each, pattern: prefix + each.pattern })));
}

/** Hugo has no include of its own. A site's shortcode is one by its name, or by what its template does. */
function shortcodesThatInclude(pages: Pages, site: SiteFolder): IncludeSyntax {
  const templates = new Map(
    ["layouts/shortcodes", "layouts/_shortcodes"].flatMap((folder) =>
      site.filesIn(folder).map((file) => [file.replace(/\.html$/, ""), site.text(`${folder}/${file}`)]),
    ),
  );
  return {
    // {{% name "path" %}}
    mark: "{{",
    pattern: /\{\{([<%])\s*([\w-][\w/-]*)(?:\s+(?:\w+=)?["`]?([^\s"`%>]+)[^{}]{0,500}?|\s*)[%>]\}\}/g,
    keepsOwnFolder: true,
    partsOf([, notation, name = "", path = ""], from) {
      const isPath = /\/|\.md$/.test(path);
      const template = templates.get(name) ?? "";
      if (/include|readfile/.test(name) || (isPath && /\.(?:RenderShortcodes|RawContent)\b|readFile/.test(template))) {
        const pageFiles = pages.named(path, from, false).likelyFiles ?? [];
        const bundles = pageFiles.flatMap((file) =>
          ["index.md", "_index.md"].map((each) => `${withoutExtension(file ?? "")}/${each}`),
        );
        return [
          {
            files: [...pageFiles, ...bundles, followPath(path, folderOf(from)), site.at(path)],
            pick: withoutFrontMatter,
          },
        ];
      }
      // Markdown that is written in a loop may have any heading.
      return notation === "%" && /\{\{-? *range\b/.test(template) ? [{ files: [] }] : [];
    },
  };
}

/** In `config/_default/`, each file but the main one holds the key that it is named after. */
function configOf(site: SiteFolder): Data {
  const main = site.marker === "config/_default" ? {} : site.data();
  return site.namesIn("config/_default").reduce((config: Data, name) => {
    const [, key = "", language] = new RegExp(`^(\\w+)(?:\\.([\\w-]+))?\\.(?:${ENDINGS.join("|")})$`).exec(name) ?? [];
    if (!key || (language && key !== "languages")) return config;
    const data = site.data(`config/_default/${name}`);
    if (key === "hugo" || key === "config" || key in data) return merge(config, data);
    return merge(config, { [key]: language ? { [language]: data } : data });
  }, main);
}

/** The folders that are mounted at `content` or `static`, or below it. */
function mountsOf(config: Data, target: string): { path: string; below: string; language: string | undefined }[] {
  return listAt(config, "module", "mounts").flatMap((mount) => {
    const [path, at = ""] = [textAt(mount, "source"), textAt(mount, "target")];
    const language = textAt(mount, "lang") ?? textsAt(mount, "sites", "matrix", "languages")[0];
    return path !== undefined && isInside(target, at) ? { path, below: relativePath(target, at), language } : [];
  });
}

function contentsOf(config: Data, site: SiteFolder): Content[] {
  const languages = [...namedAt(config, "languages")];
  const ofLanguages = languages.map(([language, settings]) => ({
    path: textAt(settings, "contentDir"),
    below: "",
    language,
  }));
  const named = [...mountsOf(config, "content"), ...ofLanguages].flatMap(({ path, below, language }) =>
    site.foldersAt(path).map((folder) => ({ folder, section: below, language })),
  );
  // A language with no folder of its own uses the site's.
  const usesOwn = mountsOf(config, "content").length === 0 && ofLanguages.some(({ path }) => path === undefined);
  const path = site.textSetting(config, "contentDir") ?? "content";
  const own = named.length === 0 ? [site.contentAt(path)] : usesOwn ? site.foldersAt(path) : [];
  return [...named, ...own.map((folder) => ({ folder, section: "", language: undefined }))];
}
