import { slug } from "github-slugger";
import type { Page } from "../markdown/index.js";
import { Counter } from "./counter.js";
import { htmlIds, idIn } from "./explicit-ids.js";
import { gfmFootnoteIds, MDX, markdownHeadings } from "./structure.js";
import { asShown, nothing, type TextRules, textOf } from "./text.js";
import type { Id } from "./types.js";
import { bySettings } from "./variants.js";

/** `:word` is parsed as a directive, and its name is lost. */
const DIRECTIVE = /(?<!:):\p{L}[\p{L}\p{N}_-]*(?![\p{L}\p{N}_:-])/gu;
const EXPLICIT_ID = /\{(?:#([^{}]+)|\/\* *#([^\s*]+) *\*\/)\}$/;
const TEXT_RULES: TextRules = {
  text: ({ text }) => text.replace(DIRECTIVE, ""),
  image: asShown,
  footnote: nothing,
  html: nothing,
};

const COMMENT_ID = /<!-- *#(\S+) *-->$/;

interface Settings {
  keepsCase: boolean;
  /** `<!-- #id -->` works only under some settings, so the heading's slug is accepted too. */
  hasCommentIds: boolean;
}

/** What a fence of the language `mdx-code-block` holds is live. */
function unwrapFences(lines: readonly string[]): string[] {
  let fence: string | undefined;
  return lines.map((line) => {
    const closes = line.trim() === fence;
    const opens = fence ? undefined : /^(`{3,})mdx-code-block/.exec(line)?.[1];
    fence = closes ? undefined : (opens ?? fence);
    return opens || closes ? "" : line;
  });
}

function ids(page: Page, { keepsCase, hasCommentIds }: Settings): Id[] {
  const counter = new Counter();
  const headings = markdownHeadings(page).flatMap((heading) => {
    const text = textOf(heading.spans, TEXT_RULES);
    const explicit = EXPLICIT_ID.exec(text);
    const id = explicit?.[1] ?? explicit?.[2] ?? counter.unique(slug(text, keepsCase));
    const commentId = hasCommentIds ? COMMENT_ID.exec(heading.source)?.slice(1) : undefined;
    // A first-level heading uses up its slug, but the page does not carry it.
    return heading.level > 1 ? [...(commentId ?? []), id].map((each) => ({ id: each, heading })) : [];
  });
  const admonitions = page.lines.flatMap((text, index) => {
    const id = idIn(/^ *:{3,}\w.*\{([^{}]*)\} *$/.exec(text)?.[1] ?? "");
    return id ? { id, line: index + 1 } : [];
  });
  return [...headings, ...admonitions, ...htmlIds(page), ...gfmFootnoteIds(page)];
}

export const docusaurusWith = bySettings((settings: Settings) => ({
  dialect: { ...MDX, rewrite: unwrapFences },
  ids: (page) => ids(page, settings),
}));
