import { BoundedCache } from "../../util/bounded-cache.js";
import { memoize } from "../../util/memoize.js";
import { decode, hashOf, MAX_FILE_BYTES } from "../cached-disk.js";
import type { Git } from "../disk.js";
import type { Reader } from "../types.js";
import { contentsOf } from "./commands.js";
import { UnreadableHistory } from "./failure.js";

const MAX_CACHED_BYTES = 64_000_000;
const BYTES_PER_BLOB = 200;

/** The texts of old files. A blob is git's id for one content. */
export class Blobs {
  readonly #git: Git;
  readonly #contents = new BoundedCache<{ text: string | undefined }>(MAX_CACHED_BYTES);

  constructor(git: Git) {
    this.#git = git;
  }

  /** Fetches blobs in one go. */
  load(blobs: readonly string[]): void {
    const wanted = [...new Set(blobs)].filter((blob) => !this.#contents.get(blob));
    if (wanted.length === 0) return;
    for (const [blob, bytes] of contentsOf(this.#git, wanted, MAX_FILE_BYTES)) {
      this.#contents.set(blob, { text: bytes && decode(bytes) }, BYTES_PER_BLOB + (bytes?.length ?? 0));
    }
  }

  /** Undefined if it is too large to read. */
  textOf(blob: string): string | undefined {
    this.load([blob]);
    const content = this.#contents.get(blob);
    if (!content) throw new UnreadableHistory({ kind: "missing objects" });
    return content.text;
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
