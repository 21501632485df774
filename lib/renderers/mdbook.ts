import type { Page } from "../markdown/index.js";
import { Counter } from "./counter.js";
import { hasClosingHashes, htmlIds, splitHeading, trailingBraces } from "./explicit-ids.js";
import { footnoteIds, markdownHeadings } from "./structure.js";
import { nothing, type TextRules, withSmartDashes } from "./text.js";
import type { Id, Renderer } from "./types.js";

const TEXT_RULES: TextRules = { text: withSmartDashes, html: nothing };
const DEFINITION = /^ {0,3}:[ \t]/;

/** The terms of a definition list get ids as headings do. */
const termsAsHeadings = (lines: readonly string[]): string[] =>
  lines.map((line, index) => {
    const next = lines[index + 1]?.trim() ? lines[index + 1] : lines[index + 2];
    return DEFINITION.test(next ?? "") && /^(?![\s#:>]|```|~~~)./.test(line) ? `###### ${line}` : line;
  });

const slug = (text: string): string =>
  text
    .trim()
    .toLowerCase()
    .replace(/[^\p{Alphabetic}\p{N}_\s-]/gu, "")
    .replace(/\s/g, "-");

function ids(page: Page): Id[] {
  const counter = new Counter();
  const headings = markdownHeadings(page).map((heading) => {
    const takesBraces = !hasClosingHashes(heading, page);
    const { text } = splitHeading(heading, TEXT_RULES, () => takesBraces);
    // Only a `#word` by itself names the id.
    const explicitId = takesBraces
      ? /(?:^|\s)(?:#|id=)(\S+)/.exec(trailingBraces(heading)?.content ?? "")?.[1]
      : undefined;
    return { id: explicitId ?? counter.unique(slug(text)), heading };
  });
  return [
    ...headings,
    ...htmlIds(page),
    ...footnoteIds(page, ({ label, use }) => [`footnote-${label}`, `fr-${label}-${use}`]),
  ];
}

export const mdbook: Renderer = {
  dialect: { rewrite: termsAsHeadings, noFrontMatter: true, include: /\{\{\s*#(?!title\b)/ },
  ids,
};
