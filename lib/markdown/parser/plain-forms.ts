// The tokens of the commonest one-line forms, which micromark takes many times longer to make.
import type { Token } from "../types.js";
import type { Row } from "./cursor.js";

/** An `_` inside a word is no emphasis. */
const HAS_MARKUP = /[\\`*&<[@]|(?<![a-z\d])_|www\.|:\/\//i;
/** Such as `` `open()` ``, `<a id="open">` and `</a>`. */
const CODE_OR_TAG = /((?<!`)`[^` ][^`]*`(?!`)|<[a-z]+(?: [a-z]+="[^"<]*"){0,9}>|<\/[a-z]+>)/;
const PLAIN_DEFINITION = /^\[([^[\]\\]{1,999})\]: *([!-'*-;=?-~]+)$/;

/** A line with no markup but simple code spans and tags. */
export function plainText(rows: Row[]): Token[] | undefined {
  if (rows.length !== 1) return undefined;
  let { line, column, text: whole } = rows[0] as Row;
  const tokens: Token[] = [];
  let isElement = false;
  for (const text of whole.split(CODE_OR_TAG)) {
    if (!isElement && HAS_MARKUP.test(text)) return undefined;
    if (text) tokens.push(isElement ? elementOf({ line, column, text }) : tokenOf("data", { line, column, text }));
    column += text.length;
    isElement = !isElement;
  }
  return tokens;
}

function elementOf(row: Row): Token {
  if (row.text.startsWith("<")) return tokenOf("htmlText", row);
  const code = { line: row.line, column: row.column + 1, text: row.text.slice(1, -1) };
  return tokenOf("codeText", row, [tokenOf("codeTextData", code)]);
}

/** The usual `[label]: destination`, with the tokens that the reader looks at. */
export function plainDefinition([row, ...others]: Row[]): Token | undefined {
  const [, label, destination] = (row && others.length === 0 && PLAIN_DEFINITION.exec(row.text)) || [];
  if (!row || !label?.trim() || !destination) return undefined;
  const labelRow = { ...row, column: row.column + 1, text: label };
  const last = { ...row, column: row.column + row.text.length - destination.length, text: destination };
  return tokenOf("definition", row, [
    tokenOf("definitionLabel", labelRow, [tokenOf("definitionLabelString", labelRow)]),
    tokenOf("definitionDestination", last, [
      tokenOf("definitionDestinationRaw", last, [tokenOf("definitionDestinationString", last)]),
    ]),
  ]);
}

function tokenOf(type: string, { line, column, text }: Row, children: Token[] = []): Token {
  return {
    type,
    text,
    startLine: line,
    startColumn: column,
    endLine: line,
    endColumn: column + text.length,
    children,
  };
}
