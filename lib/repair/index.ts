import { isProblem, type Problem, type UndefinedReference, type Verdict } from "../checks/index.js";
import { linesThatUse } from "../markdown/index.js";
import { THIS_FILE } from "../project/index.js";
import { adviseOnLinks } from "./advise.js";
import { withDrift } from "./drift.js";
import { Historian } from "./history/index.js";
import { newTextFor } from "./link-text.js";
import { decide, type RepairContext } from "./policy.js";
import { type Advice, type Finding, MAX_SUGGESTIONS } from "./types.js";

export type * from "./types.js";
export { TOP_OF_PAGE } from "./types.js";

/** Finds the suggestions for each problem, and whether one becomes a fix. */
export function repair(checked: Verdict[], context: RepairContext): Finding[] {
  const { readings, settings, otherSites } = context;
  const project = readings.main;
  const history = new Historian(project);
  const verdicts = settings.drift ? withDrift(checked, project, history) : checked;
  if (!verdicts.some(isProblem)) return [];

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
      newText: renewsText ? newTextFor(problem, decision.suggestion, history) : undefined,
    };
  }

  const references = verdicts
    .filter((each) => each.kind === "undefined reference")
    .map((each) => findingFor(each, headingsNamedBy(each)));
  // A reference that is about to become a link is evidence about the other entries of its list.
  const newLinks = references.flatMap(({ problem, decision }) => (decision.kind === "fix" ? problem : []));
  const links = verdicts.filter(({ kind }) => kind !== "undefined reference");
  const adviceOn = adviseOnLinks([...links, ...newLinks], project, history, settings);
  return [...links.filter(isProblem).map((each) => findingFor(each, adviceOn(each))), ...references];
}

function headingsNamedBy({ headings }: UndefinedReference): Advice {
  const evidence = headings.length === 1 ? "label" : "candidate";
  return {
    suggestions: headings.slice(0, MAX_SUGGESTIONS).map(({ ids: [id] }) => ({ file: THIS_FILE, id, evidence })),
  };
}
