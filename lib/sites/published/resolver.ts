// Follows a link as the generator and then a browser would.
import { followPath, isInside, isMarkdown, withoutExtension } from "../../util/paths.js";
import type { Location } from "../../workspace/index.js";
import type { Href, Layout } from "../layout.js";
import { outOfRepository, targetAt, unknown } from "../link-paths.js";
import type { Doubt, LinkPath, Missing, Source, Target } from "../types.js";
import { followUrl, isAsset, keyOfUrl, sourceAt } from "../urls.js";
import type { Catalog } from "./catalog.js";
import { Doubts } from "./doubts.js";
import { type Leniency, Server } from "./server.js";

/** Stands for a base that we do not know. A relative link that stays below it works whatever it is. */
const UNKNOWN_BASE = "/\0";
const PAGE_ENDINGS = ["", ".md", ".mdx", "/index.md", "/index.mdx", "/_index.md", "/README.md"];

const leadsSomewhere = (target: Target | undefined): target is Exclude<Target, Missing> =>
  target !== undefined && target.kind !== "missing";

export class Resolver {
  readonly #layout: Layout;
  readonly #catalog: Catalog;
  readonly #server: Server;
  readonly #doubts: Doubts;
  readonly #location: Location;

  constructor(layout: Layout, catalog: Catalog, location: Location) {
    this.#layout = layout;
    this.#catalog = catalog;
    this.#doubts = new Doubts(layout, catalog, location.files);
    this.#server = new Server(layout, catalog, location, this.#doubts);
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
    if (other?.kind === "page" || other?.kind === "asset") {
      const doubt: Doubt = { reason: "rewritten", cause: href.pluginRewrite?.cause };
      const missing = href.pluginRewrite?.isUnlikely ? this.#notFound(link, href, source) : undefined;
      return { ...(missing?.kind === "missing" ? missing : other), doubt };
    }
    if (leadsSomewhere(other)) return other;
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
    if (from === undefined)
      return {
        reason: "unknown URLs",
        cause:
          this.#layout.unknownUrls ??
          (source.page ? `where ${source.page} is served` : "the page that shows this link"),
      };
    const { base = UNKNOWN_BASE } = this.#layout;
    const whole = followUrl(isAbsolute && addsBase ? base + url : url, base + from);
    return base === "" || isInside(base, whole) ? whole.slice(base.length) || "/" : { reason: "outside" };
  }

  #notFound(link: LinkPath, href: Href, source: Source): Target {
    const { path, kind, syntax } = link;
    const named = (href.likelyFiles ?? href.files ?? []).filter((file) => file !== undefined);
    const url = this.#urlOf(href, source);
    const redirect =
      this.#server.redirectOfSource(named[0] ?? "") ??
      (typeof url === "string" ? this.#server.redirectAt(url) : undefined);
    // A browser takes the fragment along.
    if (redirect?.page) return { kind: "page", file: redirect.page, isRedirected: true };
    if (redirect) return { kind: "unknown", reason: "redirect", cause: redirect.cause };

    const meant = this.#meantBy(link, source, url);
    const namesSource =
      url === undefined || (named.length > 0 && (isMarkdown(path.replace(/\/$/, "")) || isAsset(path)));
    // A book may link into one that is published beside it.
    const mayLeaveSite = !namesSource || (href.likelyFiles && !this.#isFile(named[0] ?? ""));
    if (typeof url === "object" && mayLeaveSite) {
      // With the base `/tool`, `/blog` is another site. But `/guide` is a mistake if we have `/tool/guide`.
      if (meant === undefined)
        return { kind: "missing", file: sourceAt(path, source.file, "") ?? "..", doubt: { ...url, isBlind: true } };
      const isMistake = url.reason === "outside" && !this.#layout.unknownUrls;
      return isMistake ? { kind: "missing", file: meant, key: "", meant } : { kind: "unknown", ...url };
    }

    const key = namesSource || typeof url !== "string" ? undefined : keyOfUrl(withoutExtension(url));
    const sources = key === undefined ? named : this.#catalog.likelyFilesFor(key);
    const [file = key, ...orFiles] = key !== undefined && isAsset(key) ? sources.filter(isAsset) : sources;
    if (file === undefined) return outOfRepository(path, this.#location);
    if (sources.some((each) => this.#location.files.isLeftOut(each))) return unknown("not checked out");
    const doubt = this.#doubts.about({
      url: namesSource ? this.#catalog.urlOf(file, {}) : String(url),
      sources,
      namesSource,
      needsSource: namesSource || kind === "image" || syntax === "setting" || isMarkdown(path),
      mayHaveBase:
        !namesSource && this.#layout.base === undefined && !href.addsBase && path.startsWith("/") && !isMarkdown(path),
    });
    return { kind: "missing", file, orFiles, key, meant, doubt };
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
