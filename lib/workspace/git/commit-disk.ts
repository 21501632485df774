// A commit in the shape of a disk, so that its links are checked just as today's are, symbolic links and all.
import { groupBy } from "../../util/group-by.js";
import { folderOf, foldersUpFrom, lastNameOf } from "../../util/paths.js";
import { type Disk, pathInside, type Stat } from "../disk.js";
import type { TreeEntry } from "./commands.js";

export function commitDisk(real: Disk, root: string, tree: TreeEntry[], contentOf: (entry: TreeEntry) => Buffer): Disk {
  const entries = new Map(tree.map((entry) => [entry.path, entry]));
  const paths = new Set(tree.flatMap(({ path }) => foldersUpFrom(path)));
  const byFolder = groupBy(paths, (path) => (path ? [folderOf(path)] : []));
  const pathOf = (file: string): string => pathInside(real, root, file) ?? "..";

  function statOf(path: string): Stat {
    const entry = entries.get(path);
    const kind = entry ? (entry.isLink ? "link" : "file") : "folder";
    return { kind, size: entry?.size ?? 0, version: entry?.blob ?? "folder", isCoarse: false };
  }
  const read = (file: string): Buffer => contentOf(entries.get(pathOf(file)) as TreeEntry);

  return {
    ...real,
    stat: (file) => (paths.has(pathOf(file)) ? statOf(pathOf(file)) : undefined),
    realPath: (file) => file,
    readLink: (file) => read(file).toString(),
    list: (folder) =>
      (byFolder.get(pathOf(folder)) ?? []).map((path) => ({ name: lastNameOf(path), kind: statOf(path).kind })),
    read,
  };
}
