// How two different words can be related. There is no dictionary, so this works from their shapes.
import { distance } from "fastest-levenshtein";
import { isNumber } from "../../project/index.js";
import { THRESHOLDS } from "./thresholds.js";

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
  if (a.length > b.length) return isSlip(b, a);
  if (b.length - a.length > 2 || a.length < THRESHOLDS.swapLength) return false;
  const same = commonPrefixLength(a, b);
  const isSwap = a[same] === b[same + 1] && a[same + 1] === b[same] && a.slice(same + 2) === b.slice(same + 2);
  if ((same === 0 && !isSwap) || isNumber(a) || isNumber(b)) return false;
  if (isSwap) return true;
  // A word without a vowel is an acronym, and `https` is no plural.
  if (b === `${a}s` || b === `${a}es`) return /[aeiouy]/.test(a);

  // What is left is one wrong letter, or one or two missing ones.
  const missing = b.length - a.length;
  if (distance(a, b) !== Math.max(missing, 1)) return false;
  if (missing === 0) return isWrongLetter(a, b, same);
  if (missing === 2)
    return same > THRESHOLDS.prefixLength && a.at(-1) === b.at(-1) && b.length >= THRESHOLDS.twoGapsLength;
  if (b[same] === b[same - 1]) return a.length > THRESHOLDS.swapLength;
  return b.length >= (same === a.length ? THRESHOLDS.lastLetterLength : THRESHOLDS.gapLength);
}

/** `licence` is a slip for `license`. `context` is none for `content`, nor `compiled` for `compiler`. */
function isWrongLetter(a: string, b: string, position: number): boolean {
  const soundsAlike = /^(?:[aeiouy]{2}|[cksz]{2})$/.test(`${a[position]}${b[position]}`);
  return (
    position < a.length - 1 && a.length >= (soundsAlike ? THRESHOLDS.alikeLetterLength : THRESHOLDS.wrongLetterLength)
  );
}

/** Not in the first letter, where `get` and `set` differ, nor in a word as short as `min` and `mid`. */
export const differInOneLetter = (a: string, b: string): boolean =>
  a.length === b.length && a.length > THRESHOLDS.swapLength && a[0] === b[0] && !isNumber(a) && distance(a, b) === 1;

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
