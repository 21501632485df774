// Gathers the facts about the links of one file, and gives each failing link its verdict.

import { type BrokenLink, type Check, isProblem, type Problem } from "../checks/index.js";
import type { Settings } from "../options.js";
import type { LintedFile, Project, Readings } from "../project/index.js";
import { type Finding, Repairs } from "../repair/index.js";
import type { Doubt } from "../sites/index.js";
import { foreignPublisherOf } from "../sites/index.js";
import { once } from "../util/once.js";
import type { Baseline } from "../workspace/index.js";
import { Change } from "./change.js";
import { fateOf } from "./fate.js";
import { isWrittenForSomethingElse } from "./foreign-folder.js";
import { type Reading, readLinks } from "./reading.js";
import { verdictOn } from "./table.js";

export type Judgement =
  | { verdict: "broken"; finding: Finding }
  | { verdict: "suspect"; finding(): Finding; doubt: Doubt }
  | { verdict: "unchecked"; check: Check; doubt: Doubt }
  /** With `since`: it failed before. */
  | { verdict: "older"; check: Problem };

/** `all` has the file's readings for each site that `flavor` names. */
export function judge(
  file: LintedFile,
  all: Readings[],
  settings: Settings,
  since: Baseline[] | undefined,
): { checks: Check[]; judgements: Judgement[] } {
  const readings = all.map((near) => readLinks(near, settings));
  const checks = readings.flatMap((each) => each.checks);
  const change = new Change(checks, file, settings, since);
  const judgements = readings.flatMap((reading, position) => {
    const otherSites = all
      .filter((other, index) => index !== position && !other.ignoresOtherSites && !reading.readings.ignoresOtherSites)
      .map(({ main }) => main);
    return judgeOnOneSite(reading, otherSites, change, settings);
  });
  return { checks, judgements };
}

function judgeOnOneSite(
  { readings, history, checks }: Reading,
  otherSites: Project[],
  change: Change,
  settings: Settings,
): Judgement[] {
  const { site } = readings.main;
  const isForeign = once(
    () =>
      readings.isForeign !== undefined &&
      (readings.isForeign() || (!settings.flavors && !site.pages && isWrittenForSomethingElse(readings.main, history))),
  );
  // Of a link that we can't follow, we can't say either that it differs from what exists, or has lost its target.
  const isWorthSearch = (link: BrokenLink): boolean =>
    !link.doubt?.isBlind || (link.doubt.reason === "outside" && !isForeign()) || change.of(link) === "broke it";
  const repairs = new Repairs(checks, history, { readings, otherSites, settings }, isWorthSearch);

  function doubtAbout(problem: Problem): Doubt | undefined {
    // A site's settings often name pages that a build makes.
    const mayBeBuilt =
      problem.kind === "missing file" && problem.link.setting && !problem.doubt && !history.hasWorked(problem);
    return mayBeBuilt ? { reason: "never a page" } : problem.doubt;
  }

  function judgeProblem(problem: Problem): Judgement {
    const isOlder = change.hasFailedBefore(problem);
    if (isOlder && !problem.doubt?.isBlind) return { verdict: "older", check: problem };
    const doubt = doubtAbout(problem);
    const verdict = isOlder
      ? "unchecked"
      : verdictOn({
          doubt,
          isForeign,
          change: () => change.of(problem),
          changeAddedDoubt: () => change.hasAddedDoubt(problem),
          fate: () => fateOf(problem, repairs.adviceOn(problem), isForeign() && !site.pages),
          isCodeLater: () => problem.kind !== "missing anchor" || history.isCodeLater(problem),
        });
    const finding = (): Finding =>
      repairs.findingFor(problem, {
        isForeign,
        isBrokenByChange: () => change.of(problem) === "broke it",
        isSuspect: verdict !== "broken",
      });
    if (verdict === "broken") return { verdict, finding: finding() };
    const why = doubt ?? { reason: "foreign place", cause: foreignPublisherOf(site) };
    return verdict === "suspect" ? { verdict, finding, doubt: why } : { verdict, check: problem, doubt: why };
  }

  return checks.flatMap((check) => {
    if (isProblem(check)) return judgeProblem(check);
    return check.kind !== "skipped" && check.doubt ? { verdict: "unchecked", check, doubt: check.doubt } : [];
  });
}
