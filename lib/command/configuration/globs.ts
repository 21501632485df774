// markdownlint-cli2 has two ways to match a list of globs.
import { lazyImport } from "../../util/lazy-import.js";
import { memoize } from "../../util/memoize.js";
import { foldersUpFrom, lastNameOf } from "../../util/paths.js";

const picomatch = lazyImport<typeof import("picomatch")>("picomatch");

const matcherOf = memoize((glob: string) => (glob ? picomatch()(glob, { dot: true }) : () => false));
const isNegative = (glob: string): boolean => glob.startsWith("!");
const positive = (glob: string): string => (isNegative(glob) ? glob.slice(1) : glob);

/** As micromatch filters a list: the last glob that names a path decides, and negations alone keep all the rest. */
export function passesFilter(path: string, globs: string[]): boolean {
  const decisive = globs.findLast((glob) => matcherOf(positive(glob))(path));
  return decisive === undefined ? globs.length > 0 && globs.every(isNegative) : !isNegative(decisive);
}

/** The negation that keeps globby from finding a file. There `gen` names a whole folder, but `gen/*` does not. */
export function negationOf(path: string, globs: string[]): string | undefined {
  const decisive = globs.findLast((typed) => {
    const glob = positive(typed).replace(/\/$/, "");
    const paths = lastNameOf(glob).includes("*") ? [path] : foldersUpFrom(path);
    return paths.some((each) => matcherOf(glob)(each));
  });
  return decisive !== undefined && isNegative(decisive) ? decisive : undefined;
}
