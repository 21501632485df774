// Text is recognised by its pairs of neighbouring words, which survive rewrapping and small edits.
import type { Reader } from "../../workspace/index.js";

export type WordPairs = ReadonlySet<string>;
export type WeightOf = (pair: string) => number;

/** Comments, and what a fix may change: the destinations of links, and the text of those to a heading. */
const NOT_PROSE = /<!--.*?(?:-->|$)|\[[^[\]]{0,500}\]\([^()#:]{0,500}#[^()]{0,500}\)|\]\([^()]{0,500}\)/gs;
const QUOTED_LINE = /^ *>.*/gm;
const WORD = /[a-z\d\u00C0-\u1FFF]+|[\u3040-\uD7FF]/g;

export const wordsOf = (text: string): string[] => text.toLowerCase().match(WORD) ?? [];

export const shapeOf = (text: string): string => text.replace(NOT_PROSE, "[]").replace(/\s+/g, " ").trim();

/** Words that are quoted differ from the same words unquoted: a page that quotes a section has not taken it over. */
export function wordPairsOf(text: string): WordPairs {
  const prose = text.replace(NOT_PROSE, " ");
  const pairsIn = (words: string[], joint: string): string[] =>
    words.slice(1).map((word, index) => words[index] + joint + word);
  const quoted = wordsOf(prose.match(QUOTED_LINE)?.join(" ") ?? "");
  return new Set([...pairsIn(wordsOf(prose.replace(QUOTED_LINE, "")), " "), ...pairsIn(quoted, ">")]);
}

/** A drawing in SVG, or a file with a NUL in it, as nearly every other image has. */
const IMAGE = /^(?:<\?xml[^>]*>|<![^>]*>|\s)*<svg|\0/;
const CHARACTERS_LOOKED_AT = 8000;

export const WORD_PAIRS: Reader<WordPairs> = {
  read: (text) => ({ kind: "read", value: wordPairsOf(IMAGE.test(text.slice(0, CHARACTERS_LOOKED_AT)) ? "" : text) }),
  sizeOf: ({ size }) => 70 * size,
};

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
