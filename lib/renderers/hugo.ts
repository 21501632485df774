import { decodeString } from "micromark-util-decode-string";
import type { Heading, Page } from "../markdown/index.js";
import { hasClosingHashes, headingIds, htmlIds, isAttributeList } from "./explicit-ids.js";
import { footnoteIds, markdownHeadings } from "./structure.js";
import { asShown, lowerEach, nothing, type TextRules, withSmartDashes } from "./text.js";
import type { Id, Renderer } from "./types.js";

const TEXT_RULES: TextRules = {
  text: withSmartDashes,
  entity: ({ text, source }) => (source.startsWith("&#") ? source : text),
  code: ({ text }) => text.replace(/&[a-z]+;/gi, (entity) => decodeString(entity)),
  image: asShown,
  url: nothing,
  footnote: nothing,
  html: nothing,
};

/** Only a heading's last line counts. */
const slug = (text: string): string =>
  lowerEach(text.slice(text.lastIndexOf("\n") + 1).trim())
    .replace(/[^\p{L}\p{Nd}_ -]/gu, "")
    .replaceAll(" ", "-") || "heading";

function ids(page: Page): Id[] {
  const isAttributes = (content: string, heading: Heading): boolean =>
    content !== "-" && isAttributeList(content) && !hasClosingHashes(heading, page);
  const headings = markdownHeadings(page).filter(({ spans }) => spans.length > 0);
  // Raw HTML, with its ids, is dropped by default.
  return [
    ...headingIds(headings, TEXT_RULES, slug, isAttributes),
    ...footnoteIds(page, ({ number, use }) => [`fn:${number}`, `fnref${use > 1 ? use - 1 : ""}:${number}`]),
  ];
}

export const hugo: Renderer = {
  dialect: { include: /\{\{[<%]\s*(?!(?:rel)?ref\b)[a-z]/i },
  ids,
};

export const hugoWithRawHtml: Renderer = { ...hugo, ids: (page) => [...ids(page), ...htmlIds(page)] };
