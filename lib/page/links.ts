import { decodeHTMLAttribute } from "entities/decode";
import { decodeString } from "micromark-util-decode-string";
import { childOf } from "./blocks.js";
import type { Position } from "./html-source.js";
import type { Link, Token } from "./types.js";

export type Destination = Omit<Link, "text" | "list">;

const HASH_OR_ENTITY = /#|&#?\w+;/g;

/** Hosts differ on NUL, and a lone surrogate cannot be written to a file. */
export const wellFormed = (text: string): string => text.replace(/[\0\p{Cs}]/gu, "\uFFFD");

function split(
  raw: string,
  decode: (raw: string) => string,
  positionOf: (offset: number) => Position,
): Destination | undefined {
  // A `#` that is itself written as an entity gives no `#fragment` to mark or to edit.
  let hash = raw.indexOf("#");
  if (hash > 0 && raw.includes("&"))
    hash = [...raw.matchAll(HASH_OR_ENTITY)].find(([match]) => match === "#")?.index ?? -1;
  if (hash < 0) return undefined;

  // The appended `#` completes a `\#` escape.
  const path = decode(`${raw.slice(0, hash)}#`).slice(0, -1);
  if (path.includes("#")) return undefined;
  const lineEnd = raw.indexOf("\n", hash);
  const { line, column } = positionOf(hash);
  return {
    path: path.trimStart(),
    fragment: wellFormed(decode(raw.slice(hash + 1))),
    range: { line, column, length: (lineEnd < 0 ? raw.length : lineEnd) - hash },
    wraps: lineEnd >= 0,
  };
}

/** The destination of a `link` or `definition` token, if it has a `#`. */
export function markdownDestination(token: Token): Destination | undefined {
  const holder =
    token.type === "link"
      ? childOf(childOf(token, "resource"), "resourceDestination")
      : childOf(token, "definitionDestination");
  if (!holder?.text.includes("#")) return undefined;
  const destination = childOf(holder.children[0], `${holder.type}String`);
  if (!destination) return undefined;
  const { text, startLine, startColumn } = destination;
  return split(text, /[\\&]/.test(text) ? decodeString : (raw) => raw, (offset) => ({
    line: startLine,
    column: startColumn + offset,
  }));
}

/** The destination in an `href`, if it has a `#`. Browsers drop outer spaces and all line breaks. */
export function htmlDestination(href: string, positionOf: (offset: number) => Position): Destination | undefined {
  return split(href.trimEnd(), (raw) => decodeHTMLAttribute(raw).replace(/[\t\n]/g, ""), positionOf);
}
