// How two different words can be related. This works from their shapes.
import { isNumber } from "../../project/index.js";
import { THRESHOLDS } from "./thresholds.js";

export function commonPrefixLength(a: string, b: string): number {
  let length = 0;
  while (length < Math.min(a.length, b.length) && a[length] === b[length]) length++;
  return length;
}

/** True if one word is the plural of the other. A word without a vowel is an acronym, and `https` is no plural. */
export function isPlural(a: string, b: string): boolean {
  if (a.length > b.length) return isPlural(b, a);
  return (b === `${a}s` || b === `${a}es`) && a.length >= THRESHOLDS.singularLength && /[aeiouy]/.test(a);
}

/** True for two forms of one word, such as `install` and `installation`. */
export function sharesStem(a: string, b: string): boolean {
  if (a.length > b.length) return sharesStem(b, a);
  const same = commonPrefixLength(a, b);
  const isLongEnough = same >= THRESHOLDS.stemLength && same >= b.length * THRESHOLDS.stemShare;
  return isLongEnough && a.length - same <= THRESHOLDS.endingLength && !isNumber(a);
}

/** True for words that differ only in a short prefix, which are often opposites: `import` and `export`. */
export function differInPrefix(a: string, b: string): boolean {
  const tail = Math.max(a.length, b.length) - THRESHOLDS.prefixLength;
  const length = Math.max(tail, THRESHOLDS.rootLength);
  return a.length >= length && a.slice(-length) === b.slice(-length) && !isNumber(a);
}

/** Joins neighbouring words that the other name writes as one, since slugs drop the dot in `server.state`. */
export function rejoin(words: readonly string[], others: readonly string[]): string[] {
  const joined: string[] = [];
  for (let start = 0; start < words.length; start++) {
    let word = words[start] ?? "";
    for (let end = start + 1, run = word; end < words.length; end++) {
      if (!others.some((other) => other.length > run.length && other.startsWith(run))) break;
      run += words[end];
      if (others.includes(run)) [word, start] = [run, end];
    }
    joined.push(word);
  }
  return joined;
}
