import type { Template } from "../markdown/index.js";
import type { Renderer } from "../renderers/index.js";
import type { Unreadable } from "../workspace/index.js";
import type { Data } from "./settings/data.js";
import type { SiteFolder } from "./settings/site-folder.js";

/** Where a file is read: on a generated site, or in the plain repository. */
export interface Site {
  /** Its name in messages. */
  title: string;
  rendering: Rendering;
  /** What a link's decoded path means in the file `from`. */
  resolve(path: string, from: string, template?: Template): Target;
  /** The path by which `from` would link to a file, in the style of the path `like`. */
  pathTo(file: string, from: string, like: string, template?: Template): string;
  /** Whether a fragment that a file lacks works all the same. `isBare` is for a link without a path. */
  knowsFragment(id: string, file: string, isBare: boolean): boolean;
}

/** What decides the ids of a site's pages. It stays the same object until the site's settings change. */
export interface Rendering {
  renderer: Renderer;
  /** Takes the place of `renderer` for a `.mdx` file. */
  mdxRenderer?: Renderer;
  /** Its settings change how slugs are made, in a way that we do not know. */
  hasCustomSlugs?: boolean;
  /** Code that we cannot read, such as a hook, runs on every page. */
  hasHooks?: boolean;
  includes?: IncludeSyntax[];
  /** The file is only ever a part of other pages, so it may link to their anchors. */
  isPartial?(file: string): boolean;
}

export interface IncludeSyntax {
  /** Every such include has this in it, which is much faster to look for. */
  mark: string;
  /** Global. It is searched for outside code, unless `isFence` is set. */
  pattern: RegExp;
  isFence?: boolean;
  /** The included headings number their repeats by themselves. */
  hasOwnCounter?: boolean;
  /** What a match takes in. An empty list if it is no include after all. */
  partsOf(match: RegExpMatchArray, from: string): IncludedPart[];
}

export interface IncludedPart {
  /** The first of these that exists. If none does, the page may have any anchor. */
  files: (string | undefined)[];
  pick?: ((text: string) => string) | undefined;
}

export type Target =
  /** An asset is a file that is not Markdown. A folder with a README counts as that page. */
  | { kind: "page" | "asset" | "folder"; file: string }
  | { kind: "missing"; file: string }
  | (Unreadable & { file: string })
  | { kind: "unknown"; reason: UnknownTarget };

export type UnknownTarget =
  | "external"
  | "template"
  | "not on disk"
  | "not checked out"
  | "outside"
  | "no such route"
  | "several pages"
  | "may be generated";

/** A value of the `flavor` option. */
export type Flavor = Forge | Generator;

/** A service that shows the files of a repository where they are. */
export interface Forge {
  kind: "forge";
  title: string;
  rendering: Rendering;
  /** Where it looks for the README of the repository's root, in order. */
  frontPageFolders: readonly string[];
}

/** A program that builds a site from the files. */
export interface Generator {
  kind: "generator";
  title: string;
  /** Files or folders that mark a folder as the site's. */
  markers: readonly string[];
  /** For a marker that other programs use too. */
  isOurs?(site: SiteFolder): boolean;
  layoutOf(site: SiteFolder): Layout;
}

/** One site, as its settings describe it. Files and folders are paths in the project. */
export interface Layout extends Rendering {
  contentFolders: string[];
  /** The URL path of a page, such as `/guide/setup/`. Undefined if it has none, or we cannot tell. */
  routeOf(file: string, frontMatter: Data): string | undefined;
  /** The files that a link's path may name, best first. It is also tried as a URL, unless it is a template's. */
  sourcesOf(path: string, from: string, template?: Template): (string | undefined)[];
  /** What the generator makes of a link's URL path, such as adding a base to it. */
  urlOf?(path: string, from: string, template?: Template): string;
  /** Links to source files do not work on it. */
  needsUrls?: boolean;
  /** A page without a source file may still be built. */
  mayGenerate?(file: string, path: string, template?: Template): boolean;
  /** `labels` gives what `labelsIn` finds in all the pages. */
  knowsFragment?(id: string, file: string, isBare: boolean, labels: () => ReadonlySet<string>): boolean;
  /** The names in a file that links on any page of the site may use. */
  labelsIn?(text: string): string[];
}
