// What a browser gets for a URL.
import { distance } from "fastest-levenshtein";
import { once } from "../../util/once.js";
import {
  folderOf,
  foldersUpFrom,
  isMarkdown,
  joinPath,
  lastNameOf,
  namesIn,
  withoutExtension,
} from "../../util/paths.js";
import type { Location } from "../../workspace/index.js";
import type { Code, Layout, MovedSource } from "../layout.js";
import { targetAt, unknown } from "../link-paths.js";
import type { Doubt, Target } from "../types.js";
import { isAsset, keyOfUrl, matchesPattern, movedBy } from "../urls.js";
import { type Catalog, lettersOfName, type ServedFile } from "./catalog.js";

/** How a URL may differ from its page's own. */
export type Leniency =
  /** Not at all. A fix writes only such URLs. */
  | "exact"
  /** It may lack its `/` or `.html`, which the usual hosts add. Another ending is in doubt. */
  | "usual hosts";

export interface Redirect {
  cause: string;
  page: string | undefined;
}

const MAX_REDIRECTS = 5;
const BUILD_SCRIPT: Code = { name: "a build script", text: "" };

/** `v2` for `v2/guide` and `v1/guide`. Versions and languages differ by a letter, and are no slips. */
const differingNames = (a: string, b: string): string =>
  namesIn(a)
    .filter((name) => !namesIn(b).includes(name))
    .join("/");

export class Server {
  readonly #layout: Layout;
  readonly #catalog: Catalog;
  readonly #location: Location;

  constructor(layout: Layout, catalog: Catalog, location: Location) {
    this.#layout = layout;
    this.#catalog = catalog;
    this.#location = location;
  }

  /** For a URL without the site's base. Undefined if no file is served there. */
  fileAt(url: string, leniency: Leniency): Target | undefined {
    const all = this.#catalog.entriesAt(keyOfUrl(url));
    const published = all.filter(({ file }) => !this.#catalog.whyUnpublished(file));
    const own = published.filter(({ isFallback }) => !isFallback);
    const entries = own.length > 0 ? own : published;
    const exact = entries.filter((entry) => entry.url === url || `${entry.url}index.html` === url);
    const [entry, rival] = exact.length > 0 || leniency === "exact" ? exact : entries;
    if (rival) return unknown("several pages");
    if (entry) return this.#served(entry, exact.length > 0 || url === entry.url.replace(/\/$|\.html$/, ""));
    const [hidden] = published.length > 0 ? [] : all;
    return hidden && { kind: "missing", file: hidden.file, whyUnpublished: this.#catalog.whyUnpublished(hidden.file) };
  }

  #served({ file }: ServedFile, hasUsualEnding: boolean): Target {
    const target = targetAt(file, this.#location);
    return hasUsualEnding || (target.kind !== "page" && target.kind !== "asset")
      ? target
      : { ...target, doubt: { reason: "ending" } };
  }

  readonly #generated = once(() => this.#layout.generated?.() ?? []);

  /** `page` is set if the redirect leads to a whole page of ours. */
  redirectAt(url: string, hops: number = 0): Redirect | undefined {
    const key = keyOfUrl(url);
    const page = this.#catalog.index().aliases.get(key);
    if (page) return { cause: `the front matter of ${page}`, page };
    const rule = this.#layout.redirects?.find((each) => matchesPattern(key, each));
    if (!rule) return undefined;
    const { cause, destination = "" } = rule;
    const next = movedBy(key, rule);
    if (next === undefined)
      return { cause, page: /^\/[^:*#?]*$/.test(destination) ? this.#pageAt(destination) : undefined };
    // A rule for a whole folder matches any name, and keeps alive only those that its destination has.
    const isAlive =
      this.fileAt(`/${next}`, "usual hosts") ??
      this.doubtAt(`/${next}`, []) ??
      (hops < MAX_REDIRECTS && this.redirectAt(`/${next}`, hops + 1));
    return isAlive ? { cause, page: this.#pageAt(`/${next}`) } : undefined;
  }

  /** For a source file that is missing. Its redirect names a URL, which ends as the new file's path does. */
  redirectOfSource(file: string): Redirect | undefined {
    const moved = this.#movedSources().get(file.toLowerCase());
    if (!moved) return undefined;
    const ending = `/${namesIn(moved.url).slice(-2).join("/")}.md`.toLowerCase();
    const [page, rival] = this.#catalog.contentFiles().filter((each) => each.toLowerCase().endsWith(ending));
    return { cause: moved.cause, page: rival ? undefined : page };
  }

  readonly #movedSources = once(() => this.#layout.movedSources?.() ?? new Map<string, MovedSource>());

  #pageAt(url: string): string | undefined {
    const target = this.fileAt(url, "usual hosts");
    return target?.kind === "page" ? target.file : undefined;
  }

  /** Why something may be served at a URL that has no source file. `sources` are the files that would give it. */
  doubtAt(url: string, sources: string[]): Doubt | undefined {
    const key = keyOfUrl(url);
    const { files } = this.#location;
    const generated = this.#generated().find((each) => matchesPattern(key, each));
    if (generated) return { reason: "generated", cause: generated.cause };
    if (sources.some((file) => files.isLeftOut(file))) return { reason: "not checked out" };
    const [likeliest = ""] = sources;
    const isIgnored = (file: string): boolean => files.isIgnored(file) && !this.#isFilled(folderOf(likeliest));
    // `*.html`, or `*.mdx` for the whole repository, is about other files than the one that the link is missing.
    const isAboutIt = (file: string): boolean =>
      file === likeliest || isAsset(file) || (isMarkdown(file) && !files.isIgnored(`page.${file.split(".").at(-1)}`));
    return sources.some((file) => isIgnored(file) && isAboutIt(file)) ? { reason: "ignored" } : undefined;
  }

  /** `api/` is ignored but has pages. They are tracked or already built, so a missing one will not appear. */
  #isFilled(folder: string): boolean {
    const { files } = this.#location;
    const found = files.find(folder);
    return found.kind === "folder" && files.list(found.path).some(isMarkdown) && files.isIgnored(`${folder}/page`);
  }

  /** `/2024/05/loam` may be the post `loam.md`, if we can't work out that post's URL. */
  doubtByName(url: string): Doubt | undefined {
    const page = this.#catalog.index().unplaced.get(lettersOfName(lastNameOf(keyOfUrl(url))));
    return page === undefined ? undefined : { reason: "unknown URLs", cause: `the URL of ${page}` };
  }

  /** Code that names a page may add it, or redirect it. */
  doubtByMention(url: string, makers: Code[] = this.#layout.pageMakers ?? []): Doubt | undefined {
    const key = keyOfUrl(url);
    const isNamed = (word: string): boolean => {
      const path = keyOfUrl(withoutExtension(word.replace(/\*$/, "")));
      return path !== "" && (`/${key}`.endsWith(`/${path}`) || path.endsWith(`/${key}`));
    };
    // In a list of redirects, `/docs/latest/*` names all that is below it.
    const isAbove = (word: string): boolean => /^\/.+\/\*$/.test(word) && `/${key}`.startsWith(word.slice(0, -1));
    const code = makers.find(({ text, mayRedirect }) =>
      text.split(/[\s"'`,]+/).some((word) => isNamed(word) || (mayRedirect && isAbove(word))),
    );
    return code && { reason: "named", cause: code.name };
  }

  /**
   * Code that we cannot follow may also add a feed, or fill a folder that has no source pages. So may any build script.
   * A link to a source file or an image needs code that is known to add such files.
   */
  doubtByCode(url: string, needsSource: boolean): Doubt | undefined {
    const mentioned = this.doubtByMention(url);
    if (mentioned) return mentioned;
    const key = keyOfUrl(url);
    const { pageMakers = [] } = this.#layout;
    const makers = needsSource ? pageMakers.filter(({ addsSources }) => addsSources) : [...pageMakers, BUILD_SCRIPT];
    const [code] = makers;
    const isFeed = /\.(?:xml|json|txt)$/.test(key) && (code !== BUILD_SCRIPT || !key.includes("/"));
    // Where no page is served as a folder, `/api/` is none of the site's pages.
    const isFolder = url.endsWith("/index.html") || (url.endsWith("/") && !this.#servesPagesAsFolders());
    const mayAddIt = code && (isFeed || this.#isInEmptyFolder(isFolder ? `${key}/index` : key));
    return mayAddIt
      ? { reason: "generated", cause: code.name, mayRedirect: makers.some((each) => each.mayRedirect) }
      : undefined;
  }

  #servesPagesAsFolders(): boolean {
    const [folder = ""] = this.#layout.contentFolders;
    return !this.#catalog.urlOf(joinPath(folder, "page.md"), {})?.endsWith(".html");
  }

  /** True for `/gide/setup` beside `/guide/setup`, and for `/guide/setup` beside `/docs/guide/setup`. */
  isNearPage(url: string): boolean {
    const key = keyOfUrl(url);
    const isSlip = (other: string): boolean =>
      distance(folderOf(other), folderOf(key)) <= 1 && !/\d|(?:^|\/)\w\w(?:\/|$)/.test(differingNames(other, key));
    const namesakes = [...this.#catalog.index().byKey.keys()].filter((other) => other.endsWith(`/${lastNameOf(key)}`));
    return namesakes.some((other) => other.endsWith(`/${key}`) || isSlip(other));
  }

  /** True for `/api/client` if no source page lies below `/api`. Assume that plugins add no pages under a leaf page. */
  #isInEmptyFolder(key: string): boolean {
    const { folders, byKey } = this.#catalog.index();
    if (isMarkdown(folderOf(key)) || this.#layout.redirects?.some((each) => matchesPattern(key, each))) return false;
    const known =
      foldersUpFrom(folderOf(key)).find((each) => each === "" || folders.has(each) || byKey.has(each)) ?? "";
    const isLeaf =
      known !== "" &&
      !folders.has(known) &&
      byKey.get(known)?.some(({ file }) => isMarkdown(file) && !/^_?index\./.test(lastNameOf(file)));
    return namesIn(key).length > namesIn(known).length + 1 && !isLeaf;
  }
}
