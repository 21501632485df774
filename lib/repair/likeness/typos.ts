// Tells a typo from another name.
import { type Name, numbersOf } from "../../project/index.js";
import { type Edit, editsBetween } from "./letter-edits.js";
import { areOpposites } from "./negation.js";
import { LIMITS, THRESHOLDS } from "./thresholds.js";
import type { IsMeant } from "./usage.js";
import { isPlural, rejoin } from "./word-forms.js";

/** What numbers things without digits, as in "Appendix B", "Part IV" and "第三章". */
const ORDINAL = /^(?:\p{Ll}|[ivx]{2,4}|[一二三四五六七八九十])$/u;

/**
 * How many typos turned a name into `typed`: 1 or 2. Undefined if they are different names.
 * A title and its id may part the same letters into other words, as "v1.10" and `v110` do. Those are its `readings`.
 */
export function countTypos(typed: Name, readings: [Name, ...Name[]], isMeant: IsMeant): number | undefined {
  const edits = likelyEdits(typed.key, readings[0].key);
  if (!edits) return undefined;
  const keepsSense = (real: Name): boolean => {
    const { misspelt, intended } = differingWords(typed, real);
    // `iwthout` is still "without". Were it a word of its own, it would be no typo anyway.
    const onlyMisspells = misspelt.length === intended.length && !areOpposites(misspelt, []);
    return numbersOf(typed) === numbersOf(real) && (onlyMisspells || !areOpposites(misspelt, intended));
  };
  const isAnotherWord = (real: Name): boolean => {
    const { misspelt, intended } = differingWords(typed, real);
    return intended.some((word) => ORDINAL.test(word)) || misspelt.some((word) => isMeant(word, intended));
  };
  return readings.some(keepsSense) && !readings.some(isAnotherWord) ? edits.length : undefined;
}

/** `getuser` beside "setUser" gives `get` and `set`. */
function differingWords(typed: Name, real: Name): { misspelt: string[]; intended: string[] } {
  const typedWords = rejoin(typed.words, real.words);
  const realWords = rejoin(real.words, typedWords);
  const [misspelt, intended] = [without(typedWords, realWords), without(realWords, typedWords)];
  let [word = ""] = misspelt;
  if (misspelt.length !== 1) return { misspelt, intended };
  while (intended.length > 1 && word.startsWith(intended[0] as string)) word = word.slice(intended.shift()?.length);
  while (intended.length > 1 && word.endsWith(intended.at(-1) as string))
    word = word.slice(0, -(intended.pop() as string).length);
  return { misspelt: [word], intended };
}

/** True if two words are spelt as nearly alike as a typo would leave them. Most pairs differ at both ends. */
export const areSpeltAlike = (typed: string, real: string): boolean =>
  (typed[0] === real[0] || typed.at(-1) === real.at(-1)) && likelyEdits(typed, real) !== undefined;

/** The edits between two spellings, if the typed one is long enough for them to be typos. */
function likelyEdits(typed: string, real: string): Edit[] | undefined {
  if (typed === real || typed.length > LIMITS.nameLength) return undefined;
  const edits = editsBetween(typed, real, typed.length >= THRESHOLDS.lettersForTwoTypos ? 2 : 1);
  const areLikely = isPlural(typed, real) || edits?.every((edit) => typed.length >= THRESHOLDS.lettersForTypo[edit]);
  return areLikely && digitsOf(typed) === digitsOf(real) ? edits : undefined;
}

const digitsOf = (text: string): string => text.replace(/\P{N}/gu, "");

/** The words that are left when each of the others has struck out one that equals it. */
function without(words: string[], others: string[]): string[] {
  const left = [...words];
  for (const other of others) if (left.includes(other)) left.splice(left.indexOf(other), 1);
  return left;
}
