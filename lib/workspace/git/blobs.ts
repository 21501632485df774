import { BoundedCache } from "../../util/bounded-cache.js";
import { memoize } from "../../util/memoize.js";
import { decode, hashOf, MAX_FILE_BYTES } from "../cached-disk.js";
import type { Git } from "../disk.js";
import { attempt } from "../disk.js";
import type { Reader } from "../types.js";
import { contentsOf } from "./commands.js";
import { UnreadableHistory } from "./failure.js";

const MAX_CACHED_BYTES = 64_000_000;
const MAX_BYTES_AT_ONCE = 16_000_000;
const BYTES_PER_BLOB = 200;
/** The more often git has been started, the more is read ahead: one file's lint needs little, and a whole run much. */
const READ_AHEAD = { perFetch: 8, most: 80 };

/** Most blobs that are expected are never read, so each is decoded on first need. */
interface Content {
  value: Buffer | string | undefined;
}

/** The texts of old files. A blob is git's id for one content. */
export class Blobs {
  readonly #git: Git;
  readonly #contents = new BoundedCache<Content>(MAX_CACHED_BYTES);
  #expected: string[] = [];
  #fetches = 0;

  constructor(git: Git) {
    this.#git = git;
  }

  /** Starting git costs more than a blob does, so these come along with the next one that is fetched. */
  expect(blobs: readonly string[]): void {
    this.#expected = [...blobs.filter((blob) => !this.#contents.get(blob)), ...this.#expected];
  }

  forgetExpected(): void {
    this.#expected = [];
  }

  /** Undefined if it is too large to read. `ahead` gives those that may be asked for next, the likeliest first. */
  textOf(blob: string, ahead: () => Iterable<string>): string | undefined {
    const content = this.#contents.get(blob) ?? this.#fetch(blob, ahead());
    if (!content) throw new UnreadableHistory({ kind: "missing objects" });
    if (content.value instanceof Buffer) content.value = decode(content.value);
    return content.value as string | undefined;
  }

  #fetch(blob: string, ahead: Iterable<string>): Content | undefined {
    const needed = new Set([blob, ...this.#expected]);
    const wanted = [...needed];
    let left = Math.min(READ_AHEAD.perFetch * ++this.#fetches, READ_AHEAD.most);
    for (const each of ahead) {
      if (left-- === 0) break;
      if (!needed.has(each) && !this.#contents.has(each)) wanted.push(each);
    }
    const contentsOfAll = (blobs: string[]): Map<string, Buffer | undefined> =>
      contentsOf(this.#git, blobs, { each: MAX_FILE_BYTES, inAll: MAX_BYTES_AT_ONCE });
    // In a partial clone, git gives up at the first that it lacks. One that nobody has asked for must not cost an answer.
    const fetched = attempt(() => contentsOfAll(wanted)) ?? contentsOfAll([blob]);
    this.#expected = [...needed].filter((each) => !fetched.has(each));
    // The one that was asked for comes last, so that the others can't push it out.
    for (const [id, bytes] of [...fetched].reverse())
      this.#contents.set(id, { value: bytes }, BYTES_PER_BLOB + (bytes?.length ?? 0));
    return this.#contents.get(blob);
  }
}

/** Gives the blobs that a file on disk could have in a commit: as it is, and with LF for CRLF. */
export const blobReader = memoize((algorithm: string): Reader<string[]> => {
  const idOf = (bytes: Buffer): string =>
    hashOf(Buffer.concat([Buffer.from(`blob ${bytes.length}\0`), bytes]), algorithm);
  return {
    read(text, bytes = Buffer.from(text)) {
      const withLineFeeds = bytes.includes("\r\n")
        ? [Buffer.from(bytes.toString("latin1").replaceAll("\r\n", "\n"), "latin1")]
        : [];
      return { kind: "read", value: [bytes, ...withLineFeeds].map(idOf) };
    },
    sizeOf: () => 0,
  };
});
