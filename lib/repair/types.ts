import type { Problem } from "../checks/index.js";
import type { Section } from "../renderers/index.js";
import type { HistoryFault } from "../workspace/index.js";

/** The id of a page as a whole. A fix to it takes the link's fragment away. */
export const TOP_OF_PAGE = "";

/** A place that a broken link may have meant. */
export interface Suggestion {
  file: string;
  /** Undefined if the link's fragment is to stay as it is. */
  id?: string | undefined;
  section?: Section | undefined;
  /** What to write for the file, decoded. Undefined if the link's path is to stay as it is. */
  path?: string | undefined;
  /** The one of `own_urls` that comes before the path. */
  url?: string | undefined;
  evidence: Evidence;
  /** The link would still be broken, as when the file is found but not the anchor in it. */
  isDeadEnd?: boolean;
  /** Why no link can reach the file, as in "is a draft". `path` is then its path in the project. */
  whyUnreachable?: string;
}

/** Why a suggestion is made. docs/repairs.md has an example of each. */
export type Evidence =
  | "case"
  | "spelling"
  | "renamed"
  | "moved"
  | "link moved"
  | "drift"
  | "linked file"
  | "address"
  | "translation"
  | "depth"
  | "name and anchor"
  | "definition"
  | "typo"
  | "text"
  | "member"
  | "words"
  | "place"
  | "same fragment"
  | "label"
  /** It is worth naming, but nothing singles it out. */
  | "candidate";

/** The same name, written another way. */
export const isSpelling = (evidence: Evidence): boolean => evidence === "case" || evidence === "spelling";

/** What is safe to fix even if history cannot be read. */
export const isSlipOrSpelling = (evidence: Evidence): boolean => evidence === "typo" || isSpelling(evidence);

/** Whether the first suggestion becomes a fix. */
export type Decision =
  { kind: "fix"; suggestion: Suggestion } | { kind: "no fix" } | { kind: "withheld"; reason: Objection };

export type Objection =
  | "fix option"
  | "history unreadable"
  | "conflict"
  | "dead end"
  | "not editable"
  | "unreachable"
  | "unknown slugs"
  | "standard input"
  | "not on all sites"
  | "not on all pages"
  | "byte-order mark"
  | "file not UTF-8"
  | "not decoded"
  | "heading lacks space";

export interface Advice {
  /** Best first. */
  suggestions: Suggestion[];
  /** History shows that the target was removed. An undefined commit is the work tree. */
  removal?: { commit: string | undefined };
  /** The heading that the link led to when it last worked. */
  formerHeading?: Section | undefined;
  /** It is about where the link led before it was rewritten. */
  isOfFormerLink?: boolean;
  /** There is a history, which might have told otherwise, but it could not be read. */
  historyFault?: HistoryFault;
}

export interface Finding extends Advice {
  problem: Problem;
  isUnusedDefinition: boolean;
  /** The site on which the link fails, if `flavor` names several. */
  site: string | undefined;
  decision: Decision;
  /** The Markdown that the fix puts in place of the link's text. */
  newText: string | undefined;
}

export const MAX_SUGGESTIONS = 3;
