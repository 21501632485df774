// What a site makes of an icon, a template tag or braces in a heading depends on its plugins and its version.
import type { Heading } from "../markdown/index.js";
import { anyOf } from "../util/patterns.js";
import { ICON } from "./text.js";

const MORE_THAN_TEXT = anyOf(
  "g",
  /\{[{%].*?[%}]\}|\{[^{}]*\}/, // {{ version }}, {% since 2 %} or { .large }
  ICON,
  /<([A-Z][\w.]*|\w+-[\w-]+)\b(?:[^<>]*\/>|.*?<\/\1>)/, // <Badge>new</Badge>
  /\+\+[\w+-]+\+\+|\((?:c|r|tm)\)/, // ++ctrl+c++ or (c)
);
/** `[[Wiki link]]` or `[since 2.0]`, but no link. */
const BRACKETS = /\[+[^[\]]*\]+(?![([])/g;
const GAP = "\0";

const lettersOf = (text: string): string =>
  text
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}\0]/gu, "");

/**
 * The letters that any id of a heading has, with a gap where it has more than text: `\0setup` for ":rocket: Setup".
 * Undefined for a heading that is only text.
 */
export function patternOf({ spans }: Heading, runsPlugin: boolean): string | undefined {
  // Code is text, whatever is in it, except for the language in `#!python print`.
  const text = spans
    .map(({ kind, text, source }) =>
      kind === "code"
        ? lettersOf(text.replace(/^#!\w+ /, GAP))
        : kind === "html"
          ? source
          : kind === "image"
            ? ""
            : text,
    )
    .join("")
    .replace(MORE_THAN_TEXT, GAP);
  const masked = runsPlugin ? text.replace(BRACKETS, GAP) : text;
  return masked.includes(GAP) ? lettersOf(masked.replace(/<[^<>]*>/g, "")) : undefined;
}

export function fitsPattern(id: string, pattern: string): boolean {
  const letters = lettersOf(id);
  const [first = "", ...others] = pattern.split(GAP);
  const last = others.pop() ?? "";
  if (!letters.startsWith(first) || !letters.endsWith(last)) return false;
  let position = first.length;
  for (const part of others) {
    const start = letters.indexOf(part, position);
    if (start < 0) return false;
    position = start + part.length;
  }
  return position <= letters.length - last.length;
}
