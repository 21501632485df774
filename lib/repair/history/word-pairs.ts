// Text is recognised by its pairs of neighbouring words, which survive rewrapping and small edits.
import type { Reader } from "../../workspace/index.js";

/** Each pair is a hash, which is several times smaller and faster to compare than its text. */
export type WordPairs = ReadonlySet<number>;
export type WeightOf = (pair: number) => number;

/** Comments, and what a fix may change: the destinations of links, and the text of those to a heading. */
const NOT_PROSE = /<!--.*?(?:-->|$)|\[[^[\]]{0,500}\]\([^()#:]{0,500}#[^()]{0,500}\)|\]\([^()]{0,500}\)/gs;
const QUOTED_LINE = /^ *>.*/gm;
const WORD = /[a-z\d\u00C0-\u1FFF]+|[\u3040-\uD7FF]/g;

export const wordsOf = (text: string): string[] => text.toLowerCase().match(WORD) ?? [];

export const shapeOf = (text: string): string => text.replace(NOT_PROSE, "[]").replace(/\s+/g, " ").trim();

/** Words that are quoted differ from the same words unquoted: a page that quotes a section has not taken it over. */
export function wordPairsOf(text: string): WordPairs {
  const prose = text.replace(NOT_PROSE, " ");
  const pairs = new Set<number>();
  function addPairsIn(words: string[], salt: number): void {
    const hashes = words.map(hashOfWord);
    // V8 keeps integers of 30 bits without a box.
    for (let index = 1; index < hashes.length; index++)
      pairs.add((mixed((hashes[index - 1] as number) ^ salt) + (hashes[index] as number)) >> 2);
  }
  addPairsIn(wordsOf(prose.replace(QUOTED_LINE, "")), 0);
  addPairsIn(wordsOf(prose.match(QUOTED_LINE)?.join(" ") ?? ""), 1);
  return pairs;
}

const mixed = (hash: number): number => Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d);

function hashOfWord(word: string): number {
  let hash = 1;
  for (let index = 0; index < word.length; index++) hash = mixed(hash + word.charCodeAt(index));
  return mixed(hash);
}

/** A drawing in SVG, or a file with a NUL in it, as nearly every other image has. */
const IMAGE = /^(?:<\?xml[^>]*>|<![^>]*>|\s)*<svg|\0/;
const CHARACTERS_LOOKED_AT = 8000;

export const WORD_PAIRS: Reader<WordPairs> = {
  read: (text) => ({ kind: "read", value: wordPairsOf(IMAGE.test(text.slice(0, CHARACTERS_LOOKED_AT)) ? "" : text) }),
  sizeOf: ({ size }) => 30 * size,
};

/** The share of `old` that is in `now`, from 0 to 1. */
export function shareKept<Item>(
  old: ReadonlySet<Item>,
  now: ReadonlySet<Item>,
  weightOf?: (item: Item) => number,
): number {
  if (old.size === 0) return 0;
  if (!weightOf) return countInCommon(old, now) / old.size;
  let kept = 0;
  let all = 0;
  for (const item of old) {
    const weight = weightOf(item);
    all += weight;
    if (now.has(item)) kept += weight;
  }
  return kept / all;
}

function countInCommon<Item>(a: ReadonlySet<Item>, b: ReadonlySet<Item>): number {
  if (a.size > b.size) return countInCommon(b, a);
  let count = 0;
  for (const item of a) if (b.has(item)) count++;
  return count;
}

/** The mean of the shares that two texts have of each other. */
export function shareInCommon(a: WordPairs, b: WordPairs, weightOf?: WeightOf): number {
  if (weightOf) return (shareKept(a, b, weightOf) + shareKept(b, a, weightOf)) / 2;
  return meanShare(countInCommon(a, b), a.size, b.size);
}

export const meanShare = (inCommon: number, size: number, otherSize: number): number =>
  inCommon && (inCommon / size + inCommon / otherSize) / 2;
