import type { Braces, Page } from "../markdown/index.js";
import { lazyImport } from "../util/lazy-import.js";
import { braceIds, headingIds, htmlIds } from "./explicit-ids.js";
import { markdownHeadings } from "./structure.js";
import { asTyped, nothing, type TextRules, withoutInlineAttributes } from "./text.js";
import type { Id, Renderer } from "./types.js";

const emojis = lazyImport<{ default: Record<string, string> }>("markdown-it-emoji/lib/data/full.mjs");

const withoutEmoji = (text: string): string =>
  text.replace(/:([\w+-]+):/g, (shortcode, name: string) => (Object.hasOwn(emojis().default, name) ? "" : shortcode));

const TEXT_RULES: TextRules = {
  text: (span, previous) => withoutEmoji(withoutInlineAttributes(span, previous)).replaceAll("~~", ""),
  entity: asTyped,
  footnote: asTyped,
  html: nothing,
};

const slug = (text: string): string =>
  text
    .normalize("NFKD")
    .replace(/[\u0300-\u036F]|\p{Cc}/gu, "")
    .replace(/[\s!-/:-@[-`{-~“”‘’]+/g, "-")
    .replace(/^-|-$/g, "")
    .replace(/^\d/, "_$&")
    .toLowerCase();

const takesAttributes = ({ follows, endsBlock }: Braces): boolean =>
  follows === "element" || follows === "emphasis" || endsBlock;

function ids(page: Page): Id[] {
  const headings = headingIds(markdownHeadings(page), TEXT_RULES, slug, (content) => content !== "");
  return [...headings, ...braceIds(page, takesAttributes), ...htmlIds(page)];
}

export const vitepress: Renderer = {
  // Included files, Vue components, and values put into a heading.
  dialect: { include: /<!--\s*@include:|^[ \t]*<(?!Badge\b)[A-Z]|^#.*\{\{/m },
  ids,
};
