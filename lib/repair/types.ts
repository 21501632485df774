import type { Section } from "../anchors.js";

/** A link to the page whose anchors are being ranked. */
export interface Use {
  text: string;
  /** The same for the entries of one list. */
  list: number | undefined;
  /** Where it leads, if it works. */
  section?: Section | undefined;
  /** The id that it asks for, if it is broken. */
  brokenId?: string;
}

export type Evidence = "case" | "spelling" | "typo" | "text" | "words" | "place" | "twin";

export interface Repair {
  /** Ids, best first. Just one if there is evidence for it. */
  candidates: string[];
  evidence: Evidence | undefined;
}
