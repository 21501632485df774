import { decodeString } from "micromark-util-decode-string";
import { normalizeIdentifier } from "micromark-util-normalize-identifier";
import { cachedIn, memoize } from "../util/memoize.js";
import type { Link, Page } from "./types.js";

const BRACKETS_OR_LINE_END = /\[((?:[^[\]\\]|\\.){1,999})\](?!:)|\n/gs;

const linesByLabel = memoize(({ lines }: Page) => {
  const byLabel = new Map<string, number[]>();
  let line = 1;
  for (const [whole, label] of lines.join("\n").matchAll(BRACKETS_OR_LINE_END)) {
    if (label !== undefined) {
      const key = normalizeIdentifier(decodeString(label.replace(/\n[ \t>]*/g, " ")));
      cachedIn(byLabel, key, () => []).push(line);
    }
    line += whole.split("\n").length - 1;
  }
  return byLabel;
}, new WeakMap());

/** The lines that may use a definition: those with its label in brackets, in code too. */
export const linesThatUse = (definition: Link, page: Page): number[] =>
  linesByLabel(page).get(normalizeIdentifier(definition.text)) ?? [];
