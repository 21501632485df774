// A commit in the shape of the files on disk, so that its links are read just as today's are.

import { memoize } from "../../util/memoize.js";
import { foldersUpFrom, isMarkdown, joinPath, relativePath } from "../../util/paths.js";
import { CachedDisk, MAX_FILE_BYTES, NO_ACCESS, TEXT, textOrEmpty } from "../cached-disk.js";
import { type Disk, pathInside, type Stat } from "../disk.js";
import { filesIn, isOwnFile } from "../files.js";
import type { Files, History, Read, Reader, TreeEntry } from "../types.js";

/** What a commit has. Nothing is listed before someone asks. */
export interface Tree {
  commit: string;
  /** Has its blobs. */
  history: History;
  entryAt(path: string): TreeEntry | undefined;
  /** At least those that the commit has there. */
  namesIn(folder: string): Iterable<string>;
  /** Undefined if the submodule is not checked out, or lacks that commit. */
  submodule(path: string, commit: string): Tree | undefined;
}

/** `cached` is today's disk. */
export function commitFiles(top: Tree, root: string, cached: CachedDisk): Files {
  const submoduleAt = memoize((path: string) => {
    const entry = top.entryAt(path);
    return entry?.kind === "submodule" ? top.submodule(path, entry.id) : undefined;
  });
  function locate(path: string): { tree: Tree; inner: string } {
    const folder = foldersUpFrom(path).find(submoduleAt) ?? "";
    return { tree: submoduleAt(folder) ?? top, inner: folder ? relativePath(folder, path) : path };
  }
  const kindOf = memoize((path: string): Stat["kind"] | undefined => {
    const { tree, inner } = locate(path);
    // It shows that a submodule is checked out.
    if (inner === ".git" && tree !== top) return "folder";
    const { kind } = tree.entryAt(inner) ?? {};
    if (kind === "file" || kind === "link") return kind;
    return kind || inner === "" || namesIn(path).some((name) => kindOf(joinPath(path, name))) ? "folder" : undefined;
  });
  function namesIn(folder: string): string[] {
    const { tree, inner } = locate(folder);
    return [...tree.namesIn(inner), ...(inner === "" ? [".git"] : [])];
  }
  function blobAt(path: string): { history: History; id: string } | undefined {
    const { tree, inner } = locate(path);
    const entry = tree.entryAt(inner);
    return entry && { history: tree.history, id: entry.id };
  }

  function read<Value>(file: string, reader: Reader<Value>): Read<Value> {
    const blob = blobAt(file);
    if (!blob) return NO_ACCESS;
    // Most files are still on disk as they were. That spares a run of git, and often a parse.
    return isOnDisk(file, blob.id, today, blob.history)
      ? today.read(file, reader)
      : blob.history.read(blob.id, file, reader);
  }

  const pathOf = (file: string): string => pathInside(cached.disk, root, file) ?? "..";
  function textOf(file: string): string {
    return textOrEmpty(read(pathOf(file), TEXT));
  }
  const disk: Disk = {
    ...cached.disk,
    hides: () => false,
    isExact: true,
    stat(file) {
      const kind = kindOf(pathOf(file));
      // A file's size would take a run of git. One that is too large shows when it is read.
      return kind && { kind, size: MAX_FILE_BYTES, version: "", isCoarse: false };
    },
    realPath: (file) => file,
    readLink: textOf,
    list: (folder) =>
      namesIn(pathOf(folder)).flatMap((name) => {
        const kind = kindOf(joinPath(pathOf(folder), name));
        return kind ? { name, kind } : [];
      }),
    read: (file) => Buffer.from(textOf(file)),
  };

  const [files, today] = [filesIn(root, new CachedDisk(disk, true)), filesIn(root, cached)];
  return {
    ...files,
    isPrivate: () => false,
    all: memoize((folder) => {
      const all = files.all(folder);
      const isOld = (path: string): boolean => top.entryAt(path)?.id !== top.history.blobAt(path, 1);
      top.history.expect(
        (all ?? []).flatMap((path) => (isMarkdown(path) && isOld(path) && top.entryAt(path)?.id) || []),
      );
      return all;
    }),
    remember: (owner, key, recipe) => cached.remember(owner, `${root}\0${top.commit}\0${key}`, recipe),
    read,
  };
}

export function isOnDisk(path: string, blob: string, today: Files, { blobReader }: History): boolean {
  const saved = isOwnFile(path, today) ? today.read(path, blobReader) : undefined;
  return saved?.kind === "read" && saved.value.includes(blob);
}
