import { type Check, type MissingAnchor, rangeOf } from "../../checks/index.js";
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
export function linksByPage(checks: Check[]): PageLink[][] {
  const links = checks
    .map(pageLinkOf)
    .filter((link) => link !== undefined)
    .sort((a, b) => compareRanges(a.range, b.range));
  return [...groupBy(links, ({ file }) => [file]).values()];
}

function pageLinkOf(check: Check): PageLink | undefined {
  switch (check.kind) {
    case "missing anchor":
      return { file: check.file, range: rangeOf(check), list: check.link.list, problem: check };
    case "works":
      return { file: check.file, range: rangeOf(check), list: check.link.list, section: check.section };
    case "undefined reference":
      return { file: THIS_FILE, range: rangeOf(check), list: check.reference.list, section: check.headings[0] };
    default:
      return undefined;
  }
}
