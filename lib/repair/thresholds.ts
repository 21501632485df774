/** Every number that decides a repair. After changing one, measure with `bench/score-repairs.js`. */
export const THRESHOLDS = {
  // Likeness is the weight of the words that two names share over the weight of all their words.

  /** The likeness that is enough by itself when the heading has gained words. */
  gainedWords: 0.6,
  /** The same when it has lost words, as the parent of a deleted section seems to have. */
  lostWords: 0.85,
  /** The likeness of an entry's text that is enough by itself, as when it adds a count to the heading. */
  entryText: 0.9,
  /** The likeness needed by a heading that has the link's section number. */
  sameNumber: 0.65,
  /** The likeness needed between the neighbouring entries of a list. */
  betweenEntries: 0.6,
  /** The likeness needed in the very place of the entry. */
  inPlace: 0.2,
  /** The likeness needed to be named in a message. */
  suggestion: 0.35,
  /** The same as a share of letters, for names with no word in common. */
  suggestionByLetters: 0.6,
  /** The share of a fragment's letters that another id needs to dispute the heading that the link's text names. */
  dispute: 0.5,
  /** How far the best candidate's score must be ahead of the next. */
  lead: 0.1,
  /** What lying between the neighbouring entries adds to a score, and the very place adds again. */
  placeBonus: 0.2,

  /** A word weighs as much as its letters and a space, up to this. */
  maxWordWeight: 6,
  /** A word's weight is divided by this power of the number of headings that have it. */
  commonWordDiscount: 0.25,
  /** The share of its weight that a word earns by matching another form of itself. */
  stemCredit: 0.75,
  /** How many first letters two forms of one word share, as `upload` and `uploading` do. */
  stemLength: 5,
  /** The least share of the longer form that those letters make up. */
  stemShare: 0.4,
  /** The longest ending by which the shorter form may differ. */
  endingLength: 3,
  /** The longest prefix that makes an opposite, as in `enable` and `disable`. */
  prefixLength: 3,
  /** The shortest part that such opposites share. */
  rootLength: 4,

  /** The shortest words in which a swapped, doubled or plural letter counts as a slip. */
  swapLength: 3,
  /** The same for a missing or extra letter. */
  gapLength: 6,
  /** The same for a wrong letter that sounds like the right one. */
  alikeLetterLength: 7,
  /** The same for any other wrong letter. */
  wrongLetterLength: 9,
  /** The same for a missing or extra last letter, which in a shorter word makes another: `parse` and `parser`. */
  lastLetterLength: 8,
  /** The same for two missing letters. */
  twoGapsLength: 10,
};

/** Bounds on the work for one broken link. */
export const LIMITS = {
  /** Headings compared in full. On a larger page, those that share the most letters with the link are. */
  shortlist: 6,
  /** Sections with one name, and ids of one section, that are looked at. */
  namesakes: 20,
  /** Index entries read to make that shortlist, starting with the link's rarest letter groups. */
  indexEntries: 2000,
  /** Headings between two working entries of a list, beyond which the place says nothing. */
  gap: 50,
  /** Longer names are not compared word by word. */
  nameLength: 300,
  /** Times that new fixes are used as evidence for the links still broken. */
  rounds: 20,
};

export const MAX_CANDIDATES = 3;
