// Recognises a file under another path, by its content, its name and its folders.
import { type Name, nameOf } from "../../project/index.js";
import { once } from "../../util/once.js";
import { folderOf, isFolderPage, isMarkdown, lastNameOf, withoutExtension } from "../../util/paths.js";
import { compareWords } from "../likeness/compare.js";
import { firstSuccessful, onlyOneOf } from "./succession.js";
import { LIMITS, THRESHOLDS } from "./thresholds.js";
import type { Timeline } from "./timeline.js";
import type { Change, Step, Succession, Version } from "./types.js";
import type { Versions } from "./versions.js";
import { shareInCommon, shareKept, type WeightOf, WORD_PAIRS, type WordPairs } from "./word-pairs.js";

const SAMPLED_SIBLINGS = 10;

const extensionOf = (path: string): string =>
  isMarkdown(path) ? "md" : (/[^./]*$/.exec(path.toLowerCase())?.[0] ?? "");

const lettersOf = (path: string): string => withoutExtension(lastNameOf(path)).toLowerCase().replace(/[-_ ]/g, "");

const pairsIn = (version: Version | undefined, versions: Versions): WordPairs =>
  (version && versions.read(version, WORD_PAIRS)) ?? new Set();

/** The file that a step added in place of one that it deleted. */
export function successorOfFile(deleted: Version, step: Step, versions: Versions): Succession<Version> {
  const added = step.addedFiles();
  // When `care.md` is split into the folder `care`, it lives on as that folder's page.
  const isItsFolderPage = ({ path }: Version): boolean =>
    isFolderPage(path) && isMarkdown(deleted.path) && folderOf(path) === withoutExtension(deleted.path);
  // `home-page.md` and `homepage.md`, or `a.md` and `a.mdx`.
  const isRespelling = ({ path }: Version): boolean =>
    folderOf(path) === folderOf(deleted.path) &&
    extensionOf(path) === extensionOf(deleted.path) &&
    lettersOf(path) === lettersOf(deleted.path);
  return firstSuccessful(
    () => onlyOneOf(added.filter(isItsFolderPage)),
    () => sameFileAmong(deleted, added, step, versions),
    () => onlyOneOf(added.filter(isRespelling)),
  );
}

/** The same for a file that a change left as a note. One that kept most of its text only had a part split off. */
export function successorLeavingNote({ before, after, step }: Change, versions: Versions): Succession<Version> {
  const isNote = shareKept(pairsIn(before, versions), pairsIn(after, versions)) < THRESHOLDS.fileText;
  return before && isNote ? successorOfFile(before, step, versions) : onlyOneOf([]);
}

/** What a page that a step added was before, if the step deleted it under another name. */
export function formerVersionOf(added: Version, step: Step, versions: Versions): Version | undefined {
  const deleted = step.deletedPages();
  const sameName = deleted.filter(({ path }) => lastNameOf(path) === lastNameOf(added.path));
  return firstSuccessful(
    () => sameFileAmong(added, sameName, undefined, versions, THRESHOLDS.copiedText),
    () => sameFileAmong(added, deleted, undefined, versions),
  ).successor;
}

/** The file of the same name that has nearly all the text of a deleted one. */
export function copyOf(deleted: Version, step: Step, versions: Versions): Succession<Version> {
  const sameName = versions.project
    .filesNamed(lastNameOf(deleted.path))
    .filter((path) => nameOfFile(path).key === nameOfFile(deleted.path).key);
  return sameFileAmong(
    deleted,
    sameName.flatMap((path) => versions.current(path) ?? []),
    step,
    versions,
    THRESHOLDS.copiedText,
  );
}

/** The one page that took in most of a deleted page's text. */
export function pageThatTookIn(deleted: Version, step: Step, timeline: Timeline): Succession<Version> {
  if (!isMarkdown(deleted.path)) return onlyOneOf([]);
  const { versions } = timeline;
  const old = pairsIn(deleted, versions);
  const siblings = siblingsOf(deleted, step, versions);
  function gainedIt({ path, before, after }: Change): boolean {
    const weightOf = weightBeside(siblings, path, versions);
    const shareIn = (version: Version | undefined): number => shareKept(old, pairsIn(version, versions), weightOf);
    return shareIn(after) - shareIn(before) >= THRESHOLDS.fileText;
  }
  const takers = timeline.loaded(step.changedPages().slice(0, LIMITS.filesInCommit)).filter(gainedIt);
  const pages = takers.flatMap(({ after }) => after ?? []);
  const isAppended = ({ before, after }: Change): boolean => {
    const now = [...pairsIn(after, versions)];
    const middleOf = (text: WordPairs): number => {
      const positions = now.flatMap((pair, position) => (text.has(pair) ? position : []));
      return positions[positions.length >> 1] ?? Infinity;
    };
    return middleOf(pairsIn(before, versions)) < middleOf(old);
  };
  // Where the text went below the page's own, a link to its top would lead to another topic.
  return takers.some(isAppended) ? { successor: undefined, candidates: pages } : onlyOneOf(pages);
}

/** The version among `all` that is the same file as `wanted`. Given the step, text that its siblings share is discounted. */
function sameFileAmong(
  wanted: Version,
  all: Version[],
  step: Step | undefined,
  versions: Versions,
  minText: number = 0,
): Succession<Version> {
  const nearest = all
    .filter(({ path }) => extensionOf(path) === extensionOf(wanted.path))
    .sort((a, b) => sharedEnding(b, wanted) - sharedEnding(a, wanted));
  const identical = nearest.filter(
    (each) => versions.hasBlob(each, wanted.blob) || versions.hasBlob(wanted, each.blob),
  );
  const [first, second] = identical;
  if (first && second && sharedEnding(first, wanted) > sharedEnding(second, wanted)) return onlyOneOf([first]);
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
      const bonus = sharedEnding(version, wanted) > 1 ? THRESHOLDS.lead : 0;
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
function siblingsOf(file: Version, step: Step, versions: Versions): Version[] {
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
function weightBeside(siblings: Version[], compared: string, versions: Versions): WeightOf {
  const texts = siblings.filter(({ path }) => path !== compared).map((sibling) => pairsIn(sibling, versions));
  return (pair) => (texts.some((text) => text.has(pair)) ? THRESHOLDS.commonText : 1);
}

/** Every folder has a README, so that goes by its folder's name. */
const nameOfFile = (path: string): Name =>
  nameOf(isFolderPage(path) ? lastNameOf(folderOf(path)) : withoutExtension(lastNameOf(path)));

function textNeeded(a: string, b: string): number {
  const [first, second] = [nameOfFile(a), nameOfFile(b)];
  if (first.key === second.key) return THRESHOLDS.sameNameText;
  if (folderOf(a) !== folderOf(b)) return THRESHOLDS.fileText;
  return compareWords(first, second, () => 1).likeness > 0.5 ? THRESHOLDS.sameNameText : THRESHOLDS.sameFolderText;
}

/** How many names two paths end in alike: 2 for `a/api/index.md` and `b/api/index.md`. */
function sharedEnding(a: Version, b: Version): number {
  const [first, second] = [a, b].map(({ path }) => path.toLowerCase().split("/").reverse()) as [string[], string[]];
  const differs = first.findIndex((name, index) => name !== second[index]);
  return differs < 0 ? first.length : differs;
}
