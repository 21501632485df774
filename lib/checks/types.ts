import type { Link, Reference } from "../markdown/index.js";
import type { Anchors, Section } from "../renderers/index.js";
import type { Doubt, Missing } from "../sites/index.js";
import type { Unreadable } from "../workspace/index.js";

/** What became of one link or reference. */
export type Verdict = Works | Skipped | InDoubt | Problem;

export type Problem = MissingAnchor | MissingFile | MissingLines | WrongSection | UnreadableFile | UndefinedReference;

export const isProblem = (verdict: Verdict): verdict is Problem =>
  verdict.kind !== "works" && verdict.kind !== "skipped" && verdict.kind !== "in doubt";

/** Also true for a link in doubt that history may prove broken. */
export const mayBeProblem = (verdict: Verdict): boolean =>
  isProblem(verdict) || (verdict.kind === "in doubt" && verdict.suspectedProblem !== undefined);

/** Why a link could not be judged, or may fail although its target exists. */
export const doubtAbout = (verdict: Verdict): Doubt | undefined =>
  verdict.kind === "in doubt" || verdict.kind === "works" ? verdict.doubt : undefined;

/** The problems for which another target can be suggested. */
export type BrokenLink = MissingAnchor | MissingFile;

export interface Works {
  kind: "works";
  link: Link;
  file: string;
  /** Undefined for a fragment such as `#top`. */
  section: Section | undefined;
  /** Why it may fail all the same. */
  doubt?: Doubt | undefined;
}

/** A link that the options do not ask about, or that works in another place where the file is read. */
export interface Skipped {
  kind: "skipped";
  link: Link;
  worksElsewhere?: boolean;
}

/** A link that cannot be judged. It is a finding only with `report_unchecked`. */
export interface InDoubt {
  kind: "in doubt";
  link: Link;
  doubt: Doubt;
  /** What it lacks as far as we can see. History may prove that. */
  suspectedProblem?: BrokenLink | undefined;
}

/** A link to a repeated heading whose id another one has taken over. */
export interface WrongSection {
  kind: "wrong section";
  link: Link;
  file: string;
  /** The two sections, as in "Kiln > Notes". */
  leadsTo: string;
  writtenFor: string;
  /** The one that it was written for, as it is now. */
  section: Section;
}

export interface MissingAnchor {
  kind: "missing anchor";
  link: Link;
  file: string;
  anchors: Anchors;
  /** The decoded fragment, without `prefix`. */
  id: string;
  /** The renderer's id prefix, if the author wrote it. */
  prefix: string;
}

export interface MissingFile extends Omit<Missing, "kind"> {
  kind: "missing file";
  link: Link;
  /** The path names a file all the same, if it is read from the linted file's folder. */
  isInRepository?: boolean;
}

export interface MissingLines {
  kind: "missing lines";
  link: Link;
  lineCount: number;
}

export interface UnreadableFile {
  kind: "unreadable file";
  link: Link;
  reason: Unreadable["reason"];
}

/** A reference that has no definition, and whose label names headings of the page. */
export interface UndefinedReference {
  kind: "undefined reference";
  reference: Reference;
  headings: Section[];
}
