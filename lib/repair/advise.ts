// Puts the kinds of evidence in order: spelling, then history or the page that was translated, then what the files look like today.
import { type BrokenLink, isRespelling, type MissingAnchor, type Problem, type Verdict } from "../checks/index.js";
import type { Settings } from "../options.js";
import type { Project } from "../project/index.js";
import type { HistoryFault } from "../workspace/index.js";
import { suggestByDefinitions } from "./definitions.js";
import type { Historian } from "./history/index.js";
import { suggestByLikeness } from "./likeness/index.js";
import { suggestLinkedFiles } from "./linked-files.js";
import { fileInOtherCase, suggestFiles } from "./paths.js";
import { redirect } from "./redirect.js";
import { suggestByOriginal } from "./translations.js";
import { type Advice, isSlipOrSpelling, isSpelling, MAX_SUGGESTIONS, type Suggestion } from "./types.js";

/** A link to a file that is not published leads where its author meant it to. */
const isBroken = (verdict: Verdict): verdict is BrokenLink =>
  verdict.kind === "missing anchor" || (verdict.kind === "missing file" && !verdict.whyUnpublished);

export function adviseOnLinks(
  verdicts: Verdict[],
  project: Project,
  history: Historian,
  settings: Settings,
): (problem: Problem) => Advice {
  const likenessAlone = (problem: BrokenLink): Suggestion | undefined =>
    suggestByLikeness([problem], project).get(problem)?.[0];

  function byHistory(problem: BrokenLink): Advice | undefined {
    const answer = history.adviceOn(problem);
    if (answer.kind !== "answer") return undefined;
    // The author rewrote the link by hand, and slipped.
    return answer.value.isOfFormerLink && likenessAlone(problem)?.evidence === "typo" ? undefined : answer.value;
  }

  /** That a translated page has lost the original's id does not mean that it has lost the section. */
  function byOrigin(problem: BrokenLink): Advice | undefined {
    const translated = problem.kind === "missing anchor" ? suggestByOriginal(problem, project) : undefined;
    const advice = byHistory(problem);
    return translated && (!advice || advice.removal) ? { suggestions: [translated] } : advice;
  }

  const respelt = suggestByLikeness(verdicts, project, isRespelling);
  function bySpelling(problem: BrokenLink): Advice | undefined {
    const best = problem.kind === "missing file" ? fileInOtherCase(problem, project) : respelt.get(problem)?.[0];
    return best && isSpelling(best.evidence) ? { suggestions: [best] } : undefined;
  }

  const settled = new Map<Verdict, Advice | undefined>(
    verdicts.filter(isBroken).map((problem) => [problem, bySpelling(problem) ?? byOrigin(problem)]),
  );
  // What is settled changes what the rest of a list can mean.
  const byLikeness = suggestByLikeness(
    verdicts.flatMap((each) => asSettled(each, settled.get(each))),
    project,
  );
  const byDefinitions = suggestByDefinitions(verdicts, project);

  function byPresent(problem: BrokenLink): Suggestion[] {
    if (problem.kind === "missing file") return suggestFiles(problem, project);
    const alike = byDefinitions.get(problem) ?? byLikeness.get(problem) ?? [];
    const evidence = alike[0]?.evidence ?? "candidate";
    // These look only at the fragment, which an exact id elsewhere fits better.
    const isWeak = evidence === "candidate" || evidence === "typo" || evidence === "member" || evidence === "words";
    const elsewhere = isWeak ? suggestLinkedFiles(problem, project) : [];
    if (elsewhere[0]?.evidence === "linked file") return elsewhere;
    return evidence === "candidate" ? [...alike, ...elsewhere].slice(0, MAX_SUGGESTIONS) : alike;
  }

  function faultFor(problem: BrokenLink): HistoryFault | undefined {
    const answer = history.adviceOn(problem);
    return answer.kind === "unreadable" ? answer.fault : undefined;
  }

  function repairFragment(problem: MissingAnchor): Suggestion | undefined {
    const alike = likenessAlone(problem);
    const advice = alike && isSpelling(alike.evidence) ? undefined : byOrigin(problem);
    if (advice) return advice.suggestions[0];
    return alike && (isSlipOrSpelling(alike.evidence) || !faultFor(problem)) ? alike : undefined;
  }

  return (problem) => {
    if (problem.kind === "wrong section") {
      const { file, section } = problem;
      return { suggestions: [{ file, id: section.ids[0], section, evidence: "drift" }] };
    }
    if (!isBroken(problem)) return { suggestions: [] };
    const advice = settled.get(problem) ?? { suggestions: byPresent(problem), historyFault: faultFor(problem) };
    const complete = (each: Suggestion): Suggestion =>
      problem.kind === "missing anchor" && each.file === problem.file
        ? each
        : redirect(problem.link, each, project, settings, repairFragment);
    return { ...advice, suggestions: advice.suggestions.map(complete) };
  };
}

/** A link as it will be after its fix, or nothing if it will not lead to the same page. */
function asSettled(verdict: Verdict, advice: Advice | undefined): Verdict | [] {
  if (!advice || verdict.kind !== "missing anchor") return verdict;
  const [best] = advice.suggestions;
  if (best?.file !== verdict.file || best.evidence === "candidate") return [];
  return { kind: "works", link: verdict.link, file: best.file, section: verdict.anchors.ids.get(best.id ?? "") };
}
