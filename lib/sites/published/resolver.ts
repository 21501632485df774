// Follows a link as the generator and then a browser would.
import {
  folderOf,
  foldersUpFrom,
  followPath,
  isInside,
  isMarkdown,
  namesIn,
  withoutExtension,
} from "../../util/paths.js";
import type { Location } from "../../workspace/index.js";
import type { Href, Layout } from "../layout.js";
import { targetAt, unknown } from "../link-paths.js";
import type { Doubt, LinkPath, Missing, Source, Target, Unknown } from "../types.js";
import { followUrl, isAsset, keyOfUrl, sourceAt } from "../urls.js";
import type { Catalog } from "./catalog.js";
import { type Leniency, Server } from "./server.js";

/** Stands for a base that we do not know. A relative link that stays below it works whatever it is. */
const UNKNOWN_BASE = "/\0";
const PAGE_ENDINGS = ["", ".md", ".mdx", "/index.md", "/index.mdx", "/_index.md", "/README.md"];

const leadsSomewhere = (target: Target | undefined): target is Exclude<Target, Missing> =>
  target !== undefined && target.kind !== "missing";

function unlessInDoubt(missing: Missing, doubt: Doubt | undefined): Missing | Unknown {
  const isVague = (doubt?.reason === "generated" || doubt?.reason === "unknown URLs") && !doubt.mayRedirect;
  return doubt ? { kind: "unknown", ...doubt, suspectedProblem: isVague ? missing : undefined } : missing;
}

export class Resolver {
  readonly #layout: Layout;
  readonly #catalog: Catalog;
  readonly #server: Server;
  readonly #location: Location;

  constructor(layout: Layout, catalog: Catalog, location: Location) {
    this.#layout = layout;
    this.#catalog = catalog;
    this.#server = new Server(layout, catalog, location);
    this.#location = location;
  }

  resolve(link: LinkPath, source: Source): Target {
    const { top } = this.#location;
    // `root_path` says where a leading `/` starts among the source files.
    const byRootPath =
      link.path.startsWith("/") && top !== "" ? this.#pageAt(followPath(link.path, top, top)) : undefined;
    if (byRootPath !== undefined) return targetAt(byRootPath, this.#location);

    const href = this.#layout.hrefOf(link, source);
    const target = this.follow(href, source, href.checksEnding ? "exact" : "usual hosts");
    if (leadsSomewhere(target)) return target;
    const other = href.pluginRewrite && this.follow(href.pluginRewrite, source, "usual hosts");
    if (leadsSomewhere(other)) {
      return other.kind === "page" || other.kind === "asset"
        ? { ...other, doubt: { reason: "rewritten", cause: href.pluginRewrite?.cause } }
        : other;
    }
    // A draft may link to another, since they will be published together.
    const isAmongDrafts = target && this.#catalog.isContent(target.file) && this.#catalog.whyUnpublished(source.page);
    if (target) return isAmongDrafts ? targetAt(target.file, this.#location) : target;
    return href.doubt ? { kind: "unknown", ...href.doubt } : this.#notFound(link, href, source);
  }

  /** Undefined if nothing is there. A file that is there but not published comes back as missing. */
  follow(href: Href, source: Source, leniency: Leniency): Target | undefined {
    const bySource = this.#lookUp(href);
    const url = leadsSomewhere(bySource) ? undefined : this.#urlOf(href, source);
    const byUrl = typeof url === "string" ? this.#server.fileAt(url, leniency) : undefined;
    if (byUrl?.kind === "asset" && href.checksFiles) return { ...byUrl, missingSource: href.files?.[0] };
    return leadsSomewhere(byUrl) ? byUrl : (bySource ?? byUrl);
  }

  #lookUp({ files = [], names = [], isBundled }: Href): Target | undefined {
    let unpublished: Target | undefined;
    for (const file of this.#filesNamedBy(files, names)) {
      const target = targetAt(file, this.#location);
      if (target.kind === "missing" || target.kind === "folder") continue;
      // A symbolic link is published under its own name.
      const whyUnpublished = isBundled || target.kind === "unknown" ? undefined : this.#catalog.whyUnpublished(file);
      if (!whyUnpublished) return target;
      unpublished ??= { kind: "missing", file, whyUnpublished };
    }
    return unpublished;
  }

  *#filesNamedBy(files: (string | undefined)[], names: string[]): Generator<string> {
    yield* files.filter((file) => file !== undefined);
    for (const name of names) yield* this.#catalog.filesNamed(name);
  }

  /** The URL without the site's base, or why that is not known. Undefined if the generator leaves none. */
  #urlOf({ url, addsBase }: Href, source: Source): string | Doubt | undefined {
    if (url === undefined) return undefined;
    const isAbsolute = url.startsWith("/");
    if (isAbsolute && this.#layout.base === undefined) return followUrl(url, "/");
    const from = isAbsolute ? "/" : this.#catalog.urlOf(source.page);
    if (from === undefined) return { reason: "unknown URLs", cause: `the URL of ${source.page}` };
    const { base = UNKNOWN_BASE } = this.#layout;
    const whole = followUrl(isAbsolute && addsBase ? base + url : url, base + from);
    return base === "" || isInside(base, whole) ? whole.slice(base.length) || "/" : { reason: "outside" };
  }

  #notFound(link: LinkPath, href: Href, source: Source): Target {
    const files = (href.likelyFiles ?? href.files ?? []).filter((file) => file !== undefined);
    const namesSource =
      href.url === undefined || (files.length > 0 && (isMarkdown(link.path.replace(/\/$/, "")) || isAsset(link.path)));
    const url = this.#urlOf(href, source);
    const redirect =
      this.#server.redirectOfSource(files[0] ?? "") ??
      (typeof url === "string" ? this.#server.redirectAt(url) : undefined);
    if (redirect) {
      const doubt: Doubt = { reason: "redirect", cause: redirect.cause };
      // A browser takes the fragment along.
      return redirect.page ? { kind: "page", file: redirect.page, doubt } : { kind: "unknown", ...doubt };
    }
    // A book may link into one that is published beside it.
    if (namesSource && href.likelyFiles && typeof url === "object" && !this.#isFile(files[0] ?? ""))
      return { kind: "unknown", ...url };
    const meant = this.#meantBy(link, source, url);
    // `guide.md` for `../guide/` is a mistake, and no link to a page that a plugin might make.
    const isMistake = meant !== undefined || this.#fitsAtOtherDepth(link.path, source);
    const found = namesSource
      ? this.#missingSource(files, isMistake)
      : this.#missingUrl(link, href, url ?? "", meant, isMistake);
    return found.kind === "missing" ? { ...found, meant } : found;
  }

  #missingSource(files: string[], isMistake: boolean): Missing | Unknown {
    const [file, ...orFiles] = files;
    if (file === undefined) return unknown("outside");
    const { unknownSources } = this.#layout;
    const url = this.#catalog.urlOf(file, {});
    const doubt: Doubt | undefined = unknownSources
      ? { reason: "generated", cause: unknownSources }
      : (this.#server.doubtAt(url ?? "\0", files) ??
        (url && !isMistake ? this.#server.doubtByCode(url, true) : undefined));
    return unlessInDoubt({ kind: "missing", file, orFiles }, doubt);
  }

  #missingUrl(
    link: LinkPath,
    href: Href,
    url: string | Doubt,
    meant: string | undefined,
    isMistake: boolean,
  ): Missing | Unknown {
    const { unknownUrls, base } = this.#layout;
    const cause = unknownUrls ?? (this.#catalog.index().isIncomplete ? "the number of the site's files" : undefined);
    if (cause) return { kind: "unknown", reason: "unknown URLs", cause };
    // With the base `/tool`, `/blog` is another site. But `/guide` is a mistake if we have `/tool/guide`.
    if (typeof url !== "string")
      return meant === undefined || url.reason !== "outside"
        ? { kind: "unknown", ...url }
        : { kind: "missing", file: meant, key: "" };

    const key = keyOfUrl(isMarkdown(url) ? withoutExtension(url) : url);
    const sources = this.#catalog.likelyFilesFor(key);
    const mayHaveBase = base === undefined && !href.addsBase && href.url?.startsWith("/") && !isMarkdown(link.path);
    const needsSource = link.kind === "image" || link.syntax === "setting" || isMarkdown(link.path);
    const vague = (): Doubt | undefined =>
      this.#server.doubtByCode(url, needsSource) ?? (mayHaveBase ? this.#doubtByBase(key) : undefined);
    const doubt =
      this.#server.doubtAt(url, sources) ??
      this.#server.doubtByName(url) ??
      this.#server.doubtByMention(url, this.#layout.pageMakers?.filter(({ mayRedirect }) => mayRedirect) ?? []) ??
      (isMistake || this.#server.isNearPage(url) ? undefined : vague());
    const [file = key] = isAsset(url) ? sources.filter(isAsset) : sources;
    return unlessInDoubt({ kind: "missing", file, key }, doubt);
  }

  /** If the settings name no base, `/tool/guide` may be our `/guide`, served below `/tool`. */
  #doubtByBase(key: string): Doubt | undefined {
    const [first = "", ...rest] = namesIn(key);
    const isKnown = rest.length === 0 || this.#catalog.index().folders.has(first);
    return isKnown ? undefined : { reason: "unknown URLs", cause: "the path that the site is served below" };
  }

  /** The published file that a dead link leads to as a source path, without the site's base, or by its former URL. */
  #meantBy({ path }: LinkPath, source: Source, url: string | Doubt | undefined): string | undefined {
    const roots = path.startsWith("/")
      ? ["", ...this.#layout.contentFolders.filter((folder) => isInside(folder, source.page))]
      : [""];
    const urls = [url, path.startsWith("/") ? path : undefined].filter((each) => typeof each === "string");
    const keys = urls.map((each) => keyOfUrl(withoutExtension(each.replace(/\/$/, ""))));
    const candidates = [
      ...roots.map((root) => this.#pageAt(sourceAt(path, source.file, root))),
      ...keys.flatMap((key) => [
        ...this.#catalog.entriesAt(key).map(({ file }) => file),
        ...this.#catalog.likelyFilesFor(key),
      ]),
    ];
    return candidates.find((file) => file !== undefined && this.#isFile(file) && !this.#catalog.whyUnpublished(file));
  }

  #fitsAtOtherDepth(path: string, { file }: Source): boolean {
    const below = path.replace(/^(?:\.\.?\/)+/, "");
    const fitsAt = (folder: string): boolean => this.#pageAt(followPath(below, folder)) !== undefined;
    return !path.startsWith("/") && foldersUpFrom(folderOf(file)).some(fitsAt);
  }

  /** The file that a path names, with or without its ending. */
  #pageAt(path: string | undefined): string | undefined {
    const stem = path?.replace(/\.html$/, "");
    return PAGE_ENDINGS.map((ending) => `${stem}${ending}`.replace(/^\//, "")).find(
      (file) => stem !== undefined && this.#isFile(file),
    );
  }

  #isFile(file: string): boolean {
    return this.#location.files.find(file).kind === "file";
  }
}
