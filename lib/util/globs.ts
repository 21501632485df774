import { lazyImport } from "./lazy-import.js";
import { once } from "./once.js";

export const ignore = lazyImport<typeof import("ignore")>("ignore");

const braces = lazyImport<typeof import("brace-expansion")>("brace-expansion");
const MAX_CHOICES = 1000;
const OPTIONS = { ignorecase: false, allowRelativePaths: true };

/** Tests paths as a `.gitignore` with these lines would. */
export function asIgnoreFile(lines: readonly string[]): (path: string) => boolean {
  if (lines.length === 0) return () => false;
  const patterns = ignore()(OPTIONS).add(lines);
  return (path) => path !== "" && patterns.ignores(path);
}

/** Tests whole paths against globs such as `drafts/**` or `*.{md,mdx}`. One that matches a folder matches all in it. */
export const asGlobs = (globs: readonly string[]): ((path: string) => boolean) =>
  asIgnoreFile(globs.flatMap(withoutBraces).map((glob) => glob.replace(/^(!?)(?:\.?\/)?/, "$1/")));

/**
 * Tests a link's paths as a `.gitignore` would, except that a leading `/` in a pattern matches a leading `/`.
 * The first path that a pattern names decides.
 */
export function asLinkPatterns(patterns: readonly string[]): (paths: string[]) => boolean {
  if (patterns.length === 0) return () => false;
  const plain = (path: string): string => path.replace(/^(!?)\.\//, "$1").replace(/^(!?)\//, "$1\0/");
  const rules = once(() => ignore()(OPTIONS).add(patterns.flatMap(withoutBraces).map(plain)));
  return (paths) =>
    paths
      .map(plain)
      .filter(Boolean)
      .map((path) => rules().test(path))
      .find(({ ignored, unignored }) => ignored || unignored)?.ignored ?? false;
}

const withoutBraces = (glob: string): string[] =>
  glob.includes("{") ? braces().expand(glob, { max: MAX_CHOICES }) : [glob];
