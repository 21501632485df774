import type { PlatformPath } from "node:path";

/** The system calls that a workspace is built on. They take the system's own paths, and throw as `node:fs` does. */
export interface Disk {
  path: PlatformPath;
  workingFolder(): string;
  /** Where the user's programs keep their settings, such as `~/.config`. */
  settingsFolder(): string;
  /** Does not follow a symbolic link. Undefined if nothing is there. */
  stat(file: string): Stat | undefined;
  realPath(file: string): string;
  readLink(file: string): string;
  list(folder: string): { name: string; kind: Stat["kind"] }[];
  read(file: string): Buffer;
  /** It finds a file by no other spelling than its own. */
  isExact?: boolean;
  /** Whether something is there that this disk does not show. */
  hides?(file: string): boolean;
  /** Looks for git, to run it in a repository. */
  gitIn(root: string): Git;
}

/** Given `enoughBytes`, git is stopped after so much output, and that counts as done. */
export type Git = (args: readonly string[], input?: string, enoughBytes?: number) => GitResult;

export type GitResult = { kind: "done"; output: Buffer } | { kind: "failed"; message: string } | { kind: "no git" };

export interface Stat {
  kind: "file" | "folder" | "link" | "other";
  size: number;
  /** Changes when the content does. */
  version: string;
  /** The file system counts whole seconds, so two quick edits can share a version. */
  isCoarse: boolean;
}

/** For calls whose failure only means that there is nothing to find. */
export function attempt<Result>(call: () => Result): Result | undefined {
  try {
    return call();
  } catch {
    return undefined;
  }
}

/** The system's path for a path in the project at `root`. Both are normalised already, which `path.join` would redo. */
export function systemPathOf({ path: { sep } }: Disk, root: string, path: string): string {
  if (path === "") return root;
  return (root.endsWith(sep) ? root : root + sep) + path.replaceAll("/", sep);
}

/** A normalised system path as a path in the project at `root`, or undefined if it lies outside. */
export function pathInside({ path }: Disk, root: string, file: string): string | undefined {
  const relative = file.startsWith(root + path.sep) ? file.slice(root.length + 1) : path.relative(root, file);
  const names = relative.split(path.sep);
  return names[0] === ".." || path.isAbsolute(relative) ? undefined : names.join("/");
}
