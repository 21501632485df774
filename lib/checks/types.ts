import type { Link, Reference } from "../markdown/index.js";
import type { Anchors, Section } from "../renderers/index.js";
import type { Doubt, Missing } from "../sites/index.js";
import type { Unreadable } from "../workspace/index.js";

/** The facts about one link or reference, as we read it. `verdicts/` says what they amount to. */
export type Check = Works | Skipped | Unchecked | Problem;

export type Problem = (
  | MissingAnchor
  | MissingFile
  | MissingLines
  | WrongSection
  | UnreadableFile
  | UndefinedReference
) & {
  doubt?: Doubt | undefined;
};

export const isProblem = (check: Check): check is Problem =>
  check.kind !== "works" && check.kind !== "skipped" && check.kind !== "unchecked";

/** The problems for which another target can be suggested. */
export type BrokenLink = MissingAnchor | MissingFile;

export interface Works {
  kind: "works";
  link: Link;
  file: string;
  /** Undefined for a fragment such as `#top`. */
  section: Section | undefined;
  /** It needs help that we can't see, so it counts as not checked. */
  doubt?: Doubt | undefined;
}

/** A link that the options do not ask about, or that works in another place where the file is read. */
export interface Skipped {
  kind: "skipped";
  link: Link;
  worksElsewhere?: boolean;
}

/** A link about which we can say nothing. */
export interface Unchecked {
  kind: "unchecked";
  link: Link;
  doubt: Doubt;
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
  /** Why the link may work all the same. */
  doubt?: Doubt | undefined;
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
