import { compareRanges, isOnePiece, type Link, type Range } from "../markdown/index.js";
import type { Settings } from "../options.js";
import type { Project, Readings } from "../project/index.js";
import type { Doubt } from "../sites/index.js";
import { cachedIn } from "../util/memoize.js";
import { isMarkdown } from "../util/paths.js";
import { percentDecode } from "../util/percent-encoding.js";
import { checkLink, skipped } from "./links.js";
import { checkReferences } from "./references.js";
import { isProblem, mayBeProblem, type Problem, type Verdict, type Works } from "./types.js";

export { checkLink, isBareAddress, isRespelling } from "./links.js";
export * from "./types.js";

export function checkPage(readings: Readings, settings: Settings): Verdict[] {
  const links = readings.main.page.links.filter(readings.isAbout ?? Boolean).map((link) => {
    const verdict = withDoubts(checkEverywhere(link, readings, settings), settings);
    // The patterns come last, so that a slow one costs nothing on a link that cannot get a finding.
    return (settings.drift || mayBeProblem(verdict)) && isIgnored(link, settings) ? skipped(link) : verdict;
  });
  return settings.heading_references && !readings.isPublic ? [...links, ...checkReferences(readings)] : links;
}

function checkEverywhere(link: Link, readings: Readings, settings: Settings): Verdict {
  const { main, included, second } = readings;
  const verdict = checkLink(link, main, settings);
  // Neither is a link anywhere else.
  if (link.hasRawSpace || link.include) return verdict;
  const worksIn = (project: Project | undefined): boolean =>
    project !== undefined && checkLink(link, project, settings).kind === "works";
  // History cannot prove a link broken that works in another place where its file is read.
  if (verdict.kind === "in doubt" && verdict.suspectedProblem && [...included(), second()].some(worksIn))
    return { ...verdict, suspectedProblem: undefined };
  const isBroken = isProblem(verdict) && verdict.kind !== "in doubt";
  if (isBroken && mayFollowReference(link, readings)) return { kind: "in doubt", link, doubt: { reason: "template" } };
  const inPages = isBroken ? included().map((project) => checkLink(link, project, settings)) : [];
  if (inPages.some(({ kind }) => kind === "works")) return skipped(link);

  const findsNoPage = isMarkdown(link.path.value) && link.fragment && main.targetOf(link).kind !== "page";
  const project = isBroken || findsNoPage ? second() : undefined;
  const other = project && checkLink(link, project, settings);
  if (isBroken && other?.kind === "works" && !endsAtFolder(link, project)) return skipped(link);
  // A path that only GitHub follows was written for GitHub.
  if (findsNoPage && other?.kind === "missing anchor") return other;
  const unmarked = isBroken ? readings.unmarked?.(link) : undefined;
  return (
    inPages.find(({ kind }) => kind === "in doubt") ??
    (unmarked ? checkUnmarked(link, verdict, unmarked, settings) : verdict)
  );
}

/** For a link that is broken on GitHub, in a file that something unknown publishes. */
function checkUnmarked(link: Link, onGithub: Verdict, unmarked: Project, settings: Settings): Verdict {
  const isMasked = !unmarked.page.links.some(({ path }) => compareRanges(path.range, link.path.range) === 0);
  if (isMasked) return { kind: "in doubt", link, doubt: { reason: "template" } };
  const other = checkLink(link, unmarked, settings);
  // That `/about` was once a folder of the repository proves nothing about the URL.
  const isSuspect =
    (onGithub.kind === "missing anchor" || onGithub.kind === "missing file") && !link.path.value.startsWith("/");
  const suspectedProblem = isSuspect ? onGithub : undefined;
  if (other.kind === "works") return skipped(link);
  if (other.kind === "in doubt") return { ...other, suspectedProblem };
  // Where some ids are made in another way, any may be.
  const doubt = other.kind === "missing anchor" && doubtAboutIds(unmarked, settings);
  if (doubt) return { kind: "in doubt", link, doubt, suspectedProblem };
  return other.kind === "missing anchor" && onGithub.kind === "missing file" ? other : onGithub;
}

const doubtsAboutIds = new WeakMap<Project, Doubt | undefined>();

/** Set if a link of the page fits a heading only under another slug function than GitHub's. */
const doubtAboutIds = (project: Project, settings: Settings): Doubt | undefined =>
  cachedIn(doubtsAboutIds, project, ({ page }) =>
    page.links
      .map((link) => checkLink(link, project, settings))
      .flatMap((verdict) => (verdict.kind === "in doubt" ? verdict.doubt : []))
      .find(({ reason }) => reason === "unknown slugs"),
  );

/** If an included file defines `b`, then `[a][b](c)` is a reference and a word in brackets. */
function mayFollowReference({ path: { range } }: Link, { main, included }: Readings): boolean {
  const before = main.page.lines[range.line - 1]?.slice(0, range.column - 1) ?? "";
  if (!/\]\[[^[\]]*\]\($/.test(before)) return false;
  const anchors = main.ownAnchors();
  return anchors.hasGaps === true || anchors.included !== undefined || included().length > 0;
}

/** GitHub shows a folder without a README as a list of files, which has none of a page's anchors. */
const endsAtFolder = (link: Link, project: Project | undefined): boolean =>
  Boolean(link.fragment?.value) && project?.targetOf(link).kind === "folder";

/** Doubts become findings only on request. */
function withDoubts(verdict: Verdict, { report_unchecked }: Settings): Verdict {
  if (verdict.kind === "in doubt") return report_unchecked ? verdict : { ...verdict, kind: "skipped" };
  const doubt = report_unchecked && verdict.kind === "works" ? verdict.doubt : undefined;
  return doubt ? { kind: "in doubt", link: (verdict as Works).link, doubt } : verdict;
}

const isIgnored = ({ path, fragment }: Link, { ignoresFragment, ignoresPath }: Settings): boolean =>
  (fragment !== undefined && ignoresFragment(percentDecode(fragment.value))) ||
  ignoresPath(percentDecode(path.value.replace(/\?.*/s, "")));

/** The part of the text that a verdict is about. */
export function rangeOf(verdict: Problem | Works): Range {
  if (verdict.kind === "undefined reference") return verdict.reference.range;
  const { path, fragment } = verdict.link;
  if (!fragment) return path.range;
  if (verdict.kind !== "missing file" || !isOnePiece(verdict.link)) return fragment.range;
  return { ...path.range, length: path.range.length + fragment.range.length };
}
