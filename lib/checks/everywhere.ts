// A file may be read in several places. A link has a problem only if it fails in all of them.
import { compareRanges, type Link } from "../markdown/index.js";
import type { Settings } from "../options.js";
import type { Project, Readings } from "../project/index.js";
import type { Doubt } from "../sites/index.js";
import { isMarkdown } from "../util/paths.js";
import { checkLink, unchecked } from "./links.js";
import { type Check, isProblem } from "./types.js";

export function checkEverywhere(link: Link, readings: Readings, settings: Settings): Check {
  const { main, included, fallback, unmarked } = readings;
  const check = checkLink(link, main, settings);
  // A path with a space is no link, and GitHub shows an include as text.
  if (link.hasRawSpace || link.include || check.kind === "skipped") return check;
  if (check.kind === "works") {
    const needsNoHelp =
      check.doubt && settings.report_unchecked && checkOn(fallback(), link, settings)?.kind === "works";
    return needsNoHelp ? { ...check, doubt: undefined } : check;
  }
  const onFallback = checkOn(fallback(), link, settings);
  const elsewhere = isProblem(check)
    ? [...included(), unmarked?.()].flatMap((each) => checkOn(each, link, settings) ?? [])
    : [];
  if ([onFallback, ...elsewhere].some((each) => each?.kind === "works"))
    return { kind: "skipped", link, worksElsewhere: true };
  if (!isProblem(check)) return check;
  if (mayFollowReference(link, readings) || isInTemplate(link, unmarked?.()))
    return unchecked(link, { reason: "template" });

  // A link that finds its page in only one place was written for that place.
  const withPage = [check, isMarkdown(link.path.value) ? onFallback : undefined, ...elsewhere.slice(included().length)];
  const problem = withPage.find((each) => each?.kind === "missing anchor") ?? check;
  const doubts = [problem, ...elsewhere].flatMap((each) => doubtIn(each) ?? []);
  return { ...problem, doubt: doubts.find(({ isBlind }) => !isBlind) ?? doubts[0] };
}

function checkOn(project: Project | undefined, link: Link, settings: Settings): Check | undefined {
  // GitHub shows a folder without a README as a list of files, which has none of a page's anchors.
  const endsAtFolder = link.fragment?.value && project?.targetOf(link).kind === "folder";
  return project && !endsAtFolder ? checkLink(link, project, settings) : undefined;
}

const doubtIn = (check: Check): Doubt | undefined =>
  check.kind === "unchecked" ? { ...check.doubt, isBlind: true } : isProblem(check) ? check.doubt : undefined;

/** A site takes what lies in a template tag for no link. */
const isInTemplate = ({ path }: Link, site: Project | undefined): boolean =>
  site?.page.links.every((each) => compareRanges(each.path.range, path.range) !== 0) ?? false;

/** If an included file defines `b`, then `[a][b](c)` is a reference and a word in brackets. */
function mayFollowReference({ path: { range } }: Link, { main, included }: Readings): boolean {
  const before = main.page.lines[range.line - 1]?.slice(0, range.column - 1) ?? "";
  if (!/\]\[[^[\]]*\]\($/.test(before)) return false;
  const anchors = main.ownAnchors();
  return anchors.hasGaps === true || anchors.included !== undefined || included().length > 0;
}
