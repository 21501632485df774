// Tells a slip of the hand from another name.
import { type Name, numbersOf } from "../../project/index.js";
import { type Edit, editsBetween } from "./edits.js";
import { areOpposites } from "./negation.js";
import { LIMITS, THRESHOLDS } from "./thresholds.js";
import type { IsMeant } from "./usage.js";
import { isPlural, rejoin } from "./word-forms.js";

/** What numbers things without digits, as in "Appendix B", "Part IV" and "第三章". */
const ORDINAL = /^(?:\p{Ll}|[ivx]{2,4}|[一二三四五六七八九十])$/u;

/** How many slips of the hand turned `real` into `typed`: 1 or 2. Undefined if they are different names. */
export function countSlips(typed: Name, real: Name, isMeant: IsMeant): number | undefined {
  const edits = likelyEdits(typed.key, real.key);
  if (!edits || numbersOf(typed) !== numbersOf(real)) return undefined;

  const typedWords = rejoin(typed.words, real.words);
  const realWords = rejoin(real.words, typedWords);
  const misspelt = without(typedWords, realWords);
  const intended = without(realWords, typedWords);
  if (intended.some((word) => ORDINAL.test(word)) || areOpposites(typedWords, realWords)) return undefined;
  return misspelt.some((word) => isMeant(word, intended)) ? undefined : edits.length;
}

/** True if two words are spelt as nearly alike as a slip would leave them. */
export const areSpeltAlike = (typed: string, real: string): boolean => likelyEdits(typed, real) !== undefined;

/** The edits between two spellings, if the typed one is long enough for them to be slips. */
function likelyEdits(typed: string, real: string): Edit[] | undefined {
  if (typed === real || typed.length > LIMITS.nameLength) return undefined;
  const edits = editsBetween(typed, real, typed.length >= THRESHOLDS.lettersForTwoSlips ? 2 : 1);
  const areLikely = isPlural(typed, real) || edits?.every((edit) => typed.length >= THRESHOLDS.lettersForSlip[edit]);
  return areLikely && digitsOf(typed) === digitsOf(real) ? edits : undefined;
}

const digitsOf = (text: string): string => text.replace(/\P{N}/gu, "");

/** The words that are left when each of the others has struck out one that equals it. */
function without(words: string[], others: string[]): string[] {
  const left = [...words];
  for (const other of others) if (left.includes(other)) left.splice(left.indexOf(other), 1);
  return left;
}
