/** Every number that decides a repair from history. After changing one, measure with `bench/replay.js`. */
export const THRESHOLDS = {
  // A new section's score as the successor of a lost one is the share of the text that it kept, from 0 to 1, plus these.

  /** Added for the same title, and in part for a similar one. */
  title: 0.6,
  /** Added for lying between the same neighbours, and half as much if other sections came or went there too. */
  place: 0.3,
  /** The score of a successor: most of the text, say, or half the title in the very same place. */
  successor: 0.55,
  /** The score on the same page beyond which other files are not searched. */
  sureSuccessor: 1,
  /** How far the successor must be ahead. Two sections that each took half the text are only candidates. */
  lead: 0.2,
  /** The share of the text that a section in another file must have, since "Usage" alone says nothing. */
  textElsewhere: 0.15,
  /** What text counts for when it is now in a subsection, which comes first. */
  textInSubsections: 0.6,
  /** The share of the text that makes a section worth naming. */
  candidate: 0.25,
  /** Fewer pairs of words than this, as in "See below", tell nothing about a section. */
  shortestText: 4,

  /** The share of its text that a renamed file keeps. */
  fileText: 0.5,
  /** The same for a file that stayed in its folder. */
  sameFolderText: 0.35,
  /** The same for a file that kept its name, or its folder and most of its name. */
  sameNameText: 0.15,
  /** The same for a file of the same name that was there before, and may only be of the same kind. */
  copiedText: 0.7,
  /** The weight of text that a file shares with its siblings, against 1 for its own. */
  commonText: 0.1,

  // With `drift`, two versions of a repeated heading score their common text and their common parents, each from 0 to 1.

  /** The score of one section in two versions: the same parents, say, or most of the text. */
  sameRepeat: 0.7,
  /** How far it must be ahead of the heading's other repeats. */
  repeatLead: 0.3,

  /** The share of the words around a link that it keeps when it is moved or rewritten. */
  sameContext: 0.5,
};

/** Bounds on the search. */
export const LIMITS = {
  /** Links in one file that history is asked about. */
  links: 1000,
  /** Other files of one commit that are searched for a section, a file or a link. */
  filesInCommit: 300,
  /** Renames and moves in a row that are followed. */
  moves: 10,
  /** Changes to a page that are read past one that still had the id, for a branch that lost it. */
  changesOnOtherBranches: 10,
  /** Versions of a note that a moved page has left in its place. */
  noteVersions: 3,
  /** Links with one destination in one page whose text is looked for elsewhere. */
  mentions: 5,
  /** Files that an old version of a page includes. */
  includes: 50,
  /** Committed pages that are searched for a link that has moved since. */
  indexedPages: 5000,
};
