import jsTokens from "js-tokens";

/** A token of a JavaScript or TypeScript program. */
export interface Token {
  kind: "text" | "name" | "number" | "other";
  /** For a text, without its quotes. */
  value: string;
  startsLine: boolean;
  /** For an opening bracket, the position of the one that closes it. */
  closedAt?: number;
}

const SKIPPED = /Comment$|^WhiteSpace$/;
const KINDS: Record<string, Token["kind"]> = {
  StringLiteral: "text",
  NoSubstitutionTemplate: "text",
  IdentifierName: "name",
  NumericLiteral: "number",
};

export function tokensOf(program: string): Token[] {
  const tokens: Token[] = [];
  const open: Token[] = [];
  let startsLine = true;
  for (const { type, value } of jsTokens(program)) {
    startsLine ||= type === "LineTerminatorSequence";
    if (type === "LineTerminatorSequence" || SKIPPED.test(type)) continue;
    const kind = KINDS[type] ?? "other";
    const token: Token = {
      kind,
      value: kind === "text" ? value.slice(1, -1).replace(/\\(.)/g, "$1") : value,
      startsLine,
    };
    if (type === "TemplateHead" || (kind === "other" && /^[([{]$/.test(value))) open.push(token);
    const opener = type === "TemplateTail" || (kind === "other" && /^[)\]}]$/.test(value)) ? open.pop() : undefined;
    if (opener) opener.closedAt = tokens.length;
    tokens.push(token);
    startsLine = false;
  }
  return tokens;
}
