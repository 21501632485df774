import { THRESHOLDS } from "./thresholds.js";
import { commonPrefixLength } from "./word-forms.js";

/** What happened to a letter. `doubled` goes both ways, and `dropped` is a letter missing from the middle. */
export type Edit = "swapped" | "doubled" | "dropped" | "other";

/**
 * The fewest edits that turn `real` into `typed`, or undefined if it takes more than `most`.
 * They must lie apart, because edits side by side make another syllable: `encode` and `decode`.
 */
export function editsBetween(typed: string, real: string, most: number, minUnchanged: number = 0): Edit[] | undefined {
  if (typed === real) return [];
  if (most === 0 || Math.abs(typed.length - real.length) > most) return undefined;
  const at = commonPrefixLength(typed, real);
  if (at < minUnchanged) return undefined;

  const isInside = at > 0 && at < typed.length;
  const ways: [Edit, typedLetters: number, realLetters: number][] = [
    [typed[at] === typed[at - 1] ? "doubled" : "other", 1, 0],
    [real[at] === real[at - 1] ? "doubled" : isInside ? "dropped" : "other", 0, 1],
    ["other", 1, 1],
  ];
  if (typed[at] === real[at + 1] && typed[at + 1] === real[at]) ways.push(["swapped", 2, 2]);

  let fewest: Edit[] | undefined;
  for (const [edit, typedLetters, realLetters] of ways) {
    const [typedRest, realRest] = [typed.slice(at + typedLetters), real.slice(at + realLetters)];
    const rest = editsBetween(typedRest, realRest, most - 1, THRESHOLDS.lettersBetweenTypos);
    if (rest && (!fewest || rest.length < fewest.length - 1)) fewest = [edit, ...rest];
  }
  return fewest;
}
