// Docs may keep an edition for each release or language, as `v1/` beside `docs/`. No fix leads from one to another.
import { nameOf } from "../project/index.js";
import { cachedIn, memoize } from "../util/memoize.js";
import { folderOf, isInside, joinPath, namesIn, relativePath, sharedEnding, withoutExtension } from "../util/paths.js";
import { languageOf, withoutLanguage } from "./languages.js";

export type EditionTest = (copy: string, original: string) => boolean;

/** True for `v1/guide.md` and `docs/guide.md`, if most of the other paths in `v1` exist in `docs` too. */
export function editionTestFor(paths: readonly string[], exists?: (path: string) => boolean): EditionTest {
  const all = new Set(paths);
  const isThere = exists ?? ((path: string) => all.has(path));
  const counts = new Map<string, { theirs: number; inBoth: number }>();
  return (copy, original) => {
    const shared = sharedEnding(copy, original);
    if (shared === 0) return false;
    const topOf = (path: string): string => namesIn(path).slice(0, -shared).join("/");
    const [from, to] = [topOf(copy), topOf(original)];
    const isInBoth = (path: string): boolean => isThere(joinPath(to, relativePath(from, path)));
    const { theirs, inBoth } = cachedIn(counts, `${from}\0${to}`, () => {
      const inFolder = paths.filter((path) => isInside(from, path));
      return { theirs: inFolder.length, inBoth: inFolder.filter(isInBoth).length };
    });
    const [others, othersInBoth] = all.has(copy) ? [theirs - 1, inBoth - Number(isInBoth(copy))] : [theirs, inBoth];
    // Any two folders may both have a README.
    return othersInBoth > Math.max(1, others / 2);
  };
}

const editionTestOf = memoize(editionTestFor, new WeakMap());

export const isInOtherEdition = (copy: string, original: string, paths: readonly string[]): boolean =>
  editionTestOf(paths)(copy, original);

/** A translation's link stays in its language. An English page may lose or gain its `en`. */
export function isInOtherLanguage(to: string, from: string, allPaths?: () => readonly string[]): boolean {
  // `README-es.md` and `README-en.md` show by themselves that these are languages.
  const isPair = withoutLanguage(to) === withoutLanguage(from) && ![to, from].includes(withoutLanguage(to));
  const [theirs = "en", ours = "en"] = [to, from].map((path) => languageOf(path, isPair ? undefined : allPaths));
  return theirs !== ours;
}

/** `v2`, `v1.4` or `3.12`. */
const RELEASE = /(?<![a-z\d])(?:v\d+(?:\.\d+)*|\d+(?:\.\d+)+)(?![a-z\d])/gi;

/** `schema/v1.6/upgrade.md` for `schema/v1.4/upgrade.md`. */
export function isOfOtherRelease(to: string, from: string): boolean {
  const [theirs, ours] = [to, from].map((path) => path.match(RELEASE)?.join());
  return theirs !== undefined && ours !== undefined && theirs !== ours;
}

/** `docs/main/hooks.md` for a link in `docs/v0.7/extend.md`. The page may mean the file as it was in its release. */
export function leavesRelease(to: string, linkingPage: string): boolean {
  const names = namesIn(folderOf(linkingPage));
  const release = names.findIndex((name) => name.match(RELEASE));
  return release >= 0 && !isInside(names.slice(0, release + 1).join("/"), to);
}

/** "Unreleased" became "v2.1", or `next/` became `2.1/`. A link to the old name means whatever is newest. */
export function isFrozenAsRelease(oldName: string, newName: string): boolean {
  const keepsWord = nameOf(withoutExtension(oldName)).words.some((word) => nameOf(newName).words.includes(word));
  return !keepsWord && !oldName.match(RELEASE) && newName.match(RELEASE) !== null;
}
