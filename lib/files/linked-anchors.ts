import type { Stats } from "node:fs";
import { type Anchors, anchorsOf } from "../anchors.js";
import type { Flavor } from "../flavors/index.js";
import { readLinkedPage } from "../page/index.js";
import { BoundedCache } from "./cache.js";
import { type Entry, type Problem, readText } from "./disk.js";

/** The cache's size, in anchors of ordinary length. */
const MAX_CACHED_ANCHORS = 100_000;
const ORDINARY_ANCHOR_LENGTH = 200;
const WEIGHT_OF_A_FILE = 5;
const COARSEST_TIMESTAMP_MS = 2000;

const cache = new BoundedCache<{ version: string; flavor: Flavor; result: Anchors | Problem }>(MAX_CACHED_ANCHORS);

/** The anchors of another file. It is parsed again only after it has changed or has left the cache. */
export function linkedAnchors(entry: Entry, flavor: Flavor): Anchors | Problem {
  const key = `${flavor.title}:${entry.path}`;
  const version = versionOf(entry.stats);
  const cached = cache.get(key);
  if (cached && cached.version === version && cached.flavor === flavor) return cached.result;

  const file = readText(entry);
  if (typeof file === "string") return file;
  const page = readLinkedPage(file.text, flavor.dialect);
  // The copy frees the file's text, which slices of it would keep alive.
  const result = page ? structuredClone(anchorsOf(page, flavor)) : "too complex";
  if (version) cache.set(key, { version, flavor, result }, weightOf(result));
  return result;
}

/** Undefined while a file system that counts in whole seconds could still hide an edit. */
function versionOf({ ino, size, mtimeMs, ctimeMs }: Stats): string | undefined {
  const mayHideEdit = ctimeMs % 1000 === 0 && Math.abs(Date.now() - ctimeMs) < COARSEST_TIMESTAMP_MS;
  return mayHideEdit ? undefined : `${ino}:${size}:${mtimeMs}:${ctimeMs}`;
}

function weightOf(result: Anchors | Problem): number {
  let weight = WEIGHT_OF_A_FILE;
  if (typeof result === "string") return weight;
  for (const [id, section] of result.ids) {
    weight += Math.ceil((1 + id.length + (section?.title.length ?? 0)) / ORDINARY_ANCHOR_LENGTH);
  }
  return weight;
}
