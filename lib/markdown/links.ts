import { decodeString } from "micromark-util-decode-string";
import { wellFormed } from "../util/text.js";
import type { Position } from "./html-source.js";
import { decodeAttribute } from "./html-tokens.js";
import { childOf } from "./tokens.js";
import type { Link, Part, Token } from "./types.js";

export type Destination = Pick<Link, "path" | "fragment" | "wraps">;

const HASH_OR_ENTITY = /#|&#?\w+;/g;

/** The first `#` that is no part of an entity such as `&#65;`, or the length of the text. */
function indexOfHash(raw: string): number {
  const index = raw.includes("&#")
    ? ([...raw.matchAll(HASH_OR_ENTITY)].find(([match]) => match === "#")?.index ?? -1)
    : raw.indexOf("#");
  return index < 0 ? raw.length : index;
}

function split(
  raw: string,
  decode: (raw: string) => string,
  positionOf: (offset: number) => Position,
): Destination | undefined {
  const partAt = (start: number, end: number, value: string): Part => {
    const { line, column } = positionOf(start);
    const lineEnd = raw.indexOf("\n", start);
    return { value, range: { line, column, length: (lineEnd < 0 ? end : Math.min(end, lineEnd)) - start } };
  };
  const start = raw.length - raw.trimStart().length;
  const hash = indexOfHash(raw);
  // The appended `#` completes a `\#` escape.
  const path = decode(`${raw.slice(start, hash)}#`).slice(0, -1);
  // A `#` that is itself written as an entity gives no `#fragment` to mark or to edit.
  if (path.includes("#")) return undefined;
  return {
    path: partAt(start, hash, path.trimStart()),
    fragment: hash < raw.length ? partAt(hash, raw.length, wellFormed(decode(raw.slice(hash + 1)))) : undefined,
    wraps: raw.includes("\n", start),
  };
}

/** The destination of a `link`, `image` or `definition` token. A reference link has none of its own. */
export function markdownDestination(token: Token): Destination | undefined {
  const holder =
    token.type === "definition"
      ? childOf(token, "definitionDestination")
      : childOf(childOf(token, "resource"), "resourceDestination");
  const destination = holder && childOf(holder.children[0], `${holder.type}String`);
  if (!destination) return undefined;
  const { text, startLine, startColumn } = destination;
  return split(text, /[\\&]/.test(text) ? decodeString : (raw) => raw, (offset) => ({
    line: startLine,
    column: startColumn + offset,
  }));
}

/** The destination in an `href` or `src`. Browsers drop outer spaces and all line breaks. */
export function htmlDestination(value: string, positionOf: (offset: number) => Position): Destination | undefined {
  return split(value.trimEnd(), (raw) => decodeAttribute(raw).replace(/[\t\n]/g, ""), positionOf);
}
