// Where the host reads Markdown differently from GitHub. A page with such a spot is parsed again.
import type { TokenSpan } from "./inline.js";
import type { Dialect, Token } from "./types.js";

const LINE_ENDING = /\r\n?|\n/;
const INLINE_MARKUP = /[[\]<>`#\n]/;
const BLOCK_MARKUP = /#|<[a-z!/]|```|~~~|\][[:]|\[\^|^[ \t>]*(?:-+|=+)[ \t]*$/im;
const YAML_KEY = /^(?:"[^"]*"|'[^']*'|[^\s#*>[!][^:]*)\s?:(?:\s|$)/;
const YAML_OTHER_LINE = /^(?:$|[\s#\]}]|-(?:\s|$))/;

export const splitLines = (text: string): string[] => text.split(LINE_ENDING);

/** GitHub has no directives, and looks for math only after it has parsed the Markdown. */
export function isMisreadBlock({ type, text, endLine }: Token, lines: readonly string[]): boolean {
  if (type === "mathFlow") return BLOCK_MARKUP.test(text) || BLOCK_MARKUP.test(lines[endLine] ?? "");
  return type === "directiveContainer" || type === "directiveLeaf";
}

export function isMisreadSpan({ token }: TokenSpan, inHeading: boolean): boolean {
  return (token.type === "mathText" || token.type === "directiveText") && (inHeading || INLINE_MARKUP.test(token.text));
}

/** The host takes anything between two `---` lines for front matter, though it may be Markdown between two rules. */
export function isMisreadFrontMatter(frontMatter: readonly string[], dialect: Dialect): boolean {
  if (dialect.noFrontMatter) return true;
  if (!frontMatter[0]?.startsWith("---")) return false;
  const body = frontMatter.slice(
    1,
    frontMatter.findLastIndex((line) => line.startsWith("---")),
  );
  const keys = body.filter((line) => !YAML_OTHER_LINE.test(line));
  return keys.length === 0 ? body.some((line) => line.trim()) : !keys.every((line) => YAML_KEY.test(line));
}

/** The host replaces the text of comments with dots in its lines, even in code, but not in its tokens. */
export function restoreComments(tokens: readonly Token[], lines: readonly string[]): string[] {
  const inOrder = tokens.filter(({ type }) => !type.startsWith("undefinedReference"));
  const original = splitLines(inOrder.map(({ text }) => text).join(""));
  return lines.map((line, index) => (original[index]?.length === line.length ? original[index] : line));
}
