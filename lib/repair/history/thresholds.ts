import { UnreadableHistory } from "../../workspace/index.js";

/** Every number that decides a repair from history. After changing one, measure with `bench/replay.js`. */
export const THRESHOLDS = {
  /** The share of its text that a section or a page keeps, for the changes in between to need no closer look. */
  unchanged: 0.6,

  // A new section's score as the successor of a lost one is the share of the text that it kept, from 0 to 1, plus these.

  /** Added for the same title, and in part for a similar one. */
  title: 0.6,
  /** Added for lying between the same neighbours, and half as much if other sections came or went there too. */
  place: 0.3,
  /** The score of a successor: most of the text, say, or some of it and half the title in the very same place. */
  successor: 0.55,
  /** The score on the same page beyond which other files are not searched. */
  sureSuccessor: 1,
  /** How far the successor must be ahead. Two sections that each took half the text are only candidates. */
  lead: 0.2,
  /** With a smaller share of the text, none of it is left: any two texts have "of the" in common. */
  someText: 0.05,
  /** The share of the text that a section in another file must have, since "Usage" alone says nothing. */
  textElsewhere: 0.15,
  /** What text counts for when it is now in a subsection, which comes first. */
  textInSubsections: 0.6,
  /** The share of the text that makes a section worth naming, and that one keeps to be surely the same. */
  candidate: 0.25,
  /** The share of its text that a renamed or moved section keeps, for that to be proof. */
  mostText: 0.5,
  /** A section that was copied to another page is deleted from its own within this many commits. */
  commitsAfterCopy: 20,
  /** Fewer pairs of words than this, as in "See below", tell nothing about a section. */
  shortestText: 4,
  /** A rewrite of a text with this many pairs of words keeps at least one. */
  longText: 15,

  // Two versions of a repeated heading score their common text and their common parents, each from 0 to 1.

  /** Added for each neighbour with the same title. */
  repeatNeighbour: 0.15,
  /** The score of one section in two versions: the same parents, say, or most of the text. */
  sameRepeat: 0.7,
  /** How far it must be ahead of the heading's other repeats. */
  repeatLead: 0.25,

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
  /** A file with fewer characters, such as an empty one, is the same as many others. */
  placeholder: 20,

  /** The share of the words around a link that it keeps when it is moved or rewritten. */
  sameContext: 0.5,
  /** A link may be out of date when it arrives, by as many commits as its branch was behind. */
  commitsBehind: 500,
  /** A translation is compared with its original as that was at this many of its latest changes, and at its first. */
  changesToTranslation: 5,
  /** How much the share of English words falls when a section is translated. */
  translated: 0.3,
};

/** Bounds on the search. One that is reached makes history unavailable for that link. */
export const LIMITS = {
  /** Of one page, searched for an id that a link never reached. */
  versions: 200,
  "files in a commit": 1000,
  /** Of one link, or of its target. Each rewrite of most of the target's text counts too. */
  moves: 100,
};

export const overLimit = (limit: keyof typeof LIMITS | "old page"): UnreadableHistory =>
  new UnreadableHistory({ kind: "over limit", limit });

export function withinLimit<Item>(limit: keyof typeof LIMITS, items: Item[]): Item[] {
  if (items.length > LIMITS[limit]) throw overLimit(limit);
  return items;
}
