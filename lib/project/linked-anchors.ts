import { readLinkedPage } from "../markdown/index.js";
import { type Anchors, anchorsOf, type Renderer } from "../renderers/index.js";
import { memoize } from "../util/memoize.js";
import type { Reader } from "../workspace/index.js";

const BYTES_PER_ANCHOR = 250;

/** Reads the anchors that a renderer gives a file. */
export const anchorReader = memoize(
  (renderer: Renderer): Reader<Anchors> => ({
    read(text) {
      const read = readLinkedPage(text, renderer.dialect);
      if (read.kind === "over limit") return { kind: "unreadable", reason: read.limit };
      // The copy frees the file's text, which slices of it would keep alive.
      return { kind: "read", value: structuredClone(anchorsOf(read.page, renderer)) };
    },
    sizeOf({ ids }) {
      let size = 0;
      for (const [id, section] of ids) size += BYTES_PER_ANCHOR + id.length + (section?.title.length ?? 0);
      return size;
    },
  }),
  new WeakMap(),
);
