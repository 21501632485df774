import type { Page } from "../page/index.js";
import { Counter } from "./counter.js";
import { hasClosingHashes, htmlIds, splitHeading, trailingBraces } from "./explicit-ids.js";
import type { Flavor, Id } from "./flavor.js";
import { footnoteIds, markdownHeadings } from "./structure.js";
import { nothing, type Reading, withSmartDashes } from "./text.js";

const READING: Reading = { text: withSmartDashes, html: nothing };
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
    const { text } = splitHeading(heading, READING, () => takesBraces);
    // Only a `#word` by itself names the id.
    const explicitId = takesBraces
      ? /(?:^|\s)(?:#|id=)(\S+)/.exec(trailingBraces(heading)?.content ?? "")?.[1]
      : undefined;
    return { id: explicitId ?? counter.unique(slug(text)), at: heading };
  });
  return [
    ...headings,
    ...htmlIds(page),
    ...footnoteIds(page, ({ label, use }) => [`footnote-${label}`, `fr-${label}-${use}`]),
  ];
}

export const mdbook: Flavor = {
  title: "mdBook",
  dialect: { rewrite: termsAsHeadings, noFrontMatter: true, include: /\{\{\s*#(?!title\b)/ },
  ids,
  site: {
    markers: ["book.toml"],
    contentFolder: (config) => /^src *= *["']([^"']+)/m.exec(config)?.[1] ?? "src",
    customSlugs: /^smart-punctuation *= *false/m,
    indexNames: ["index", "README"],
    urlEndings: ["", ".html"],
  },
};
