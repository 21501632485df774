// Parsing is nearly all the cost of a linked file, and most of a file is prose and code that holds no anchor.

/** Could be or end a heading, a fence, an HTML block or a definition. */
const SHAPES_THE_PAGE = /^[ \t>*+\d.)-]*#|```|~~~|-->|\?>|\]\]>|\]:|^[ \t>]*(?:-+|=+)[ \t]*$/;
/** Unindented, and not a numbered or empty list item, which micromark reads differently after indented code. */
const STARTS_AFRESH = /^(?:[*+-] +)?[^\s\d>*+-]/;
/** With a language after it, a fence can only open code. */
const OPENING_FENCE = /^(?:`{3,}|~{3,}) *\w[^`]*$/;
const MAY_END_CODE = /```|~~~|<|-->|\?>|\]\]>/;
const HEADING_TAG = /<(\/?)h[1-6]/gi;
const isBlank = (line: string | undefined): boolean => !line || /^[ \t]*$/.test(line);

/**
 * The indexes of the lines to parse. An unindented line after a blank one closes every paragraph, list item
 * and quote, so the stretch between two such lines can be dropped without changing how the rest is parsed.
 */
export function linesWorthParsing(lines: readonly string[], isWanted: (line: string) => boolean): number[] {
  const kept: number[] = [];
  let stretchStart = 0;
  let keepsStretch = false;
  let inHtmlHeading = false;
  let inCode = false;

  lines.forEach((line, index) => {
    inCode &&= !MAY_END_CODE.test(line);
    if (inCode) return;
    if (isBlank(lines[index - 1]) && STARTS_AFRESH.test(line)) {
      if (!keepsStretch) kept.length = stretchStart;
      keepsStretch = inHtmlHeading;
      stretchStart = kept.length;
      inCode = !inHtmlHeading && OPENING_FENCE.test(line);
    }
    kept.push(index);
    keepsStretch ||= SHAPES_THE_PAGE.test(line) || isWanted(line);
    if (line.includes("<")) for (const [, slash] of line.matchAll(HEADING_TAG)) inHtmlHeading = !slash;
  });
  if (!keepsStretch) kept.length = stretchStart;
  return kept;
}
