import type { Problem } from "../checks/index.js";
import type { FoundSite } from "../sites/index.js";

/** A place that a broken link may have meant. */
export interface Suggestion {
  file: string;
  id: string;
  evidence: Evidence;
}

/** Why a suggestion is made. docs/repairs.md has an example of each. */
export type Evidence =
  | "case"
  | "spelling"
  | "typo"
  | "text"
  | "words"
  | "place"
  | "same fragment"
  | "label"
  /** It is worth naming, but nothing singles it out. */
  | "candidate";

/** Whether the first suggestion becomes a fix. */
export type Decision =
  | { kind: "fix"; suggestion: Suggestion }
  | { kind: "no fix" }
  | { kind: "byte-order mark" }
  /** The file is a page of a site that `flavor` does not name. */
  | { kind: "works on site" | "may differ on site"; site: FoundSite };

export interface Finding {
  problem: Problem;
  /** Best first. */
  suggestions: Suggestion[];
  decision: Decision;
}

export const MAX_SUGGESTIONS = 3;
