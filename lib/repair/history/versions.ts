import { type Project, THIS_FILE } from "../../project/index.js";
import { memoize } from "../../util/memoize.js";
import { type History, type Location, type Reader, TEXT } from "../../workspace/index.js";
import type { Version } from "./types.js";

const BYTES_PER_ANSWER = 1000;

/** Finds and reads the versions of files: in commits, on disk, and in the editor. */
export class Versions {
  readonly history: History;
  readonly project: Project;
  readonly location: Location;

  constructor(history: History, project: Project, location: Location) {
    this.history = history;
    this.project = project;
    this.location = location;
  }

  /** History knows the linted file by its path, and not as `THIS_FILE`. */
  pathOf(file: string): string {
    return file === THIS_FILE ? this.location.file : file;
  }

  /** A file as it is now, if it exists. */
  readonly current = memoize((path: string): Version | undefined => {
    const found = this.location.files.find(path);
    const exists = path === this.location.file || (found.kind === "file" && found.path === path);
    return exists ? { path, blob: undefined, commit: undefined } : undefined;
  });

  /** A file as it is in the newest commit. */
  committed(path: string): Version | undefined {
    return versionOf(path, this.history.files().get(path), this.history.head);
  }

  /** Those of some files that a commit had, or that exist now if it is undefined. */
  inCommit(paths: string[], commit: string | undefined): Version[] {
    if (commit === undefined) return paths.flatMap((path) => this.current(path) ?? []);
    if (commit === this.history.head) return paths.flatMap((path) => this.committed(path) ?? []);
    const blobs = paths.length > 0 ? this.history.blobsAt(commit, paths) : [];
    return paths.flatMap((path, index) => versionOf(path, blobs[index], commit) ?? []);
  }

  /** Fetches versions from git in one go. */
  load(versions: (Version | undefined)[]): void {
    this.history.load(versions.flatMap((version) => version?.blob ?? []));
  }

  /** For the linted file, this reads what is saved. */
  read<Value>({ path, blob }: Version, reader: Reader<Value>): Value | undefined {
    const read = blob ? this.history.read(blob, reader) : this.location.files.read(path, reader);
    return read.kind === "read" ? read.value : undefined;
  }

  textOf(version: Version): string | undefined {
    return this.isBeingLinted(version) ? this.project.linted.text : this.savedTextOf(version);
  }

  savedTextOf(version: Version): string | undefined {
    return version.blob ? this.history.textOf(version.blob) : this.read(version, TEXT);
  }

  isBeingLinted({ path, blob }: Version): boolean {
    return blob === undefined && path === this.location.file;
  }

  hasBlob(version: Version, blob: string | undefined): boolean {
    if (blob === undefined || version.blob) return blob !== undefined && blob === version.blob;
    return this.read(version, this.history.blobReader)?.includes(blob) ?? false;
  }

  /** Keeps an answer until there is a new commit, or a saved file that it rests on changes. */
  remember<Value>(
    question: unknown[],
    compute: () => Value,
    sizeOf: (value: Value) => number = () => BYTES_PER_ANSWER,
  ): Value {
    const key = JSON.stringify([this.history.id, ...question]);
    return this.location.files.remember(this.project.site.rendering, key, { compute, sizeOf });
  }
}

export const versionOf = (path: string, blob: string | undefined, commit: string | undefined): Version | undefined =>
  blob === undefined ? undefined : { path, blob, commit };

export const versionsIn = (files: ReadonlyMap<string, string>, commit: string): Version[] =>
  Array.from(files, ([path, blob]) => ({ path, blob, commit }));

/** The work tree's parent is the newest commit, which is where a search starts if it is given none. */
export const parentOf = <Id extends string | undefined>(commit: Id, number: number = 1): Id =>
  (commit && `${commit}^${number}`) as Id;
