import { isProblem, type MissingAnchor, type Problem, type UndefinedReference, type Verdict } from "../checks/index.js";
import { linesThatUse } from "../markdown/index.js";
import type { Settings } from "../options.js";
import { type Project, THIS_FILE } from "../project/index.js";
import { withDrift } from "./drift.js";
import { unlessItFails } from "./failure.js";
import type { Historian } from "./history/index.js";
import { newTextFor } from "./link-text.js";
import { withNewDestination } from "./new-destination.js";
import { decide, type RepairContext } from "./policy.js";
import { isBroken, search, withAnswer } from "./search.js";
import { type Advice, ambiguous, FAILED, type Finding, found } from "./types.js";

export { EVIDENCE } from "./evidence.js";
export { Historian } from "./history/index.js";
export { LIMITS as HISTORY_LIMITS } from "./history/thresholds.js";
export type * from "./types.js";
export { TOP_OF_PAGE } from "./types.js";

const NO_ADVICE: Advice = { suggestions: [] };

/** History may prove a link in doubt broken, and show that a working one has drifted. */
export function withHistory(checked: Verdict[], project: Project, history: Historian, { drift }: Settings): Verdict[] {
  const verdicts = checked.map((verdict) => {
    const suspected = verdict.kind === "in doubt" ? verdict.suspectedProblem : undefined;
    return unlessGenerated(suspected && history.provesBroken(suspected) ? suspected : verdict, history);
  });
  return drift ? withDrift(verdicts, project, history) : verdicts;
}

/** A site's settings often name pages that a build makes, and drafts that it leaves out. */
function unlessGenerated(verdict: Verdict, history: Historian): Verdict {
  if (verdict.kind !== "missing file" || !verdict.link.setting) return verdict;
  if (verdict.whyUnpublished) return { kind: "skipped", link: verdict.link };
  return history.hasWorked(verdict)
    ? verdict
    : { kind: "in doubt", link: verdict.link, doubt: { reason: "never a page" } };
}

/** Finds the suggestions for each problem, and whether one becomes a fix. */
export function repair(verdicts: Verdict[], history: Historian, context: RepairContext): Finding[] {
  const { readings, settings, otherSites } = context;
  const project = readings.main;

  function findingFor(problem: Problem, advice: Advice): Finding {
    const decision = decide(problem, advice, context);
    const renewsText = settings.link_text && decision.kind === "fix";
    return {
      problem,
      isUnusedDefinition:
        "link" in problem &&
        problem.link.kind === "definition" &&
        linesThatUse(problem.link, project.page).length === 0,
      site: otherSites.length > 0 ? project.site.title : undefined,
      ...advice,
      decision,
      newText: renewsText ? newTextFor(problem, decision.suggestion, advice.formerHeading, project) : undefined,
    };
  }

  const findingOf = <Each extends Problem>(problem: Each, adviceOn: (problem: Each) => Advice): Finding =>
    unlessItFails(
      () => findingFor(problem, adviceOn(problem)),
      () => findingFor(problem, FAILED),
    );

  function adviceOnReference(reference: UndefinedReference): Advice {
    const [first, ...others] = reference.headings.map(({ ids: [id] }) => ({ file: THIS_FILE, id }));
    if (!first || others.length > 0) return withAnswer(NO_ADVICE, ambiguous(first ? [first, ...others] : []), project);
    const past = withAnswer(NO_ADVICE, history.traceDefinition(reference), project);
    return past.isSettled ? past : withAnswer(past, found(first, "label"), project);
  }

  const references = verdicts
    .filter((each) => each.kind === "undefined reference")
    .map((each) => findingOf(each, adviceOnReference));
  // A reference that is about to become a link is evidence about the other entries of its list.
  const newLinks = references.flatMap(({ problem, decision }) => (decision.kind === "fix" ? problem : []));
  const links = verdicts.filter(({ kind }) => kind !== "undefined reference");
  const adviceByLink = search([...links, ...newLinks], project, history);
  const searchAlone = (problem: MissingAnchor): Advice => search([problem], project, history).get(problem) ?? NO_ADVICE;

  function adviceOnLink(problem: Problem): Advice {
    if (problem.kind === "wrong section") {
      const { file, section } = problem;
      return { suggestions: [{ file, id: section.ids[0], section, evidence: "drift" }] };
    }
    const advice = adviceByLink.get(problem);
    if (!advice || !isBroken(problem)) return NO_ADVICE;
    const suggestions = advice.suggestions.map((each) =>
      problem.kind === "missing anchor" && each.file === problem.file
        ? each
        : withNewDestination(problem.link, each, project, settings, searchAlone),
    );
    return { ...advice, suggestions };
  }

  return [...links.filter(isProblem).map((each) => findingOf(each, adviceOnLink)), ...references];
}
