// The past of a project as one list of changes, of which the work tree and the editor's unsaved text are the newest.
import { anchorReader, type Project } from "../../project/index.js";
import type { Anchors } from "../../renderers/index.js";
import { rendererOf } from "../../sites/index.js";
import { memoize } from "../../util/memoize.js";
import { once } from "../../util/once.js";
import { isMarkdown } from "../../util/paths.js";
import { type Commit, type FileChange, type History, type Location, type Reader, TEXT } from "../../workspace/index.js";
import { LIMITS } from "./thresholds.js";

/** A file as it once was, or as it is now if there is no blob. */
export interface Version {
  path: string;
  blob: string | undefined;
}

/** What one step did to one file. */
export interface Change {
  step: Step;
  path: string;
  before: Version | undefined;
  after: Version | undefined;
}

/** A commit, or all that is not committed yet. */
export interface Step {
  commit: string | undefined;
  /** 0 for the work tree, and more for each commit further back. */
  age: number;
  changes(): Change[];
}

const BATCH_SIZES = [5, 50];

export class Timeline {
  readonly #history: History;
  readonly #project: Project;
  readonly #location: Location;
  readonly uncommitted: Step = { commit: undefined, age: 0, changes: once(() => this.#uncommittedChanges()) };

  constructor(history: History, project: Project, location: Location) {
    this.#history = history;
    this.#project = project;
    this.#location = location;
  }

  /** A file as it is now, if it exists. */
  readonly current = memoize((path: string): Version | undefined => {
    const found = this.#location.files.find(path);
    return path === this.#location.file || (found.kind === "file" && found.path === path)
      ? { path, blob: undefined }
      : undefined;
  });

  /** The changes to a file from the given age back, newest first. Its versions are loaded in growing batches. */
  *changesTo(path: string, age: number = 0): Generator<Change> {
    const uncommitted = this.#uncommittedChangeTo(path, this.current(path));
    if (age === 0 && (uncommitted.before || uncommitted.after)) yield uncommitted;
    let batch: Change[] = [];
    let batches = 0;
    let count = 0;
    for (const [commit, fileChange] of this.#history.changesTo(path)) {
      if (commit.age < age) continue;
      batch.push(this.#changeOf(fileChange, this.#stepOf(commit)));
      if (++count === LIMITS.versions) break;
      // Nothing older is needed once the file has appeared or vanished, most of the time.
      if (batch.length < (BATCH_SIZES[batches] ?? Infinity) && fileChange.before && fileChange.after) continue;
      yield* this.#loaded(batch);
      batch = [];
      batches++;
    }
    yield* this.#loaded(batch);
  }

  /** The last step that touched a folder which is now gone. */
  lastStepBelow(folder: string): Step | undefined {
    for (const path of this.#history.files().keys()) if (path.startsWith(`${folder}/`)) return this.uncommitted;
    const commit = this.#history.lastChangeBelow(folder);
    return commit && this.#stepOf(commit);
  }

  /** Fetches versions from git in one go. */
  load(versions: (Version | undefined)[]): void {
    this.#history.load(versions.flatMap((version) => version?.blob ?? []));
  }

  loadSides(changes: Change[]): void {
    this.load(changes.flatMap(({ before, after }) => [before, after]));
  }

  read<Value>({ path, blob }: Version, reader: Reader<Value>): Value | undefined {
    const read = blob ? this.#history.read(blob, reader) : this.#location.files.read(path, reader);
    return read.kind === "read" ? read.value : undefined;
  }

  textOf(version: Version): string | undefined {
    return this.#isBeingLinted(version) ? this.#project.linted.text : this.read(version, TEXT);
  }

  anchorsOf(version: Version): Anchors | undefined {
    const { ownAnchors, site } = this.#project;
    return this.#isBeingLinted(version)
      ? ownAnchors()
      : this.read(version, anchorReader(rendererOf(site.rendering, version.path)));
  }

  hasBlob(version: Version, blob: string | undefined): boolean {
    const blobs = version.blob ? [version.blob] : this.read(version, this.#history.blobReader);
    return blob !== undefined && (blobs?.includes(blob) ?? false);
  }

  #isBeingLinted({ path, blob }: Version): boolean {
    return blob === undefined && path === this.#location.file;
  }

  #loaded(changes: Change[]): Change[] {
    this.loadSides(changes.filter(({ path }) => isMarkdown(path)));
    return changes;
  }

  readonly #stepOf = memoize((commit: Commit): Step => {
    const step: Step = {
      commit: commit.id,
      age: commit.age,
      changes: once(() => commit.changes.map((each) => this.#changeOf(each, step))),
    };
    return step;
  });

  #changeOf({ path, before, after }: FileChange, step: Step): Change {
    const version = (blob: string | undefined): Version | undefined => (blob ? { path, blob } : undefined);
    return { step, path, before: version(before), after: version(after) };
  }

  #uncommittedChangeTo(path: string, after: Version | undefined): Change {
    const blob = this.#history.files().get(path);
    return { step: this.uncommitted, path, before: blob ? { path, blob } : undefined, after };
  }

  /** `git status` would run the repository's filters, so we compare for ourselves. Edits count only in Markdown. */
  #uncommittedChanges(): Change[] {
    const committed = this.#history.files();
    const listed = new Set(this.#project.allFiles());
    return [...new Set([this.#location.file, ...committed.keys(), ...listed])]
      .filter((path) => isMarkdown(path) || !committed.has(path) || !listed.has(path))
      .map((path) => this.#uncommittedChangeTo(path, listed.has(path) ? { path, blob: undefined } : this.current(path)))
      .filter(
        ({ before, after }) => !before || !after || this.#isBeingLinted(after) || !this.hasBlob(after, before.blob),
      );
  }
}
