// Which headings a message names when there is no fix: only those that a person would consider.
import { MAX_SUGGESTIONS } from "../types.js";
import type { Candidate } from "./choose.js";
import { editsBetween } from "./letter-edits.js";
import type { Match } from "./matcher.js";
import { THRESHOLDS } from "./thresholds.js";

const isSingledOut = ({ match, place }: Candidate): boolean =>
  match.isRespelling || match.isNamedByText || place === "exact";

const isAlike = ({ match, likeness }: Candidate): boolean =>
  likeness >= THRESHOLDS.suggestion || match.letters >= THRESHOLDS.suggestionByLetters;

/** By words or by letters, whichever says more: `#field-traaceflags` shares only a common word with "Field: TraceFlags". */
const nearnessOf = ({ match, likeness, score }: Candidate): number =>
  match.letters >= THRESHOLDS.nearSpelling ? score + Math.max(0, match.letters - likeness) : score;

/** `numbered` are the headings with the link's section number. */
export function worthNaming(id: string, ranked: Candidate[], numbered: Match[]): Match[] {
  const best = Math.max(0, ...ranked.filter(({ isTaken }) => !isTaken).map(({ likeness }) => likeness));
  // Beside 5.3 itself, `#53-dynamic-code` names "5.4 Dynamic code" but not "5.4 Dynamic imports".
  const needed = numbered.length > 0 ? THRESHOLDS.lostWords : best * THRESHOLDS.suggestionBesideBest;
  const named = ranked.filter(
    (each) => isSingledOut(each) || (isAlike(each) && Math.max(each.likeness, each.match.letters) >= needed),
  );
  // To a reader, `#step-2` is nearer to `#step-1` than to `#steps`.
  const isOneOff = ({ match }: Candidate): number => Number(editsBetween(id, match.id, 1) !== undefined);
  const matches = named
    .toSorted(
      (a, b) => Number(a.isTaken) - Number(b.isTaken) || isOneOff(b) - isOneOff(a) || nearnessOf(b) - nearnessOf(a),
    )
    .map(({ match }) => match);
  return [...new Set([...matches.slice(0, MAX_SUGGESTIONS - 1), ...numbered, ...matches])].slice(0, MAX_SUGGESTIONS);
}
