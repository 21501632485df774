// The anchors of a page, with those of the files that it includes.

import { type Page, readLinkedPage, readMarkdown } from "../markdown/index.js";
import type { Unseen } from "../renderers/index.js";
import { type Anchors, anchorsOf, mergeUnseen, type Renderer } from "../renderers/index.js";
import { type Rendering, rendererOf } from "../sites/index.js";
import { memoize } from "../util/memoize.js";
import { once } from "../util/once.js";
import { type Files, type Read, type Reader, TEXT } from "../workspace/index.js";
import { type BuiltLine, expandIncludes, type ReadFile } from "./includes.js";

const BYTES_PER_ANCHOR = 300;

/** A page as it is built, or a part of it that numbers its repeated headings by itself. */
export interface BuiltPart {
  lines: BuiltLine[];
  /** The lines of its sections count in `lines`. */
  anchors: Anchors;
}

/** Undefined if the page includes nothing that matters to its anchors. */
export function builtPartsOf(page: Page, file: string, rendering: Rendering, read: ReadFile): BuiltPart[] | undefined {
  const expanded = expandIncludes(page, file, rendering, read);
  const renderer = rendererOf(rendering, file);
  return expanded?.builtParts.map((lines) => {
    const built = readMarkdown(
      lines.map(({ text }) => text),
      renderer.dialect,
    );
    const anchors = anchorsOf(built.kind === "page" ? built.page : page, renderer, rendering.pageCode);
    return {
      lines,
      anchors:
        expanded.hasGaps || built.kind !== "page"
          ? { ...withAnyId(anchors, "an include that cannot be read"), hasGaps: true }
          : anchors,
    };
  });
}

export function anchorsWithIncludes(page: Page, file: string, rendering: Rendering, read: ReadFile): Anchors {
  const included = new Set<string>();
  const builtParts = builtPartsOf(page, file, rendering, (path) => {
    const part = read(path);
    if (part) included.add(part.file);
    return part;
  });
  const anchors = builtParts ? joined(builtParts) : anchorsOf(page, rendererOf(rendering, file), rendering.pageCode);
  return included.size > 0 ? { ...anchors, included: [...included] } : anchors;
}

export const withAnyId = (anchors: Anchors, cause: string): Anchors => ({
  ...anchors,
  unseen: () => mergeUnseen([anchors.unseen?.(), { anything: cause }]),
});

/** In a file that a page includes, that page's ids work too. No repair leads to them. */
export const withIdsOf = (file: string, page: Anchors, own: Anchors): Anchors => ({
  ...own,
  ids: new Map([...Array.from(page.ids.keys(), (id) => [id, undefined] as const), ...own.ids]),
  unseen: once(() => mergeUnseen([own.unseen?.(), page.unseen?.()])),
  included: [...(own.included ?? []), file, ...(page.included ?? [])],
});

/** An included section gets the line of its include. */
function joined(builtParts: BuiltPart[]): Anchors {
  for (const { lines, anchors } of builtParts) {
    for (const section of anchors.sections) section.line = lines[section.line - 1]?.source ?? 1;
  }
  const all = builtParts.map(({ anchors }) => anchors);
  return {
    // The page's own ids come last, so that they win.
    ids: new Map(all.toReversed().flatMap(({ ids }) => [...ids])),
    sections: all.flatMap(({ sections }) => sections).sort((a, b) => a.line - b.line),
    unseen: once(() => mergeUnseen(all.map(({ unseen }) => unseen?.()))),
    hasGaps: all.some(({ hasGaps }) => hasGaps),
    hasConflict: all.some(({ hasConflict }) => hasConflict),
  };
}

export const readFrom =
  (files: Files | undefined): ReadFile =>
  (path) => {
    const found = files?.find(path);
    if (found?.kind !== "file") {
      const isMissing = found?.kind === "missing" && !files?.isIgnored(path) && !files?.isLeftOut(path);
      return isMissing || found?.kind === "folder" ? undefined : { file: path, text: undefined };
    }
    const text = files?.read(found.path, TEXT);
    return { file: found.path, text: text?.kind === "read" ? text.value : undefined };
  };

/** They hold on to the text that they were read from. */
type CachedAnchors = Anchors & { size: number };

const sizeOf = ({ size }: CachedAnchors): number => size;

function readAnchors(text: string, renderer: Renderer, anchorsIn: (page: Page) => Anchors): Read<CachedAnchors> {
  const read = readLinkedPage(text, renderer.dialect);
  if (read.kind === "over limit") return { kind: "unreadable", reason: read.limit };
  const anchors = anchorsIn(read.page);
  const unseen = anchors.unseen && unseenOfText(text, renderer, anchorsIn);
  return { kind: "read", value: { ...anchors, unseen, size: 2 * text.length + BYTES_PER_ANCHOR * anchors.ids.size } };
}

/** It parses the text again, since a page is too large to keep. */
const unseenOfText = (text: string, { dialect }: Renderer, anchorsIn: (page: Page) => Anchors): (() => Unseen) =>
  once(() => {
    const read = readLinkedPage(text, dialect);
    return mergeUnseen(read.kind === "page" ? [anchorsIn(read.page).unseen?.()] : []);
  });

/** Reads the anchors that a renderer gives a file by itself. */
export const anchorReader = memoize(
  (renderer: Renderer): Reader<CachedAnchors> => ({
    read: (text) => readAnchors(text, renderer, (page) => anchorsOf(page, renderer, undefined)),
    sizeOf,
  }),
  new WeakMap(),
);

/** The same without what code may add. The copy frees the text, since history reads hundreds of versions of a page. */
export const plainAnchorReader = memoize(
  (renderer: Renderer): Reader<Anchors> => ({
    read(text) {
      const read = anchorReader(renderer).read(text);
      return read.kind === "read"
        ? { kind: "read", value: structuredClone({ ...read.value, unseen: undefined }) }
        : read;
    },
    sizeOf: ({ ids }) => BYTES_PER_ANCHOR * ids.size,
  }),
  new WeakMap(),
);

/** The anchors of another file. They are worked out again when it changes, or a file that it includes. */
export function linkedAnchors(file: string, rendering: Rendering, files: Files): Read<Anchors> {
  if (!rendering.includes && !rendering.pageCode) return files.read(file, anchorReader(rendering.renderer));
  return files.remember(rendering, `anchors ${file}`, {
    compute(): Read<CachedAnchors> {
      const text = files.read(file, TEXT);
      if (text.kind === "unreadable") return text;
      return readAnchors(text.value, rendererOf(rendering, file), (page) =>
        anchorsWithIncludes(page, file, rendering, readFrom(files)),
      );
    },
    sizeOf: (read) => (read.kind === "read" ? sizeOf(read.value) : 0),
  });
}
