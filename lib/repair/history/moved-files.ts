// Finds what a file or a folder became in one step, and what a new file was before.

import { type Name, nameOf } from "../../project/index.js";
import { groupBy } from "../../util/group-by.js";
import { folderOf, isInside, isMarkdown, lastNameOf, withoutExtension } from "../../util/paths.js";
import type { Reader } from "../../workspace/index.js";
import { compareWords } from "../likeness/compare.js";
import type { Heirs } from "./heirs.js";
import { type Passage, passageOf, shareKept } from "./passages.js";
import { LIMITS, THRESHOLDS } from "./thresholds.js";
import type { Change, Step, Timeline, Version } from "./timeline.js";

const extensionOf = (path: string): string =>
  isMarkdown(path) ? "md" : (/[^./]*$/.exec(path.toLowerCase())?.[0] ?? "");

const PASSAGE: Reader<Passage> = {
  read: (text) => ({ kind: "read", value: passageOf(text) }),
  sizeOf: ({ size }) => 70 * size,
};
const passageIn = (version: Version, timeline: Timeline): Passage => timeline.read(version, PASSAGE) ?? new Set();

export function heirsOfFile(deleted: Version, step: Step, timeline: Timeline): Heirs<Version> {
  const added = step.changes().flatMap(({ before, after }) => (!before && after) || []);
  return findAmong(deleted, added, timeline);
}

/** The one page that took in most of a deleted page's text. */
export function absorberOf(deleted: Version, step: Step, timeline: Timeline): Heirs<Version> {
  const pages = isMarkdown(deleted.path)
    ? step
        .changes()
        .filter(({ path, after }) => after && isMarkdown(path))
        .slice(0, LIMITS.filesInCommit)
    : [];
  timeline.loadSides(pages);
  const old = passageIn(deleted, timeline);
  const shareIn = (version: Version | undefined): number =>
    version ? shareKept(old, passageIn(version, timeline)) : 0;
  const takers = pages.flatMap(({ before, after }) =>
    after && shareIn(after) - shareIn(before) >= THRESHOLDS.fileText ? after : [],
  );
  return takers.length === 1 ? { heir: takers[0], candidates: [] } : { heir: undefined, candidates: takers };
}

/** What a file that a step added was called before, if the step deleted it under that name. */
export function formerSelf({ step, after }: Change, timeline: Timeline): Version | undefined {
  const deleted = step.changes().flatMap((change) => (!change.after && change.before) || []);
  return after && findAmong(after, deleted, timeline).heir;
}

/** The version that is the same file as `wanted`, by its content, its name and its folders. */
export function findAmong(wanted: Version, all: Version[], timeline: Timeline): Heirs<Version> {
  const nearest = all
    .filter(({ path }) => extensionOf(path) === extensionOf(wanted.path))
    .map((version) => ({ version, names: sharedEnding(version.path, wanted.path) }))
    .sort((a, b) => b.names - a.names);
  const identical = nearest.filter(
    ({ version }) => timeline.hasBlob(version, wanted.blob) || timeline.hasBlob(wanted, version.blob),
  );
  const [first, second] = identical;
  if (first && first.names > (second?.names ?? -1)) return { heir: first.version, candidates: [] };
  if (first) return { heir: undefined, candidates: identical.map(({ version }) => version) };

  const compared = nearest.slice(0, LIMITS.filesInCommit);
  timeline.load([wanted, ...compared.map(({ version }) => version)]);
  const old = passageIn(wanted, timeline);
  const claims = compared
    .map(({ version, names }) => {
      const now = passageIn(version, timeline);
      const text = (shareKept(old, now) + shareKept(now, old)) / 2;
      const needed = textNeeded(version.path, wanted.path);
      return { version, text, margin: text - needed + (names > 1 ? THRESHOLDS.lead : 0) };
    })
    .sort((a, b) => b.margin - a.margin);
  const [best, next] = claims;
  if (best && best.margin >= 0 && best.margin - (next?.margin ?? -1) >= THRESHOLDS.lead)
    return { heir: best.version, candidates: [] };
  return {
    heir: undefined,
    candidates: claims.filter(({ text }) => text >= THRESHOLDS.candidate).map(({ version }) => version),
  };
}

function textNeeded(a: string, b: string): number {
  const [first, second] = [a, b].map((path) => nameOf(withoutExtension(lastNameOf(path)))) as [Name, Name];
  if (first.key === second.key) return THRESHOLDS.sameNameText;
  if (folderOf(a) !== folderOf(b)) return THRESHOLDS.fileText;
  return compareWords(first, second, () => 1).likeness > 0.5 ? THRESHOLDS.sameNameText : THRESHOLDS.sameFolderText;
}

/** How many names two paths end in alike: 2 for `a/api/index.md` and `b/api/index.md`. */
function sharedEnding(a: string, b: string): number {
  const [first, second] = [a, b].map((path) => path.toLowerCase().split("/").reverse()) as [string[], string[]];
  const differs = first.findIndex((name, index) => name !== second[index]);
  return differs < 0 ? first.length : differs;
}

const SAMPLED_FILES = 10;

/** The folder that most of a deleted folder's files went to. */
export function heirsOfFolder(folder: string, step: Step, timeline: Timeline): Heirs<string> {
  const deleted = step
    .changes()
    .flatMap(({ path, before, after }) => (isInside(folder, path) && !after && before) || [])
    .slice(0, SAMPLED_FILES);
  const votes = groupBy(deleted, (file) => {
    const inFolder = file.path.slice(folder.length);
    const path = heirsOfFile(file, step, timeline).heir?.path;
    return path?.endsWith(inFolder) ? [path.slice(0, -inFolder.length)] : [];
  });
  const heir = [...votes].find(([, files]) => files.length > deleted.length / 2)?.[0];
  return { heir, candidates: heir ? [] : [...votes.keys()] };
}
