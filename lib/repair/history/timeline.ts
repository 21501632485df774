import { type Project, THIS_FILE } from "../../project/index.js";
import { memoize } from "../../util/memoize.js";
import { type History, isOwnFile, type Location, type Reader, TEXT } from "../../workspace/index.js";
import { type Change, NOW, type Version } from "./types.js";

const BYTES_PER_ANSWER = 1000;
/** A search among this many versions fetches them all at once. */
const FEW_VERSIONS = 40;

const pathsIn = memoize((blobs: ReadonlyMap<string, string>) => [...blobs.keys()], new WeakMap());

/** The files of a project at each age: in commits, on disk, and in the editor. */
export class Timeline {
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

  versionAt(path: string, age: number): Version | undefined {
    if (age === NOW) return this.#existsNow(path) ? { path, age, blob: undefined } : undefined;
    const blob = this.history.blobAt(path, age);
    return blob === undefined ? undefined : { path, age, blob };
  }

  readonly #existsNow = memoize((path: string) => path === this.location.file || isOwnFile(path, this.location.files));

  /** Undefined for the work tree. */
  commitAt(age: number): string | undefined {
    return age === NOW ? undefined : this.history.commitAt(age)?.id;
  }

  pathsAt(age: number): readonly string[] {
    return age === NOW ? this.project.allFiles() : pathsIn(this.history.blobsAt(age));
  }

  changeAt(path: string, age: number): Change {
    return { path, before: this.versionAt(path, age + 1), after: this.versionAt(path, age) };
  }

  /** The steps between two snapshots that changed any of some files, newest first. The work tree always counts. */
  stepsBetween(paths: string[], newest: number, oldest: number): number[] {
    const commits = paths.flatMap((path) => this.history.agesOfChanges(path, oldest - 1));
    return [...new Set([NOW, ...commits])].filter((age) => newest <= age && age < oldest).sort((a, b) => a - b);
  }

  /**
   * The last of some ages at which a file passes a test that the first is known to pass. It halves the list, and so
   * takes what holds at two ages to hold between them.
   */
  bisectAges(path: string, ages: number[], passes: (age: number) => boolean): number {
    let [passed, failed] = [0, ages.length];
    for (let tried = failed - 1; failed - passed > 1; tried = (passed + failed) >> 1) {
      if (failed - passed <= FEW_VERSIONS)
        this.expect(ages.slice(passed, failed).map((age) => this.versionAt(path, age)));
      if (passes(ages[tried] as number)) passed = tried;
      else failed = tried;
    }
    return ages[passed] as number;
  }

  expect(versions: (Version | undefined)[]): void {
    this.history.expect(versions.flatMap((version) => version?.blob ?? []));
  }

  /** For the linted file, this reads what is saved. */
  read<Value>({ path, blob }: Version, reader: Reader<Value>): Value | undefined {
    const read = blob ? this.history.read(blob, path, reader) : this.location.files.read(path, reader);
    return read.kind === "read" ? read.value : undefined;
  }

  /** Empty for a file that does not exist or is too large. */
  textOf(version: Version | undefined): string {
    if (!version) return "";
    if (this.isBeingLinted(version)) return this.project.linted.text();
    return (version.blob ? this.history.textOf(version.blob, version.path) : this.read(version, TEXT)) ?? "";
  }

  isBeingLinted({ path, age }: Version): boolean {
    return age === NOW && path === this.location.file;
  }

  /** The blobs that it has, or could have in a commit by what is saved. */
  blobsOf(version: Version): string[] {
    return version.blob ? [version.blob] : (this.read(version, this.history.blobReader) ?? []);
  }

  areIdentical(a: Version, b: Version): boolean {
    return this.blobsOf(a).some((blob) => this.blobsOf(b).includes(blob));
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
