import type { Braces, Heading, Page } from "../markdown/index.js";
import { braceIds, hasClosingHashes, headingIds, htmlIds, isAttributeList } from "./explicit-ids.js";
import { footnoteIds, indentOf, isMultiLine, markdownHeadings, openHtmlBlocks } from "./structure.js";
import { asShown, asTyped, lowerEach, type TextRules, withoutInlineAttributes, withSmartDashes } from "./text.js";
import type { Id, Renderer } from "./types.js";

const TEXT_RULES: TextRules = {
  text: (span, previous) =>
    withSmartDashes({
      text: previous?.kind === "emphasisEnd" ? span.text : withoutInlineAttributes(span, previous),
    }).replaceAll("...", "…"),
  image: asShown,
  footnote: asTyped,
  linkEnd: asTyped,
  html: ({ source }) => (/^<br\b/i.test(source) ? " " : ""),
};
/** A line after which a heading may start: blank, or the end of some block other than a paragraph. */
const ENDS_BLOCK = /^[\s>]*(?:$|[#<|\\]|```|~~~|:::|---|===|\*\*\*|___|\[[^\]]*\]:)|>\s*$/;

const slug = (text: string): string =>
  lowerEach(text)
    .replace(/[^\p{L}\p{N}_\s.-]/gu, "")
    .trim()
    .replace(/\s+/g, "-")
    .replace(/^\P{L}+/u, "") || "section";

function isHeading(heading: Heading, page: Page): boolean {
  if (isMultiLine(heading)) return false;
  if (heading.inList || heading.syntax === "setext") return true;
  return indentOf(heading, page) === 0 && ENDS_BLOCK.test(page.lines[heading.line - 2] ?? "");
}

const takesAttributes = ({ content, follows, inCaption, endsBlock }: Braces): boolean =>
  (["element", "bracket", "codeFence", "colonFence"].includes(follows) || (inCaption && endsBlock)) &&
  isAttributeList(content);

function ids(page: Page): Id[] {
  const isAttributes = (content: string, heading: Heading): boolean =>
    isAttributeList(content) && !hasClosingHashes(heading, page);
  const headings = markdownHeadings(page).filter((heading) => isHeading(heading, page));
  return [
    ...headingIds(headings, TEXT_RULES, slug, isAttributes),
    ...braceIds(page, takesAttributes, { mayWrap: true }),
    ...htmlIds(page),
    ...footnoteIds(page, (_, index) => ["footnotes", `fn${index + 1}`, `fnref${index + 1}`]),
  ];
}

export const pandoc: Renderer = {
  dialect: {
    rewrite: (lines) => openHtmlBlocks(lines, /^<(?:div|details|section)\b/),
  },
  ids,
  generatedIds: /^(?:cb\d+(?:-\d+)?|TOC|toc-.+|title-block-header)$/,
  linksHeadingReferences: true,
};
