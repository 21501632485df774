import { decodeString } from "micromark-util-decode-string";
import { childOf } from "./tokens.js";
import type { Span, Token } from "./types.js";

export interface TokenSpan extends Span {
  /** The token that the span starts with. */
  token: Token;
}

type Parent = Pick<Token, "children">;

/** The tags that GitHub prints as text. */
export const ESCAPED_TAGS = "title|textarea|iframe|xmp|noembed|noframes|plaintext";
const ESCAPED_INLINE_TAG = new RegExp(`^</?(?:script|style|${ESCAPED_TAGS})[\\s/>]`, "i");

const span = (kind: Span["kind"], token: Token, text: string, source: string = token.text): TokenSpan => ({
  kind,
  text,
  source,
  token,
});

const labelOf = (token: Token): Token | undefined => childOf(token.children[0], "labelText");

/** The content of an element, how far it has been read, and the span that closes it. */
interface Level {
  tokens: readonly Token[];
  next: number;
  end: TokenSpan | undefined;
}

const levelIn = (parent: Parent | undefined, end?: TokenSpan): Level => ({
  tokens: parent?.children ?? [],
  next: 0,
  end,
});

/** Flattens the inline content of a token into spans, in reading order. */
export function spansOf(parent: Parent): TokenSpan[] {
  const spans: TokenSpan[] = [];
  // A stack keeps deep nesting safe.
  const stack: Level[] = [];
  for (let level: Level | undefined = levelIn(parent); level; level = stack.pop()) {
    while (level.next < level.tokens.length) {
      const token = level.tokens[level.next++] as Token;
      if (token.type === "link") {
        spans.push(span("linkStart", token, ""));
        stack.push(level);
        level = levelIn(labelOf(token), span("linkEnd", token, "", childOf(token, "reference")?.text ?? ""));
      } else if (token.type === "emphasis" || token.type === "strong") {
        stack.push(level);
        level = levelIn(childOf(token, `${token.type}Text`), span("emphasisEnd", token, ""));
      } else {
        const leaf = leafSpan(token);
        if (leaf) append(spans, leaf);
      }
    }
    if (level.end) spans.push(level.end);
  }
  return spans;
}

/** micromark splits text at each `_` or `*` that turns out not to be emphasis. */
function append(spans: TokenSpan[], next: TokenSpan): void {
  const last = spans[spans.length - 1];
  if (last?.token.type === "data" && next.token.type === "data") last.source = last.text += next.text;
  else spans.push(next);
}

function leafSpan(token: Token): TokenSpan | undefined {
  switch (token.type) {
    case "data":
    case "mathText":
    case "directiveText":
      return span("text", token, token.text);
    case "lineEnding":
      return span("break", token, "\n");
    case "codeText":
      return span("code", token, codeOf(token));
    case "characterEscape":
      return span("escape", token, token.text.slice(1));
    case "characterReference":
      return span("entity", token, decodeString(token.text));
    case "autolink":
      return span("url", token, token.text.slice(1, -1));
    case "literalAutolink":
      return span("url", token, token.text);
    case "image":
      return span("image", token, decodeString(labelOf(token)?.text ?? ""));
    case "htmlText":
      return span("html", token, ESCAPED_INLINE_TAG.test(token.text) ? token.text : "");
    case "gfmFootnoteCall":
      return span("footnote", token, "");
    default:
      return undefined;
  }
}

function codeOf({ children }: Token): string {
  let code = "";
  for (let index = 0; index < children.length; index++) {
    const { type, text } = children[index] as Token;
    if (type === "codeTextData") code += text;
    else if (type === "lineEnding") code += " ";
  }
  return code;
}

export function visibleText(spans: readonly Span[]): string {
  let text = "";
  for (const each of spans) if (each.kind !== "image") text += each.text;
  return text;
}
