// Why a site may serve something that has no source file.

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
import type { Files } from "../../workspace/index.js";
import type { Code, Layout, UrlPattern } from "../layout.js";
import { IGNORED } from "../link-paths.js";
import type { Doubt } from "../types.js";
import { keyOfUrl, patternFor } from "../urls.js";
import type { Catalog } from "./catalog.js";

/** What a link asks a site for. */
export interface Request {
  /** Without the site's base. */
  url: string | undefined;
  /** The files that would give it, the likeliest first. */
  sources: string[];
  /** The generator looks for the file, and not for the URL. */
  namesSource: boolean;
  /** It is an image or the like, which only some plugins add. */
  needsSource: boolean;
  /** It starts with `/`, and the site's base is not known. */
  mayHaveBase: boolean;
}

const BYTES_PER_PATTERN = 500;

const textOfCode = ({ name, text }: Code): string => `${name} ${text}`;

const generatedPatternsOf = (layout: Layout, files: Files): UrlPattern[] =>
  files.remember(layout, "generated", {
    compute: () => layout.generated?.() ?? [],
    sizeOf: ({ length }) => BYTES_PER_PATTERN * length,
  });

export function codeBehindDoubts(layout: Layout, files: Files): string[] {
  const { unknownUrls, unknownSources, pageMakers = [] } = layout;
  const generated = generatedPatternsOf(layout, files).map(({ pattern }) => pattern);
  return [unknownUrls, unknownSources, ...pageMakers.map(textOfCode), ...generated].filter(
    (each) => each !== undefined,
  );
}

const byCode = (code: Code): Doubt => ({
  reason: "generated",
  cause: code.name,
  code: textOfCode(code),
  mayRedirect: code.mayRedirect,
});

export class Doubts {
  readonly #layout: Layout;
  readonly #catalog: Catalog;
  readonly #files: Files;

  constructor(layout: Layout, catalog: Catalog, files: Files) {
    this.#layout = layout;
    this.#catalog = catalog;
    this.#files = files;
  }

  about(request: Request): Doubt | undefined {
    const { url, sources } = request;
    const key = url === undefined ? undefined : keyOfUrl(url);
    return (
      this.#bySetting(request) ??
      (key === undefined ? undefined : this.byPattern(key)) ??
      (this.#isIgnored(sources) ? IGNORED : undefined) ??
      (url === undefined ? undefined : this.#byUnseenPages(url, request))
    );
  }

  readonly #generated = once(() => generatedPatternsOf(this.#layout, this.#files));

  byPattern(key: string): Doubt | undefined {
    const generated = patternFor(key, this.#generated());
    return generated && { reason: "generated", cause: generated.cause, code: generated.pattern };
  }

  #bySetting({ namesSource }: Request): Doubt | undefined {
    const { unknownSources, unknownUrls } = this.#layout;
    if (namesSource)
      return unknownSources ? { reason: "generated", cause: unknownSources, code: unknownSources } : undefined;
    const { isIncomplete, byKey } = this.#catalog.index();
    const cause = unknownUrls ?? (isIncomplete ? "the number of the site's files" : undefined);
    return cause
      ? { reason: "unknown URLs", cause, code: unknownUrls, isBlind: isIncomplete || byKey.size === 0 }
      : undefined;
  }

  #isIgnored(sources: string[]): boolean {
    const files = this.#files;
    if (!sources.some((file) => files.isIgnored(file))) return false;
    // `api/` is ignored but has pages. They are tracked or already built, so a missing one will not appear.
    const folder = files.find(folderOf(sources[0] ?? ""));
    return !(
      folder.kind === "folder" &&
      files.list(folder.path).some(isMarkdown) &&
      files.isIgnored(`${folder.path}/page`)
    );
  }

  #byUnseenPages(url: string, { namesSource, needsSource, mayHaveBase }: Request): Doubt | undefined {
    const { unplaced, folders } = this.#catalog.index();
    if (unplaced !== undefined && !namesSource) return { reason: "unknown URLs", cause: `where ${unplaced} is served` };
    const { pageMakers = [] } = this.#layout;
    const key = keyOfUrl(url);
    const named = pageMakers.find((code) => names(code, key));
    if (named) return byCode(named);
    const makers = needsSource ? pageMakers.filter(({ addsSources }) => addsSources) : pageMakers;
    const maker = makers.find(({ mayRedirect }) => mayRedirect) ?? makers[0];
    const isFeed = /\.(?:xml|json|txt)$/.test(key) && (maker !== undefined || !key.includes("/"));
    // Where no page is served as a folder, `/api/` is none of the site's pages.
    const isFolder = url.endsWith("/index.html") || (url.endsWith("/") && !this.#servesPagesAsFolders());
    const mayBeAdded = isFeed || this.#isInEmptyFolder(isFolder ? `${key}/index` : key);
    if (mayBeAdded && maker) return byCode(maker);
    if (mayBeAdded && !needsSource) return { reason: "generated", cause: "a build script" };
    // `/tool/guide` may be our `/guide`, served below `/tool`.
    const [first = "", ...rest] = namesIn(key);
    const mayStartWithBase = mayHaveBase && rest.length > 0 && !folders.has(first);
    return mayStartWithBase ? { reason: "unknown URLs", cause: "the path that the site is served below" } : undefined;
  }

  #servesPagesAsFolders(): boolean {
    const [folder = ""] = this.#layout.contentFolders;
    return !this.#catalog.urlOf(joinPath(folder, "page.md"), {})?.endsWith(".html");
  }

  /** True for `/api/client` if no source page lies below `/api`. Assume that plugins add no pages under a leaf page. */
  #isInEmptyFolder(key: string): boolean {
    const { folders, byKey } = this.#catalog.index();
    if (isMarkdown(folderOf(key)) || patternFor(key, this.#layout.redirects)) return false;
    const known =
      foldersUpFrom(folderOf(key)).find((each) => each === "" || folders.has(each) || byKey.has(each)) ?? "";
    const isLeaf =
      known !== "" &&
      !folders.has(known) &&
      byKey.get(known)?.some(({ file }) => isMarkdown(file) && !/^_?index\./.test(lastNameOf(file)));
    return namesIn(key).length > namesIn(known).length + 1 && !isLeaf;
  }
}

/** Code that names a page may add it, or redirect it. */
function names({ text, mayRedirect }: Code, key: string): boolean {
  const isNamed = (word: string): boolean => {
    const path = keyOfUrl(withoutExtension(word.replace(/\*$/, "")));
    return path !== "" && (`/${key}`.endsWith(`/${path}`) || path.endsWith(`/${key}`));
  };
  // In a list of redirects, `/docs/latest/*` names all that is below it.
  const isAbove = (word: string): boolean => /^\/.+\/\*$/.test(word) && `/${key}`.startsWith(word.slice(0, -1));
  return text.split(/[\s"'`,]+/).some((word) => isNamed(word) || (mayRedirect && isAbove(word)));
}
