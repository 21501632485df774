import { type Page, readLinkedPage } from "../markdown/index.js";
import { type Anchors, anchorsOf, type Renderer } from "../renderers/index.js";
import { type Rendering, rendererOf } from "../sites/index.js";
import { memoize } from "../util/memoize.js";
import { type Files, type Read, type Reader, TEXT } from "../workspace/index.js";
import { anchorsWithIncludes } from "./includes.js";

const BYTES_PER_ANCHOR = 250;

function sizeOf({ ids, unseen }: Anchors): number {
  let size = unseen?.words.length ?? 0;
  for (const [id, section] of ids) size += BYTES_PER_ANCHOR + id.length + (section?.title.length ?? 0);
  return size;
}

function readAnchors(text: string, renderer: Renderer, anchorsIn: (page: Page) => Anchors): Read<Anchors> {
  const read = readLinkedPage(text, renderer.dialect);
  if (read.kind === "over limit") return { kind: "unreadable", reason: read.limit };
  // The copy frees the file's text, which slices of it would keep alive.
  return { kind: "read", value: structuredClone(anchorsIn(read.page)) };
}

/** Reads the anchors that a renderer gives a file by itself. */
export const anchorReader = memoize(
  (renderer: Renderer): Reader<Anchors> => ({
    read: (text) => readAnchors(text, renderer, (page) => anchorsOf(page, renderer, false)),
    sizeOf,
  }),
  new WeakMap(),
);

/** The anchors of another file. They are worked out again when it changes, or a file that it includes. */
export function linkedAnchors(file: string, rendering: Rendering, files: Files): Read<Anchors> {
  if (!rendering.includes && !rendering.hasHooks) return files.read(file, anchorReader(rendering.renderer));
  return files.remember(rendering, `anchors ${file}`, {
    compute(): Read<Anchors> {
      const text = files.read(file, TEXT);
      if (text.kind === "unreadable") return text;
      return readAnchors(text.value, rendererOf(rendering, file), (page) =>
        anchorsWithIncludes(page, rendering, () => ({ files, file })),
      );
    },
    sizeOf: (read) => (read.kind === "read" ? sizeOf(read.value) : 0),
  });
}
