/**
 * Every number that decides a repair by likeness. After changing one, measure with `bench/score-repairs.js`.
 * Likeness runs from 0 to 1: the weight of the words that two names share, over the weight of all their words.
 */
export const THRESHOLDS = {
  /** Enough for a heading that has gained words: `#rate-limits` to "Rate limits and quotas". */
  gainedWords: 0.6,
  /** Enough for one that has lost words. It is high, because "Testing" is no heir to `#testing-in-containers`. */
  lostWords: 0.85,
  /** Enough between a list entry's text and a heading, as when the entry adds a count. */
  entryText: 0.9,
  /** Enough for a heading with the link's section number: `#42-retry-policy` to "4.2 Retry and backoff policy". */
  sameNumber: 0.65,
  /** Enough for a heading that lies between those of the list entries above and below. */
  betweenEntries: 0.6,
  /** Enough if it is the only one there: `#supported-verbs` to "Supported methods". */
  inPlace: 0.2,
  /** Enough to be named in a message. */
  suggestion: 0.35,
  /** A heading is not named unless it has this share of the best one's likeness. */
  suggestionBesideBest: 0.7,
  /** Enough to be named, as a share of letters, for names with no word in common: `#post` and "Port". */
  suggestionByLetters: 0.6,
  /** `[Setup](#instal)` could mean "Setup" or "Install", once the fragment has this share of the latter's letters. */
  dispute: 0.5,
  /** How far the best heading must be ahead. `#install-server` is no nearer to "… on Linux" than to "… on Windows". */
  lead: 0.1,
  /** Added to the likeness of a heading between the neighbouring entries, and twice if it is the only one there. */
  placeBonus: 0.2,

  /** A word weighs as much as its letters and a space, up to this. So `of` weighs 3, and `configuration` 6. */
  maxWordWeight: 6,
  /** A word's weight is divided by this power of the number of headings that have it: by 2 if 16 do. */
  commonWordDiscount: 0.25,
  /** The share of its weight that `upload` earns by matching `uploading`. */
  stemCredit: 0.75,
  /** Two forms of one word share this many first letters, as `upload` and `uploading` do. */
  stemLength: 5,
  /** They are this share of the longer form at least, which parts `inter` from `internationalize`. */
  stemShare: 0.4,
  /** The shorter form may have an ending this long, as `caching` has beside `cacheable`. */
  endingLength: 3,
  /** The longest prefix that makes an opposite, as in `enable` and `disable`. */
  prefixLength: 3,
  /** The shortest part that such opposites share: `port` in `import` and `export`. */
  rootLength: 4,

  // The shortest words in which each kind of typo is believed. Shorter ones are too often other words.

  /** Swapped letters, or a plural: `aip` for `api`. */
  swapLength: 3,
  /** A missing or extra letter: `confg` for `config`. */
  gapLength: 6,
  /** A wrong letter that sounds like the right one: `licence` for `license`. */
  alikeLetterLength: 7,
  /** Any other wrong letter: `migrarion` for `migration`, but not `context` for `content`. */
  wrongLetterLength: 9,
  /** A missing or extra last letter: `overvie` for `overview`, but not `parse` for `parser`. */
  lastLetterLength: 8,
  /** Two missing letters: `configurton` for `configuration`. */
  twoGapsLength: 10,
  /** In a name of this many words, one wrong letter is a typo even in a short word: `build-in` for `built-in`. */
  longName: 5,
};

/** Bounds on the work for one broken link. */
export const LIMITS = {
  /** Headings compared in full. On a larger page, those that share the most letters with the link are. */
  shortlist: 6,
  /** Index entries read to make that shortlist, starting with the link's rarest letter groups. */
  indexEntries: 2000,
  /** Headings between two working entries of a list, beyond which the place says nothing. */
  gap: 50,
  /** Longer names are not compared word by word. */
  nameLength: 300,
  /** Times that new fixes are used as evidence for the links still broken. */
  rounds: 20,
};
