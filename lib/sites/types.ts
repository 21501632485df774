import type { Link } from "../markdown/index.js";
import type { Renderer } from "../renderers/index.js";
import type { Files, Unreadable } from "../workspace/index.js";
import type { RedirectSyntax } from "./redirect-syntax.js";

/** Where a file is read: on a generated site, or in the plain repository. */
export interface Site {
  /** Its name in messages. */
  title: string;
  rendering: Rendering;
  /** Its public URL, such as `https://example.org/tool`. */
  address?(): string | undefined;
  /** What a link leads to. Where the facts are uncertain, this is lenient. */
  resolve(link: LinkPath, source: Source): Target;
  /** A path that is sure to lead to a file, in the style of the link `like`. */
  pathTo(file: string, source: Source, like: LinkPath): Spelling;
  /** Whether a fragment that a file lacks works all the same. `isBare` is for a link without a path. */
  knowsFragment(id: string, file: string, isBare: boolean): boolean;
  /** The site as it was in a commit, by that commit's own settings. It is asked about one path in one file. */
  at(commit: Files, file: string, path: string): Site;
  /** The plugins and settings behind its doubts, each as `Doubt.code` gives it. */
  code(): string[];
  /** Undefined in the plain repository, and for text that has no place on disk. */
  pages?: SitePages;
}

/** A link's decoded path, with what decides how a generator treats it. */
export interface LinkPath extends Pick<Link, "kind" | "syntax"> {
  path: string;
}

/** Where a link stands. The two differ for a file that a page includes. */
export interface Source {
  /** Paths of source files start at its folder. */
  file: string;
  /** Relative URLs start at its URL. */
  page: string;
  /** The link is in another file, whose text is pasted into `file`. */
  isPasted?: boolean;
}

/** For a link that leads to the same place from anywhere. */
export const NO_PAGE: Source = { file: "", page: "" };

/** `url` is what comes before the path, in a link to one of `own_urls`. */
export type Spelling = { kind: "path"; path: string; url?: string | undefined } | { kind: "unreachable"; why: string };

/** What a generated site publishes. A URL here lacks the site's base, and its key also lacks `/` and `.html`. */
export interface SitePages {
  /** The folder of the site's settings. */
  folder: string;
  /** Empty if the site has none, or if that is not known. */
  base: string;
  redirectSyntax: RedirectSyntax;
  /**
   * Its own, and then those of the languages that show it for want of a translation.
   * None for a file that is not published, or whose URL is not certain.
   */
  publicUrlsOf(file: string): string[];
  roleOf(file: string): "page" | "draft" | "partial" | "left out";
  /** Where the links of a file stand in each page that includes it. */
  includersOf(file: string): Source[];
  /** The file that is served for each key. */
  byKey(): ReadonlyMap<string, string>;
  /** The key of a file's URL. */
  keyOf(file: string): string | undefined;
  /** The paths that would be served for a key if they existed. */
  likelyFilesFor(key: string): string[];
  /** The page that a translation was made from. */
  originalOf(file: string): string | undefined;
}

/** What decides the ids of a site's pages. It stays the same object until the site's settings change. */
export interface Rendering {
  renderer: Renderer;
  /** Takes the place of `renderer` for a `.mdx` file. */
  mdxRenderer?: Renderer;
  /** What changes how slugs are made, in a way that we do not know. */
  unknownSlugs?: string | undefined;
  /** Code that runs on every page, such as "the hook a.py". */
  pageCode?: string | undefined;
  /** A file without headings may be only a part of some page. */
  mayPastePages?: boolean;
  includes?: IncludeSyntax[];
}

export interface IncludeSyntax {
  /** Every such include has this in it, which is much faster to look for. */
  mark: string;
  /** Global. It is searched for outside code, unless `isFence` is set. */
  pattern: RegExp;
  isFence?: boolean;
  /** The included headings number their repeats by themselves. */
  hasOwnCounter?: boolean;
  /** Paths in the included file start at its own folder. Otherwise its text is pasted in as it is. */
  keepsOwnFolder?: boolean;
  /** What a match takes in. An empty list if it is no include after all. */
  partsOf(match: RegExpMatchArray, from: string): IncludedPart[];
}

export interface IncludedPart {
  /** The first of these that exists. With no path at all, the page may have any anchor. */
  files: (string | undefined)[];
  /** As typed, without a range or a section's name. */
  path?: string | undefined;
  /** It may also come from where we can't look, such as a theme or a package. */
  mayBeElsewhere?: boolean;
  pick?: ((text: string) => string) | undefined;
}

export type Target = FoundFile | Missing | (Unreadable & { file: string }) | Unknown;

/** We can say nothing about it. */
export interface Unknown extends Doubt {
  kind: "unknown";
}

export interface FoundFile {
  /** An asset is a file that is not Markdown. A folder with a README counts as that page. */
  kind: "page" | "asset" | "folder";
  file: string;
  isRedirected?: boolean;
  /** The link gets there only with the help of its host or a plugin, which we can't see. */
  doubt?: Doubt | undefined;
  /** The source file that the link names, if that is missing and the link works only as a URL. */
  missingSource?: string | undefined;
}

export interface Missing {
  kind: "missing";
  /** The source file that the link names. For a URL, the likeliest one. */
  file: string;
  /** The further files that the generator would have taken. */
  orFiles?: string[] | undefined;
  /** Set if the link is a URL, at which the site has nothing. */
  key?: string | undefined;
  /** Set if the file exists, and says why the site lacks it. */
  whyUnpublished?: string | undefined;
  /** A published file that the link leads to if it is read another way, as GitHub reads it for one. */
  meant?: string | undefined;
  /** Why the link may work all the same. */
  doubt?: Doubt | undefined;
}

/** Why a link cannot be judged, or may work although it fails as we read it. `cause` names a plugin, a component, a setting or a file. */
export interface Doubt {
  reason:
    | "external"
    | "template"
    | "alias"
    | "not on disk"
    | "not checked out"
    | "outside"
    | "shown elsewhere"
    | "several pages"
    | "generated"
    | "foreign place"
    | "never a page"
    | "ignored"
    | "redirect"
    | "unknown URLs"
    | "ending"
    | "rewritten"
    | "not Markdown"
    | "unseen id"
    | "unsure heading"
    | "other form"
    | "unknown slugs";
  cause?: string | undefined;
  /** The text of what causes it. If a commit lacks that, the doubt came later. */
  code?: string | undefined;
  /** The cause may keep a moved page's URL alive. */
  mayRedirect?: boolean | undefined;
  /** We cannot look where the link leads, so only its past can speak against it. */
  isBlind?: boolean;
}
