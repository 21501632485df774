// Docs may keep an edition for each release or language, as `v1/` beside `docs/`. No fix leads from one to another.
import { isInside, joinPath, namesIn, relativePath, sharedEnding } from "../util/paths.js";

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
