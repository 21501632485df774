import type { Limit } from "../markdown/index.js";

/** The rule's only way to the disk. It holds every cache, and nothing in it throws. */
export interface Workspace {
  /** Where the linted text is, given its name and its lines. Call it once for each lint. */
  locate(name: string, lines: readonly string[], options: WorkspaceOptions): Location | Nowhere;
  encodingOf(name: string): Encoding;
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
  /** Undefined without git, a repository or a commit. */
  history(): History | undefined;
  file: string;
  /** The folder that a leading `/` means, if one is known. */
  root: string | undefined;
  /** No link is followed above this folder. */
  top: string;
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
  /** Every file below a folder that is not ignored, or undefined if there are too many. */
  all(folder: string): string[] | undefined;
  /** Whether a `.gitignore` names the path. It need not exist. */
  isIgnored(path: string): boolean;
  /** A value that is computed from files, and kept until one of those that it looked at has changed. */
  remember<Value>(owner: object, key: string, recipe: Recipe<Value>): Value;
  /** What `remember` last gave, whether or not it still holds. */
  lastRemembered<Value>(owner: object, key: string): Value | undefined;
  /** What a reader makes of a file that `find` has returned. The result is cached until the file changes. */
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
  reason: "not a file" | "link loop" | "no access" | "too large" | "impossible name" | Limit;
}

export type Read<Value> = { kind: "read"; value: Value } | Unreadable;

/** Turns a file's text into a value. Each reader has its own cached results. */
export interface Reader<Value> {
  read(text: string, bytes: Buffer): Read<Value>;
  /** About how many bytes a value takes, which bounds the cache. */
  sizeOf(value: Value): number;
}

/** The commits behind the current one. A blob is git's id for one content of a file. */
export interface History {
  /** The blob of each file in the current commit. */
  files(): ReadonlyMap<string, string>;
  /** Newest first. */
  changesTo(path: string): Iterable<[Commit, FileChange]>;
  lastChangeBelow(folder: string): Commit | undefined;
  /** Fetches blobs in one go, ahead of `read`. */
  load(blobs: readonly string[]): void;
  read<Value>(blob: string, reader: Reader<Value>): Read<Value>;
  /** Gives the blobs that a file on disk could have in a commit: as it is, and with LF for CRLF. */
  blobReader: Reader<string[]>;
}

export interface Commit {
  id: string;
  /** 1 for the newest. */
  age: number;
  changes: readonly FileChange[];
}

/** A blob is undefined on the side where the file does not exist. */
export interface FileChange {
  path: string;
  before: string | undefined;
  after: string | undefined;
}
