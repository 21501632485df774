import { distance } from "fastest-levenshtein";
import { isNumber, type Name } from "./names.js";
import { THRESHOLDS } from "./thresholds.js";

/** How two names relate, word by word. */
export interface Comparison {
  /** The weight of the shared words over the weight of all, from 0 to 1. */
  likeness: number;
  /**
   * `slip`: the same words, some misspelled. `reworded`: one name has all the words of the other.
   * `replaced`: each has a word that the other lacks. `renumbered`: each has a number that the other lacks.
   */
  change: "slip" | "reworded" | "replaced" | "renumbered";
  lost: string[];
  gained: string[];
}

function commonPrefixLength(a: string, b: string): number {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return length;
}

/**
 * True if one word looks like a slip of the hand for the other. Short words and first letters get little
 * leeway, because that is where different words lie close: `port` and `post`, `encode` and `decode`.
 */
export function isSlip(a: string, b: string): boolean {
  const [short, long] = a.length <= b.length ? [a, b] : [b, a];
  if (long.length - short.length > 2 || short.length < THRESHOLDS.swapLength || isNumber(a) || isNumber(b))
    return false;
  const same = commonPrefixLength(short, long);
  const isSwap =
    short[same] === long[same + 1] && short[same + 1] === long[same] && short.slice(same + 2) === long.slice(same + 2);
  if (isSwap) return true;
  if (same === 0) return false;
  if (long === `${short}s` || long === `${short}es`) return /[aeiouy]/.test(short);

  const edits = distance(short, long);
  if (edits === 2) return same > 2 && long.length >= THRESHOLDS.twoSlipsLength;
  if (edits !== 1) return false;
  if (short.length === long.length) return long.length >= THRESHOLDS.wrongLetterLength;
  return long.length >= THRESHOLDS.gapLength || (short.length > THRESHOLDS.swapLength && long[same] === long[same - 1]);
}

/** True for forms of one word, which differ only in a short ending. */
function sharesStem(a: string, b: string): boolean {
  const same = commonPrefixLength(a, b);
  return (
    same >= THRESHOLDS.stemLength &&
    same >= 0.6 * Math.max(a.length, b.length) &&
    same >= Math.min(a.length, b.length) - 3 &&
    !isNumber(a)
  );
}

export function compareWords(from: Name, to: Name, weightOf: (word: string) => number): Comparison {
  let lost = rejoin(from.words, to.words);
  const gained = rejoin(to.words, lost);
  let shared = 0;
  const pairUp = (matches: (a: string, b: string) => boolean): void => {
    lost = lost.filter((word) => {
      const index = gained.findIndex((other) => matches(word, other));
      if (index >= 0) shared += 2 * weightOf(gained.splice(index, 1)[0] ?? "");
      return index < 0;
    });
  };

  const wordsInOrder =
    lost.length === gained.length &&
    lost.every((word, index) => word === gained[index] || isSlip(word, gained[index] ?? ""));
  pairUp((a, b) => a === b);
  pairUp((a, b) => (a[0] === b[0] ? isSlip(a, b) || sharesStem(a, b) : a[1] === b[0] && isSlip(a, b)));

  const unshared = [...lost, ...gained].reduce((sum, word) => sum + weightOf(word), 0);
  const likeness = shared && shared / (shared + unshared);
  if (wordsInOrder) return { likeness, change: "slip", lost, gained };
  if (lost.some(isNumber) && gained.some(isNumber)) return { likeness, change: "renumbered", lost, gained };
  return { likeness, change: lost.length > 0 && gained.length > 0 ? "replaced" : "reworded", lost, gained };
}

/** Joins neighbouring words that the other name writes as one, since slugs drop the dot in `server.state`. */
function rejoin(words: readonly string[], others: readonly string[]): string[] {
  const joined: string[] = [];
  for (let start = 0; start < words.length; start++) {
    let word = words[start] ?? "";
    for (let end = start + 1, run = word; end < words.length; end++) {
      run += words[end];
      if (!others.some((other) => other.startsWith(run))) break;
      if (others.includes(run)) [word, start] = [run, end];
    }
    joined.push(word);
  }
  return joined;
}

/** The share of letters that need no edit, from 0 to 1. */
export const letterLikeness = (a: Name, b: Name): number =>
  1 - distance(a.key, b.key) / Math.max(a.key.length, b.key.length, 1);
