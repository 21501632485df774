import { memoize } from "../util/memoize.js";
import { once } from "../util/once.js";

/** A fragment, an id, a link's text or a heading, ready to be compared. */
export interface Name {
  /** Equal for all spellings of one name. */
  key: string;
  words: string[];
}

const NOT_ASCII = /[^\0-\x7F]/;
/** Accents and emoji marks. The marks of other scripts, such as Devanagari's vowels, spell different words. */
const DECORATION = /[\u0300-\u036F\u20E3]|\p{Default_Ignorable_Code_Point}/gu;
const PLAIN_LETTERS: Record<string, string> = { ß: "ss", æ: "ae", œ: "oe", ø: "o", đ: "d", ł: "l", ı: "i", ς: "σ" };
/** In scripts without spaces each character stands for a word, except that a run of katakana is one. */
const UNSPACED = String.raw`\p{sc=Han}\p{sc=Hira}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}`;
const KATAKANA = String.raw`\p{sc=Kana}ー`;
const SPACED_WORD = String.raw`[[\p{L}\p{M}]--[${UNSPACED}${KATAKANA}]]+`;
/** `C++` and `C#` keep their signs. */
const SIGNS = String.raw`(?:[+#]{1,2}(?![\p{L}\p{N}]))?`;
const WORD = once(() => new RegExp(String.raw`[${UNSPACED}]\p{M}*|[${KATAKANA}]+|\p{N}+|${SPACED_WORD}${SIGNS}`, "gv"));
const ASCII_WORD = /\d+|[a-z]+(?:[+#]{1,2}(?![a-z\d]))?/g;

export function nameOf(text: string): Name {
  const spaced = text.replace(/(?<=[a-z])(?=[A-Z])/g, " ");
  const words = (NOT_ASCII.test(text) ? fold(spaced).match(WORD()) : spaced.toLowerCase().match(ASCII_WORD)) ?? [];
  return { key: words.join(""), words };
}

const fold = (text: string): string =>
  text
    .normalize("NFKD")
    .replace(DECORATION, "")
    .normalize("NFC")
    .toLowerCase()
    .replace(/[ßæœøđłıς]/g, (letter) => PLAIN_LETTERS[letter] ?? letter);

const STARTS_WITH_DIGIT = /^\p{N}/u;

export const isNumber = (word: string): boolean =>
  word.charCodeAt(0) < 0x80 ? word.charCodeAt(0) <= 0x39 : STARTS_WITH_DIGIT.test(word);

/** `1.10` and `11.0` have one key, and are different numbers. */
export const numbersOf = ({ words }: Name): string => words.filter(isNumber).join(" ");

// A page's titles are compared with every broken link, and may be long.
export const sectionNumberOf = memoize(({ key }: Name): string => /^\d*/.exec(key)?.[0] ?? "", new WeakMap());

/** The name without the section number that starts it. */
export const unnumbered = memoize((name: Name): Name => {
  const start = name.words.findIndex((word) => !isNumber(word));
  const words = name.words.slice(start);
  return start > 0 ? { key: words.join(""), words } : name;
}, new WeakMap());
