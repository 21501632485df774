import { BoundedCache } from "../../util/bounded-cache.js";
import { memoize } from "../../util/memoize.js";
import { once } from "../../util/once.js";
import { type CachedDisk, hashOf, MAX_FILE_BYTES, TEXT } from "../cached-disk.js";
import { attempt } from "../disk.js";
import type { History, Reader } from "../types.js";
import { contentsOf, filesOf, type Git, type Head, headOf } from "./commands.js";
import { Log } from "./log.js";

const MAX_CACHED_BYTES = 64_000_000;
const BYTES_PER_BLOB = 200;

/** What git has told us about one repository. */
export class Repository {
  readonly #root: string;
  readonly #cached: CachedDisk;
  readonly #git: Git;
  readonly #blobs = new BoundedCache<{ bytes: Buffer | undefined }>(MAX_CACHED_BYTES);
  #head: Head | undefined;
  #stamp: string | undefined;
  #history: History | undefined;
  #lastLog: Log | undefined;

  constructor(root: string, cached: CachedDisk) {
    this.#root = root;
    this.#cached = cached;
    this.#git = (args, input = "") => cached.disk.git(root, args, input);
  }

  /** The history behind the current commit. Git is asked which that is only after its files have changed. */
  history(): History | undefined {
    if (this.#stamp === this.#stampNow()) return this.#history;
    this.#head = headOf(this.#git);
    this.#stamp = this.#stampNow();
    this.#history = this.#head && this.#historyAt(this.#head.commit);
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

  #historyAt(head: string): History {
    const log = once(() => {
      this.#lastLog = new Log(this.#git, head, this.#lastLog);
      return this.#lastLog;
    });
    const load = (blobs: readonly string[]): void => {
      const wanted = [...new Set(blobs)].filter((blob) => !this.#blobs.get(blob));
      const contents = wanted.length > 0 ? contentsOf(this.#git, wanted, MAX_FILE_BYTES) : undefined;
      for (const blob of wanted) {
        const bytes = contents?.get(blob);
        this.#blobs.set(blob, { bytes }, BYTES_PER_BLOB + (bytes?.length ?? 0));
      }
    };
    return {
      files: once(() => filesOf(this.#git, head)),
      changesTo: (path) => log().changesTo(path),
      lastChangeBelow: (folder) => log().lastChangeBelow(folder),
      load,
      read: (blob, reader) =>
        this.#cached.readVersion(`${this.#root}\0${blob}`, blob, reader, () => {
          load([blob]);
          return this.#blobs.get(blob)?.bytes;
        }),
      blobReader: blobReader(head.length > 40 ? "sha256" : "sha1"),
    };
  }
}

const blobReader = memoize((algorithm: string): Reader<string[]> => {
  const idOf = (bytes: Buffer): string =>
    hashOf(Buffer.concat([Buffer.from(`blob ${bytes.length}\0`), bytes]), algorithm);
  return {
    read(_, bytes) {
      const withLineFeeds = bytes.includes("\r\n")
        ? [Buffer.from(bytes.toString("latin1").replaceAll("\r\n", "\n"), "latin1")]
        : [];
      return { kind: "read", value: [bytes, ...withLineFeeds].map(idOf) };
    },
    sizeOf: () => 0,
  };
});
