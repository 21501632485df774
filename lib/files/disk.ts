// All access to the disk. Nothing here throws, and nothing opens what is not a regular file.
import fs, { type Stats } from "node:fs";
import path from "node:path";
import { isInside } from "./paths.js";

export const MAX_FILE_MEGABYTES = 5;
const MAX_SYMBOLIC_LINKS = 40;

export type Problem =
  "missing" | "not a file" | "link loop" | "unreadable" | "too large" | "impossible name" | "too complex";

/** Something on disk, by a path that has no symbolic link in it. */
export interface Entry {
  path: string;
  stats: Stats;
}

function attempt<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

export const exists = (file: string): boolean =>
  attempt(() => fs.lstatSync(file, { throwIfNoEntry: false })) !== undefined;
export const realPath = (file: string): string | undefined => attempt(() => fs.realpathSync.native(file));
export const namesIn = (folder: string): string[] => attempt(() => fs.readdirSync(folder).sort()) ?? [];

/** Finds a file wherever its symbolic links lead. Never for a path that a link names. */
export function findAnywhere(file: string): Entry | undefined {
  const stats = attempt(() => fs.statSync(file, { throwIfNoEntry: false }));
  return stats && { path: file, stats };
}

/**
 * Finds a file below `top`, which must be a real path. Symbolic links are followed one at a time,
 * so that nothing outside `top` is touched, not even to learn whether it exists.
 */
export function findInside(top: string, file: string): Entry | Problem | "outside" {
  let wanted = file;
  try {
    for (let links = 0; links <= MAX_SYMBOLIC_LINKS; links++) {
      // A link into /dev is the one way in which a repository can hold a device.
      if (!isInside(top, wanted)) return wanted.startsWith("/dev/") ? "not a file" : "outside";
      const found = walkToFirstLink(top, wanted);
      if (typeof found !== "string") return found ?? "missing";
      wanted = found;
    }
    return "link loop";
  } catch (error) {
    return problemOf(error);
  }
}

/** Returns the entry, or the path to try next if there is a symbolic link on the way. */
function walkToFirstLink(top: string, file: string): Entry | string | undefined {
  const names = path.relative(top, file).split(path.sep);
  let entry: Entry | undefined;
  for (const [index, name] of names.entries()) {
    const folder = entry?.path ?? top;
    const current = path.join(folder, name);
    const stats = fs.lstatSync(current, { throwIfNoEntry: false });
    if (!stats) return undefined;
    if (stats.isSymbolicLink())
      return path.resolve(folder, fs.readlinkSync(current), names.slice(index + 1).join(path.sep));
    entry = { path: current, stats };
  }
  return entry;
}

export function readText({ path: file, stats }: Entry): { text: string } | Problem {
  if (!stats.isFile()) return "not a file";
  if (stats.size > MAX_FILE_MEGABYTES * 1024 * 1024) return "too large";
  try {
    return { text: fs.readFileSync(file, "utf8") };
  } catch (error) {
    return problemOf(error);
  }
}

export function startsWithByteOrderMark(file: string): boolean {
  if (!findAnywhere(file)?.stats.isFile()) return false;
  const start = Buffer.alloc(3);
  const descriptor = attempt(() => fs.openSync(file, "r"));
  if (descriptor === undefined) return false;
  attempt(() => fs.readSync(descriptor, start));
  fs.closeSync(descriptor);
  return start.toString() === "\uFEFF";
}

function problemOf(error: unknown): Problem {
  const { code = "" } = error as NodeJS.ErrnoException;
  if (code === "ENOENT" || code === "ENOTDIR") return "missing";
  return ["ENAMETOOLONG", "EINVAL", "ERR_INVALID_ARG_VALUE"].includes(code) ? "impossible name" : "unreadable";
}
