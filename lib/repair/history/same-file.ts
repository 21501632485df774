// Recognises a file under another path, by its content, its name and its folders.
import { type Name, nameOf } from "../../project/index.js";
import { once } from "../../util/once.js";
import { folderOf, isFolderPage, isMarkdown, lastNameOf, sharedEnding, withoutExtension } from "../../util/paths.js";
import { compareWords } from "../likeness/compare.js";
import { onlyOneOf } from "./succession.js";
import { LIMITS, THRESHOLDS } from "./thresholds.js";
import type { Step, Succession, Version } from "./types.js";
import type { Versions } from "./versions.js";
import { shareInCommon, type WeightOf, WORD_PAIRS, type WordPairs } from "./word-pairs.js";

const SAMPLED_SIBLINGS = 10;

const extensionOf = (path: string): string =>
  isMarkdown(path) ? "md" : (/[^./]*$/.exec(path.toLowerCase())?.[0] ?? "");

const lettersOf = (path: string): string => withoutExtension(lastNameOf(path)).toLowerCase().replace(/[-_ ]/g, "");

/** `home-page.md` and `homepage.md`, or `a.md` and `a.mdx`. */
export const isRespelling = (a: string, b: string): boolean =>
  folderOf(a) === folderOf(b) && extensionOf(a) === extensionOf(b) && lettersOf(a) === lettersOf(b);

export const pairsIn = (version: Version | undefined, versions: Versions): WordPairs =>
  (version && versions.read(version, WORD_PAIRS)) ?? new Set();

/** The version among `all` that is the same file as `wanted`. Given the step, text that its siblings share is discounted. */
export function sameFileAmong(
  wanted: Version,
  all: Version[],
  step: Step | undefined,
  versions: Versions,
  minText: number = 0,
): Succession<Version> {
  const nearness = ({ path }: Version): number => sharedEnding(path, wanted.path);
  const nearest = all
    .filter(({ path }) => extensionOf(path) === extensionOf(wanted.path))
    .sort((a, b) => nearness(b) - nearness(a));
  const identical = nearest.filter(
    (each) => versions.hasBlob(each, wanted.blob) || versions.hasBlob(wanted, each.blob),
  );
  const [first, second] = identical;
  if (first && second && nearness(first) > nearness(second)) return onlyOneOf([first]);
  // An image has no words, so the others need not be read.
  if (first || nearest.length === 0 || pairsIn(wanted, versions).size === 0) return onlyOneOf(identical);

  const compared = nearest.slice(0, LIMITS.filesInCommit);
  versions.load(compared);
  const old = pairsIn(wanted, versions);
  const siblings = once(() => (step ? siblingsOf(wanted, step, versions) : []));
  const ranked = compared
    .filter((version) => shareInCommon(old, pairsIn(version, versions)) >= THRESHOLDS.sameNameText)
    .map((version) => {
      const text = shareInCommon(old, pairsIn(version, versions), weightBeside(siblings(), version.path, versions));
      const bonus = nearness(version) > 1 ? THRESHOLDS.lead : 0;
      return { version, text, margin: text + bonus - Math.max(minText, textNeeded(version.path, wanted.path)) };
    })
    .sort((a, b) => b.margin - a.margin);
  const [best, next] = ranked;
  if (best && best.margin >= 0 && best.margin - (next?.margin ?? -1) >= THRESHOLDS.lead)
    return onlyOneOf([best.version]);
  const candidates = ranked.filter(({ text }) => text >= THRESHOLDS.candidate).map(({ version }) => version);
  return { successor: undefined, candidates };
}

/** Some of the files that had the same name or the same folder before a step. */
export function siblingsOf(file: Version, step: Step, versions: Versions): Version[] {
  const others = step
    .filesBefore()
    .filter(({ path }) => path !== file.path && extensionOf(path) === extensionOf(file.path));
  const siblings = [lastNameOf, folderOf].flatMap((partOf) =>
    others.filter(({ path }) => partOf(path) === partOf(file.path)).slice(0, SAMPLED_SIBLINGS),
  );
  versions.load(siblings);
  return siblings;
}

/** Text that other siblings than `compared` had too, such as a template's, says little. */
export function weightBeside(siblings: Version[], compared: string, versions: Versions): WeightOf {
  const texts = siblings.filter(({ path }) => path !== compared).map((sibling) => pairsIn(sibling, versions));
  return (pair) => (texts.some((text) => text.has(pair)) ? THRESHOLDS.commonText : 1);
}

/** Every folder has a README, so that goes by its folder's name. */
export const nameOfFile = (path: string): Name =>
  nameOf(isFolderPage(path) ? lastNameOf(folderOf(path)) : withoutExtension(lastNameOf(path)));

function textNeeded(a: string, b: string): number {
  const [first, second] = [nameOfFile(a), nameOfFile(b)];
  if (first.key === second.key) return THRESHOLDS.sameNameText;
  if (folderOf(a) !== folderOf(b)) return THRESHOLDS.fileText;
  return compareWords(first, second, () => 1).likeness > 0.5 ? THRESHOLDS.sameNameText : THRESHOLDS.sameFolderText;
}
