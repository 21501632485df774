// Text is recognised by its pairs of neighbouring words, which survive rewrapping and small edits.

export type Passage = ReadonlySet<string>;

/** Comments, and the destinations of links, which change when text moves. */
const NOT_PROSE = /<!--.*?(?:-->|$)|\]\([^()]{0,500}\)/gs;
const WORD = /[a-z\d\u00C0-\u1FFF]+|[\u3040-\uD7FF]/g;

export function passageOf(text: string): Passage {
  const words = text.replace(NOT_PROSE, " ").toLowerCase().match(WORD) ?? [];
  return new Set(words.slice(1).map((word, index) => `${words[index]} ${word}`));
}

/** The share of `old` that is in `now`, from 0 to 1. */
export function shareKept(old: Passage, now: Passage, weightOf: (pair: string) => number = () => 1): number {
  let [kept, all] = [0, 0];
  for (const pair of old) {
    const weight = weightOf(pair);
    all += weight;
    if (now.has(pair)) kept += weight;
  }
  return all === 0 ? 0 : kept / all;
}
