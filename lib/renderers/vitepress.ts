import type { Braces, Dialect, Page } from "../markdown/index.js";
import { withoutEmoji } from "./emoji.js";
import { braceIds, headingIds, htmlIds } from "./explicit-ids.js";
import { markdownHeadings } from "./structure.js";
import { asTyped, nothing, type TextRules, withoutInlineAttributes } from "./text.js";
import type { Id } from "./types.js";
import { bySettings } from "./variants.js";

const TEXT_RULES: TextRules = {
  text: (span, previous) => withoutEmoji(withoutInlineAttributes(span, previous)).replaceAll("~~", ""),
  entity: asTyped,
  footnote: asTyped,
  html: nothing,
};

export const slug = (text: string): string =>
  text
    .normalize("NFKD")
    .replace(/[\u0300-\u036F]|\p{Cc}/gu, "")
    .replace(/[\s!-/:-@[-`{-~“”‘’]+/g, "-")
    .replace(/^-|-$/g, "")
    .replace(/^\d/, "_$&")
    .toLowerCase();

function takesAttributes({ follows, endsBlock, line }: Braces, page: Page): boolean {
  const opensContainer = /^\s*:{3,} *\w.*\}\s*$/.test(page.lines[line - 1] ?? "");
  return follows === "element" || follows === "emphasis" || endsBlock || opensContainer;
}

export function ids(page: Page): Id[] {
  const headings = headingIds(markdownHeadings(page), TEXT_RULES, slug, (content) => content !== "");
  return [...headings, ...braceIds(page, (braces) => takesAttributes(braces, page)), ...htmlIds(page)];
}

// Vue components, and values put into a heading.
export const dialect: Dialect = { unseenCode: /<(?!Badge\b)[A-Z]|^#.*\{\{/m };

/** Version 2 slugs the fragments of links too. If it may be version 1, letter case is still reported. */
const FRAGMENT_REWRITERS = {
  1: undefined,
  2: slug,
  unknown: (fragment: string): string => (slug(fragment) === fragment.toLowerCase() ? fragment : slug(fragment)),
};

export const vitepressWith = bySettings(({ version }: { version: "1" | "2" | "unknown" }) => ({
  dialect,
  ids,
  rewriteFragment: FRAGMENT_REWRITERS[version],
  generatedIds: version === "1" ? undefined : /^footnote(?:-ref)?\d+$/,
}));
