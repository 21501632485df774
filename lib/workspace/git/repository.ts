import { type CachedDisk, TEXT, textOrEmpty } from "../cached-disk.js";
import { attempt, type Git, type GitResult, systemPathOf } from "../disk.js";
import type { FileChange, History } from "../types.js";
import { Blobs } from "./blobs.js";
import { excludesFileOf, type Head, headOf } from "./commands.js";
import { historyBehind } from "./history.js";

/** What git has told us about one repository. */
export class Repository {
  readonly root: string;
  readonly #cached: CachedDisk;
  readonly #blobs: Blobs;
  readonly #changesByCommit = new Map<string, FileChange[]>();
  /** The commands that failed for this linted file. The next one tries them again. */
  readonly #failures = new Map<string, GitResult>();
  #run: Git | undefined;
  #head: Head | undefined;
  #stamp: string | undefined;
  #history: History | undefined;
  #excludesFile: { path: string | undefined } | undefined;

  constructor(root: string, cached: CachedDisk) {
    this.root = root;
    this.#cached = cached;
    this.#blobs = new Blobs(this.git);
  }

  readonly git: Git = (args, input = "", enoughBytes = undefined) => {
    const command = `${args} ${input}`;
    this.#run ??= this.#cached.disk.gitIn(this.root);
    const result = this.#failures.get(command) ?? this.#run(args, input, enoughBytes);
    if (result.kind === "failed") this.#failures.set(command, result);
    return result;
  };

  /** Call before each linted file, since git may have been installed or mended. */
  startLint(): void {
    this.#run = undefined;
    this.#failures.clear();
    this.#blobs.forgetExpected();
  }

  /** The history behind the current commit. Git is asked which that is only after its files have changed. */
  history(): History | undefined {
    if (this.#stamp === this.#stampNow()) return this.#history;
    if (this.#history) this.#excludesFile = undefined;
    this.#head = headOf(this.git);
    this.#stamp = this.#stampNow();
    this.#history = this.#head && this.historyBehind(this.#head.commit);
    return this.#history;
  }

  /** The user's own ignore file, if git's settings name one. */
  excludesFile(): string | undefined {
    this.#excludesFile ??= { path: excludesFileOf(this.git) };
    return this.#excludesFile.path;
  }

  /** Makes the value that is being remembered rest on the files that may say where a ref is. */
  watchRef(ref: string): void {
    const { gitFolder = ".git", commonFolder = ".git" } = this.#head ?? {};
    const { path } = this.#cached.disk;
    const loose = ["", "refs/heads", "refs/remotes", "refs/tags"].map((folder) => path.join(commonFolder, folder, ref));
    for (const file of [path.join(gitFolder, "FETCH_HEAD"), ...loose])
      attempt(() => this.#cached.stat(path.resolve(this.root, file)));
  }

  #stampNow(): string {
    const { gitFolder = ".git", commonFolder = ".git" } = this.#head ?? {};
    const head = this.#textOf(gitFolder, "HEAD");
    const branch = /^ref: (refs\/(?!.*\.\.).*)/.exec(head)?.[1];
    const { disk } = this.#cached;
    const others = [
      [commonFolder, "packed-refs"],
      [commonFolder, "shallow"],
      [commonFolder, "reftable"],
      [gitFolder, "reftable"],
    ];
    const versions = others.map((names) => attempt(() => disk.stat(disk.path.resolve(this.root, ...names)))?.version);
    return [head, branch && this.#textOf(commonFolder, branch), ...versions].join();
  }

  #textOf(...names: string[]): string {
    return textOrEmpty(this.#cached.read(this.#cached.disk.path.resolve(this.root, ...names), TEXT));
  }

  /** Call `history` first. */
  historyBehind(commit: string): ReturnType<typeof historyBehind> {
    return historyBehind(commit, {
      root: this.root,
      git: this.git,
      cached: this.#cached,
      blobs: this.#blobs,
      changesByCommit: this.#changesByCommit,
      stamp: this.#stamp ?? "",
      shallowCommits: this.#textOf(this.#head?.commonFolder ?? ".git", "shallow"),
      submodule: (path, id) => attempt(() => this.#submoduleAt(path)?.historyBehind(id).treeAt(1)),
    });
  }

  #submoduleAt(path: string): Repository | undefined {
    const { disk } = this.#cached;
    const folder = systemPathOf(disk, this.root, path);
    const isCheckedOut = disk.realPath(folder) === folder && disk.stat(disk.path.join(folder, ".git"));
    return isCheckedOut ? new Repository(folder, this.#cached) : undefined;
  }

  /** The commit that is being merged in, if one is. Call `history` first. */
  mergeHead(): string | undefined {
    return /^[\da-f]+/.exec(this.#textOf(this.#head?.gitFolder ?? ".git", "MERGE_HEAD"))?.[0];
  }
}
