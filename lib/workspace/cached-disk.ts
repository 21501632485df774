// Hosts give a rule no hook between runs, and VS Code keeps it loaded. So every cached result is checked by `stat`.
import { BoundedCache } from "../util/bounded-cache.js";
import { groupBy } from "../util/group-by.js";
import { lazyImport } from "../util/lazy-import.js";
import { cachedIn, memoize } from "../util/memoize.js";
import { once } from "../util/once.js";
import { attempt, type Disk, type Stat, systemPathOf } from "./disk.js";
import type { Read, Reader, Recipe, Unreadable } from "./types.js";

export const MAX_FILE_MEGABYTES = 5;
export const MAX_FILE_BYTES = MAX_FILE_MEGABYTES * 1024 * 1024;
const MAX_CACHED_BYTES = 80_000_000;
const BYTES_PER_RESULT = 1000;
const BYTES_PER_STAMP = 200;
const BYTES_PER_NAME = 100;

/**
 * A site's index rests on thousands of paths, too many to check for each of its pages. So once more than `lintedFiles`
 * different files were linted without a pause, we assume a command-line run, and check such a value only once.
 * An editor that opens several files looks the same. So before reporting, check the skipped paths again,
 * at most `rechecks` times in a run.
 */
const RUN = { lintedFiles: 2, manyPaths: 20, rechecks: 10, pauseMs: 1000 };

const crypto = lazyImport<typeof import("node:crypto")>("node:crypto");

/** The names in a folder. The same object is returned until the folder changes. */
export interface Listing {
  names: readonly string[];
  /** False if the folder could not be read, or if its timestamps may hide a new name. */
  isSure: boolean;
  /** The names that Windows or macOS would take for this one. */
  spellingsOf(name: string): readonly string[];
  kinds: ReadonlyMap<string, Stat["kind"]>;
}

interface Remembered {
  value: unknown;
  /** The paths that it rests on, with their stamps. */
  seen: Map<string, string>;
  checkedInRun: number;
}

const fold = (name: string): string => name.normalize().toLowerCase();

export class CachedDisk {
  readonly disk: Disk;
  readonly #remembered = new BoundedCache<Remembered>(MAX_CACHED_BYTES);
  #stats = new Map<string, Stat | undefined>();
  readonly #computing: Map<string, string>[] = [];
  readonly #lintedInRun = new Set<string>();
  /** The version that each path had when this run last looked at it. */
  readonly #versionsInRun = new Map<string, string | undefined>();
  /** What this lint has taken unchecked. */
  readonly #trusted = new Set<Remembered>();
  #rechecks = 0;
  #lastUse = 0;
  #run = 0;
  #ownerCount = 0;
  readonly #numberOf = memoize((_owner: object) => this.#ownerCount++, new WeakMap());

  readonly #isFrozen: boolean;

  /** `isFrozen` promises that nothing on the disk will change. */
  constructor(disk: Disk, isFrozen: boolean) {
    this.disk = disk;
    this.#isFrozen = isFrozen;
  }

  /** Call before each linted file. Until the next call, each path is looked at only once. */
  startLint(name: string): void {
    if (this.#isFrozen) return;
    this.#stats = new Map();
    this.#trusted.clear();
    if (this.#lintedInRun.has(name) || Date.now() - this.#lastUse > RUN.pauseMs) {
      this.#rechecks = 0;
      this.#lintedInRun.clear();
      this.#versionsInRun.clear();
      this.#run++;
    }
    this.#lintedInRun.add(name);
    this.#lastUse = Date.now();
  }

  /** Call before findings are reported. True if they may rest on a stale value. */
  dropStale(): boolean {
    this.#lastUse = Date.now();
    if (this.#trusted.size === 0 || this.#rechecks++ >= RUN.rechecks) return false;
    const isStale = [...this.#trusted].some((each) => !this.#isUnchanged(each));
    if (isStale) this.#run++;
    return isStale;
  }

  /** Whatever looks at the disk comes through here, which tells `remember` what a value rests on. */
  stat(file: string): Stat | undefined {
    const stat = cachedIn(this.#stats, file, this.#look);
    if (!this.#isFrozen) for (const seen of this.#computing) seen.set(file, this.#stampOf(file, stat));
    return stat;
  }

  readonly #look = (file: string): Stat | undefined => {
    const stat = this.disk.stat(file);
    if (this.#versionsInRun.has(file) && this.#versionsInRun.get(file) !== stat?.version) this.#run++;
    this.#versionsInRun.set(file, stat?.version);
    return stat;
  };

  /** A key for what may be reused without a `stat`. It changes with each linted file, and each value that is remembered. */
  get cacheScope(): object {
    return (this.#isFrozen ? undefined : this.#computing.at(-1)) ?? this.#stats;
  }

  /** The one way to keep a value from one file to the next. It lasts until a path that `compute` looked at changes. */
  remember<Value>(owner: object, key: string, recipe: Recipe<Value>): Value {
    const name = `${this.#numberOf(owner)} ${key}`;
    const known = this.#remembered.get(name);
    if (known && this.#stillHolds(known)) {
      for (const outer of this.#computing) for (const [file, stamp] of known.seen) outer.set(file, stamp);
      known.checkedInRun = this.#run;
      return known.value as Value;
    }

    const seen = new Map<string, string>();
    this.#computing.push(seen);
    try {
      const value = recipe.compute();
      this.#remembered.set(
        name,
        { value, seen, checkedInRun: this.#run },
        BYTES_PER_RESULT + BYTES_PER_STAMP * seen.size + recipe.sizeOf(value),
      );
      return value;
    } finally {
      this.#computing.pop();
    }
  }

  #stillHolds(known: Remembered): boolean {
    const isRun = this.#lintedInRun.size > RUN.lintedFiles;
    const isTrusted = isRun && known.checkedInRun === this.#run && known.seen.size > RUN.manyPaths;
    if (isTrusted) this.#trusted.add(known);
    return isTrusted || this.#isUnchanged(known);
  }

  #isUnchanged({ seen }: Remembered): boolean {
    for (const [file, stamp] of seen) {
      const stat = attempt(() => this.stat(file));
      if (this.#stampOf(file, stat) !== stamp) return false;
    }
    return true;
  }

  #stampOf(file: string, stat: Stat | undefined): string {
    const hidesEdits = !this.#isFrozen && stat?.isCoarse && stat.kind === "file" && stat.size <= MAX_FILE_BYTES;
    return hidesEdits
      ? hashOf(attempt(() => this.disk.read(file)) ?? Buffer.alloc(0), "sha256")
      : (stat?.version ?? "");
  }

  list(folder: string): Listing {
    const sizeOf = ({ names }: Listing): number => BYTES_PER_NAME * names.length;
    return this.remember(this, folder, { compute: () => this.#list(folder), sizeOf });
  }

  #list(folder: string): Listing {
    const isCoarse = attempt(() => this.stat(folder))?.isCoarse;
    const entries = attempt(() => this.disk.list(folder)) ?? [];
    const kinds = new Map(entries.map(({ name, kind }) => [this.#asGitHasIt(folder, name), kind]));
    const names = [...kinds.keys()].sort();
    const byFolded = once(() => groupBy(names, (name) => [fold(name)]));
    const isSure = names.length > 0 && !isCoarse;
    return { names, isSure, kinds, spellingsOf: (name) => byFolded().get(fold(name)) ?? [] };
  }

  /** macOS may list `é` as `e` and an accent, and finds the file by either. Git stores the composed form. */
  #asGitHasIt(folder: string, name: string): string {
    const composed = name.normalize();
    const versionOf = (each: string): string | undefined =>
      attempt(() => this.disk.stat(systemPathOf(this.disk, folder, each)))?.version;
    return composed !== name && versionOf(composed) === versionOf(name) ? composed : name;
  }

  /** Opens nothing but regular files: a pipe would never end. */
  read<Value>(file: string, reader: Reader<Value>): Read<Value> {
    const stat = attempt(() => this.stat(file));
    if (stat?.kind !== "file") return { kind: "unreadable", reason: "not a file" };
    if (stat.size > MAX_FILE_BYTES) return { kind: "unreadable", reason: "too large" };

    const compute = (): Read<Value> => {
      this.stat(file);
      const bytes = attempt(() => this.disk.read(file));
      // Thrown past the cache, since the next try may work.
      if (!bytes) throw NO_ACCESS;
      return reader.read(decode(bytes), bytes);
    };
    try {
      return this.remember(reader, file, { compute, sizeOf: sizeOfRead(reader) });
    } catch (error) {
      if (error === NO_ACCESS) return NO_ACCESS;
      throw error;
    }
  }
}

export const NO_ACCESS: Unreadable = { kind: "unreadable", reason: "no access" };

export const sizeOfRead =
  <Value>(reader: Reader<Value>) =>
  (read: Read<Value>): number =>
    read.kind === "read" ? reader.sizeOf(read.value) : 0;

export const hashOf = (bytes: Buffer, algorithm: string): string =>
  crypto().createHash(algorithm).update(bytes).digest("hex");

export const TEXT: Reader<string> = { read: (value) => ({ kind: "read", value }), sizeOf: ({ length }) => length };

export const textOrEmpty = (text: Read<string> | undefined): string => (text?.kind === "read" ? text.value : "");

/** A file's text: UTF-8, unless a byte-order mark says UTF-16. */
export function decode(bytes: Buffer): string {
  const mark = bytes.toString("hex", 0, 2);
  return new TextDecoder(mark === "fffe" ? "utf-16le" : mark === "feff" ? "utf-16be" : "utf-8").decode(bytes);
}
