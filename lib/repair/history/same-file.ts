// Recognises a file under another path, by its content, its name and its folders.

import { type Name, nameOf } from "../../project/index.js";
import { groupBy } from "../../util/group-by.js";
import { memoize } from "../../util/memoize.js";
import { once } from "../../util/once.js";
import { folderOf, isFolderPage, isMarkdown, lastNameOf, sharedEnding, withoutExtension } from "../../util/paths.js";
import type { Reader } from "../../workspace/index.js";
import { compareWords } from "../likeness/compare.js";
import { differsInEnding, extensionOf, fileIndexOf, pairsIn } from "./file-index.js";
import { LIMITS, overLimit, THRESHOLDS } from "./thresholds.js";
import type { Timeline } from "./timeline.js";
import { onlyOneOf, type Succession, type Version } from "./types.js";
import { shapeOf, shareInCommon, type WeightOf } from "./word-pairs.js";

const SAMPLED_SIBLINGS = 10;

const unspacedNameOf = (path: string): string => withoutExtension(lastNameOf(path)).toLowerCase().replace(/[-_ ]/g, "");

/** `home-page.md` and `homepage.md`, or `a.md` and `a.mdx`. */
export const isSameNameRespelt = (a: string, b: string): boolean =>
  folderOf(a) === folderOf(b) && extensionOf(a) === extensionOf(b) && unspacedNameOf(a) === unspacedNameOf(b);

/** The version among `all` that is the same file as `wanted`. Text that `siblings` have too counts for little. */
export function sameFileAmong(
  wanted: Version,
  all: Version[],
  timeline: Timeline,
  { siblings = () => [], minText = 0 }: { siblings?: () => Version[]; minText?: number } = {},
): Succession<Version> {
  const nearness = ({ path }: Version): number => sharedEnding(path, wanted.path);
  const files = fileIndexOf(all);
  if (files.nearestTo(wanted.path, 1).length === 0) return onlyOneOf([]);
  // A table of contents is only links, which a fix may have changed. So compare what lies between them.
  const isOnlyLinks = isMarkdown(wanted.path) && pairsIn(wanted, timeline).size < THRESHOLDS.shortestText;
  const ofSameShape = (isOnlyLinks ? files.ofNameOrFolder(wanted.path) : []).filter(
    (each) => shapeOf(timeline.textOf(each)) === shapeOf(timeline.textOf(wanted)),
  );
  const identical = files
    .sorted([...files.identicalTo(wanted, timeline), ...ofSameShape], wanted.path)
    .filter((each) => nearness(each) > 1 || !timeline.read(wanted, IS_PLACEHOLDER));
  const [first, second] = identical;
  if (first && second && nearness(first) > nearness(second)) return onlyOneOf([first]);
  // An image has no words, so the others need not be read.
  const old = first ? new Set<number>() : pairsIn(wanted, timeline);
  if (old.size < THRESHOLDS.shortestText) return onlyOneOf(identical);

  const nearest = files.nearestTo(wanted.path, LIMITS["files in a commit"] + 1);
  const compared = nearest.slice(0, LIMITS["files in a commit"]);
  const textInCommon = files.textInCommonWith(wanted, compared.length, timeline);
  const ranked = compared
    .filter((version) => textInCommon(version) >= THRESHOLDS.sameNameText)
    .map((version) => {
      const text = shareInCommon(old, pairsIn(version, timeline), weightBeside(siblings(), version.path, timeline));
      const bonus = nearness(version) > 1 ? THRESHOLDS.lead : 0;
      return { version, text, margin: text + bonus - Math.max(minText, textNeeded(version.path, wanted.path)) };
    })
    .sort((a, b) => b.margin - a.margin);
  const [best, next] = ranked;
  const isClear = best && best.margin >= 0 && best.margin - (next?.margin ?? -1) >= THRESHOLDS.lead;
  // The files that were left out have other names.
  const leftOut = nearest[compared.length];
  if (leftOut && !(isClear && nearness(best.version) > nearness(leftOut))) throw overLimit("files in a commit");
  if (isClear) return onlyOneOf([best.version]);
  const candidates = ranked.filter(({ text }) => text >= THRESHOLDS.candidate).map(({ version }) => version);
  return { successor: undefined, candidates };
}

/** True for an empty `__init__.py`, or a page that says "TODO". Binary files have a NUL. */
const IS_PLACEHOLDER: Reader<boolean> = {
  read: (text) => ({ kind: "read", value: text.trim().length < THRESHOLDS.placeholder && !text.includes("\0") }),
  sizeOf: () => 0,
};

/** Some of the files that had the same name or the same folder as one, at its age. */
export function siblingsOf(file: Version, timeline: Timeline): () => Version[] {
  return once(() => {
    const { byName, byFolder } = siblingIndexOf(timeline.pathsAt(file.age));
    const isSibling = (path: string): boolean => path !== file.path;
    const siblings = [
      byName.get(lastNameOf(file.path)),
      byFolder.get(`${extensionOf(file.path)} ${folderOf(file.path)}`),
    ]
      .flatMap((paths = []) =>
        paths
          .slice(0, SAMPLED_SIBLINGS + 1)
          .filter(isSibling)
          .slice(0, SAMPLED_SIBLINGS),
      )
      .flatMap((path) => timeline.versionAt(path, file.age) ?? []);
    timeline.expect(siblings);
    return siblings;
  });
}

const siblingIndexOf = memoize((paths: readonly string[]) => {
  const sorted = paths.toSorted();
  return {
    byName: groupBy(sorted, (path) => [lastNameOf(path)]),
    byFolder: groupBy(sorted, (path) => [`${extensionOf(path)} ${folderOf(path)}`]),
  };
}, new WeakMap());

/** Text that other siblings than `compared` had too, such as a template's, says little. */
export function weightBeside(siblings: Version[], compared: string, timeline: Timeline): WeightOf {
  const texts = siblings.filter(({ path }) => path !== compared).map((sibling) => pairsIn(sibling, timeline));
  return (pair) => (texts.some((text) => text.has(pair)) ? THRESHOLDS.commonText : 1);
}

/** Every folder has a README, so that goes by its folder's name. */
export const nameOfFile = (path: string): Name =>
  nameOf(isFolderPage(path) ? lastNameOf(folderOf(path)) : withoutExtension(lastNameOf(path)));

function textNeeded(a: string, b: string): number {
  const [first, second] = [nameOfFile(a), nameOfFile(b)];
  if (first.key === second.key || (folderOf(a) === folderOf(b) && differsInEnding(a, b)))
    return THRESHOLDS.sameNameText;
  if (folderOf(a) !== folderOf(b)) return THRESHOLDS.fileText;
  return compareWords(first, second, () => 1).likeness > 0.5 ? THRESHOLDS.sameNameText : THRESHOLDS.sameFolderText;
}
