// A file may be read in several places. A link is broken only if it fails in all of them.

import { compareRanges, type Link } from "../markdown/index.js";
import type { Settings } from "../options.js";
import { indexOf, type Project, type Readings } from "../project/index.js";
import type { Doubt } from "../sites/index.js";
import { cachedIn } from "../util/memoize.js";
import { isMarkdown } from "../util/paths.js";
import { capitalsIn } from "../util/text.js";
import { checkLink } from "./links.js";
import { isProblem, type Verdict } from "./types.js";

const worksElsewhere = (link: Link): Verdict => ({ kind: "skipped", link, worksElsewhere: true });

export function checkEverywhere(link: Link, readings: Readings, settings: Settings): Verdict {
  const { main, included, fallback } = readings;
  const verdict = checkLink(link, main, settings);
  // A path with a space is no link, and GitHub shows an include as text.
  if (link.hasRawSpace || link.include) return verdict;
  const worksIn = (project: Project | undefined): boolean =>
    project !== undefined && checkLink(link, project, settings).kind === "works";
  // History cannot prove a link broken that works in another place where its file is read.
  if (verdict.kind === "in doubt" && verdict.suspectedProblem && [...included(), fallback()].some(worksIn))
    return { ...verdict, suspectedProblem: undefined };
  const isBroken = isProblem(verdict);
  if (isBroken && mayFollowReference(link, readings)) return { kind: "in doubt", link, doubt: { reason: "template" } };
  const inPages = isBroken ? included().map((project) => checkLink(link, project, settings)) : [];
  if (inPages.some(({ kind }) => kind === "works")) return worksElsewhere(link);

  const findsNoPage = isMarkdown(link.path.value) && link.fragment && main.targetOf(link).kind !== "page";
  const project = isBroken || findsNoPage ? fallback() : undefined;
  const other = project && checkLink(link, project, settings);
  if (isBroken && other?.kind === "works" && !endsAtFolder(link, project)) return worksElsewhere(link);
  // A path that only GitHub follows was written for GitHub.
  if (findsNoPage && other?.kind === "missing anchor") return other;
  const unmarked = isBroken ? readings.unmarked?.(link) : undefined;
  return (
    inPages.find(({ kind }) => kind === "in doubt") ??
    (unmarked ? checkUnmarked(link, verdict, main, unmarked, settings) : verdict)
  );
}

/** For a link that is broken on GitHub, in a file that something unknown publishes. */
function checkUnmarked(link: Link, onGithub: Verdict, github: Project, unmarked: Project, settings: Settings): Verdict {
  const isMasked = !unmarked.page.links.some(({ path }) => compareRanges(path.range, link.path.range) === 0);
  if (isMasked) return { kind: "in doubt", link, doubt: { reason: "template" } };
  const other = checkLink(link, unmarked, settings);
  // That `/about` was once a folder of the repository proves nothing about the URL.
  const isSuspect =
    (onGithub.kind === "missing anchor" || onGithub.kind === "missing file") && !link.path.value.startsWith("/");
  const suspectedProblem = isSuspect ? onGithub : undefined;
  if (other.kind === "works") return worksElsewhere(link);
  const isAboutCase = other.kind === "in doubt" && isInWrongCase(onGithub);
  if (other.kind === "in doubt" && !isAboutCase) return { ...other, suspectedProblem };
  // If one link shows that this page's ids are not GitHub's, then none of them is known.
  const doubt = (other.kind === "missing anchor" || isAboutCase) && doubtAboutIds(unmarked, github, settings);
  if (doubt) return { kind: "in doubt", link, doubt, suspectedProblem };
  return other.kind === "missing anchor" && onGithub.kind === "missing file" ? other : onGithub;
}

/** True for `#SETUP` beside "Setup". But `#Setup` is right on a site that keeps a heading's capitals. */
function isInWrongCase(verdict: Verdict): boolean {
  if (verdict.kind !== "missing anchor") return false;
  const { anchors, id } = verdict;
  const section = anchors.ids.get(indexOf(anchors).inOtherCase(id) ?? id);
  return section !== undefined && capitalsIn(section.title) !== capitalsIn(id);
}

const doubtsAboutIds = new WeakMap<Project, Doubt | undefined>();

/** Set if a link of the page fits a heading only under another slug function than GitHub's. */
const doubtAboutIds = (project: Project, github: Project, settings: Settings): Doubt | undefined =>
  cachedIn(doubtsAboutIds, project, ({ page }) =>
    page.links
      .filter((link) => !isInWrongCase(checkLink(link, github, settings)))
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
