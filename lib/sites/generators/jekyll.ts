import { jekyllWith } from "../../renderers/index.js";
import { asGlobs } from "../../util/globs.js";
import {
  folderOf,
  followPath,
  isInside,
  isMarkdown,
  joinPath,
  lastNameOf,
  namesIn,
  relativePath,
} from "../../util/paths.js";
import { type Code, DRAFT, type Generator, PARTIAL } from "../layout.js";
import { frontMatterRedirects } from "../redirect-syntax.js";
import { type Data, listAt, namedAt, textAt, textsAt, valueAt } from "../settings/data.js";
import { baseOf, patterns, sourceAt, urlOfCopy, urlOfStem } from "../urls.js";
import { fillIn, placeholdersOf, withPaddedDate } from "./jekyll-permalinks.js";

/** Plugins that add no pages, or whose pages we know of. */
const KNOWN_PLUGIN =
  /^(?:jekyll-(?:feed|sitemap|seo-tag|redirect-from|relative-links|readme-index|optional-front-matter|default-layout|titles-from-headings|remote-theme|include-cache|github-metadata|mentions|avatar|gist|toc|paginate|coffeescript)|jemoji)$/;
const ALWAYS_EXCLUDED = ["node_modules", "vendor/{bundle,cache,gems,ruby}", "Gemfile", "Gemfile.lock", "_site"];
const POST_URLS: Record<string, string> = {
  date: "/:categories/:year/:month/:day/:title:output_ext",
  pretty: "/:categories/:year/:month/:day/:title/",
  none: "/:categories/:title:output_ext",
};

export const jekyll: Generator = {
  kind: "generator",
  title: "Jekyll",
  markers: ["_config.yml", "_config.yaml", "_config.toml"],
  // Jupyter Book and Hexo use the same name.
  isOurs: (site) => !site.has("_toc.yml") && !site.has("source/_posts"),
  layoutOf(site) {
    const config = site.data(site.marker, "yaml 1.1");
    const content = site.contentAt(site.textSetting(config, "source") ?? ".");
    const collections = followPath(site.textSetting(config, "collections_dir") ?? ".", content) ?? content;
    const baseUrl = textAt(config, "baseurl");
    const style = site.textSetting(config, "permalink") ?? "date";
    const ending = /^pretty$|\/$/.test(style) ? "/" : ".html";
    const kramdown = (key: string): unknown => valueAt(config, "kramdown", key);
    const slugSetting = kramdown("auto_id_prefix")
      ? "auto_id_prefix"
      : /^kramdown$/i.test(textAt(kramdown("input")) ?? "") && "input";
    const gems = site.text("Gemfile").replace(/#.*/g, "");
    // GitHub Pages switches this one on by itself. Those in the Gemfile run without being listed.
    const plugins = [
      ...textsAt(config, "plugins"),
      ...textsAt(config, "gems"),
      ...(gems.includes("jekyll_plugins") ? (gems.match(/(?<=gem ["'])jekyll-(?!theme)[\w-]+/g) ?? []) : []),
      ...(gems.includes("github-pages") ? ["jekyll-relative-links"] : []),
    ];
    const isKramdown = /^kramdown$/i.test(textAt(config, "markdown") ?? "kramdown");
    const ownPlugins = site
      .namesIn("_plugins")
      .map((name): Code => ({ name: `_plugins/${name}`, text: site.text(`_plugins/${name}`) }));
    const theme = textAt(config, "remote_theme") ?? textAt(config, "theme");
    const isExcluded = asGlobs([...ALWAYS_EXCLUDED, ...textsAt(config, "exclude")]);
    const included = textsAt(config, "include").map((each) => each.replace(/\/$/, ""));
    const isIncluded = asGlobs(included);

    /** `posts` for a file in any `_posts`, and `docs` for one in `_docs` if that is a collection. */
    function collectionOf(file: string): string | undefined {
      if (namesIn(file).includes("_posts")) return "posts";
      const name = /^_([^/]+)\//.exec(relativePath(collections, file))?.[1];
      return name !== undefined && namedAt(config, "collections").has(name) ? name : undefined;
    }
    const depthOf = (defaults: unknown): number => textAt(defaults, "scope", "path")?.length ?? 0;
    const allDefaults = listAt(config, "defaults").toSorted((a, b) => depthOf(a) - depthOf(b));
    /** With the values that `defaults` gives it. The one with the longest path wins. */
    function settingOf(key: string, file: string, frontMatter: Data): unknown {
      const defaults = allDefaults.findLast((each) => {
        const [path = "", type] = [textAt(each, "scope", "path"), textAt(each, "scope", "type")];
        const applies =
          (!path || asGlobs([path])(relativePath(content, file))) &&
          (!type || type === (collectionOf(file) ?? "pages"));
        return applies && valueAt(each, "values", key) !== undefined;
      });
      return valueAt(frontMatter, key) ?? valueAt(defaults, "values", key);
    }

    return {
      contentFolders: [
        content,
        ...site.foldersAt(
          ...[...namedAt(config, "collections").keys()].map((name) =>
            relativePath(site.folder, joinPath(collections, `_${name}`)),
          ),
        ),
      ],
      origin: textAt(config, "url"),
      base: baseUrl === undefined ? undefined : baseOf(baseUrl),
      renderer: jekyllWith({ parsesHtmlBlocks: kramdown("parse_block_html") === true || !isKramdown }),
      unknownSlugs:
        slugSetting || !isKramdown
          ? site.settingNamed(slugSetting ? `kramdown.${slugSetting}` : "markdown")
          : undefined,
      pageCode: ownPlugins[0]?.name,
      includes: [
        {
          // {% include part.md %} or {% include_relative part.md %}
          mark: "{%",
          pattern: /\{%-?\s*include(_relative)?\s+([^\s%]+)[^%]{0,1000}%\}/g,
          partsOf: ([, isRelative, path = ""], from) => [
            {
              path,
              // Jekyll refuses a path with `./` or `../` in it.
              files: /[./]{2}/.test(path)
                ? [undefined]
                : [followPath(path, isRelative ? folderOf(from) : joinPath(content, "_includes"))],
              mayBeElsewhere: !isRelative,
            },
          ],
        },
      ],
      readsFrontMatter: true,
      redirectSyntax: frontMatterRedirects("redirect_from", site),

      hrefOf({ path, syntax }, { page, isPasted }) {
        if (syntax === "source template") {
          // `link` compares paths as they are typed. Only a file that is copied may have a leading `/`.
          const files = [followPath(path, content), followPath(path, collections)];
          const isPlain = !/(?:^|\/)\.\.?\/|\/$/.test(path) && !(path.startsWith("/") && isMarkdown(path));
          return isPlain ? { files } : { likelyFiles: files };
        }
        if (syntax === "post template")
          return {
            names: [withPaddedDate(path.replace(/^\//, ""))],
            likelyFiles: [followPath(`_posts/${path}.md`, collections)],
          };
        if (syntax === "url template") return { url: path.replace(/^\/?/, "/"), addsBase: true };
        // The plugin runs before any file is included.
        const isRewritten =
          !isPasted && (collectionOf(page) === undefined || valueAt(config, "relative_links", "collections") === true);
        if (syntax === "html" || !isRewritten || valueAt(config, "relative_links", "enabled") === false)
          return { url: path };
        const files = [sourceAt(path, page, content)];
        // Without a Gemfile, the site is probably on GitHub Pages.
        const cause = "jekyll-relative-links";
        const isUnlikely = gems !== "" && !gems.includes(cause);
        return plugins.includes(cause)
          ? { files, url: path }
          : { url: path, likelyFiles: files, pluginRewrite: { files, cause, isUnlikely } };
      },
      urlOf(file, frontMatter) {
        const collection = collectionOf(file);
        const path =
          collection && collection !== "posts" ? relativePath(collections, file).slice(1) : relativePath(content, file);
        if (!isMarkdown(file) && !file.endsWith(".html")) return `/${path.replace(/\.s[ac]ss$/, ".css")}`;
        const stem = path.replace(/\.\w+$/, "");
        const ofCollection = collection && textAt(config, "collections", collection, "permalink");
        const pattern =
          textAt(settingOf("permalink", file, frontMatter)) ??
          (ofCollection || (collection === "posts" ? (POST_URLS[style] ?? style) : undefined));
        if (pattern === undefined) return urlOfStem(stem, ending, collection && ending === "/" ? /^$/ : undefined);
        const [categories, category] = ["categories", "category"].map((key) => settingOf(key, file, frontMatter));
        const place =
          collection === "posts" && isInside(collections, file)
            ? relativePath(collections, file).replace(/\.\w+$/, "")
            : stem;
        return fillIn(pattern, placeholdersOf(place, collection, { ...frontMatter, categories, category }, config));
      },
      // A README is its folder's page on GitHub Pages, and a file without front matter is only copied.
      fallbackUrlsOf: (file) => [
        ...(/^readme\./i.test(lastNameOf(file))
          ? [urlOfStem(joinPath(folderOf(relativePath(content, file)), "index"), "")]
          : []),
        ...(file.endsWith(".html") ? [urlOfCopy(file, content)] : []),
      ],
      whyUnpublished(file, frontMatter) {
        const [path, collection] = [relativePath(content, file), collectionOf(file)];
        if (isInside("_includes", path)) return PARTIAL;
        if (namesIn(path).includes("_drafts") || settingOf("published", file, frontMatter) === false) return DRAFT;
        const isOutput =
          collection === "posts" || (collection && valueAt(config, "collections", collection, "output") === true);
        if (collection && !isOutput) return PARTIAL;
        const isHidden = namesIn(path).some(
          (name) => /^[_.#~]/.test(name) && name !== `_${collection}` && !included.includes(name),
        );
        return (isHidden || isExcluded(path)) && !isIncluded(path) ? "is excluded from the site" : undefined;
      },
      aliasesOf: (frontMatter) => textsAt(frontMatter, "redirect_from"),
      namesOf(file) {
        const name = collectionOf(file) === "posts" ? file.replace(/.*_posts\/|\.\w+$/g, "") : undefined;
        return name === undefined ? [] : [name, lastNameOf(name)].map(withPaddedDate);
      },
      generated: () => [
        ...patterns("a plugin of Jekyll's", "/feed.xml", "/feed/*", "/sitemap.xml", "/robots.txt", "/redirects.json"),
        ...(config.paginate ? patterns("jekyll-paginate", textAt(config, "paginate_path") ?? "/page:num") : []),
        ...(theme ? patterns(`the theme ${theme}`, "/assets/css/*", "/assets/js/*", "/assets/main.css") : []),
      ],
      pageMakers: [
        ...ownPlugins.filter(({ text }) => /Generator|Hooks/.test(text)),
        ...plugins
          .filter((name) => !KNOWN_PLUGIN.test(name))
          .map((name) => ({ name: `the plugin ${name}`, text: JSON.stringify(config[name] ?? "") })),
      ],
    };
  },
};
