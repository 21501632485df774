import type { Limit } from "../markdown/index.js";
import type { Disk } from "./disk.js";
import type { HistoryFault } from "./git/failure.js";

/** The rule's only way to the disk. Only its history throws. */
export interface Workspace {
  /** Where the linted text is, given its name and its lines. Call it once for each lint. */
  locate(name: string, lines: () => readonly string[], options: WorkspaceOptions): Location | Nowhere;
  /** Checks what this lint took from the caches unchecked. True if any of it was stale, and has been dropped. */
  dropStale(): boolean;
  encodingOf(name: string): Encoding;
  /** The root of the project that a folder belongs to. Both are real paths. */
  projectAround(folder: string): string;
  checkoutAt(root: string): Checkout;
}

/** A repository's work tree, or a folder that stands in for one. */
export interface Checkout {
  folder: string;
  files: Files;
  /** What git tracks or would track. Undefined if there is no git, and too much to list. */
  filesBelow(folder: string): readonly string[] | undefined;
  /** The value of `linguist-vendored`, for the paths that have one. */
  vendoredAmong(paths: string[]): Map<string, boolean>;
  /** The real disk with nothing on it but what git tracks. Undefined if git cannot tell what that is. */
  trackedDisk(): Disk | undefined;
  /** The tracked text files that have any of these in them. */
  trackedFilesWith(texts: string[]): string[];
  /** The URLs of git's remotes. */
  remotes(): string[];
  gapInHistory(): HistoryFault | { kind: "none" } | undefined;
}

export interface WorkspaceOptions {
  root_path: string;
  /** Git may be run. */
  history: boolean;
}

export type Encoding = "UTF-8" | "UTF-8 with byte-order mark" | "other";

/** The linted file's place in its project: a repository, or a folder that stands in for one. */
export interface Location {
  kind: "on disk";
  files: Files;
  /** Undefined without a repository or a commit. It throws `UnreadableHistory` if git can't or may not be run. */
  history(): History | undefined;
  /** The project before the change in hand: at the last commit, or where this branch left a git ref. */
  baselines(ref?: string): Baseline[] | NoBaseline;
  file: string;
  /** The folder that a leading `/` means, if one is known. */
  root: string | undefined;
  /** No link is followed above this folder. */
  top: string;
}

/** There is none before the first commit, and a second during a merge. */
export interface Baseline {
  files: Files;
  /** Where a file was then. Its history ends there. */
  locate(file: string): Location;
  /** The Markdown files that have been changed or deleted since. */
  changedPages(): string[];
}

export interface NoBaseline {
  lacks: "repository" | "ref" | "common commit" | "history";
  fault?: HistoryFault;
}

export type Nowhere = { kind: "not on disk" } | { kind: "standard input"; files: Files } | { kind: "no such root" };

/** The files of one project, by paths such as `docs/guide.md`. Nothing outside the project can be reached. */
export interface Files {
  /** Letter case counts on every system. Symbolic links are followed as long as they stay inside `top`. */
  find(path: string, top?: string): Found;
  /** The sorted names in a folder that `find` has returned. It is the same array until they change. */
  list(folder: string): readonly string[];
  /** Looks up the names in such a folder that are a given name, or differ from it only in letter case. */
  spellingsIn(folder: string): (name: string) => readonly string[];
  /** Every file below a folder that is not ignored, or undefined if there are too many. The same array until they change. */
  all(folder: string): readonly string[] | undefined;
  /** Those of the whole project. */
  symbolicLinks(): readonly string[];
  /** It is in `.git`, or git ignores it, or it is a link to such a file. Nothing from it may be shown or written. */
  isPrivate(path: string): boolean;
  /** It is on disk, but is hidden because only what git tracks is to count. */
  isUntracked(path: string): boolean;
  /** Whether a `.gitignore` names the path. It need not exist. */
  isIgnored(path: string): boolean;
  /** Whether a path that is not on disk is in the repository: in a sparse checkout, or an empty submodule. */
  isLeftOut(path: string): boolean;
  /** A value that is computed from files, and kept until one of those that it looked at has changed. */
  remember<Value>(owner: object, key: string, recipe: Recipe<Value>): Value;
  /** What a reader makes of a file that `find` or `all` has returned. The result is cached until the file changes. */
  read<Value>(file: string, reader: Reader<Value>): Read<Value>;
}

export interface Recipe<Value> {
  compute(): Value;
  sizeOf(value: Value): number;
}

export type Found =
  /** `path` has no symbolic link in it. */
  { kind: "file" | "folder"; path: string } | { kind: "missing" } | { kind: "outside" } | Unreadable;

export interface Unreadable {
  kind: "unreadable";
  reason: "not a file" | "link loop" | "no access" | "too large" | "untracked" | Limit;
}

export type Read<Value> = { kind: "read"; value: Value } | Unreadable;

/** Turns a file's text into a value. Each reader has its own cached results. */
export interface Reader<Value> {
  /** A file on disk comes with its bytes too. */
  read(text: string, bytes?: Buffer): Read<Value>;
  /** About how many bytes a value takes, which bounds the cache. */
  sizeOf(value: Value): number;
}

/**
 * The commits behind the current one, along first parents. They go by their age: the newest is 1, and its parent is 2.
 * A blob is git's id for one content of a file. Where git cannot answer, `UnreadableHistory` is thrown.
 */
export interface History {
  /** Changes when the commits do. */
  id: string;
  isShallow: boolean;
  commitAt(age: number): Commit | undefined;
  /** The age of the oldest commit up to an age, with the reason if older ones exist and can't be read. */
  oldestUpTo(age: number): { age: number; cutShort: HistoryFault | undefined };
  /** The commits up to an age that changed a file, newest first. The oldest commit of all shows no changes. */
  agesOfChanges(file: string, oldest: number): number[];
  lastChangeBelow(folder: string): number | undefined;
  blobAt(file: string, age: number): string | undefined;
  blobsAt(age: number): ReadonlyMap<string, string>;
  /** A commit's files, to be read as those on disk are, with its symbolic links and its submodules. */
  filesAt(age: number): Files;
  /** For a merge: the history of the branch that it took in, and how many of those commits are the branch's own. */
  branchMergedAt(age: number): { history: History; length: number } | undefined;
  /** Names blobs that are likely to be read soon. */
  expect(blobs: readonly string[]): void;
  /** Undefined if it is too large to read. */
  textOf(blob: string, file: string): string | undefined;
  read<Value>(blob: string, file: string, reader: Reader<Value>): Read<Value>;
  /** Gives the blobs that a file on disk could have in a commit. */
  blobReader: Reader<string[]>;
}

export interface Commit {
  id: string;
  parents: string[];
  /** Against the first parent. */
  changes: FileChange[];
}

export interface FileChange {
  path: string;
  /** Undefined if the commit added it. */
  before: TreeEntry | undefined;
}

export interface TreeEntry {
  kind: "file" | "link" | "submodule";
  /** A blob, or a submodule's commit. */
  id: string;
}
