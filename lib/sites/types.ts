import type { Renderer } from "../renderers/index.js";
import type { Unreadable } from "../workspace/index.js";

/** Where a file is read: on a generated site, or in the plain repository. */
export interface Site {
  renderer: Renderer;
  /** Its configuration changes how slugs are made, in a way that we do not know. */
  hasCustomSlugs: boolean;
  /** What a link's decoded path means in the file `from`. */
  resolve(path: string, from: string): Target;
  /** The path by which `from` would link to a file, in the style of the path `like`. */
  pathTo(file: string, from: string, like: string): string;
}

export type Target =
  /** An asset is a file that is not Markdown. A folder with a README counts as that page. */
  | { kind: "page" | "asset" | "folder"; file: string }
  | { kind: "missing"; file: string }
  | (Unreadable & { file: string })
  /** The link is not ours to judge. */
  | { kind: "unknown" };

/** A value of the `flavor` option. */
export type Flavor = Forge | Generator;

/** A service that shows the files of a repository where they are. */
export interface Forge {
  kind: "forge";
  renderer: Renderer;
  /** Where it looks for the README of the repository's root, in order. */
  frontPageFolders: readonly string[];
}

/** A program that builds a site from the files. */
export interface Generator {
  kind: "generator";
  /** Its name in messages. */
  title: string;
  renderer: Renderer;
  /** Files or folders that mark a folder as the site's. */
  markers: readonly string[];
  /** Markers that count only if the content folder exists. */
  weakMarkers?: readonly string[];
  /** Reads a site's settings from the text and name of its marker file. */
  settings?(config: string, marker: string): SiteSettings;
  /** The names, without extension, that make a file its folder's page. */
  indexNames: readonly string[];
  /** How a link may end in place of `.md`. */
  urlEndings: readonly ("" | "/" | ".html")[];
  /** `guide/page.md` is served as `guide/page/`, so a URL in it starts one level deeper. */
  pagesAreFolders?: boolean;
}

export interface SiteSettings {
  /** The folder of the pages, relative to the site's. */
  contentFolder?: string;
  hasCustomSlugs?: boolean;
  /** Replaces the generator's usual renderer. */
  renderer?: Renderer;
}
