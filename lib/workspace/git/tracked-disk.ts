// The work tree as a commit of it would be: a file that was never added is not there.
import { foldersUpFrom, isInGitFolder } from "../../util/paths.js";
import { attempt, type Disk, pathInside } from "../disk.js";

export function trackedDisk(real: Disk, root: string, tracked: string[]): Disk {
  // macOS may list `é` as `e` and an accent.
  const entries = new Set(tracked.map((path) => path.normalize()));
  const paths = new Set([...entries].flatMap(foldersUpFrom));
  // What lies below an entry is in a submodule.
  const isShown = (path: string | undefined): boolean =>
    !path || paths.has(path) || isInGitFolder(path) || foldersUpFrom(path).some((each) => entries.has(each));
  const isTracked = (file: string): boolean => isShown(pathInside(real, root, file)?.normalize());

  return {
    ...real,
    stat: (file) => (isTracked(file) ? real.stat(file) : undefined),
    list: (folder) => real.list(folder).filter(({ name }) => isTracked(real.path.join(folder, name))),
    hides: (file) => !isTracked(file) && attempt(() => real.stat(file)) !== undefined,
  };
}
