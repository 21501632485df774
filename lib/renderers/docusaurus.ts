import { slug } from "github-slugger";
import type { Page } from "../markdown/index.js";
import { Counter } from "./counter.js";
import { htmlIds } from "./explicit-ids.js";
import { footnoteIds, markdownHeadings } from "./structure.js";
import { asShown, nothing, type TextRules, textOf } from "./text.js";
import type { Id, Renderer } from "./types.js";

/** `:word` is parsed as a directive, and its name is lost. */
const DIRECTIVE = /(?<!:):\p{L}[\p{L}\p{N}_-]*(?![\p{L}\p{N}_:-])/gu;
const EXPLICIT_ID = /\{(?:#([^{}]+)|\/\* *#([^\s*]+) *\*\/)\}$/;
const TEXT_RULES: TextRules = {
  text: ({ text }) => text.replace(DIRECTIVE, ""),
  image: asShown,
  footnote: nothing,
  html: nothing,
};

/** Without HTML blocks, a comment with a blank line in it would no longer hide its content. */
function emptyComments(lines: readonly string[]): string[] {
  let inComment = false;
  return lines.map((line) => {
    const isHidden = inComment || (/^\s*(?:<!--|\{\/\*)/.test(line) && !/-->|\*\/\}/.test(line));
    inComment = isHidden && !/-->|\*\/\}/.test(line);
    return isHidden ? "" : line;
  });
}

function ids(page: Page): Id[] {
  const counter = new Counter();
  const headings = markdownHeadings(page).flatMap((heading) => {
    const text = textOf(heading.spans, TEXT_RULES);
    const explicit = EXPLICIT_ID.exec(text);
    const id = explicit?.[1] ?? explicit?.[2] ?? counter.unique(slug(text));
    // A first-level heading uses up its slug, but the page does not carry it.
    return heading.level > 1 ? { id, heading } : [];
  });
  const footnotes = footnoteIds(page, ({ label, use }) => [
    "footnote-label",
    `user-content-fn-${label.toLowerCase()}`,
    `user-content-fnref-${label.toLowerCase()}${use > 1 ? `-${use}` : ""}`,
  ]);
  return [...headings, ...htmlIds(page), ...footnotes];
}

export const docusaurus: Renderer = {
  dialect: { markdownEverywhere: true, rewrite: emptyComments, include: /^import\s[^"']{0,1000}["'](?!@theme\/)/m },
  ids,
};
