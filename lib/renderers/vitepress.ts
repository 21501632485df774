import type { Braces, Dialect, Page } from "../markdown/index.js";
import { braceIds, headingIds, htmlIds } from "./explicit-ids.js";
import { COMPONENT, COMPONENT_LINK, markdownHeadings } from "./structure.js";
import { asTyped, nothing, type TextRules, withoutIcons, withoutInlineAttributes } from "./text.js";
import type { Id } from "./types.js";
import { bySettings } from "./variants.js";

const TEXT_RULES: TextRules = {
  text: (span, previous) => withoutIcons(withoutInlineAttributes(span, previous)).replaceAll("~~", ""),
  entity: asTyped,
  footnote: asTyped,
  html: nothing,
};

const casedSlug = (text: string): string =>
  text
    .normalize("NFKD")
    .replace(/[\u0300-\u036F]|\p{Cc}/gu, "")
    .replace(/[\s!-/:-@[-`{-~“”‘’]+/g, "-")
    .replace(/^-|-$/g, "")
    .replace(/^\d/, "_$&");

export const slug = (text: string): string => casedSlug(text).toLowerCase();

function takesAttributes({ follows, endsBlock, line }: Braces, page: Page): boolean {
  const opensContainer = /^\s*:{3,} *\w.*\}\s*$/.test(page.lines[line - 1] ?? "");
  return follows === "element" || follows === "emphasis" || endsBlock || opensContainer;
}

export function ids(page: Page, slugOf: (text: string) => string = slug): Id[] {
  // In `GET /beds/{id}`, the braces set an empty id.
  const withIds = markdownHeadings(page).filter(({ source }) => !source.endsWith("{id}"));
  const headings = headingIds(withIds, TEXT_RULES, slugOf, (content) => content !== "");
  return [...headings, ...braceIds(page, (braces) => takesAttributes(braces, page)), ...htmlIds(page)];
}

export const dialect: Dialect = {
  codeCalls: new RegExp(COMPONENT, "gm"),
  ownLinks: [COMPONENT_LINK],
};

/** Turns other delimiters, as in `%{#id}%`, into plain braces of the same width. Those that were there become text. */
function withPlainBraces(lines: readonly string[], [left, right]: [string, string]): string[] {
  const asText = (text: string): string => text.replaceAll("{", "(").replaceAll("}", ")");
  return lines.map((line) => {
    const [start, end] = [line.lastIndexOf(left), line.lastIndexOf(right)];
    if (start < 0 || end < start + left.length) return line.startsWith("#") ? asText(line) : line;
    const attributes = "{".padEnd(left.length) + line.slice(start + left.length, end) + "}".padStart(right.length);
    return line.slice(0, start) + attributes + line.slice(end + right.length);
  });
}

/** Version 2 slugs the fragments of links too. If it may be version 1, letter case is still reported. */
const FRAGMENT_REWRITERS = {
  1: undefined,
  2: slug,
  unknown: (fragment: string): string => (slug(fragment) === fragment.toLowerCase() ? fragment : slug(fragment)),
};

interface Settings {
  version: "1" | "2" | "unknown";
  keepsCase: boolean;
  /** What an attribute list starts and ends with. */
  braces: [string, string];
}

export const vitepressWith = bySettings(({ version, keepsCase, braces }: Settings) => ({
  dialect: braces.join("") === "{}" ? dialect : { ...dialect, rewrite: (lines) => withPlainBraces(lines, braces) },
  ids: (page) => ids(page, keepsCase ? casedSlug : slug),
  keepsCase,
  rewriteFragment: keepsCase && version !== "1" ? casedSlug : FRAGMENT_REWRITERS[version],
  generatedIds: version === "1" ? undefined : /^footnote(?:-ref)?\d+$/,
}));
