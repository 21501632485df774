// Finds what the links of one file meant, and whether that becomes a fix.

import type { BrokenLink, Check, MissingAnchor, Problem, UndefinedReference } from "../checks/index.js";
import { linesThatUse } from "../markdown/index.js";
import { THIS_FILE } from "../project/index.js";
import { memoize } from "../util/memoize.js";
import { once } from "../util/once.js";
import { placeAt, suggestionOf } from "./by-hand.js";
import { candidatesFor } from "./candidates.js";
import { unlessItFails } from "./failure.js";
import { hiddenHeadingFor } from "./hidden-heading.js";
import type { Historian } from "./history/index.js";
import { newTextFor } from "./link-text.js";
import { withNewDestination } from "./new-destination.js";
import { decide, type RepairContext, reasonNotToOffer, type Standing } from "./policy.js";
import { isBroken, isSamePlace, search, withAnswer, withNamesakes } from "./search.js";
import {
  type Advice,
  ambiguous,
  type Choice,
  FAILED,
  type Finding,
  found,
  MAX_SUGGESTIONS,
  type Suggestion,
} from "./types.js";

export { withDrift } from "./drift.js";
export { EVIDENCE, type Evidence } from "./evidence.js";
export { Historian } from "./history/index.js";
export { LIMITS as HISTORY_LIMITS } from "./history/thresholds.js";
export type * from "./types.js";
export { TOP_OF_PAGE } from "./types.js";

const NO_ADVICE: Advice = { suggestions: [] };

/** Nothing is searched for before the first question. */
export class Repairs {
  readonly #checks: Check[];
  readonly #history: Historian;
  readonly #context: RepairContext;
  readonly #isAsked: (link: BrokenLink) => boolean;

  /** The links that `isAsked` leaves out get no advice. */
  constructor(checks: Check[], history: Historian, context: RepairContext, isAsked: (link: BrokenLink) => boolean) {
    this.#checks = checks;
    this.#history = history;
    this.#context = context;
    this.#isAsked = isAsked;
  }

  readonly adviceOn = memoize(
    (problem: Problem): Advice =>
      unlessItFails(
        () => (problem.kind === "undefined reference" ? this.#adviceOnReference(problem) : this.#adviceOnLink(problem)),
        () => FAILED,
      ),
  );

  findingFor(problem: Problem, standing: Standing): Finding {
    return unlessItFails(
      () => this.#findingFor(problem, this.adviceOn(problem), standing),
      () => this.#findingFor(problem, FAILED, standing),
    );
  }

  #findingFor(problem: Problem, advice: Advice, standing: Standing): Finding {
    const {
      readings: { main },
      otherSites,
    } = this.#context;
    const decision = decide(problem, advice, standing, this.#context);
    const fix = decision.kind === "fix" ? this.#choiceOf(problem, decision.suggestion, advice) : undefined;
    const isDefinition = "link" in problem && problem.link.kind === "definition";
    return {
      problem,
      isUnusedDefinition: isDefinition && linesThatUse(problem.link, main.page).length === 0,
      site: otherSites.length > 0 ? main.site.title : undefined,
      ...advice,
      decision,
      newText: fix?.newText,
      choiceOf: (place) => {
        const suggestion = this.#withDestination(problem, suggestionOf(place, problem, main));
        return reasonNotToOffer(problem, suggestion, main) ? undefined : this.#choiceOf(problem, suggestion, advice);
      },
      placeAt: (destination) => placeAt(destination, problem, this.#context),
      choices: () =>
        fix
          ? [fix]
          : unlessItFails(
              () => this.#choicesFor(problem, advice),
              () => [],
            ),
    };
  }

  #choicesFor(problem: Problem, advice: Advice): Choice[] {
    const { main } = this.#context.readings;
    const found = advice.suggestions;
    const more = isBroken(problem) && !advice.hasFailed ? candidatesFor(problem, found, main) : [];
    const usable = (all: Suggestion[]): Suggestion[] => all.filter((each) => !reasonNotToOffer(problem, each, main));
    const lists = [
      found,
      ...more.map((list) => list.slice(0, MAX_SUGGESTIONS).map((each) => this.#withDestination(problem, each))),
    ].map(usable);
    // The best of each kind comes before the second of any.
    const all = Array.from({ length: MAX_SUGGESTIONS }, (_, rank) => lists.flatMap((list) => list[rank] ?? [])).flat();
    const chosen = all
      .filter((a, index) => all.findIndex((b) => isSamePlace(a, b)) === index)
      .slice(0, MAX_SUGGESTIONS);
    return chosen.map((suggestion) => this.#choiceOf(problem, suggestion, advice));
  }

  #choiceOf(problem: Problem, suggestion: Suggestion, { past, suggestions: [best] }: Advice): Choice {
    const { readings, settings } = this.#context;
    // A sentence that names a narrow topic would be wrong with the title of a wide one.
    const keepsWords = past?.hasWidened && "link" in problem && problem.link.list === undefined;
    const former = suggestion.section === best?.section && !keepsWords ? past?.heading : undefined;
    return {
      suggestion,
      newText: settings.link_text ? newTextFor(problem, suggestion, former, readings.main) : undefined,
    };
  }

  #adviceOnReference(reference: UndefinedReference): Advice {
    const { main } = this.#context.readings;
    const [first, ...others] = reference.headings.map(({ ids: [id] }) => ({ file: THIS_FILE, id }));
    if (!first || others.length > 0) return withAnswer(NO_ADVICE, ambiguous(first ? [first, ...others] : []), main);
    const past = withAnswer(NO_ADVICE, this.#history.traceDefinition(reference), main);
    return past.isSettled ? past : withAnswer(past, found(first, "label"), main);
  }

  #adviceOnLink(problem: Problem): Advice {
    if (problem.kind === "wrong section") {
      const { file, section } = problem;
      return { suggestions: [{ file, id: section.ids[0], section, evidence: "drift" }] };
    }
    const { main } = this.#context.readings;
    const advice = withNamesakes(problem, this.#searched().get(problem) ?? NO_ADVICE, main);
    const hiddenHeading = problem.kind === "missing anchor" ? hiddenHeadingFor(problem, advice, main) : undefined;
    return {
      ...advice,
      hiddenHeading,
      suggestions: advice.suggestions.map((each) => this.#withDestination(problem, each)),
    };
  }

  /** All links are searched for together, since one entry of a list is evidence about the next. */
  readonly #searched = once(() => {
    // So is a reference that is about to become a link.
    const isEvidence = (each: Check): boolean =>
      each.kind !== "undefined reference" || this.adviceOn(each).suggestions[0]?.evidence === "label";
    return search(this.#checks.filter(isEvidence), this.#context.readings.main, this.#history, this.#isAsked);
  });

  #withDestination(problem: Problem, suggestion: Suggestion): Suggestion {
    const {
      readings: { main },
      settings,
    } = this.#context;
    const staysInPage = "file" in problem && problem.kind !== "missing file" && suggestion.file === problem.file;
    if (problem.kind === "undefined reference" || (staysInPage && suggestion.id)) return suggestion;
    const searchAlone = (alone: MissingAnchor): Advice => search([alone], main, this.#history).get(alone) ?? NO_ADVICE;
    return withNewDestination(problem.link, suggestion, main, settings, searchAlone);
  }
}
