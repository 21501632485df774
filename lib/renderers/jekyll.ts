import type { Braces, Heading, Page } from "../markdown/index.js";
import { braceIds, hasClosingHashes, htmlIds, idIn, splitHeading } from "./explicit-ids.js";
import { footnoteIds, indentOf, isMultiLine, MARKDOWN_TAG, markdownHeadings, openHtmlBlocks } from "./structure.js";
import { lowerEach, nothing, type TextRules, withSmartDashes } from "./text.js";
import type { Id, Renderer } from "./types.js";

const TEXT_RULES: TextRules = {
  text: withSmartDashes,
  // Single backticks keep their padding.
  code: ({ text, source }) => (source.startsWith("``") ? text : source.slice(1, -1)),
  footnote: nothing,
  html: nothing,
};
const XML_NAME_ID = /^#[\p{L}_:][\p{L}\p{N}_:.-]*$/u;

const slug = (text: string): string =>
  lowerEach(text)
    .replace(/[^\p{Alphabetic}\p{M}\p{Nd}\p{Pc} \t-]/gu, "")
    .replace(/[ \t]/g, "-");

/** `{: #id}` on the line before or after a heading replaces its id. */
function idBeside({ line, lastLine }: Heading, page: Page): string | undefined {
  const idOnLine = (number: number): string | undefined =>
    idIn(/^\s*\{(:[^{}]*)\}\s*$/.exec(page.lines[number - 1] ?? "")?.[1] ?? "");
  return idOnLine(lastLine + 1) ?? (page.lines[line - 3]?.trim() ? undefined : idOnLine(line - 1));
}

const takesAttributes = ({ content, follows }: Braces): boolean =>
  content.startsWith(":") && follows !== "text" && follows !== "bracket";

function ids(page: Page): Id[] {
  const counts = new Map<string, number>();
  const numbered = (base: string): string => {
    const count = counts.get(base) ?? 0;
    counts.set(base, count + 1);
    return count > 0 ? `${base}-${count}` : base;
  };
  const headings = markdownHeadings(page)
    .filter((heading) => !heading.inRawHtml && !isMultiLine(heading))
    .filter((heading) => heading.syntax === "setext" || heading.inList || indentOf(heading, page) === 0)
    .map((heading) => {
      const isId = (content: string, before: string): boolean =>
        /\s/.test(before) && XML_NAME_ID.test(content) && !hasClosingHashes(heading, page);
      const { text, explicitId } = splitHeading(heading, TEXT_RULES, isId);
      return { id: idBeside(heading, page) ?? explicitId ?? numbered(slug(text)), heading };
    });
  const footnotes = footnoteIds(page, ({ label, use }) => [
    `fn:${label}`,
    `fnref:${label}${use > 1 ? `:${use - 1}` : ""}`,
  ]);
  return [...headings, ...braceIds(page, takesAttributes), ...htmlIds(page), ...footnotes];
}

export const jekyll: Renderer = {
  dialect: {
    rewrite: (lines) => openHtmlBlocks(lines, MARKDOWN_TAG),
    // Liquid tags that can write content, and values put into a heading or on a line of their own.
    include: /\{%-?\s*(?!(?:end)?(?:raw|highlight|comment)|link|post_url)\w|^(?:#.*)?\{\{/m,
  },
  ids,
  generatedIds: /^markdown-toc(?:-|$)/,
};
