// A checkout may lack files that its repository has. Links to them work all the same.
import { folderOf, foldersUpFrom, isInside, joinPath, lastNameOf } from "../../util/paths.js";
import { type CachedDisk, TEXT, textOrEmpty } from "../cached-disk.js";
import { attempt, type Git, systemPathOf } from "../disk.js";
import { skippedFiles } from "./commands.js";

/** `path = vendor/glaze` in `.gitmodules`. */
const SUBMODULE_PATH = /^\s*path\s*=\s*"?(.*?)\/?"?\s*$/gm;
const IS_SPARSE = /^\s*sparseCheckout\s*=\s*true/im;
const BYTES_PER_PATH = 150;

/** Tests paths that are not on disk. `git` is undefined where it may not be run. */
export function leftOutOf(root: string, cached: CachedDisk, git: Git | undefined): (path: string) => boolean {
  const { disk } = cached;
  const exists = (path: string): boolean => attempt(() => cached.stat(systemPathOf(disk, root, path))) !== undefined;
  function textOf(...names: string[]): string {
    return textOrEmpty(cached.read(disk.path.resolve(root, ...names), TEXT));
  }

  const submodules = Array.from(textOf(".gitmodules").matchAll(SUBMODULE_PATH), ([, path]) => path as string);
  const isInEmptySubmodule = (path: string): boolean =>
    submodules.some((folder) => folder && isInside(folder, path) && !exists(joinPath(folder, ".git")));

  const gitFolder = /^gitdir: (.*)/.exec(textOf(".git"))?.[1] ?? ".git";
  if (!IS_SPARSE.test(textOf(gitFolder, "config") + textOf(gitFolder, "config.worktree"))) return isInEmptySubmodule;

  const skipped =
    git &&
    attempt(() =>
      cached.remember(leftOutOf, root, {
        compute() {
          // The list lasts as long as git's index does.
          cached.stat(disk.path.resolve(root, gitFolder, "index"));
          return new Set(skippedFiles(git).flatMap(foldersUpFrom));
        },
        sizeOf: ({ size }) => BYTES_PER_PATH * size,
      }),
    );
  // Without git's list, all we know is that a sparse checkout usually leaves out whole folders.
  const mayBeSkipped = (path: string): boolean => !exists(folderOf(path)) || !lastNameOf(path).includes(".");
  return (path) => isInEmptySubmodule(path) || (skipped ? skipped.has(path) : mayBeSkipped(path));
}
