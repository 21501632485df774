import type { Dialect, Heading, Page } from "../page/index.js";

/** An id that a renderer puts on a page. */
export interface Id {
  id: string;
  /** The heading that it belongs to, or else the line that it is on. Without either, no repair leads to it. */
  at?: Heading | number;
}

/** How a site generator finds its pages. */
export interface Site {
  /** Files or folders that mark a folder as the site's. */
  markers: readonly string[];
  /** Markers that count only if the content folder exists. */
  weakMarkers?: readonly string[];
  /** The folder of the pages, relative to the site's, given the marker file's text and name. */
  contentFolder?: (config: string, marker: string) => string;
  /** Matches the text of a marker file that changes how slugs are made. */
  customSlugs?: RegExp;
  /** The flavor to use instead, if the text of the marker file calls for one. */
  variant?: (config: string) => Flavor | undefined;
  /** The names, without extension, that make a file its folder's page. */
  indexNames: readonly string[];
  /** How a link may end in place of `.md`. */
  urlEndings: readonly ("" | "/" | ".html")[];
  /** `guide/page.md` is served as `guide/page/`, so a URL in it starts one level deeper. */
  pagesAreFolders?: boolean;
}

/** What one renderer makes of a page. */
export interface Flavor {
  /** The renderer's name in messages. */
  title: string;
  dialect: Dialect;
  /** Where several ids belong to one heading, the first is the one to write. */
  ids(page: Page): Id[];
  /** A prefix that the renderer adds to every id and that links may leave out. */
  idPrefix?: string;
  /** Matches ids that the renderer makes and that we do not predict. */
  generatedIds?: RegExp;
  /** `[Heading][]` is a link without a definition. */
  linksHeadingReferences?: boolean;
  /** Absent for a renderer that shows the files of a repository where they are. */
  site?: Site;
}
