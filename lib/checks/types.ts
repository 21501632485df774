import type { Link, Reference } from "../markdown/index.js";
import type { Anchors, Section } from "../renderers/index.js";
import type { UnknownTarget } from "../sites/index.js";
import type { Unreadable } from "../workspace/index.js";

/** What became of one link or reference. */
export type Verdict = Works | Unchecked | Problem;

export type Problem =
  MissingAnchor | MissingFile | MissingLines | UnreadableFile | UndefinedReference | ReportedUnchecked;

export const isProblem = (verdict: Verdict): verdict is Problem =>
  verdict.kind !== "works" && verdict.kind !== "unchecked";

/** The problems for which another target can be suggested. */
export type BrokenLink = MissingAnchor | MissingFile;

export interface Works {
  kind: "works";
  link: Link;
  file: string;
  /** Undefined for a fragment such as `#top`. */
  section: Section | undefined;
}

export interface Unchecked {
  kind: "unchecked";
  link: Link;
  /** Undefined for a link that the options do not ask about. */
  reason: UncheckedReason | undefined;
}

export type UncheckedReason = Exclude<UnknownTarget, "external"> | "not Markdown" | "unseen id" | "custom slugs";

/** What `report_unchecked` makes of an unchecked link. */
export interface ReportedUnchecked {
  kind: "not checked";
  link: Link;
  reason: UncheckedReason;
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

export interface MissingFile {
  kind: "missing file";
  link: Link;
  file: string;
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
