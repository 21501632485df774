import { type HugoSettings, hugoWith } from "../../renderers/index.js";
import { folderOf, followPath, isMarkdown, joinPath, relativePath, withoutExtension } from "../../util/paths.js";
import { withoutFrontMatter } from "../includes.js";
import { DRAFT, type Generator, type Href, type UrlPattern } from "../layout.js";
import { type Data, listAt, merge, namedAt, textAt, textsAt, valueAt } from "../settings/data.js";
import type { SiteFolder } from "../settings/site-folder.js";
import type { IncludeSyntax } from "../types.js";
import { baseOf, patterns } from "../urls.js";
import { logicalPath, mountsOf, PAGE_ENDING, Pages } from "./hugo-pages.js";

const ENDINGS = ["toml", "yaml", "yml", "json"];
const withEndings = (stem: string): string[] => ENDINGS.map((ending) => `${stem}.${ending}`);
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
