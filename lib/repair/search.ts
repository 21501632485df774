// Asks the finders in turn, and keeps what they say about each link.

import type { BrokenLink, Check } from "../checks/index.js";
import { indexOf, nameOf, type Project, THIS_FILE } from "../project/index.js";
import { EVIDENCE } from "./evidence.js";
import { unlessItFails } from "./failure.js";
import { findersFor } from "./finders.js";
import type { Historian } from "./history/index.js";
import { isPlural } from "./likeness/word-forms.js";
import {
  type Advice,
  type Answer,
  ambiguous,
  FAILED,
  type Finder,
  MAX_SUGGESTIONS,
  type Place,
  type Suggestion,
} from "./types.js";

/** A link to a file that is not published leads where its author meant it to. */
export const isBroken = (check: Check): check is BrokenLink =>
  check.kind === "missing anchor" || (check.kind === "missing file" && !check.whyUnpublished);

/** Only the broken links that `isAsked` picks get advice. */
export function search(
  checks: Check[],
  project: Project,
  history: Historian,
  isAsked: (link: BrokenLink) => boolean = () => true,
): Map<Check, Advice> {
  const advice = new Map<Check, Advice>();
  const settled = new Map<Check, Advice>();
  const asSettled = (): Check[] => checks.flatMap((each) => afterFix(each, settled.get(each)));

  function ask(finder: Finder, link: BrokenLink): Advice {
    let soFar = advice.get(link) ?? { suggestions: [] };
    const answer = unlessOwnSection(finder(link), link, project);
    if (isGuess(answer) && !soFar.historyFault) soFar = withAnswer(soFar, history.traceAll(link), project);
    return soFar.isSettled ? soFar : withAnswer(soFar, answer, project);
  }

  for (const finder of findersFor({ project, history, checks: asSettled })) {
    for (const link of checks.filter(isBroken).filter((each) => isAsked(each) && !settled.has(each))) {
      const soFar = unlessItFails(
        () => ask(finder, link),
        () => FAILED,
      );
      advice.set(link, soFar);
      if (soFar.isSettled) settled.set(link, soFar);
    }
  }
  return advice;
}

/** It rests on names alone, and history may know the link's name as another thing. */
const isGuess = (answer: Answer): boolean =>
  answer.kind === "found" && (answer.evidence === "typo" || EVIDENCE[answer.evidence].basis === "guess");

/** In the section "Combination", `[Combinations](#combinations)` is about something else. */
function unlessOwnSection(answer: Answer, { link }: BrokenLink, project: Project): Answer {
  if (answer.kind !== "found" || !isGuess(answer) || answer.target.file !== THIS_FILE) return answer;
  const isPluralOrSingular = isPlural(nameOf(link.text).key, nameOf(answer.target.section?.title ?? "").key);
  if (!isPluralOrSingular) return answer;
  const around = project.ownAnchors().sections.findLast(({ level, line }) => level > 0 && line <= link.path.range.line);
  return around?.title === answer.target.section?.title
    ? ambiguous([answer.target], "the link stands in that section")
    : answer;
}

export const isSamePlace = (a: Place, b: Place): boolean => a.file === b.file && a.id === b.id && a.asUrl === b.asUrl;

export function withAnswer(soFar: Advice, answer: Answer, project: Project): Advice {
  const isPrivate = ({ file, id }: Place): boolean =>
    id === undefined ? project.isPrivate(file) : project.hasPrivateText(file);
  const asCandidates = (places: Place[]): Suggestion[] =>
    places.filter((place) => !isPrivate(place)).map((place) => ({ ...place, evidence: "candidate" }));
  const withCandidates = (places: Place[]): Advice => {
    const all = [...soFar.suggestions, ...asCandidates(places)];
    const distinct = all.filter((a, index) => all.findIndex((b) => isSamePlace(a, b)) === index);
    return { ...soFar, suggestions: distinct.slice(0, MAX_SUGGESTIONS), isAmbiguous: true };
  };

  switch (answer.kind) {
    case "none":
      return soFar;
    case "unavailable":
      return answer.reason.kind === "bug" ? FAILED : { ...soFar, historyFault: answer.reason };
    case "ambiguous":
      return withCandidates(answer.candidates);
    case "deleted": {
      const suggestions = asCandidates(answer.candidates).slice(0, MAX_SUGGESTIONS);
      return { suggestions, removal: answer, isSettled: true };
    }
    case "found": {
      const { target, evidence, past } = answer;
      // Once a surer finder has offered candidates, a later one only adds to them. History may still confirm a lone one.
      const [only, rival] = soFar.suggestions;
      const confirms = evidence === "moved" && only && !rival && isSamePlace(only, target);
      if ((soFar.isAmbiguous && !confirms) || isPrivate(target))
        return withCandidates([{ ...target, reason: EVIDENCE[evidence].reason }]);
      return { ...soFar, suggestions: [{ ...target, evidence }], past, isSettled: true };
    }
  }
}

/** History may take "Set-up" for deleted although the page has "Setup". A reader would not, so that is the first candidate. */
export function withNamesakes(problem: Check, advice: Advice, project: Project): Advice {
  if (problem.kind !== "missing anchor" || !advice.removal) return advice;
  const namesakes = indexOf(problem.anchors)
    .respellings(nameOf(problem.id))
    .map(({ section }) => ({ file: problem.file, id: section.ids[0], section }));
  if (namesakes.length === 0) return advice;
  const { suggestions } = withAnswer(
    { suggestions: [] },
    ambiguous([...namesakes, ...advice.suggestions], "it has the same name"),
    project,
  );
  return { ...advice, suggestions, removal: { ...advice.removal, hasNamesake: true } };
}

/** A link as it will be after its fix, or nothing if it will not lead to the same page. */
function afterFix(check: Check, advice: Advice | undefined): Check | [] {
  if (!advice || check.kind !== "missing anchor") return check;
  const [best] = advice.suggestions;
  if (best?.file !== check.file || best.evidence === "candidate") return [];
  return { kind: "works", link: check.link, file: best.file, section: check.anchors.ids.get(best.id ?? "") };
}
