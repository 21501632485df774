import { once } from "../../util/once.js";
import { namesIn } from "../../util/paths.js";
import type { Location } from "../../workspace/index.js";
import type { Layout, MovedSource } from "../layout.js";
import { targetAt, unknown } from "../link-paths.js";
import type { Target } from "../types.js";
import { keyOfUrl, movedBy, patternFor } from "../urls.js";
import type { Catalog, ServedFile } from "./catalog.js";
import type { Doubts } from "./doubts.js";

/** How a URL may differ from its page's own. */
export type Leniency =
  /** Not at all. A fix writes only such URLs. */
  | "exact"
  /** It may lack its `/` or `.html`, which the usual hosts add. Some also accept another ending. */
  | "usual hosts";

export interface Redirect {
  cause: string;
  page: string | undefined;
}

const MAX_REDIRECTS = 5;

export class Server {
  readonly #layout: Layout;
  readonly #catalog: Catalog;
  readonly #location: Location;
  readonly #doubts: Doubts;

  constructor(layout: Layout, catalog: Catalog, location: Location, doubts: Doubts) {
    this.#doubts = doubts;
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

  /** `page` is set if the redirect leads to a whole page of ours. */
  redirectAt(url: string, hops: number = 0): Redirect | undefined {
    const key = keyOfUrl(url);
    const page = this.#catalog.index().aliases.get(key);
    if (page) return { cause: `the front matter of ${page}`, page };
    const rule = patternFor(key, this.#layout.redirects);
    if (!rule) return undefined;
    const { cause, destination = "" } = rule;
    const next = movedBy(key, rule);
    if (next === undefined)
      return { cause, page: /^\/[^:*#?]*$/.test(destination) ? this.#pageAt(destination) : undefined };
    // A rule for a whole folder matches any name, and keeps alive only those that its destination has.
    const isAlive =
      this.fileAt(`/${next}`, "usual hosts") ??
      this.#doubts.byPattern(next) ??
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
}
