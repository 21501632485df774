import { type HugoSettings, hugoWith } from "../../renderers/index.js";
import {
  folderOf,
  followPath,
  isMarkdown,
  joinPath,
  lastNameOf,
  relativePath,
  withoutExtension,
} from "../../util/paths.js";
import { withoutFrontMatter } from "../include-syntax.js";
import { DRAFT, type Generator, type Href, type UrlPattern } from "../layout.js";
import { frontMatterRedirects } from "../redirect-syntax.js";
import { type Data, listAt, merge, namedAt, textAt, textsAt, valueAt } from "../settings/data.js";
import type { SiteFolder } from "../settings/site-folder.js";
import type { IncludeSyntax } from "../types.js";
import { baseOf, patterns } from "../urls.js";
import { logicalPath, mountsOf, PAGE_ENDING, Pages } from "./hugo-pages.js";

const ENDINGS = ["toml", "yaml", "yml", "json"];
const withEndings = (stem: string): string[] => ENDINGS.map((ending) => `${stem}.${ending}`);
/** The settings that are modelled, or that move no page. */
const KNOWN_SETTING =
  /^(?:baseURL|title|copyright|author|description|theme\w*|params|menus?|markup|module|languages?\w*|locale|default\w+|(?:content|static|data|layout|asset|archetype|i18n|publish|cache|resource)Dir|taxonomies|indexes|permalinks|outputs|outputFormats|mediaTypes|uglyURLs|canonifyURLs|relativeURLs|disable\w+|enable\w+|build\w*|ignore\w+|pagina\w+|pygments\w+|google\w+|disqus\w+|services|privacy|security|social|sitemap|related|imaging|minify|caches|server|deployment|frontmatter|blackfriday|highlight|summaryLength|rssLimit|timeout|timeZone|hasCJKLanguage|\w+Titles?\w*|metaDataFormat|refLinks\w+|footnote\w+|print\w+|cleanDestinationDir|mainSections|sectionPagesMenu|contentTypes|httpCache|noJSConfigInAssets|newContentEditor|environment)$/i;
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
    site.expectOnly(config, KNOWN_SETTING);
    if (JSON.stringify(valueAt(config, "frontmatter") ?? "").includes(":filename"))
      site.unusable ??= site.settingNamed("frontmatter");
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
    // With either of these, a leading `/` means the site's top whatever its base is.
    const addsBase = ["canonifyURLs", "relativeURLs"].some((key) => valueAt(config, key) === true);
    const baseUrl = addsBase ? undefined : textAt(config, "baseURL");
    const themeWithPages = themes.find((_, index) => site.has(`${themeFolders[index]}/content`));

    const hooks = {
      link: hookFor("link", config, themeFolders, site),
      image: hookFor("image", config, themeFolders, site),
    };

    /** Hugo's own hook surely looks a link up as a source path. That of a site or a theme probably does. */
    function withHook(kind: "link" | "image", asSource: Href, url: string): Href {
      if (hooks[kind] === BUILT_IN) return { ...asSource, url };
      const cause = hooks[kind] ?? (unseenTheme && `the theme ${unseenTheme}`);
      return { url, pluginRewrite: cause ? { ...asSource, url, addsBase: true, cause } : undefined };
    }

    return {
      contentFolders: pages.contents.map(({ folder }) => folder),
      redirectSyntax: frontMatterRedirects("aliases", site, ({ from, to }) => pages.aliasFor(from.url, to.file)),
      staticFolders: site.foldersAt(
        ...(valueAt(config, "staticDir") ? textsAt(config, "staticDir") : ["static"]),
        ...mountsOf(config, "static").flatMap(({ path, below }) => (below ? [] : path)),
        ...themeFolders.map((folder) => `${folder}/static`),
      ),
      origin: baseUrl,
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
        mayBeOlder: site.marker !== undefined,
      }),
      unknownSlugs: idType ? undefined : site.settingNamed("autoIDType"),
      includes: [shortcodesThatInclude(pages, site)],
      readsFrontMatter: true,

      hrefOf({ path, kind, syntax }, { file }) {
        if (syntax === "html") return { url: path };
        if (syntax !== "markdown") {
          const bare = /^\/([^/]+)\/?$/.exec(path)?.[1];
          const pluginRewrite = bare
            ? { ...pages.named(bare, file, true), cause: "an older Hugo", isUnlikely: true }
            : undefined;
          return { ...pages.named(path, file, true), pluginRewrite };
        }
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
      withoutLanguage: (file) => pages.withoutLanguage(file),
      generated: () => generatedBy(config, pages, site),
      pageMakers: [
        ...[themeWithPages, unseenTheme].flatMap((theme) =>
          theme ? { name: `the theme ${theme}`, text: site.filesIn(`themes/${theme}/content`).join() } : [],
        ),
        // Such a template writes the host's list of redirects.
        ...site
          .filesIn("layouts")
          .filter((name) => lastNameOf(name).includes("redirects"))
          .map((name) => ({ name: `layouts/${name}`, text: site.text(`layouts/${name}`), mayRedirect: true })),
      ],
    };
  },
};

const BUILT_IN = "Hugo's own hook";

/** The template that renders links or images, if any does. */
function hookFor(kind: "link" | "image", config: Data, themeFolders: string[], site: SiteFolder): string | undefined {
  const settings = valueAt(config, "markup", "goldmark", "renderHooks", kind);
  const embedded = valueAt(settings, "useEmbedded") ?? valueAt(settings, "enableDefault") ?? "auto";
  const own = ["", ...themeFolders]
    .map((folder) => joinPath(folder, "layouts"))
    .flatMap((folder) => site.filesIn(folder).map((file) => joinPath(folder, file)))
    .find((path) => path.endsWith(`_markup/render-${kind}.html`));
  const isFallback =
    embedded === "auto" ? namedAt(config, "languages").size > 1 : embedded === "fallback" || embedded === true;
  return embedded === "always" ? BUILT_IN : (own ?? (isFallback ? BUILT_IN : undefined));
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
    mountsOf(config, target).filter(({ path, below }) => (target === "static" && below) || !site.folderAt(path)),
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
    ...mounts.flatMap(({ path, below }) =>
      patterns(`the mount ${path}`, `/${joinPath(withoutExtension(below).toLowerCase(), "*")}`),
    ),
  ];
  const prefixes = new Set(["", ...pages.languages.map((language) => pages.prefixOf(language))]);
  return [...prefixes].flatMap((prefix) => all.map((each) => ({ ...each, pattern: prefix + each.pattern })));
}

/** Hugo has no include of its own. A site's shortcode is one by its name, or by what its template does. */
function shortcodesThatInclude(pages: Pages, site: SiteFolder): IncludeSyntax {
  const templates = new Map(
    ["layouts/shortcodes", "layouts/_shortcodes"].flatMap((folder) =>
      site.filesIn(folder).map((file) => [file.replace(/\.\w+$/, ""), `${folder}/${file}`]),
    ),
  );
  return {
    // {{% name "path" %}}
    mark: "{{",
    pattern: /\{\{([<%])\s*([\w-][\w/-]*)(?:\s+(?:\w+=)?["`]?([^\s"`%>]+)[^{}]{0,500}?|\s*)[%>]\}\}/g,
    keepsOwnFolder: true,
    partsOf([, notation, name = "", path = ""], from) {
      const isPath = /\/|\.md$/.test(path);
      const templateFile = templates.get(name);
      const template = templateFile === undefined ? "" : site.text(templateFile);
      if (/include|readfile/.test(name) || (isPath && /\.(?:RenderShortcodes|RawContent)\b|readFile/.test(template))) {
        const pageFiles = pages.named(path, from, false).likelyFiles ?? [];
        return [
          {
            path,
            files: [...pageFiles, followPath(path, folderOf(from)), site.at(path)],
            pick: withoutFrontMatter,
            mayBeElsewhere: true,
          },
        ];
      }
      // A template that writes Markdown or ids in a loop may give any anchor.
      const writesIds = notation === "%" || /\sid=["']?\{\{|<h[2-6]/.test(template);
      if (writesIds && /\{\{-? *range\b/.test(template)) return [{ files: [] }];
      return templateFile && /^#+ \w/m.test(template) ? [{ files: [site.at(templateFile)] }] : [];
    },
  };
}

/** In a folder of `config/`, each file but the main one holds the key that it is named after. */
function configOf(site: SiteFolder): Data {
  const main = site.marker === "config/_default" ? {} : site.data();
  const paths = ["config/_default", "config/production"].flatMap((folder) =>
    site.namesIn(folder).map((name) => `${folder}/${name}`),
  );
  return paths.reduce((config: Data, path) => {
    const [, key = "", language] = new RegExp(`/(\\w+)(?:\\.([\\w-]+))?\\.(?:${ENDINGS.join("|")})$`).exec(path) ?? [];
    if (!key || (language && key !== "languages")) return config;
    const data = site.data(path);
    if (key === "hugo" || key === "config" || key in data) return merge(config, data);
    return merge(config, { [key]: language ? { [language]: data } : data });
  }, main);
}
