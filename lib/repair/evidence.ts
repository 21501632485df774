import type { FixLevel } from "../public-types.js";
import type { HistoryFault } from "../workspace/index.js";

interface Kind {
  /** Where it is proof. Elsewhere it is only likely. */
  proves: "as spelling" | "anywhere" | "in a known place" | "in a table of contents" | "nowhere";
  /** A guess rests on names alone. The link's target may have been deleted, and then a lookalike is a wrong fix. */
  basis: "history" | "guess" | "form";
  reason: string;
}

const kind = (proves: Kind["proves"], basis: Kind["basis"], reason: string): Kind => ({ proves, basis, reason });

/** Why a place is suggested. docs/repairs.md has examples. */
export const EVIDENCE = {
  case: kind("as spelling", "form", "it differs only in letter case"),
  spelling: kind("as spelling", "form", "it differs only in spelling"),
  typo: kind("anywhere", "form", "it differs by a typo"),
  form: kind("anywhere", "form", "it is the same path in another form"),
  hash: kind("anywhere", "form", "this page has that id"),
  brackets: kind("anywhere", "form", "this page defines that label"),
  scheme: kind("anywhere", "form", "it is an address"),
  label: kind("anywhere", "guess", "the label is that heading"),
  address: kind("in a known place", "form", "that is how this site reaches the file"),
  translation: kind("in a known place", "form", "the original page has that id in the same place"),
  "original's link": kind("in a known place", "form", "the original page has the same link"),

  renamed: kind("anywhere", "history", "the heading was renamed"),
  drift: kind("anywhere", "history", "the link was written for that section"),
  moved: kind("in a known place", "history", "it moved there"),
  "led there": kind("in a known place", "history", "the link used to lead there"),
  rewritten: kind("nowhere", "history", "it took the old section's place, or a part of its text"),
  merged: kind("nowhere", "history", "the old text went there"),

  text: kind("in a table of contents", "guess", "the link's text matches that heading"),
  member: kind("in a table of contents", "guess", "that heading ends in this name"),
  words: kind("in a table of contents", "guess", "it has nearly the same words"),
  place: kind("in a table of contents", "guess", "it is similar, and in this entry's place in the list"),
  "same fragment": kind("in a table of contents", "guess", "a list entry with the same fragment is repaired to it"),
  definition: kind("nowhere", "guess", "the definition is right below that heading"),
  "folder page": kind("nowhere", "guess", "that is the page of the folder with this name"),
  depth: kind("nowhere", "guess", "the path differs only in its depth"),
  "name and anchor": kind("nowhere", "guess", "no other file has that name and that anchor"),

  /** It is worth naming, but nothing singles it out. */
  candidate: kind("nowhere", "guess", "it is similar"),
} satisfies Record<string, Kind>;

export type Evidence = keyof typeof EVIDENCE;

/** What bears on the worth of evidence about one link. */
export interface Circumstances {
  isForeign(): boolean;
  isInTableOfContents: boolean;
  /** The link worked before the change in hand. */
  isBrokenByChange(): boolean;
}

/** The lowest value of the option `fix` that writes it. */
export function levelOf(evidence: Evidence, link: Circumstances): FixLevel {
  if (evidence === "candidate") return "nearest";
  const { proves, basis } = EVIDENCE[evidence];
  if (proves === "as spelling") return "spelling";
  const isProven =
    proves === "anywhere" ||
    (proves === "in a known place" && !link.isForeign()) ||
    (proves === "in a table of contents" && link.isInTableOfContents) ||
    (basis === "history" && link.isBrokenByChange());
  return isProven ? "confident" : "likely";
}

/** The evidence is only safe with the whole history, and some of that could not be read. */
export const lacksHistory = (evidence: Evidence, fault: HistoryFault | undefined): boolean =>
  Boolean(fault) && EVIDENCE[evidence].basis === "guess";
