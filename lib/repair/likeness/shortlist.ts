import { type IndexedSection, type Name, type SectionIndex, sectionNumberOf } from "../../project/index.js";
import { groupBy } from "../../util/group-by.js";
import { memoize } from "../../util/memoize.js";
import { once } from "../../util/once.js";
import { LetterIndex } from "./letter-index.js";
import { LIMITS, THRESHOLDS } from "./thresholds.js";

/** Finds the sections of a page that resemble a name. */
export interface Search {
  /** The sections that share the most letters with a name, in their title or in an id. */
  shortlist(name: Name): IndexedSection[];
  /** The sections whose number has these digits: "53" for 5.3. */
  numbered(digits: string): IndexedSection[];
  /** A word says less the more headings have it. */
  weightOf(word: string): number;
}

const wordsOfSection = ({ names }: IndexedSection): string[] =>
  names.length === 1 ? (names[0] as Name).words : names.flatMap(({ words }) => words);

export const searchIn = memoize(({ all }: SectionIndex): Search => {
  const letterIndex = once(
    () => new LetterIndex(all().flatMap((named) => named.names.map(({ key }) => ({ key, named })))),
  );
  const byWord = once(() => groupBy(all(), wordsOfSection));
  const byNumber = once(() => groupBy(all(), ({ isNumbered, title }) => (isNumbered ? [sectionNumberOf(title)] : [])));
  return {
    numbered: (digits) => (digits && byNumber().get(digits)) || [],
    shortlist: ({ key }) =>
      all().length <= LIMITS.shortlist
        ? all()
        : letterIndex()
            .nearest(key)
            .map(({ named }) => named),
    weightOf: (word) => weigh(word, byWord().get(word)?.length ?? 1),
  };
}, new WeakMap());

export const weigh = (word: string, headingCount: number): number =>
  Math.min(word.length + 1, THRESHOLDS.maxWordWeight) / headingCount ** THRESHOLDS.commonWordDiscount;
