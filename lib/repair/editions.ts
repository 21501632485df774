// Docs may keep an edition for each release or language, as `v1/` beside `docs/`. No fix leads from one to another.
import { isInside, joinPath, namesIn, relativePath, sharedEnding } from "../util/paths.js";
import { languageOf, withoutLanguage } from "./languages.js";

/** `v1/guide.md` for `docs/guide.md`, if most of the other paths in `v1` are in `docs` too. */
export function isInOtherEdition(
  copy: string,
  original: string,
  paths: readonly string[],
  existing: Pick<ReadonlySet<string>, "has"> = new Set(paths),
): boolean {
  const shared = sharedEnding(copy, original);
  if (shared === 0) return false;
  const topOf = (path: string): string => namesIn(path).slice(0, -shared).join("/");
  const [theirs, ours] = [topOf(copy), topOf(original)];
  const others = paths.filter((path) => isInside(theirs, path) && path !== copy);
  const inBoth = others.filter((path) => existing.has(joinPath(ours, relativePath(theirs, path))));
  // Any two folders may both have a README.
  return inBoth.length > Math.max(1, others.length / 2);
}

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
