import type { FoundSite, Problem } from "./files/index.js";
import type { Link, Reference } from "./page/index.js";
import type { Evidence } from "./repair/index.js";

interface Repairable {
  /** The ids to name, best first. */
  candidates: string[];
  /** The id to write, if there is to be a fix. */
  fix: string | undefined;
  /** What holds for the site that the file is a page of, when `flavor` does not name that site. */
  onSite?: { site: FoundSite; outcome: "works" | "may differ" };
}

export interface BrokenLink extends Repairable {
  kind: "broken link";
  link: Link;
  /** Why the first candidate is the right one, if it clearly is. */
  evidence: Evidence | undefined;
}

export interface UnreadableTarget extends Repairable {
  kind: "unreadable target";
  link: Link;
  problem: Problem;
}

export interface HeadingReference extends Repairable {
  kind: "heading reference";
  reference: Reference;
}

export type Finding = BrokenLink | UnreadableTarget | HeadingReference;
