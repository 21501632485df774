import { decodeString } from "micromark-util-decode-string";
import type { Heading, Page } from "../markdown/index.js";
import { braceIds, hasClosingHashes, headingIds, htmlIds, isAttributeList } from "./explicit-ids.js";
import { emptyBodies, footnoteIds, markdownHeadings } from "./structure.js";
import { asShown, lowerEach, nothing, type TextRules, withSmartDashes } from "./text.js";
import type { Id } from "./types.js";
import { bySettings } from "./variants.js";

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

interface Settings {
  keepsHtml: boolean;
  hasTermIds: boolean;
  hasBlockAttributes: boolean;
}

function ids(page: Page, { keepsHtml, hasTermIds, hasBlockAttributes }: Settings): Id[] {
  const isAttributes = (content: string, heading: Heading): boolean =>
    content !== "-" && isAttributeList(content) && !hasClosingHashes(heading, page);
  const headings = markdownHeadings(page, hasTermIds).filter(({ spans }) => spans.length > 0);
  return [
    ...headingIds(headings, TEXT_RULES, slug, isAttributes),
    ...(keepsHtml ? htmlIds(page) : []),
    ...braceIds(
      page,
      ({ follows, endsBlock }) =>
        hasBlockAttributes && (follows === "codeFence" || (endsBlock && /Start$/.test(follows))),
    ),
    ...footnoteIds(page, ({ number, use }) => [`fn:${number}`, `fnref${use > 1 ? use - 1 : ""}:${number}`]),
  ];
}

const withoutCode = (lines: readonly string[]): string[] =>
  emptyBodies(lines, /\{\{< *(?:highlight|code[\w-]*)\b(?!.*\/>\}\})/, /\{\{< *\/ *(?:highlight|code)/);

export const hugoWith = bySettings((settings: Settings) => ({
  dialect: {
    rewrite: withoutCode,
    unseenCode: /\{\{[<%]\s*(?!(?:rel)?ref\b)[a-z]/i,
    templateLinks: [
      {
        template: "source",
        pattern:
          /\{\{[<%] *(?:rel)?ref +(?:path=)?"?(?<path>[^\s"#]*)(?:#(?<id>[^\s"]+))?"? *[%>]\}\}(?:#(?<idAfter>[^\s)"]+))?/dg,
      },
    ],
  },
  ids: (page) => ids(page, settings),
}));
