import type { Section } from "../../renderers/index.js";

/** A file or a folder, or a section of a file. */
export interface Address {
  file: string;
  id?: string | undefined;
}

/** A file as it once was, or as it is now if there is no blob. */
export interface Version {
  path: string;
  blob: string | undefined;
  /** The commit that it is in, such as `ID^1`. The files that it includes are read there too. */
  commit: string | undefined;
}

/** A commit, or all that is not committed yet. */
export interface Step {
  commit: string | undefined;
  addedFiles(): Version[];
  deletedPages(): Version[];
  /** The pages that it added or edited. */
  changedPages(): Change[];
  /** The pages that had a link with this destination before it, and that it may have changed. */
  pagesThatLinkedTo(destination: string): Change[];
  filesBefore(): Version[];
}

/** What one step did to one file. */
export interface Change {
  step: Step;
  path: string;
  before: Version | undefined;
  /** For a merge, the file in the other parents that have it. */
  alsoBefore: Version[];
  after: Version | undefined;
}

/** What became of something. With neither a successor nor a candidate, it was removed. */
export interface Succession<Item> {
  /** Set if one clearly is the lost one. */
  successor: Item | undefined;
  candidates: Item[];
}

/** The step in which an address stopped working, and what became of it there. Plain data, so that it can be cached. */
export interface LostTarget extends Succession<Address> {
  commit: string | undefined;
  /** The last version of its file that had it. */
  lastSeenIn: Version | undefined;
  /** For an id, its section in that version. */
  heading?: Section | undefined;
}

export interface Search {
  /** False for a link that was just typed. It has no past, and only the work tree can have broken it. */
  inCommits: boolean;
  /** If the file never had the section, follow the file itself. */
  orItsFile?: boolean;
}
