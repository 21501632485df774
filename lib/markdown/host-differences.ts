// Where the host reads Markdown differently from GitHub. A page with such a spot is parsed again.
import { splitLines } from "../util/text.js";
import type { TokenSpan } from "./inline.js";
import type { Dialect, Token } from "./types.js";

const INLINE_MARKUP = /[[\]<>`#\n]/;
const BLOCK_MARKUP = /#|<[a-z!/]|```|~~~|\][[:(]|\[\^|^[ \t>]*(?:-+|=+)[ \t]*$/im;
const YAML_KEY = /^(?:"[^"]*"|'[^']*'|[^\s#*>[!][^:]*)\s?:(?:\s|$)/;
const YAML_OTHER_LINE = /^(?:$|[\s#\]}]|-(?:\s|$))/;

/** GitHub has no directives, and looks for math only after it has parsed the Markdown. */
export function isMisreadBlock({ type, text, children }: Token): boolean {
  if (type === "mathFlow")
    return BLOCK_MARKUP.test(text) || children.filter((each) => each.type === "mathFlowFence").length < 2;
  return type === "directiveContainer" || type === "directiveLeaf";
}

export function hasMisreadSpan(text: string, spans: readonly TokenSpan[], inHeading: boolean): boolean {
  const isMisread = ({ token }: TokenSpan): boolean =>
    (token.type === "mathText" || token.type === "directiveText") && (inHeading || INLINE_MARKUP.test(token.text));
  return (text.includes("$") || text.includes(":")) && spans.some(isMisread);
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
export function restoreComments(tokens: readonly Token[], lines: readonly string[]): readonly string[] {
  if (!lines.some((line) => line.includes("<!--"))) return lines;
  // How many lines up to each one may have dots in them, so that most tokens need no look.
  const suspects = [0];
  let inComment = false;
  for (const line of lines) {
    const opens = line.lastIndexOf("<!--");
    suspects.push((suspects.at(-1) as number) + Number(inComment || opens >= 0));
    inComment = opens >= 0 ? !line.includes("-->", opens) : inComment && !line.includes("-->");
  }

  const units = new Map<number, string[]>();
  const stack = [...tokens];
  for (let token = stack.pop(); token; token = stack.pop()) {
    const { text, startLine, startColumn, endLine, children } = token;
    if (suspects[endLine] === suspects[startLine - 1]) continue;
    for (const child of children) stack.push(child);
    if (children.length > 0) continue;
    splitLines(text).forEach((original, row) => {
      const index = startLine - 1 + row;
      const start = row === 0 ? startColumn - 1 : 0;
      if (!isBlankedForm(lines[index]?.slice(start, start + original.length) ?? "", original)) return;
      const line = units.get(index) ?? (lines[index] ?? "").split("");
      for (let offset = 0; offset < original.length; offset++) line[start + offset] = original.charAt(offset);
      units.set(index, line);
    });
  }
  return lines.map((line, index) => units.get(index)?.join("") ?? line);
}

/** A token's text is not always a true slice of the source, so it is checked against what was not blanked. */
const isBlankedForm = (blanked: string, original: string): boolean =>
  blanked !== original &&
  blanked.length === original.length &&
  blanked.split("").every((unit, index) => unit === "." || unit === original[index] || unit === "\0");
