import type { FixLevel } from "../public-types.js";
import type { HistoryFault } from "../workspace/index.js";

interface Kind {
  /** The lowest value of the option `fix` that writes it. */
  level: Exclude<FixLevel, "off">;
  /** The link's target may have been deleted, and then a lookalike would be a wrong fix. */
  needsCompleteHistory: boolean;
  /** What a message gives as the reason for the fix, unless that goes without saying. */
  reason: string | undefined;
}

const spelling: Kind = { level: "spelling", needsCompleteHistory: false, reason: undefined };
const known = (reason?: string): Kind => ({ level: "confident", needsCompleteHistory: false, reason });
const likeness = (reason?: string): Kind => ({ level: "confident", needsCompleteHistory: true, reason });

/** Why a place is suggested. docs/repairs.md has an example of each. */
export const EVIDENCE = {
  case: spelling,
  spelling,
  typo: known(),
  address: known("that is how this site reaches the file"),
  form: known(),
  hash: known("this page has that id"),
  brackets: known("this page defines that label"),
  scheme: known(),
  "original's link": known("the original page has the same link"),
  translation: known("the original page has that id in the same place"),

  renamed: known(),
  moved: known(),
  "link moved": known("the link was moved here from another file"),
  drift: known(),

  definition: likeness("the definition is right below that heading"),
  text: likeness("the link's text matches that heading"),
  member: likeness("that heading ends in this name"),
  words: likeness("it has nearly the same words"),
  place: likeness("it is similar, and in this entry's place in the list"),
  "same fragment": likeness("a list entry with the same fragment is repaired to it"),
  "folder page": likeness("that is the page of the folder with this name"),
  depth: likeness("the path differs only in its depth"),
  "name and anchor": likeness("no other file has that name and that anchor"),
  label: likeness(),

  /** It is worth naming, but nothing singles it out. */
  candidate: { level: "nearest", needsCompleteHistory: true, reason: undefined },
} satisfies Record<string, Kind>;

export type Evidence = keyof typeof EVIDENCE;

/** The evidence is only safe with the whole history, and some of that could not be read. */
export const lacksHistory = (evidence: Evidence, fault: HistoryFault | undefined): boolean =>
  Boolean(fault) && EVIDENCE[evidence].needsCompleteHistory;
