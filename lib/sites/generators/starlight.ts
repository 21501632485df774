import { slug } from "github-slugger";
import { starlight as renderer, starlightMdx } from "../../renderers/index.js";
import {
  folderOf,
  isInside,
  isMarkdown,
  joinPath,
  lastNameOf,
  namesIn,
  relativePath,
  withoutExtension,
} from "../../util/paths.js";
import { mdxImports } from "../include-syntax.js";
import { type Code, DRAFT, type Generator, PARTIAL, type UrlPattern } from "../layout.js";
import { folders, ids, urls } from "../navigation/forms.js";
import { astroRedirectEntries, starlightEntries } from "../navigation/starlight.js";
import { astroRedirects } from "../redirect-syntax.js";
import { Computed, type Data, isData, listAt, namedAt, textAt, valueAt } from "../settings/data.js";
import { settingsIn } from "../settings/program.js";
import { PROGRAM_ENDINGS, type SiteFolder } from "../settings/site-folder.js";
import { baseOf, keyOfUrl, patternOfRoute, patterns, sourceAt, urlOfStem } from "../urls.js";

/** Integrations and plugins that add no pages, by the names that they are usually imported under. */
const PASSIVE =
  /^starlight$|react|vue|svelte|solid|tailwind|mdx|markdoc|sitemap|icon|mermaid|validator|zoom|search|theme|expressive|partytown|sidebar/i;
/** The settings that are modelled, or that move no page. */
const KNOWN_SETTING =
  /^(?:site|base|trailingSlash|redirects|output|adapter|integrations|srcDir|publicDir|outDir|cacheDir|compressHTML|scopedStyleStrategy|security|vite|build|server|session|devToolbar|prefetch|image|markdown|i18n|env|fonts|experimental|legacy)$/;
const LOCALE = /^[a-z]{2}(?:-[a-z]{2,4})?$/i;

export const starlight: Generator = {
  kind: "generator",
  title: "Starlight",
  markers: PROGRAM_ENDINGS.map((ending) => `astro.config.${ending}`),
  isOurs: (site) => site.text().includes("@astrojs/starlight") || site.has("src/content/docs"),
  layoutOf(site) {
    const config = site.program();
    const options = optionsIn(config);
    const plugins = [
      ...integrationsIn(config),
      ...listAt(options, "plugins").filter((each) => each instanceof Computed),
    ];
    site.expectOnly(config, KNOWN_SETTING);
    const source = site.textSetting(config, "srcDir") ?? "src";
    const content = site.contentAt(`${source}/content/docs`);
    const hasFiles = site.textSetting(config, "build", "format") === "file";
    const slashes = site.textSetting(config, "trailingSlash");
    const hasOwnIds = /generateId/.test(
      site.text(`${source}/content.config.ts`) + site.text(`${source}/content/config.ts`),
    );
    const markdownCode = ["remarkPlugins", "rehypePlugins", "processor"].find(
      (key) => valueAt(config, "markdown", key) !== undefined,
    );
    const linkPlugin = plugins.find(({ name }) => /links?(?!.*validator)/i.test(name))?.name;
    const rewriter = markdownCode
      ? site.settingNamed(`markdown.${markdownCode}`)
      : linkPlugin && `the plugin ${linkPlugin}`;
    const { locales, main } = localesOf(options, config, site.namesIn(relativePath(site.folder, content)));
    const isPartial = (file: string): boolean => lastNameOf(file).startsWith("_");

    return {
      contentFolders: [content],
      staticFolders: site.foldersAt(site.textSetting(config, "publicDir") ?? "public"),
      origin: textAt(config, "site"),
      base: config.base instanceof Computed ? undefined : baseOf(textAt(config, "base") ?? ""),
      unknownUrls: hasOwnIds ? "generateId in the content's configuration" : undefined,
      renderer,
      mdxRenderer: starlightMdx,
      // Plugins commonly make `{#id}` work.
      pageCode: markdownCode && site.settingNamed(`markdown.${markdownCode}`),
      includes: [mdxImports({ "~/": site.at(source) ?? "", "@/": site.at(source) ?? "", "/": site.folder })],
      readsFrontMatter: true,

      hrefOf({ path, kind, syntax }, { file }) {
        const named = sourceAt(path, file, site.folder);
        if (kind !== "link" && syntax === "markdown" && !path.startsWith("/") && !isMarkdown(path))
          return { files: [named], isBundled: true, url: kind === "image" ? undefined : path };
        // Astro rewrites no link. Plugins make source paths work, or add the base.
        const stem = named === undefined ? undefined : withoutExtension(named);
        const files = stem !== undefined && isMarkdown(path) ? [`${stem}.md`, `${stem}.mdx`] : [];
        const pluginRewrite = rewriter
          ? { files, url: withoutExtension(path), addsBase: true, cause: rewriter }
          : undefined;
        return { url: path, likelyFiles: isMarkdown(path) ? [named] : [], pluginRewrite };
      },
      urlOf(file, frontMatter) {
        if (hasOwnIds || isPartial(file) || !(isMarkdown(file) || file.endsWith(".mdoc"))) return undefined;
        const names = namesIn(relativePath(content, file).replace(/\.\w+$/, ""));
        const stem = textAt(frontMatter, "slug") ?? names.map((name) => slug(name)).join("/");
        const url = urlOfStem(stem || "index", "/");
        return url === "/" || (!hasFiles && slashes !== "never") ? url : url.replace(/\/$/, hasFiles ? ".html" : "");
      },
      // A page that is not translated is shown in the default language.
      fallbackUrlsOf(file, url) {
        const [first = ""] = namesIn(url);
        const isOriginal = isInside(content, file) && (main ? first === main : !locales.includes(first));
        return isOriginal ? locales.map((locale) => `/${locale}${url.slice(main ? main.length + 1 : 0)}`) : [];
      },
      whyUnpublished: (file, frontMatter) =>
        isPartial(file) ? PARTIAL : frontMatter.draft === true ? DRAFT : undefined,
      originalOf(file) {
        const [first = "", ...rest] = namesIn(relativePath(content, file));
        return locales.includes(first.toLowerCase()) ? joinPath(content, main, ...rest) : undefined;
      },
      generated: () => [
        ...patterns("Starlight", "/404", "/sitemap-*", "/pagefind/*"),
        ...(plugins.some(({ name }) => /blog/i.test(name))
          ? patterns("the blog", "/blog", "/blog/tags/*", "/blog/authors/*")
          : []),
        ...routesIn(`${source}/pages`, site),
      ],
      redirects: Array.from(namedAt(config, "redirects"), ([from, to]) => ({
        pattern: patternOfRoute(from),
        cause: site.settingNamed("redirects"),
        destination: textAt(to)?.includes("[") ? undefined : textAt(to),
      })),
      redirectSyntax: astroRedirects(hasFiles),
      // Starlight puts the base and the language before each entry.
      navigationIn(withLiterals, layout) {
        const prefix = main ? `/${main}/` : "/";
        const slugs = ids(layout, content, (file, frontMatter) => {
          const url = layout.urlOf(file, frontMatter);
          return url && keyOfUrl(url);
        });
        const links = urls({ ...layout, hrefOf: ({ path }) => ({ url: path, addsBase: true }) }, "html");
        const inSidebar = starlightEntries(optionsIn(withLiterals.program())?.sidebar, {
          slugs: { ...slugs, prefix },
          urls: { ...links, prefix },
          folders: folders(layout, joinPath(content, main)),
        });
        return [...inSidebar, ...astroRedirectEntries(withLiterals.program().redirects, urls(layout, "html"))];
      },
      pageMakers: [
        ...plugins.filter(({ name }) => !PASSIVE.test(name)).map(codeOf),
        ...(config.redirects instanceof Computed
          ? [{ name: site.settingNamed("redirects"), text: "", mayRedirect: true }]
          : []),
      ],
    };
  },
};

const integrationsIn = (config: Data): Computed[] =>
  listAt(config, "integrations").filter((each) => each instanceof Computed);

const optionsIn = (config: Data): Data | undefined =>
  settingsIn(integrationsIn(config).find(({ name }) => name === "starlight"));

const codeOf = ({ name, values }: Computed): Code => ({
  name: `the plugin ${name}`,
  text: JSON.stringify(values),
  mayRedirect: /redirect/i.test(name),
});

/** The folders of the translations, and that of the default language, which is empty if its pages lie at the top. */
function localesOf(
  options: Data | undefined,
  config: Data,
  folders: readonly string[],
): { locales: string[]; main: string } {
  if (config.i18n && !valueAt(options, "locales")) {
    const original = textAt(config, "i18n", "defaultLocale") ?? "en";
    const named = listAt(config, "i18n", "locales").flatMap((each) => textAt(each) ?? textAt(each, "path") ?? []);
    const hasFolder = valueAt(config, "i18n", "routing", "prefixDefaultLocale") === true;
    return {
      locales: named.filter((name) => name !== original).map((name) => name.toLowerCase()),
      main: hasFolder ? original : "",
    };
  }
  const setting = valueAt(options, "locales");
  const all = isData(setting) ? Object.keys(setting) : setting ? folders.filter((name) => LOCALE.test(name)) : [];
  const main = all.includes("root") ? "" : (textAt(options, "defaultLocale") ?? (all.includes("en") ? "en" : ""));
  const locales = all.filter((name) => name !== "root" && name !== main).map((name) => name.toLowerCase());
  return { locales, main: main === "root" ? "" : main };
}

/** Astro's own pages, such as `blog/[slug].astro` or `feed.xml.ts`. */
function routesIn(folder: string, site: SiteFolder): UrlPattern[] {
  return site.filesIn(folder).flatMap((file) => {
    const route = file.replace(/\.\w+$/, "");
    // `[...slug].md.ts` at the top makes files beside the pages, and no page.
    const makesFilesAnywhere = folderOf(route) === "" && /^\[\.\.\..*\]\.\w+$/.test(route);
    return makesFilesAnywhere ? [] : patterns(`${folder}/${file}`, `/${patternOfRoute(route)}`);
  });
}
