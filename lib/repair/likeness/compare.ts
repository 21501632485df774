import { distance } from "fastest-levenshtein";
import { isNumber, type Name } from "../../project/index.js";
import { areOpposites } from "./negation.js";
import { LIMITS, THRESHOLDS } from "./thresholds.js";
import { areSpeltAlike } from "./typos.js";
import type { IsMeant } from "./usage.js";
import { differInPrefix, rejoin, sharesStem } from "./word-forms.js";

/** How a link's name for a section differs from the section's own. */
export interface Comparison {
  /** The weight of the shared words over the weight of all, from 0 to 1. */
  likeness: number;
  /**
   * - `gained`: the section's name has all the link's words, in any order, perhaps with typos or longer endings.
   * - `narrowed`: the same, where that often makes another topic: the link is one word, or one is put before it.
   * - `lost`: it has only some of them, and no others.
   * - `replaced`: it has others in their place.
   * - `contrary`: it has another number, or what may be a word's opposite.
   * - `negated`: one of the two says "not".
   */
  change: "gained" | "narrowed" | "lost" | "replaced" | "contrary" | "negated";
  /** The link has a number that the section's name lacks. */
  losesNumber: boolean;
}

const UNRELATED: Comparison = { likeness: 0, change: "replaced", losesNumber: false };
const isTooLong = (a: Name, b: Name): boolean => Math.max(a.key.length, b.key.length) > LIMITS.nameLength;

/** Without `isMeant`, every word that is spelt almost like another passes for a typo. */
export function compareWords(from: Name, to: Name, weightOf: (word: string) => number, isMeant?: IsMeant): Comparison {
  if (!from.key || !to.key || isTooLong(from, to)) return UNRELATED;
  const lost = rejoin(from.words, to.words);
  const gained = rejoin(to.words, lost);
  const [fromWords, toWords] = [[...lost], [...gained]];

  let shared = 0;
  let total = 0;
  const pairUp = (matches: (a: string, b: string) => boolean, credit: number): void => {
    for (let position = lost.length - 1; position >= 0; position--) {
      const word = lost[position] as string;
      const index = gained.findIndex((other) => matches(word, other));
      if (index < 0) continue;
      lost.splice(position, 1);
      const weight = 2 * weightOf(gained.splice(index, 1)[0] ?? "");
      shared += weight * credit;
      total += weight;
    }
  };
  pairUp((a, b) => a === b, 1);
  pairUp((a, b) => areSpeltAlike(a, b) && !isMeant?.(a, [b]), 1);
  pairUp((a, b) => b.startsWith(a) && b.length > a.length + 1 && sharesStem(a, b), THRESHOLDS.stemCredit);
  const change = changeOf(to, lost, gained);
  pairUp(areSpeltAlike, 1);
  pairUp(sharesStem, THRESHOLDS.stemCredit);
  for (const word of [...lost, ...gained]) total += weightOf(word);

  const losesNumber = lost.some(isNumber);
  const isContrary =
    (losesNumber && gained.some(isNumber)) || lost.some((a) => gained.some((b) => differInPrefix(a, b)));
  return {
    likeness: shared / total,
    change: shared > 0 && areOpposites(fromWords, toWords) ? "negated" : isContrary ? "contrary" : change,
    losesNumber,
  };
}

/** Words that `compareWords` pairs up have their first or their last letter in common. */
export const mayShareWord = (from: Name, to: Name): boolean =>
  from.words.some((a) => to.words.some((b) => a[0] === b[0] || a.at(-1) === b.at(-1)));

function changeOf(to: Name, lost: string[], gained: string[]): Comparison["change"] {
  if (lost.length > 0) return gained.length > 0 ? "replaced" : "lost";
  const gainsQualifier = gained.length === 1 && gained[0] === to.words[0];
  return to.words.length - gained.length === 1 || gainsQualifier ? "narrowed" : "gained";
}

/** The share of letters that need no edit, from 0 to 1. */
export const compareLetters = (a: Name, b: Name): number =>
  isTooLong(a, b) ? 0 : 1 - distance(a.key, b.key) / Math.max(a.key.length, b.key.length, 1);
