import { once } from "../../util/once.js";
import { type CachedDisk, TEXT } from "../cached-disk.js";
import { attempt, type Git, type GitResult } from "../disk.js";
import type { History } from "../types.js";
import { Blobs, blobReader } from "./blobs.js";
import { filesOf, type Head, headOf } from "./commands.js";
import { Log } from "./log.js";

/** What git has told us about one repository. */
export class Repository {
  readonly #root: string;
  readonly #cached: CachedDisk;
  readonly #blobs: Blobs;
  /** The commands that failed for this linted file. The next one tries them again. */
  readonly #failures = new Map<string, GitResult>();
  #run: Git | undefined;
  #head: Head | undefined;
  #stamp: string | undefined;
  #history: History | undefined;

  constructor(root: string, cached: CachedDisk) {
    this.#root = root;
    this.#cached = cached;
    this.#blobs = new Blobs(this.git);
  }

  readonly git: Git = (args, input = "") => {
    const command = `${args} ${input}`;
    this.#run ??= this.#cached.disk.gitIn(this.#root);
    const result = this.#failures.get(command) ?? this.#run(args, input);
    if (result.kind === "failed") this.#failures.set(command, result);
    return result;
  };

  /** Call before each linted file, since git may have been installed or mended. */
  startLint(): void {
    this.#run = undefined;
    this.#failures.clear();
  }

  /** The history behind the current commit. Git is asked which that is only after its files have changed. */
  history(): History | undefined {
    if (this.#stamp === this.#stampNow()) return this.#history;
    this.#head = headOf(this.git);
    this.#stamp = this.#stampNow();
    this.#history = this.#head && this.#historyAt(this.#head.commit, this.#stamp);
    return this.#history;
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
    const versions = others.map((names) => attempt(() => disk.stat(disk.path.resolve(this.#root, ...names)))?.version);
    return [head, branch && this.#textOf(commonFolder, branch), ...versions].join();
  }

  #textOf(...names: string[]): string {
    const text = this.#cached.read(this.#cached.disk.path.resolve(this.#root, ...names), TEXT);
    return text.kind === "read" ? text.value : "";
  }

  #historyAt(head: string, stamp: string): History {
    const log = new Log(this.git, head);
    return {
      head,
      id: `${head} ${stamp}`,
      files: once(() => filesOf(this.git, head)),
      filesIn: (commit) => filesOf(this.git, commit),
      blobsAt: (commit, files) => log.blobsAt(commit, files),
      commitsTo: (files, start) => log.commitsTo(files, start),
      changesIn: (commit) => log.changesIn(commit),
      lastCommitTo: (path) => log.lastCommitTo(path),
      load: (blobs) => this.#blobs.load(blobs),
      textOf: (blob) => this.#blobs.textOf(blob),
      read: (blob, reader) =>
        this.#cached.readVersion(`${this.#root}\0${blob}`, blob, reader, () => ({ text: this.#blobs.textOf(blob) })),
      blobReader: blobReader(head.length > 40 ? "sha256" : "sha1"),
    };
  }
}
