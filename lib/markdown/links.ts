import { decodeString } from "micromark-util-decode-string";
import { wellFormed } from "../util/text.js";
import type { Position } from "./html-source.js";
import { decodeAttribute } from "./html-tokens.js";
import { childOf } from "./tokens.js";
import type { Brackets, Link, Part, TextPlace, Token } from "./types.js";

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
  const start = raw.length - raw.trimStart().length;
  const hash = indexOfHash(raw);
  // The appended `#` completes a `\#` escape.
  const path = start === hash ? "" : decode(`${raw.slice(start, hash)}#`).slice(0, -1);
  // A `#` that is itself written as an entity gives no `#fragment` to mark or to edit.
  if (path.includes("#")) return undefined;
  return {
    path: partOf(path.trimStart(), raw.slice(start, hash), positionOf(start)),
    fragment:
      hash < raw.length
        ? partOf(wellFormed(decode(raw.slice(hash + 1))), raw.slice(hash), positionOf(hash))
        : undefined,
    wraps: raw.includes("\n", start),
  };
}

function partOf(value: string, whole: string, { line, column }: Position): Part {
  const [typed = ""] = whole.split("\n", 1);
  return { value, typed, range: { line, column, length: typed.length } };
}

const decodeMarkdown = (raw: string): string => (raw.includes("\\") || raw.includes("&") ? decodeString(raw) : raw);

/** The destination of a `link`, `image` or `definition` token. A reference link has none of its own. */
export function markdownDestination(token: Token): Destination | undefined {
  const destination =
    token.type === "definition"
      ? childOf(childOf(token, "definitionDestination")?.children[0], "definitionDestinationString")
      : childOf(childOf(childOf(token, "resource"), "resourceDestination")?.children[0], "resourceDestinationString");
  if (!destination) return undefined;
  const { text, startLine, startColumn } = destination;
  return split(text, decodeMarkdown, (offset) => ({ line: startLine, column: startColumn + offset }));
}

/** The destination in an `href` or `src`. Browsers drop outer spaces and all line breaks. */
export function htmlDestination(value: string, positionOf: (offset: number) => Position): Destination | undefined {
  return split(value.trimEnd(), (raw) => decodeAttribute(raw).replace(/[\t\n]/g, ""), positionOf);
}

export function bracketsOf(link: Token, { path }: Destination): Brackets | undefined {
  const resource = childOf(link, "resource");
  if (resource?.startLine !== path.range.line || resource.endLine !== path.range.line) return undefined;
  return {
    linesAbove: resource.startLine - link.startLine,
    opening: { column: link.startColumn, text: link.type === "image" ? "![" : "[" },
    closing: { column: resource.startColumn - 1, text: `]${resource.text}` },
  };
}

const holdsMoreThanText = ({ type, children }: Token): boolean =>
  type === "image" || type === "htmlText" || children.some(holdsMoreThanText);

export function textPlaceOf(link: Token, { path }: Destination, inTable: boolean): TextPlace | undefined {
  let text = childOf(link.children[0], "labelText");
  if (!text || link.startLine !== path.range.line) return undefined;
  if (holdsMoreThanText(text)) return undefined;
  const onlyChildOf = ({ children }: Token): Token | undefined => (children.length === 1 ? children[0] : undefined);
  for (let only = onlyChildOf(text); only?.type === "emphasis" || only?.type === "strong"; only = onlyChildOf(text))
    text = childOf(only, `${only.type}Text`) as Token;
  return { column: text.startColumn, end: text.endColumn, isCode: onlyChildOf(text)?.type === "codeText", inTable };
}
