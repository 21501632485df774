import type { BrokenLink, Check, Problem } from "../checks/index.js";
import type { Section } from "../renderers/index.js";
import type { HistoryFault } from "../workspace/index.js";
import type { Evidence } from "./evidence.js";

/** The id of a page as a whole. A fix to it takes the link's fragment away. */
export const TOP_OF_PAGE = "";

/** A place that a broken link may have meant. */
export interface Place {
  file: string;
  /** Undefined if the link's fragment is to stay as it is. */
  id?: string | undefined;
  section?: Section | undefined;
  /** The link's destination is no path at all, but a mangled form of this address. */
  asUrl?: string;
  /** Or it is the label of a definition. */
  asLabel?: true;
  /** For a candidate: why it is worth a glance. */
  reason?: string | undefined;
}

export type Finder = (link: BrokenLink) => Answer;

export type Answer =
  | { kind: "found"; target: Place; evidence: Evidence; past?: Past }
  /** Later finders may only add candidates. */
  | { kind: "ambiguous"; candidates: Place[] }
  /** Ends the search. The candidates have some of the text. */
  | ({ kind: "deleted"; candidates: Place[] } & Removal)
  /** What later finders find is written only if its evidence can do without history. */
  | { kind: "unavailable"; reason: HistoryFault }
  | { kind: "none" };

/** What history says of a link's target that lives on. */
export interface Past {
  /** The heading that the link led to when it last worked. */
  heading: Section | undefined;
  /** Its text went to another page than its own. */
  leftItsPage: boolean;
  /** It became a part of a section that is mostly about something else. */
  hasWidened: boolean;
}

export interface Removal {
  /** Undefined for the work tree. */
  commit: string | undefined;
  /** The link's file is missing, but this is about its section. */
  isOfSection?: boolean;
  pageMovedTo?: string | undefined;
  /** That commit put its text somewhere else, but not in a place that surely took over. */
  mayHaveMoved?: boolean;
  /** The page has a heading of its name again, or still. */
  hasNamesake?: boolean;
}

export const NONE: Answer = { kind: "none" };
export const found = (target: Place, evidence: Evidence): Answer => ({ kind: "found", target, evidence });
export const ambiguous = (places: Place[], reason?: string): Answer =>
  places.length > 0 ? { kind: "ambiguous", candidates: places.map((place) => ({ reason, ...place })) } : NONE;

/** A place, with the way to it and the reason for it. */
export interface Suggestion extends Place {
  /** What to write for the file, decoded. Undefined if the link's path is to stay as it is. */
  path?: string | undefined;
  /** What comes before the path, in a link to one of `own_urls`. */
  url?: string | undefined;
  /** The path is to be percent-encoded only where it must be. */
  isRaw?: boolean | undefined;
  evidence: Evidence;
  /** Set if the link's fragment needs a repair of its own in that file. */
  evidenceForFragment?: Evidence;
  /** Why the link would still fail, as when the file is found but not the anchor in it. */
  deadEnd?: DeadEnd;
  /** Why no link can reach the file, as in "is a draft". `path` is then its path in the project. */
  whyUnreachable?: string;
}

export type DeadEnd = "whole file" | "loop" | "missing anchor" | "missing lines" | "unreadable file" | "unchecked";

/** Whether the first suggestion becomes a fix. */
export type Decision =
  { kind: "fix"; suggestion: Suggestion } | { kind: "no fix" } | { kind: "withheld"; reason: Objection };

export type Objection =
  | "not proven"
  | "conflict"
  | "test data"
  | "redirected"
  | "dead end"
  | "not editable"
  | "unreachable"
  | "unknown slugs"
  | "unsure heading"
  | "standard input"
  | "not on all sites"
  | "not on all pages"
  | "byte-order mark"
  | "file not UTF-8"
  | "not decoded"
  | "heading lacks space";

/** What the finders have said about one link. */
export interface Advice {
  /** Best first. */
  suggestions: Suggestion[];
  /** History shows that the target was removed. */
  removal?: Removal;
  hiddenHeading?: HiddenHeading | undefined;
  past?: Past | undefined;
  /** There is a history, which might have told otherwise, but not all of it could be read. */
  historyFault?: HistoryFault;
  isAmbiguous?: boolean;
  /** No further finder is asked. */
  isSettled?: boolean;
  /** The search ran into a bug. */
  hasFailed?: boolean;
}

export const FAILED: Advice = { suggestions: [], isSettled: true, hasFailed: true };

/** A line that would be the link's heading, if it were read as Markdown. */
export interface HiddenHeading {
  line: number;
  /** Where the fenced code around it starts. */
  fenceLine: number | undefined;
}

export interface Finding extends Advice {
  problem: Problem;
  isUnusedDefinition: boolean;
  /** The site on which the link fails, if `flavor` names several. */
  site: string | undefined;
  decision: Decision;
  /** The Markdown that the fix puts in place of the link's text. */
  newText: string | undefined;
  /** What a person may choose from, the likeliest first. Each would make the link work. */
  choices(): Choice[];
  /** Undefined if the link cannot be made to lead there. */
  choiceOf(place: Place): Choice | undefined;
  /** Where the link would lead with another destination, or what would keep it from working. */
  placeAt(destination: string): Place | Check;
}

export interface Choice {
  suggestion: Suggestion;
  newText: string | undefined;
}

export const MAX_SUGGESTIONS = 3;
