import { type MissingAnchor, rangeOf, type Verdict } from "../../checks/index.js";
import { compareRanges, type Range } from "../../markdown/index.js";
import { THIS_FILE } from "../../project/index.js";
import type { Section } from "../../renderers/index.js";
import { groupBy } from "../../util/group-by.js";

/** A broken link, or a working entry of a list, which tells where the broken entries around it belong. */
export interface PageLink {
  file: string;
  range: Range;
  /** The same for the entries of one list. */
  list: number | undefined;
  /** Where it leads, if it works. */
  section?: Section | undefined;
  problem?: MissingAnchor;
}

/** The links into each page, in reading order. */
export function linksByPage(verdicts: Verdict[]): PageLink[][] {
  const links = verdicts
    .map(pageLinkOf)
    .filter((link) => link !== undefined)
    .sort((a, b) => compareRanges(a.range, b.range));
  return [...groupBy(links, ({ file }) => [file]).values()];
}

function pageLinkOf(verdict: Verdict): PageLink | undefined {
  switch (verdict.kind) {
    case "missing anchor":
      return { file: verdict.file, range: rangeOf(verdict), list: verdict.link.list, problem: verdict };
    case "works":
      return { file: verdict.file, range: rangeOf(verdict), list: verdict.link.list, section: verdict.section };
    case "undefined reference":
      return { file: THIS_FILE, range: rangeOf(verdict), list: verdict.reference.list, section: verdict.headings[0] };
    default:
      return undefined;
  }
}
