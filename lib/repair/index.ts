import { isProblem, type Problem, type UndefinedReference, type Verdict } from "../checks/index.js";
import { THIS_FILE } from "../project/index.js";
import { suggestByDefinitions } from "./definitions.js";
import { suggestByLikeness } from "./likeness/index.js";
import { suggestFiles } from "./paths.js";
import { type Circumstances, decide } from "./policy.js";
import { redirect } from "./redirect.js";
import { type Finding, isSpelling, MAX_SUGGESTIONS, type Suggestion } from "./types.js";

export type { Circumstances } from "./policy.js";
export type * from "./types.js";

/** Finds the suggestions for each problem, and whether one becomes a fix. */
export function repair(verdicts: Verdict[], circumstances: Circumstances): Finding[] {
  const problems = verdicts.filter(isProblem);
  if (problems.length === 0) return [];
  const { project, settings } = circumstances;
  const findingFor = (problem: Problem, suggestions: Suggestion[]): Finding => ({
    problem,
    suggestions,
    decision: decide(problem, suggestions, circumstances),
  });

  const references = problems.flatMap((problem) =>
    problem.kind === "undefined reference" ? findingFor(problem, headingsNamedBy(problem)) : [],
  );
  // A reference that is about to become a link is evidence about the other entries of its list.
  const newLinks = references.flatMap(({ problem, decision }) => (decision.kind === "fix" ? problem : []));
  const links = verdicts.filter(({ kind }) => kind !== "undefined reference");
  const byLikeness = suggestByLikeness([...links, ...newLinks]);
  const byDefinitions = suggestByDefinitions(links, project);

  function suggestionsFor(problem: Problem): Suggestion[] {
    if (problem.kind === "missing file") {
      return suggestFiles(problem, project).map((each) => redirect(problem.link, each, project, settings));
    }
    const alike = byLikeness.get(problem) ?? [];
    return alike[0] && isSpelling(alike[0].evidence) ? alike : (byDefinitions.get(problem) ?? alike);
  }
  return [...links.filter(isProblem).map((each) => findingFor(each, suggestionsFor(each))), ...references];
}

function headingsNamedBy({ headings }: UndefinedReference): Suggestion[] {
  const evidence = headings.length === 1 ? "label" : "candidate";
  return headings.slice(0, MAX_SUGGESTIONS).map(({ ids: [id = ""] }) => ({ file: THIS_FILE, id, evidence }));
}
