// What a browser gets for a URL.
import { once } from "../../util/once.js";
import { folderOf, foldersUpFrom, isMarkdown, lastNameOf, namesIn, withoutExtension } from "../../util/paths.js";
import type { Location } from "../../workspace/index.js";
import type { Layout } from "../layout.js";
import { targetAt, unknown } from "../link-paths.js";
import type { Doubt, Target } from "../types.js";
import { isAsset, keyOfUrl, matchesPattern, movedBy } from "../urls.js";
import type { Catalog, Entry } from "./catalog.js";

/** How a URL may differ from its page's own. */
export type Leniency =
  /** Not at all. A fix writes only such URLs. */
  | "exact"
  /** It may lack its `/` or `.html`, which the usual hosts add. Another ending is in doubt. */
  | "usual hosts";

const MAX_REDIRECTS = 5;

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

  #served({ file }: Entry, hasUsualEnding: boolean): Target {
    const target = targetAt(file, this.#location);
    return hasUsualEnding || (target.kind !== "page" && target.kind !== "asset")
      ? target
      : { ...target, doubt: { reason: "ending" } };
  }

  readonly #generated = once(() => this.#layout.generated?.() ?? []);

  redirectAt(url: string, hops: number = 0): Doubt | undefined {
    const key = keyOfUrl(url);
    const page = this.#catalog.index().aliases().get(key);
    if (page) return { reason: "redirect", cause: `the front matter of ${page}` };
    const rule = this.#layout.redirects?.find((each) => matchesPattern(key, each));
    // A rule for a whole folder matches any name, and keeps alive only those that its destination has.
    const next = rule && movedBy(key, rule);
    const isAlive = (each: string): unknown =>
      this.fileAt(each, "usual hosts") ??
      this.doubtAt(each, []) ??
      (hops < MAX_REDIRECTS && this.redirectAt(each, hops + 1));
    return rule && (next === undefined || isAlive(`/${next}`)) ? { reason: "redirect", cause: rule.cause } : undefined;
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

  /** An ignored folder that has pages is tracked all the same, or its build has run. */
  #isFilled(folder: string): boolean {
    const { files } = this.#location;
    const found = files.find(folder);
    return found.kind === "folder" && files.list(found.path).some(isMarkdown) && files.isIgnored(`${folder}/page`);
  }

  /** Code that we cannot follow may fill a folder that has no source pages, add a page that it names, or add a feed. */
  doubtByCode(url: string): Doubt | undefined {
    const key = keyOfUrl(url);
    const { pageMakers = [] } = this.#layout;
    const isNamed = (word: string): boolean => {
      const path = keyOfUrl(withoutExtension(word));
      return path !== "" && (`/${key}`.endsWith(`/${path}`) || path.endsWith(`/${key}`));
    };
    const namesIt = pageMakers.find(({ text }) => text.split(/[\s"'`,]+/).some(isNamed));
    if (namesIt) return { reason: "named", cause: namesIt.name };
    const [code] = pageMakers;
    const mayAddIt = code && (/\.(?:xml|json|txt)$/.test(key) || this.#isInEmptyFolder(key));
    return mayAddIt ? { reason: "generated", cause: code.name } : undefined;
  }

  /** Below a page that is no folder, a URL is only a relative link gone wrong. */
  #isInEmptyFolder(key: string): boolean {
    const { folders, byKey } = this.#catalog.index();
    const known =
      foldersUpFrom(folderOf(key)).find((each) => each === "" || folders.has(each) || byKey.has(each)) ?? "";
    const isLeaf =
      known !== "" &&
      !folders.has(known) &&
      byKey.get(known)?.some(({ file }) => isMarkdown(file) && !/^_?index\./.test(lastNameOf(file)));
    return namesIn(key).length > namesIn(known).length + 1 && !isLeaf;
  }
}
