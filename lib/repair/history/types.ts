// Time is counted back in ages. A snapshot is the files of one age, and a step leads to it from the age before.

/** The work tree, with the editor's unsaved text. */
export const NOW = 0;
/** The last commit. Its parent is 2. */
export const HEAD = 1;

/** A file or a folder, or a section of a file. */
export interface Address {
  file: string;
  id?: string | undefined;
}

/** A file in a snapshot. */
export interface Version {
  path: string;
  age: number;
  /** Undefined in the work tree. */
  blob: string | undefined;
}

/** A commit, or all that is not committed yet. */
export interface Step {
  age: number;
  addedFiles(): Version[];
  deletedPages(): Version[];
  /** The pages that it added or edited. */
  changedPages(): Edit[];
  /** The pages that it may have changed, as they were before it. */
  pagesBefore(): Version[];
}

/** What one step did to one file. */
export interface Change {
  path: string;
  before: Version | undefined;
  after: Version | undefined;
}

/** A change that leaves the file there. */
export type Edit = Change & { after: Version };

export const isEdit = (change: Change): change is Edit => change.after !== undefined;

/** What one step made of something. With neither a successor nor a candidate, it was deleted. */
export interface Succession<Item> {
  successor: Item | undefined;
  candidates: Item[];
  /** The new page or section under its old name. A mere "Moved to …" does not count. */
  stub?: Item | undefined;
  /** The successor is not plainly the same thing: it was split, merged or rewritten, or it has a rival. */
  isChanged?: boolean | undefined;
}

/** A successor is certain only if there is just one. */
export const onlyOneOf = <Item>(items: Item[]): Succession<Item> =>
  items.length === 1 ? { successor: items[0], candidates: [] } : { successor: undefined, candidates: items };
