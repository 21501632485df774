// What looks like a link in a template block or a JSX expression is only the input of some code.

import { anyOf } from "../util/patterns.js";
import { lineStartsOf } from "../util/text.js";
import { proseOf } from "./prose.js";
import type { Dialect, Page, Range } from "./types.js";

const TEMPLATE_CODE = anyOf(
  "g",
  // A block whose text is kept for later, as in {% capture sample %} … {% endcapture %}
  /\{%-?\s*(?<name>set|capture|comment|macro|highlight)\b[^%=]{0,500}%\}[\s\S]{0,20000}?\{%-?\s*end\k<name>\b/,
  // A tag's arguments, as in {% include note.html text="[a](b)" %}
  /\{%[\s\S]{0,2000}?%\}|\{\{[\s\S]{0,2000}?\}\}/,
);
const MAX_EXPRESSION_LENGTH = 20_000;

type Stretch = [start: number, end: number];

const templatesIn = (prose: string): Stretch[] =>
  Array.from(prose.matchAll(TEMPLATE_CODE), ({ 0: code, index }) => [index, index + code.length]);

/** Each outermost pair of braces. */
function expressionsIn(prose: string): Stretch[] {
  const stretches: Stretch[] = [];
  const open: number[] = [];
  for (const { 0: brace, index } of prose.matchAll(/(?<!\\)[{}]/g)) {
    const start = brace === "{" ? void open.push(index) : open.pop();
    if (start === undefined || index - start > MAX_EXPRESSION_LENGTH) continue;
    while ((stretches.at(-1)?.[0] ?? -1) > start) stretches.pop();
    stretches.push([start, index + 1]);
  }
  return stretches;
}

export function withoutMaskedLinks(page: Page, { hasTemplates, markdownEverywhere: isMdx }: Dialect): Page {
  if (!(hasTemplates || isMdx) || !page.lines.some((line) => line.includes("{"))) return page;
  const prose = proseOf(page);
  const isMasked = new Uint8Array(prose.length);
  for (const [start, end] of isMdx ? expressionsIn(prose) : templatesIn(prose)) isMasked.fill(1, start, end);
  const lineStarts = lineStartsOf(prose);
  // A destination that starts with the template, as `{{ site.url }}/a` does, is still a link.
  const isOutside = ({ line, column }: Range): boolean => !isMasked[(lineStarts[line - 1] ?? 0) + column - 2];
  return {
    ...page,
    links: page.links.filter(({ path }) => isOutside(path.range)),
    references: page.references.filter(({ range }) => isOutside(range)),
  };
}
