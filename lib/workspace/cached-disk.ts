// Hosts give a rule no hook between runs, and VS Code keeps it loaded. So every cached result is checked by `stat`.
import { BoundedCache } from "../util/bounded-cache.js";
import { groupBy } from "../util/group-by.js";
import { lazyImport } from "../util/lazy-import.js";
import { cachedIn, memoize } from "../util/memoize.js";
import { once } from "../util/once.js";
import { attempt, type Disk, type Stat, systemPathOf } from "./disk.js";
import type { Read, Reader, Recipe } from "./types.js";

export const MAX_FILE_MEGABYTES = 5;
export const MAX_FILE_BYTES = MAX_FILE_MEGABYTES * 1024 * 1024;
const MAX_CACHED_BYTES = 40_000_000;
const BYTES_PER_RESULT = 1000;
const BYTES_PER_STAMP = 200;
const MAX_CACHED_NAMES = 500_000;

const crypto = lazyImport<typeof import("node:crypto")>("node:crypto");

/** The names in a folder. The same object is returned until the folder changes. */
export interface Listing {
  names: readonly string[];
  /** The names that Windows or macOS would take for this one. */
  spellingsOf(name: string): readonly string[];
  kindOf(name: string): Stat["kind"] | undefined;
}

const fold = (name: string): string => name.normalize().toLowerCase();

export class CachedDisk {
  readonly disk: Disk;
  readonly #listings = new BoundedCache<Listing & { version: string }>(MAX_CACHED_NAMES);
  readonly #results = new BoundedCache<{ version: string; result: Read<unknown> }>(MAX_CACHED_BYTES);
  readonly #remembered = new BoundedCache<{ value: unknown; seen: Map<string, string> }>(MAX_CACHED_BYTES);
  readonly #stats = new Map<string, Stat | undefined>();
  readonly #computing: Map<string, string>[] = [];
  #readerCount = 0;
  readonly #numberOf = memoize((_reader: object) => this.#readerCount++, new WeakMap());

  constructor(disk: Disk) {
    this.disk = disk;
  }

  /** Call before each linted file. Until the next call, each path is looked at only once. */
  refresh(): void {
    this.#stats.clear();
  }

  /** Whatever looks at the disk comes through here, which tells `remember` what a value rests on. */
  stat(file: string): Stat | undefined {
    const stat = cachedIn(this.#stats, file, this.disk.stat);
    for (const seen of this.#computing) seen.set(file, this.#stampOf(file, stat));
    return stat;
  }

  remember<Value>(owner: object, key: string, recipe: Recipe<Value>): Value {
    const name = `${this.#numberOf(owner)} ${key}`;
    const known = this.#remembered.get(name);
    const isSame = ([file, stamp]: [string, string]): boolean =>
      this.#stampOf(
        file,
        attempt(() => this.stat(file)),
      ) === stamp;
    if (known && [...known.seen].every(isSame)) return known.value as Value;

    const seen = new Map<string, string>();
    this.#computing.push(seen);
    try {
      const value = recipe.compute();
      this.#remembered.set(
        name,
        { value, seen },
        BYTES_PER_RESULT + BYTES_PER_STAMP * seen.size + recipe.sizeOf(value),
      );
      return value;
    } finally {
      this.#computing.pop();
    }
  }

  lastRemembered<Value>(owner: object, key: string): Value | undefined {
    return this.#remembered.get(`${this.#numberOf(owner)} ${key}`)?.value as Value | undefined;
  }

  #stampOf(file: string, stat: Stat | undefined): string {
    const hidesEdits = stat?.isCoarse && stat.kind === "file" && stat.size <= MAX_FILE_BYTES;
    return hidesEdits
      ? hashOf(attempt(() => this.disk.read(file)) ?? Buffer.alloc(0), "sha256")
      : (stat?.version ?? "");
  }

  list(folder: string): Listing {
    const version = attempt(() => this.stat(folder))?.version ?? "";
    const cached = this.#listings.get(folder);
    if (cached?.version === version) return cached;
    const names = attempt(() => this.disk.list(folder).sort()) ?? [];
    const byFolded = once(() => groupBy(names, (name) => [fold(name)]));
    const kindOf = memoize(
      (name: string) => attempt(() => this.disk.stat(systemPathOf(this.disk, folder, name)))?.kind,
    );
    const listing = { version, names, kindOf, spellingsOf: (name: string) => byFolded().get(fold(name)) ?? [] };
    this.#listings.set(folder, listing, 1 + listing.names.length);
    return listing;
  }

  /** Opens nothing but regular files: a pipe would never end. */
  read<Value>(file: string, reader: Reader<Value>): Read<Value> {
    const stat = attempt(() => this.stat(file));
    if (stat?.kind !== "file") return { kind: "unreadable", reason: "not a file" };
    if (stat.size > MAX_FILE_BYTES) return { kind: "unreadable", reason: "too large" };

    const readBytes = (): Buffer | undefined => attempt(() => this.disk.read(file));
    return this.readVersion(file, this.#stampOf(file, stat), reader, readBytes);
  }

  /** What a reader makes of some bytes, which are read only if `name` has another version than last time. */
  readVersion<Value>(
    name: string,
    version: string,
    reader: Reader<Value>,
    readBytes: () => Buffer | undefined,
  ): Read<Value> {
    const key = `${this.#numberOf(reader)} ${name}`;
    const cached = this.#results.get(key);
    if (cached?.version === version) return cached.result as Read<Value>;

    const bytes = readBytes();
    if (!bytes) return { kind: "unreadable", reason: "no access" };
    const result = reader.read(decode(bytes), bytes);
    const size = BYTES_PER_RESULT + (result.kind === "read" ? reader.sizeOf(result.value) : 0);
    this.#results.set(key, { version, result }, size);
    return result;
  }
}

export const hashOf = (bytes: Buffer, algorithm: string): string =>
  crypto().createHash(algorithm).update(bytes).digest("hex");

export const TEXT: Reader<string> = { read: (value) => ({ kind: "read", value }), sizeOf: ({ length }) => length };

/** A file's text: UTF-8, unless a byte-order mark says UTF-16. */
function decode(bytes: Buffer): string {
  const mark = bytes.toString("hex", 0, 2);
  return new TextDecoder(mark === "fffe" ? "utf-16le" : mark === "feff" ? "utf-16be" : "utf-8").decode(bytes);
}
