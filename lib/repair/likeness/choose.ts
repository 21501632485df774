import type { IndexedSection } from "../../project/index.js";
import type { Evidence } from "../evidence.js";
import type { PlaceInList } from "./lists.js";
import type { Match } from "./matcher.js";
import { THRESHOLDS } from "./thresholds.js";

/** A match, with what the list around the link says about it. */
export interface Candidate {
  match: Match;
  likeness: number;
  score: number;
  /** Another entry of the list leads to it. */
  isTaken: boolean;
  /** The link is an entry of a list. */
  isEntry: boolean;
  /** An entry with the same broken fragment is being repaired to it. */
  isRepairOfSameFragment: boolean;
  place: "exact" | "between" | "unknown" | "elsewhere";
}

/** Each kind of evidence picks the candidates that it speaks for. The strongest kind comes first. */
const KINDS: [Evidence, (ranked: Candidate[]) => Candidate[]][] = [
  // The fragment is an id or a heading, but for punctuation, spaces, accents and the like.
  ["spelling", (ranked) => ranked.filter(({ match }) => match.isRespelling)],
  // The fragment is an id, but for typos.
  ["typo", (ranked) => withFewestTypos(free(ranked))],
  // The link's text is the heading.
  ["text", (ranked) => free(ranked).filter((each) => each.match.isNamedByText && !asksForLostRepeat(each))],
  // The fragment leaves out the object that the heading names it with.
  ["member", (ranked) => free(ranked).filter(({ match }) => match.isMember)],
  // The heading is clearly the most like the link, and has only gained words or changed very few.
  ["words", (ranked) => leader(ranked).filter(hasSameWords)],
  // The heading is clearly the most like the link, and lies where the list expects it.
  ["place", (ranked) => leader(ranked).filter(isAlikeInPlace)],
  // An entry of a list has the same broken fragment, and the list showed where that leads.
  ["same fragment", (ranked) => free(ranked).filter(({ isRepairOfSameFragment }) => isRepairOfSameFragment)],
];

export const STRONGEST_FIRST = KINDS.map(([evidence]) => evidence);

const free = (ranked: Candidate[]): Candidate[] => ranked.filter(({ isTaken }) => !isTaken);
const isInPlace = ({ place }: Candidate): boolean => place === "exact" || place === "between";

/**
 * `#options-1` led to the second of two headings "Options". If only one is left, the second was probably deleted,
 * and `#options` is another section.
 */
const asksForLostRepeat = (candidate: Candidate): boolean =>
  candidate.match.byFragment.losesNumber &&
  candidate.match.byFragment.likeness > THRESHOLDS.gainedWords &&
  !isInPlace(candidate);

function withFewestTypos(ranked: Candidate[]): Candidate[] {
  const mistyped = ranked.filter(({ match }) => match.typos !== undefined);
  const fewest = Math.min(...mistyped.map(({ match }) => match.typos as number));
  return narrow(
    mistyped.filter(({ match }) => match.typos === fewest),
    ({ match }) => match.hasSameSigns,
  );
}

function leader(ranked: Candidate[]): Candidate[] {
  const [first, second] = free(ranked);
  if (!first || first.score - (second?.score ?? 0) < THRESHOLDS.lead) return [];
  return first.match.byFragment.change === "contrary" || asksForLostRepeat(first) ? [] : [first];
}

function hasSameWords({ match: { byFragment, byText, hasSameNumber }, place, isEntry }: Candidate): boolean {
  const { change, likeness } = byFragment;
  return (
    place !== "elsewhere" &&
    ((change === "gained" && likeness >= THRESHOLDS.gainedWords) ||
      (change === "lost" && likeness >= THRESHOLDS.lostWords) ||
      (hasSameNumber && likeness >= THRESHOLDS.sameNumber) ||
      (isEntry && byText.change !== "replaced" && byText.likeness >= THRESHOLDS.entryText))
  );
}

const isAlikeInPlace = (candidate: Candidate): boolean =>
  isInPlace(candidate) &&
  candidate.likeness >= (candidate.place === "exact" ? THRESHOLDS.inPlace : THRESHOLDS.betweenEntries);

export function rank(
  matches: Match[],
  inList: PlaceInList | undefined,
  repairs: readonly IndexedSection[],
): Candidate[] {
  return matches
    .map((match): Candidate => {
      const place = placeInListOf(match, inList);
      const likeness = Math.max(match.byFragment.likeness, match.byText.likeness);
      const bonus = place === "exact" ? 2 : place === "between" ? 1 : 0;
      const isTaken = inList?.taken.has(match.named.section) ?? false;
      const score = likeness + bonus * THRESHOLDS.placeBonus;
      return {
        match,
        likeness,
        score,
        place,
        isTaken,
        isEntry: inList !== undefined,
        isRepairOfSameFragment: repairs.includes(match.named),
      };
    })
    .sort((a, b) => Number(a.isTaken) - Number(b.isTaken) || b.score - a.score || b.match.letters - a.match.letters);
}

function placeInListOf({ named }: Match, inList: PlaceInList | undefined): Candidate["place"] {
  if (!inList?.between) return "unknown";
  if (inList.exact === named) return "exact";
  return inList.between.includes(named) ? "between" : "elsewhere";
}

/** The one candidate that the strongest evidence points at, if there is one. */
export function choose(ranked: Candidate[]): { evidence: Evidence; candidate: Candidate } | undefined {
  for (const [evidence, pick] of KINDS) {
    const picked = pick(ranked);
    if (picked.length === 0) continue;
    const [candidate, rival] = breakTie(picked);
    const isClear =
      candidate &&
      !rival &&
      (evidence === "spelling" || !(isNegated(candidate) || isDisputed(candidate, free(ranked))));
    return isClear ? { evidence, candidate } : undefined;
  }
  return undefined;
}

const isNegated = ({ match }: Candidate): boolean => match.typos === undefined && match.byFragment.change === "negated";

/** A link whose text names one heading, while its fragment looks more like another, could mean either. */
function isDisputed(chosen: Candidate, others: Candidate[]): boolean {
  if (!chosen.match.isNamedByText) return others.some(({ match }) => match.isNamedByText);
  const needed = Math.max(THRESHOLDS.dispute, chosen.match.letters + THRESHOLDS.lead);
  return !isInPlace(chosen) && others.some(({ match }) => match.letters >= needed && !match.isNamedByText);
}

const TIE_BREAKERS: ((candidate: Candidate) => boolean)[] = [
  ({ match }) => match.isNamedByText,
  ({ isTaken }) => !isTaken,
  isInPlace,
  ({ place }) => place === "exact",
];

const breakTie = (tied: Candidate[]): Candidate[] => TIE_BREAKERS.reduce(narrow, tied);

/** The candidates that are preferred, or all if none is. */
const narrow = (all: Candidate[], isPreferred: (candidate: Candidate) => boolean): Candidate[] =>
  all.some(isPreferred) ? all.filter(isPreferred) : all;
