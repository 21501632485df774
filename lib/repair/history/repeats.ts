// Tells apart the sections of a page that have one title, such as "Example", in two versions.
import { unnumbered } from "../../project/index.js";
import { groupBy } from "../../util/group-by.js";
import type { SectionText } from "./outline.js";
import { THRESHOLDS } from "./thresholds.js";
import { shareInCommon } from "./word-pairs.js";

const MAX_COMPARED_PAIRS = 2500;

type Pair = [old: SectionText, now: SectionText];
/** The titles above and below a section. */
type NeighboursOf = (section: SectionText) => (string | undefined)[];

/** Leaves out those that can't be told apart. */
export function pairRepeats(olds: SectionText[], nows: SectionText[], neighboursOf: NeighboursOf): Pair[] {
  const pairs = unchanged(olds, nows);
  const unpaired = (all: SectionText[]): SectionText[] => {
    const paired = new Set(pairs.flat());
    return all.filter((each) => !paired.has(each));
  };
  pairs.push(...clearMatches(unpaired(olds), unpaired(nows), neighboursOf));
  // If none came or went, the rest have kept their places.
  const left = new Set([...unpaired(olds), ...unpaired(nows)]);
  const inPlace = olds.length === nows.length ? olds.map((old, index): Pair => [old, nows[index] as SectionText]) : [];
  return [...pairs, ...inPlace.filter((pair) => pair.every((each) => left.has(each)))];
}

function unchanged(olds: SectionText[], nows: SectionText[]): Pair[] {
  const contentOf = ({ parents, source }: SectionText): string[] => [`${parents[0]?.title}\0${source().trim()}`];
  const byContent = groupBy(nows, contentOf);
  return [...groupBy(olds, contentOf)].flatMap(([content, [old, ...others]]): Pair[] => {
    const [now, ...rivals] = byContent.get(content) ?? [];
    return old && now && others.length + rivals.length === 0 ? [[old, now]] : [];
  });
}

/** The two must be each other's clear best match. */
function clearMatches(olds: SectionText[], nows: SectionText[], neighboursOf: NeighboursOf): Pair[] {
  if (olds.length * nows.length > MAX_COMPARED_PAIRS) return [];
  const scoreOf = (a: SectionText, b: SectionText): number =>
    shareInCommon(a.wholeText(), b.wholeText()) +
    parentsInCommon(a, b) +
    THRESHOLDS.repeatNeighbour * neighboursOf(a).filter((title, side) => title === neighboursOf(b)[side]).length;
  function clearMatchOf(section: SectionText, others: SectionText[]): SectionText | undefined {
    const [best, next] = others
      .map((other) => ({ other, score: scoreOf(section, other) }))
      .sort((a, b) => b.score - a.score);
    const isClear =
      best && best.score >= THRESHOLDS.sameRepeat && best.score - (next?.score ?? 0) >= THRESHOLDS.repeatLead;
    return isClear ? best.other : undefined;
  }
  return olds.flatMap((old): Pair[] => {
    const now = clearMatchOf(old, nows);
    return now && clearMatchOf(now, olds) === old ? [[old, now]] : [];
  });
}

/** "3. Server" is "2. Server" renumbered. */
const titleKeyOf = (heading: SectionText | undefined): string => (heading ? unnumbered(heading.name()).key : "");

/** From 0 to 1. Each parent counts half as much as the one below it, up to the first that differs. */
export function parentsInCommon(a: SectionText, b: SectionText): number {
  const count = Math.max(a.parents.length, b.parents.length);
  const differs = a.parents.findIndex((parent, index) => titleKeyOf(parent) !== titleKeyOf(b.parents[index]));
  const same = differs < 0 ? Math.min(a.parents.length, b.parents.length) : differs;
  return same === count ? 1 : 1 - 0.5 ** same;
}
