// Where Hugo finds a site's pages, and which URLs it gives them.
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
} from "../../util/paths.js";
import { type Href, PARTIAL } from "../layout.js";
import { type Data, isData, listAt, namedAt, textAt, textsAt, valueAt } from "../settings/data.js";
import type { SiteFolder } from "../settings/site-folder.js";
import { baseOf, followUrl, innermost, urlOfStem } from "../urls.js";

export const PAGE_ENDING = /\.(?:md|markdown|mdown|html?|adoc|ad|org|rst|pandoc|pdc)$/;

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

/** The `index.md` of a page's bundle, or the `_index.md` of a section. */
interface IndexFile {
  path: string;
  name: string;
  frontMatter: Data;
}

/** Hugo's view of the content folders. */
export class Pages {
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
    const suffix = [...this.languages, this.#mainLanguage].find((each) =>
      name.toLowerCase().endsWith(`.${each.toLowerCase()}`),
    );
    const stem = suffix ? name.slice(0, -suffix.length - 1) : name;
    return { content, path, stem, language: suffix ?? content?.language ?? this.#mainLanguage };
  });

  /** `soil.md` for `soil.en.md`. */
  withoutLanguage(file: string): string {
    const { path, stem } = this.placeOf(file);
    return file.slice(0, -lastNameOf(path).length) + lastNameOf(stem) + (PAGE_ENDING.exec(file)?.[0] ?? "");
  }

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
        .map((each) => joinPath(folder, relativePath(section, each)))
        .flatMap((file) => (isMarkdown(file) ? [file] : [`${file}.md`, `${file}/_index.md`, `${file}/index.md`]))
        .flatMap((file) => [file, file.replace(/\.\w+$/, `.${language}$&`)]),
    };
  }

  urlOf(file: string, frontMatter: Data): string | undefined {
    if (!PAGE_ENDING.test(file)) return this.#urlOfResource(file);
    const { stem, language } = this.placeOf(file);
    const prefix = this.prefixOf(language);
    const url = textAt(frontMatter, "url");
    if (url?.includes(":")) return undefined;
    if (url) return (url.startsWith("/") ? "" : prefix) + baseOf(url) + (/\.\w+$/.test(url) ? "" : "/");

    const isList = lastNameOf(stem) === "_index";
    if (this.permalinks.some(([section]) => isInside(section, folderOf(stem)) && !(isList && folderOf(stem) === "")))
      return undefined;
    const cascades = this.#above(file).flatMap((each) => listAt(each.frontMatter, "cascade"));
    if (cascades.some((each) => valueAt(each, "url") ?? valueAt(each, "slug"))) return undefined;
    const page = (lastNameOf(stem) === "index" ? folderOf(stem) || "_index" : stem).replaceAll(" ", "-");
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
    return section === undefined || isInside(folderOf(section.path), from) ? file : undefined;
  }

  isSectionResource(file: string): boolean {
    return this.placeOf(file).content !== undefined && !PAGE_ENDING.test(file) && !this.#bundleOf(file, "index.md");
  }

  #urlOfResource(file: string): string | undefined {
    const bundle = this.#bundleOf(file, "index.md") ?? this.#bundleOf(file, "_index.md");
    if (bundle === undefined) return `/${this.placeOf(file).path}`;
    const url = this.urlOf(bundle.path, bundle.frontMatter);
    return url && `${url.replace(/\/$|\.html$/, "")}/${relativePath(folderOf(bundle.path), file)}`;
  }

  /** The index files in the content folders above a file, nearest first. */
  #above(file: string): IndexFile[] {
    const root = this.placeOf(file).content?.folder ?? "";
    const find = (): IndexFile[] =>
      foldersUpFrom(folderOf(file))
        .filter((folder) => isInside(root, folder))
        .flatMap((folder) => [joinPath(folder, "index.md"), joinPath(folder, "_index.md")])
        .filter((path) => this.#site.isFile(path))
        .map((path) => ({ path, name: lastNameOf(path), frontMatter: this.#site.frontMatterOf(path) }));
    return this.#site.remember(`above ${folderOf(file)}`, find).filter(({ path }) => path !== file);
  }

  #bundleOf(file: string, name: string): IndexFile | undefined {
    return this.#above(file).find((each) => each.name === name && this.placeOf(each.path).path !== name);
  }

  whyNoPage(file: string, frontMatter: Data): string | undefined {
    if (!isMarkdown(file)) return undefined;
    if (lastNameOf(this.placeOf(file).stem) !== "index" && this.#bundleOf(file, "index.md"))
      return "is a resource of the index.md beside it";
    const lists = this.#above(file).filter(({ name }) => name === "_index.md");
    const cascades = lists.flatMap((list) => listAt(list.frontMatter, "cascade"));
    const builds = [frontMatter, ...cascades.filter((each) => !valueAt(each, "target") && !valueAt(each, "_target"))];
    const render = builds
      .map((each) => valueAt(each, "build", "render") ?? valueAt(each, "_build", "render"))
      .find((each) => each !== undefined);
    return frontMatter.headless === true || render === "never" || render === false ? PARTIAL : undefined;
  }

  /** Hugo puts the page's language before an alias, and with `uglyURLs` writes it as a file. */
  aliasFor(url: string, file: string): string | undefined {
    const prefix = this.prefixOf(this.placeOf(file).language);
    const canServe = url.startsWith(`${prefix}/`) && (this.#ending === "/" || url.endsWith(".html"));
    return canServe ? url.slice(prefix.length) : undefined;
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

export const logicalPath = (stem: string): string =>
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

/** The folders that are mounted at `content` or `static`, or below it. */
export function mountsOf(
  config: Data,
  target: string,
): { path: string; below: string; language: string | undefined }[] {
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
