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
  /** From this share of letters on, a candidate ranks by its letters if they say more than its words. */
  nearSpelling: 0.8,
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
  /** The shortest word that has a plural: `api`, but not `a` beside `as`. */
  singularLength: 3,

  /**
   * The letters that a name needs for each edit to pass as a typo: `aip`, `appi`, `confg` and `verview`.
   * Shorter names are too often other words, as `post` is beside `port`.
   */
  lettersForTypo: { swapped: 3, doubled: 4, dropped: 5, other: 7 },
  /** The same for two typos: `confiuraton`. */
  lettersForTwoTypos: 10,
  /** The unchanged letters between two typos. `transaction` and `translation` have one. */
  lettersBetweenTypos: 2,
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
