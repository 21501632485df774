import { readMarkdown } from "../../markdown/index.js";
import { anchorsOf, vitepressWith } from "../../renderers/index.js";
import { asGlobs } from "../../util/globs.js";
import {
  folderOf,
  foldersUpFrom,
  followPath,
  isMarkdown,
  joinPath,
  lastNameOf,
  relativePath,
  withoutExtension,
} from "../../util/paths.js";
import { splitLines } from "../../util/text.js";
import { linesFromTo, region, withoutFrontMatter } from "../include-syntax.js";
import type { Generator, Href } from "../layout.js";
import { folders, urls } from "../navigation/forms.js";
import { homePageEntries, vitepressEntries } from "../navigation/vitepress.js";
import { Computed, type Data, isData, listAt, merge, textAt, textsAt, valueAt } from "../settings/data.js";
import { settingsIn } from "../settings/program.js";
import { PROGRAM_ENDINGS, type SiteFolder } from "../settings/site-folder.js";
import type { IncludedPart, IncludeSyntax } from "../types.js";
import { baseOf, isAsset, patternOfRoute, patterns, sourceAt, urlOfStem } from "../urls.js";

/** The settings that are modelled, or that move no page. */
const KNOWN_SETTING =
  /^(?:title\w*|description|head|lang|dir|base|cleanUrls|rewrites|srcDir|srcExclude|outDir|assetsDir|cacheDir|ignoreDeadLinks|metaChunk|mpa|appearance|lastUpdated|markdown|vite|vue|buildEnd|postRender|transform\w+|themeConfig|locales|sitemap|scrollOffset|router|useWebFonts|contentProps|shouldPreload|buildConcurrency|mermaid\w*|pwa|additionalConfig)$/;

export const vitepress: Generator = {
  kind: "generator",
  title: "VitePress",
  markers: [".vitepress"],
  layoutOf(site) {
    const config = configIn(site, ".vitepress");
    site.expectOnly(config, KNOWN_SETTING);
    const source = site.textSetting(config, "srcDir") ?? ".";
    const content = site.contentAt(source);
    const version = versionOf(site);
    const rewrite = rewriterOf(config.rewrites);
    const isExcluded = asGlobs(["**/node_modules", "**/dist", "**/.*", ...textsAt(config, "srcExclude")]);
    const attrs = (...keys: string[]): string | undefined =>
      keys.map((key) => textAt(config, "markdown", "attrs", key)).find(Boolean);
    const checksLinks = !config.ignoreDeadLinks || config.ignoreDeadLinks === "localhostLinks";
    const slugify = valueAt(config, "markdown", "anchor", "slugify");
    // A plugin of Vite's may rewrite a page before it is read as Markdown.
    const pageCode = ["markdown.config", "vite.plugins"].find((name) => listAt(config, ...name.split(".")).length > 0);
    const base = valueAt(config, "base") === undefined ? "/" : textAt(config, "base");

    return {
      contentFolders: [content],
      staticFolders: site.foldersAt(`${source}/${textAt(config, "vite", "publicDir") ?? "public"}`),
      origin: textAt(config, "sitemap", "hostname"),
      base: base === undefined ? undefined : baseOf(base),
      unknownUrls: rewrite ? undefined : site.settingNamed("rewrites"),
      renderer: vitepressWith({
        version,
        keepsCase: keepsCase(slugify),
        braces: [attrs("leftDelimiter", "left") ?? "{", attrs("rightDelimiter", "right") ?? "}"],
      }),
      unknownSlugs: slugify ? site.settingNamed("markdown.anchor.slugify") : undefined,
      pageCode: pageCode && site.settingNamed(pageCode),
      includes: [{ ...vueInclude("@/", content, version !== "1"), keepsOwnFolder: version === "2" }],

      hrefOf({ path, kind, syntax }, { file }): Href {
        const files = [sourceAt(path, file, content)];
        // Vue takes `<img src="a.png">` for the name of a package.
        if (kind === "image" && syntax === "html" && !/^[./]/.test(path)) return { likelyFiles: files };
        // An image is bundled from its source, and a leading `/` also reaches `public`.
        if (kind === "image")
          return { files, isBundled: true, url: path.startsWith("/") ? path : undefined, addsBase: true };
        if (syntax === "html") return { url: path };
        // A definition may be used for an image.
        if (isAsset(path))
          return { files: kind === "definition" ? files : [], isBundled: true, url: path, addsBase: true };
        const isFolder = path.endsWith("/") || (config.cleanUrls === true && /(?:^|\/)\.\.?$/.test(path));
        const url = isFolder ? path : `${withoutExtension(path).replace(/\.html$/, "")}.html`;
        const pluginRewrite = rewrite
          ? undefined
          : {
              files: files.map((each) => each && `${withoutExtension(each)}.md`),
              cause: site.settingNamed("rewrites"),
            };
        const likelyFiles = isMarkdown(path) && !config.rewrites ? files : [];
        return { url, addsBase: true, checksEnding: checksLinks && syntax === "markdown", likelyFiles, pluginRewrite };
      },
      urlOf(file) {
        const path = isMarkdown(file) ? rewrite?.(relativePath(content, file)) : undefined;
        return path && urlOfStem(withoutExtension(path), ".html");
      },
      whyUnpublished(file) {
        if (!isMarkdown(file)) return "is served only from the folder public";
        return isExcluded(relativePath(content, file)) ? "is excluded from the site" : undefined;
      },
      // `[name].md` is a template for any page of its folder.
      generated: () => [
        ...patterns("VitePress", "/404", "/sitemap.xml"),
        ...site
          .filesIn(source)
          .filter((file) => isMarkdown(file) && file.includes("["))
          .flatMap((file) =>
            patterns(joinPath(content, file), `/${patternOfRoute(withoutExtension(rewrite?.(file) ?? file))}`),
          ),
      ],
      hasCleanUrls: config.cleanUrls === true,
      navigationIn(withLiterals, layout) {
        // From VitePress 2, a folder of pages may have settings of its own.
        const names =
          version === "1" ? [] : site.filesIn(source).filter((file) => /(?:^|\/)config\.m?[jt]s$/.test(file));
        const more = names
          .filter((file) => !file.includes(".vitepress/"))
          .map((file) => withLiterals.program(`${source}/${file}`));
        const links = urls(layout, "markdown");
        const inHomePages = site
          .filesIn(source)
          .filter((file) => lastNameOf(file) === "index.md")
          .flatMap((file) =>
            homePageEntries(withLiterals.wholeFrontMatterOf(`${source}/${file}`), {
              ...links,
              page: joinPath(content, file),
            }),
          );
        const toFolders = config.rewrites ? undefined : folders(layout, content);
        return [...vitepressEntries(configIn(withLiterals, ".vitepress"), more, links, toFolders), ...inHomePages];
      },
      // Otherwise a link to a page that the sources lack would fail the build.
      pageMakers: checksLinks
        ? []
        : [{ name: site.settingNamed("ignoreDeadLinks"), text: JSON.stringify(config.ignoreDeadLinks) }],
    };
  },
};

/** A function that only replaces some characters leaves the case of the others. */
const keepsCase = (slugify: unknown): boolean =>
  slugify instanceof Computed &&
  slugify.calls.length > 0 &&
  slugify.calls.every((name) => /^(?:replace|replaceAll|normalize|trim)$/.test(name));

export function configIn(site: SiteFolder, folder: string): Data {
  const paths = ["config", "config/index"].flatMap((stem) =>
    PROGRAM_ENDINGS.map((ending) => `${folder}/${stem}.${ending}`),
  );
  const path = paths.find((each) => site.has(each));
  const { extends: parent, ...own } = path === undefined ? {} : site.program(path);
  const inherited = settingsIn(parent);
  return inherited ? merge(inherited, own) : own;
}

/** `<!--@include: ./part.md#name{2,5}-->`. In VitePress 2 a name may also be a heading's. */
export function vueInclude(alias: string, root: string, knowsHeadings: boolean = false): IncludeSyntax {
  function pickOf(name: string | undefined, first: string | undefined, last: string | undefined): IncludedPart["pick"] {
    if (name === undefined) return first === undefined ? withoutFrontMatter : linesFromTo(first, last);
    const marker = /#(?:end)?region\s+([\w-]+)/;
    return (text) =>
      (knowsHeadings && !text.includes(`#region ${name}`) && textUnder(name, text)) || region(marker, name)(text);
  }
  return {
    mark: "@include:",
    pattern: /<!--\s*@include:\s*([^\s#{]+?)(?:#([^\s{]+?))?(?:\{(\d*)[,-](\d*)\})?\s*-->/g,
    partsOf([, path = "", name, first, last], from) {
      const file = path.startsWith(alias)
        ? followPath(path.slice(alias.length), root)
        : followPath(path, folderOf(from));
      return [{ path, files: [file], pick: pickOf(name, first, last) }];
    },
  };
}

/** What lies under the heading with an id, up to the next of its level. */
function textUnder(id: string, text: string): string | undefined {
  const lines = splitLines(text);
  const read = readMarkdown(lines, {});
  const sections =
    read.kind === "page"
      ? anchorsOf(read.page, vitepressWith({ version: "2", keepsCase: false, braces: ["{", "}"] }), undefined).sections
      : [];
  const start = sections.find(({ ids, level }) => level > 0 && ids.includes(id));
  const end = start && sections.find(({ line, level }) => line > start.line && level > 0 && level <= start.level);
  return start && `${lines.slice(start.line, (end?.line ?? Infinity) - 1).join("\n")}\n`;
}

function versionOf(site: SiteFolder): "1" | "2" | "unknown" {
  if (site.marker === undefined) return "1";
  const manifests = foldersUpFrom(site.folder).map((folder) =>
    site.text(`${relativePath(site.folder, folder) || "."}/package.json`),
  );
  const major = /"vitepress"\s*:\s*"[~^]?(\d+)\./.exec(manifests.join())?.[1];
  return major === undefined ? "unknown" : Number(major) < 2 ? "1" : "2";
}

/** Follows literal rules such as `"en/:rest*": ":rest*"`. Undefined for a function, or a rule that is more than that. */
function rewriterOf(setting: unknown): ((path: string) => string) | undefined {
  if (setting !== undefined && !isData(setting)) return undefined;
  const parameter = /:(\w+)(\*?)/g;
  const rules = Object.entries(setting ?? {}).map(([from, to]) => {
    const names = [...from.matchAll(parameter)].map(([, name]) => name);
    if (typeof to !== "string" || /[^\w/:*. -]/.test(from) || /(?<!:\w+)\*/.test(from) || names.length > 3)
      return undefined;
    const pattern = from.replaceAll(".", "\\.").replace(parameter, (_, __, star) => (star ? "(.*)" : "([^/]+)"));
    return { pattern: new RegExp(`^${pattern}$`), names, to };
  });
  if (!rules.every((rule) => rule !== undefined)) return undefined;
  return (path) => {
    const rule = rules.find(({ pattern }) => pattern.test(path));
    const match = rule?.pattern.exec(path);
    return rule ? rule.to.replace(parameter, (_, name) => match?.[rule.names.indexOf(name) + 1] ?? "") : path;
  };
}
