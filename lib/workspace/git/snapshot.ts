// The files of a commit in the shape of those on disk, so that the ordinary resolver can follow an old link.
import { groupBy } from "../../util/group-by.js";
import { once } from "../../util/once.js";
import { folderOf, foldersUpFrom, isInside, isMarkdown, lastNameOf } from "../../util/paths.js";
import type { Files, History } from "../types.js";

/** It has no symbolic links, and nothing in it is ignored or left out. `mayBeFolder` spares most missing paths a list of all files. */
export function snapshotOf(
  history: History,
  age: number,
  mayBeFolder: (path: string) => boolean,
  remember: Files["remember"],
): Files {
  const paths = once(() => [...history.blobsAt(age).keys()].sort());
  const byFolder = once(() => {
    const entries = new Set(paths().flatMap(foldersUpFrom));
    return groupBy(entries, (path) => (path ? [folderOf(path)] : []));
  });
  const list = (folder: string): string[] => (byFolder().get(folder) ?? []).map(lastNameOf);

  return {
    find(path, top = "") {
      if (!isInside(top, path)) return { kind: "outside" };
      if (history.blobAt(path, age)) return { kind: "file", path };
      return mayBeFolder(path) && byFolder().has(path) ? { kind: "folder", path } : { kind: "missing" };
    },
    list,
    spellingsIn: (folder) => (name) => list(folder).filter((each) => each.toLowerCase() === name.toLowerCase()),
    all(folder) {
      const files = paths().filter((path) => isInside(folder, path));
      history.expect(files.filter(isMarkdown).flatMap((file) => history.blobAt(file, age) ?? []));
      return files;
    },
    symbolicLinks: () => [],
    isPrivate: () => false,
    isUntracked: () => false,
    isIgnored: () => false,
    isLeftOut: () => false,
    remember,
    read(file, reader) {
      const blob = history.blobAt(file, age);
      return blob ? history.read(blob, reader) : { kind: "unreadable", reason: "not a file" };
    },
  };
}
