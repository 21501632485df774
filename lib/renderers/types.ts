import type { Dialect, Heading, Page } from "../markdown/index.js";

/** An id that a renderer puts on a page. With neither a heading nor a line, it works but no repair leads to it. */
export interface Id {
  id: string;
  heading?: Heading | undefined;
  line?: number | undefined;
}

/** What one renderer makes of a page. */
export interface Renderer {
  dialect: Dialect;
  /** Where several ids belong to one heading, the first is the one to write. */
  ids(page: Page): Id[];
  /** No plugin or setting can change its ids. */
  isFixed?: boolean;
  /** Its slugs have the letter case of their headings. */
  keepsCase?: boolean;
  /** A prefix that the renderer adds to every id and that links may leave out. */
  idPrefix?: string | undefined;
  /** Matches ids that the renderer makes and that we do not predict. */
  generatedIds?: RegExp | undefined;
  /** Global. Matches more that its plugins commonly make ids from. */
  pluginInput?: RegExp;
  /** Finds the names that ids start with, where a page's prose only names what some code documents. */
  unseenTopics?(prose: string): [code: string, word: string][];
  /** What the renderer makes of a link's fragment, if it changes it. */
  rewriteFragment?(fragment: string, hasPath: boolean): string;
  /** Matches a range of lines, with the first and the last as its groups. */
  lineRange?: RegExp;
  /** `[Heading][]` is a link without a definition. */
  linksHeadingReferences?: boolean;
}
