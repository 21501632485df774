import type { Braces, Page } from "../markdown/index.js";
import { braceIds, htmlIds, splitHeading } from "./explicit-ids.js";
import { footnoteIds, indentOf, isMultiLine, MARKDOWN_TAG, markdownHeadings, openHtmlBlocks } from "./structure.js";
import { nothing, type TextRules, withoutInlineAttributes } from "./text.js";
import type { Id, Renderer } from "./types.js";

const TEXT_RULES: TextRules = { text: withoutInlineAttributes, footnote: nothing, html: nothing };
/** Admonitions, collapsible blocks and tabs, whose indented bodies are Markdown. */
const BLOCK_OPENER = /^(?:!!!|\?\?\?\+?|===[+!]*) +\S/;

function rewrite(lines: readonly string[]): string[] {
  let depth = 0;
  const dedented = lines.map((original) => {
    if (!original.trim()) return original;
    let line = original;
    let level = 0;
    for (; level < depth && /^(?: {4}|\t)/.test(line); level++) line = line.slice(line.startsWith("\t") ? 1 : 4);
    depth = BLOCK_OPENER.test(line) ? level + 1 : level;
    return line.replace(/^(#{1,6})(?=[^#\s])/, "$1 ");
  });
  return openHtmlBlocks(dedented, MARKDOWN_TAG);
}

const slug = (text: string): string =>
  text
    .normalize("NFKD")
    .replace(/[^\w \t\n-]/g, "")
    .trim()
    .toLowerCase()
    .replace(/[\s-]+/g, "-");

/** While an id is empty or taken, its `_N` goes up by one, or `_1` is added. */
function makeCounter(taken: Set<string>): (slug: string) => string {
  // For a taken id, where the last search through it ended, so that no run of ids is walked twice.
  const shortcuts = new Map<string, string>();
  return (base) => {
    const passed: string[] = [];
    let id = base;
    while (!id || taken.has(id)) {
      passed.push(id);
      const [, stem = id, number = "0"] = /^(.*)_(\d{1,100})$/.exec(id) ?? [];
      id = shortcuts.get(id) ?? `${stem}_${BigInt(number) + 1n}`;
    }
    taken.add(id);
    for (const each of passed) shortcuts.set(each, id);
    return id;
  };
}

const takesAttributes = ({ follows, endsBlock }: Braces): boolean =>
  follows === "element" || follows === "emphasis" || follows === "codeFence" || (follows === "lineStart" && endsBlock);

function ids(page: Page): Id[] {
  const headings = markdownHeadings(page)
    .filter((heading) => !heading.inRawHtml && !isMultiLine(heading))
    .filter((heading) => heading.syntax === "setext" || indentOf(heading, page) % 4 === 0)
    .map((heading) => ({
      heading,
      ...splitHeading(heading, TEXT_RULES, (content, before) => before === " " && /^[^*]+$/.test(content)),
    }));
  const others = braceIds(page, takesAttributes);
  const explicit = [...headings.flatMap(({ explicitId }) => explicitId ?? []), ...others.map(({ id }) => id)];
  const unique = makeCounter(new Set(explicit));
  return [
    ...headings.map(({ heading, text, explicitId }) => ({ id: explicitId ?? unique(slug(text)), heading })),
    ...others,
    ...htmlIds(page),
    ...footnoteIds(page, ({ label, use }) => [`fn:${label}`, `fnref${use > 1 ? use : ""}:${label}`]),
  ];
}

export const mkdocs: Renderer = {
  // Snippets, mkdocstrings, and the macros and include plugins.
  dialect: { rewrite, include: /^[ \t]*(?:-+8<-+|::: +[\w.]|\{!)|\{[%{]/m },
  ids,
  generatedIds: /^__(?:tabbed_|codelineno-|span-)\d/,
  linksHeadingReferences: true,
};
