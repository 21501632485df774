import type { TokenSpan } from "./inline.js";
import type { Braces } from "./types.js";

const BRACES = /\{([^{}]*)\}/g;
const MAX_WRAPPED_LENGTH = 1000;

/** Finds each `{...}` with what it touches. In a heading, only those on an inline element: the rest are its own. */
export function findBraces(all: readonly TokenSpan[], inHeading: boolean): Braces[] {
  const spans = withWrappedBracesJoined(all);
  const found: Braces[] = [];
  const inCaption = /^(?:[Tt]able)?:\s/.test(spans[0]?.text ?? "");
  spans.forEach(({ kind, text, token }, position) => {
    if (kind !== "text") return;
    let [line, counted] = [token.startLine, 0];
    for (const { index, 0: whole, 1: content = "" } of text.matchAll(BRACES)) {
      line += text.slice(counted, index).split("\n").length - 1;
      counted = index;
      found.push({
        content,
        line,
        follows: index > 0 ? followsText(text, index) : followsSpan(spans[position - 1]),
        endsBlock: position === spans.length - 1 && index + whole.length === text.length,
        inCaption,
      });
    }
  });
  return inHeading ? found.filter(({ follows }) => follows === "element" || follows === "emphasis") : found;
}

/** `{.wide` and `#id}` on the next line become one span. */
function withWrappedBracesJoined(spans: readonly TokenSpan[]): TokenSpan[] {
  const joined: TokenSpan[] = [];
  for (const span of spans) {
    const last = joined.at(-1);
    const isOpen = last?.kind === "text" && /\{[^{}]*$/.test(last.text.slice(-MAX_WRAPPED_LENGTH));
    if (isOpen && (span.kind === "text" || span.kind === "break"))
      joined[joined.length - 1] = { ...last, text: last.text + span.text };
    else joined.push(span);
  }
  return joined;
}

function followsText(text: string, index: number): Braces["follows"] {
  if (text[index - 1] === "\n") return "lineStart";
  if (text[index - 1] === "]") return "bracket";
  return text.startsWith(":::") ? "colonFence" : "text";
}

function followsSpan(previous: TokenSpan | undefined): Braces["follows"] {
  switch (previous?.kind) {
    case undefined:
      return "blockStart";
    case "break":
      return "lineStart";
    case "linkEnd":
    case "image":
    case "code":
      return "element";
    case "emphasisEnd":
      return "emphasis";
    default:
      return "text";
  }
}

export function findFenceBraces(fence: string, line: number): Braces[] {
  const content = /\{([^{}]*)\}\s*$/.exec(fence)?.[1];
  return content ? [{ content, line, follows: "codeFence", endsBlock: false, inCaption: false }] : [];
}
