// Text is recognised by its pairs of neighbouring words, which survive rewrapping and small edits.
import type { Reader } from "../../workspace/index.js";

export type WordPairs = ReadonlySet<string>;
export type WeightOf = (pair: string) => number;

/** Comments, and the destinations of links, which change when text moves. */
const NOT_PROSE = /<!--.*?(?:-->|$)|\]\([^()]{0,500}\)/gs;
const WORD = /[a-z\d\u00C0-\u1FFF]+|[\u3040-\uD7FF]/g;

export const wordsOf = (text: string): string[] => text.toLowerCase().match(WORD) ?? [];

export function wordPairsOf(text: string): WordPairs {
  const words = wordsOf(text.replace(NOT_PROSE, " "));
  return new Set(words.slice(1).map((word, index) => `${words[index]} ${word}`));
}

/** A drawing in SVG, or a file with a NUL in it, as nearly every other image has. */
const IMAGE = /^(?:<\?xml[^>]*>|<![^>]*>|\s)*<svg|\0/;
const CHARACTERS_LOOKED_AT = 8000;

export const WORD_PAIRS: Reader<WordPairs> = {
  read: (text) => ({ kind: "read", value: wordPairsOf(IMAGE.test(text.slice(0, CHARACTERS_LOOKED_AT)) ? "" : text) }),
  sizeOf: ({ size }) => 70 * size,
};

/** How many of the texts have each pair. */
export function countPairs(texts: WordPairs[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const text of texts) for (const pair of text) counts.set(pair, (counts.get(pair) ?? 0) + 1);
  return counts;
}

/** The share of `old` that is in `now`, from 0 to 1. */
export function shareKept(old: WordPairs, now: WordPairs, weightOf: WeightOf = () => 1): number {
  let kept = 0;
  let all = 0;
  for (const pair of old) {
    const weight = weightOf(pair);
    all += weight;
    if (now.has(pair)) kept += weight;
  }
  return all === 0 ? 0 : kept / all;
}

/** The mean of the shares that two texts have of each other. */
export const shareInCommon = (a: WordPairs, b: WordPairs, weightOf?: WeightOf): number =>
  (shareKept(a, b, weightOf) + shareKept(b, a, weightOf)) / 2;
