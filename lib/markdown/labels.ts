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

const DEFINITION = /^[ \t>]*\[((?:[^[\]\\]|\\.){1,999})\]:/gm;

/** Without a parse, so a definition in code counts too. */
export function definesLabel(text: string, label: string): boolean {
  // Backticks and emphasis are part of a definition's label, and no part of the text that a reference shows.
  const keyOf = (each: string): string => normalizeIdentifier(each.replace(/[`*_]/g, ""));
  return Array.from(text.matchAll(DEFINITION), ([, defined = ""]) => keyOf(decodeString(defined))).includes(
    keyOf(label),
  );
}
