// The ways to find what a broken link meant, surest first.
import { type BrokenLink, type Check, isRespelling } from "../checks/index.js";
import type { Project } from "../project/index.js";
import { once } from "../util/once.js";
import { findAddressInLink, findSameIdElsewhere } from "./candidates.js";
import { findByDefinition } from "./definitions.js";
import type { Historian } from "./history/index.js";
import { findOtherCase, suggestByLikeness } from "./likeness/index.js";
import { findOtherForm } from "./other-forms.js";
import { findAddress, findPathInOtherCase, findPathTypo, findSimilarPath } from "./paths.js";
import { findFromOriginal, findInOriginal } from "./translations.js";
import { type Answer, ambiguous, type Finder, found, NONE, type Suggestion } from "./types.js";

export interface Surroundings {
  project: Project;
  history: Historian;
  /** The page's links, as they will be once those that earlier finders have settled are fixed. */
  checks(): Check[];
}

/** Each finder is asked about all the links that are still open, before the next is asked about any. */
export function findersFor({ project, history, checks }: Surroundings): Finder[] {
  const respelt = once(() => suggestByLikeness(checks(), project, isRespelling));
  const alike = once(() => suggestByLikeness(checks(), project));
  const byDefinition = once(() => findByDefinition(checks(), project));

  return [
    (link) => (link.link.hasRawSpace ? findAddress(link) : NONE),
    (link) =>
      link.kind === "missing file"
        ? unlessHistoryDiffers(findPathInOtherCase(link, project), link)
        : findOtherCase(link),
    // A page that has lost the original's id by being translated looks to history as if it had lost the section.
    (link) => findInOriginal(link, project, (original, translation) => history.originalsThen(original, translation)),
    (link) => history.trace(link),
    (link) => only("spelling", respelt().get(link)),
    (link) => findAddress(link),
    (link) => findOtherForm(link, project),
    (link) => (link.kind === "missing file" ? findFromOriginal(link, project) : NONE),
    (link) => byDefinition()(link),
    (link) => (link.kind === "missing file" ? findPathTypo(link, project) : only("typo", alike().get(link))),
    (link) => history.traceFormerDestination(link),
    (link) => (link.kind === "missing file" ? findSimilarPath(link, project) : similarHeading(link)),
    (link) => findSameIdElsewhere(link, project),
    (link) => findAddressInLink(link),
  ];

  /** `API.md` is no typo for `api.md` if there used to be both. */
  function unlessHistoryDiffers(twin: Answer, link: BrokenLink): Answer {
    if (twin.kind !== "found" || !history.hasEverHad(link.file)) return twin;
    const past = history.trace(link);
    return past.kind === "deleted" || (past.kind === "found" && past.target.file !== twin.target.file) ? past : twin;
  }

  function similarHeading(link: BrokenLink): Answer {
    const suggestions = alike().get(link) ?? [];
    const [best] = suggestions;
    if (!best || best.evidence === "candidate") return ambiguous(suggestions);
    // `#minify` looks like "build.minify" here, but it may have been pasted from a linked page that has `#minify`.
    const isWeak = (best.evidence === "member" || best.evidence === "words") && link.link.path.value === "";
    return isWeak && findSameIdElsewhere(link, project).kind !== "none"
      ? ambiguous(suggestions)
      : found(best, best.evidence);
  }
}

const only = (evidence: Suggestion["evidence"], [best]: Suggestion[] = []): Answer =>
  best?.evidence === evidence ? found(best, evidence) : NONE;
