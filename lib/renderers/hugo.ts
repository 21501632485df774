import { decodeString } from "micromark-util-decode-string";
import type { Heading, Page } from "../markdown/index.js";
import { braceIds, hasClosingHashes, headingIds, htmlIds, isAttributeList } from "./explicit-ids.js";
import { footnoteIds, markdownHeadings } from "./structure.js";
import { asShown, lowerEach, nothing, type TextRules, withSmartDashes } from "./text.js";
import type { Id } from "./types.js";
import { alsoAccepted, bySettings } from "./variants.js";

const TEXT_RULES: TextRules = {
  entity: ({ text, source }) => (source.startsWith("&#") ? source : text),
  code: ({ text }) => text.replace(/&[a-z]+;/gi, (entity) => decodeString(entity)),
  image: asShown,
  url: nothing,
  footnote: nothing,
  html: nothing,
};

const githubSlug = (text: string): string => text.replace(/[^\p{L}\p{Nd}_ -]/gu, "").replaceAll(" ", "-");

const SLUGS = {
  github: githubSlug,
  "github-ascii": (text: string) => githubSlug(text.normalize("NFD").replace(/[^\0-\x7F]/g, "")),
  blackfriday: (text: string) => text.replace(/[^\p{L}\p{N}]+/gu, "-").replace(/^-|-$/g, ""),
};

export interface HugoSettings {
  idType: keyof typeof SLUGS;
  /** It turns `--` into a dash, which ids drop. */
  hasTypographer: boolean;
  keepsHtml: boolean;
  hasTermIds: boolean;
  hasBlockAttributes: boolean;
  /** Older versions keep the hyphens of `--force` in an id. */
  mayBeOlder: boolean;
}

function ids(page: Page, settings: HugoSettings): Id[] {
  const { idType, hasTypographer, keepsHtml, hasTermIds, hasBlockAttributes, mayBeOlder } = settings;
  const rules = hasTypographer ? { ...TEXT_RULES, text: withSmartDashes } : TEXT_RULES;
  // Only a heading's last line counts.
  const slug = (text: string): string =>
    SLUGS[idType](lowerEach(text.slice(text.lastIndexOf("\n") + 1).trim())) || "heading";
  const isAttributes = (content: string, heading: Heading): boolean =>
    content !== "-" && isAttributeList(content) && !hasClosingHashes(heading, page);
  const headings = markdownHeadings(page, hasTermIds).filter(({ spans }) => spans.length > 0);
  return [
    ...headingIds(headings, rules, slug, isAttributes),
    ...alsoAccepted(mayBeOlder ? headingIds(headings, TEXT_RULES, slug, isAttributes) : []),
    ...(keepsHtml ? htmlIds(page) : []),
    ...braceIds(
      page,
      ({ follows, endsBlock }) =>
        hasBlockAttributes && (follows === "codeFence" || (endsBlock && /Start$/.test(follows))),
    ),
    ...footnoteIds(page, ({ number, use }) => [`fn:${number}`, `fnref${use > 1 ? use - 1 : ""}:${number}`]),
  ];
}

export const hugoWith = bySettings((settings: HugoSettings) => ({
  dialect: {
    rawBlocks: [
      {
        // {{< highlight sh >}}, or a site's own {{< code-toggle >}}
        opening: /^\{\{< *(highlight|code[\w-]*)\b(?!.*\/>\}\})/,
        closingOf: ([, name]) => new RegExp(`\\{\\{< */ *${name} *>`),
      },
    ],
    hasTemplates: true,
    // A shortcode with its arguments, such as `{{< note a >}}`.
    codeCalls: /\{\{[<%]\s*(?!(?:rel)?ref\b)[a-z][\s\S]{0,2000}?[%>]\}\}/gim,
    ownLinks: [
      {
        // {{< relref "a.md#b" >}} or {{% ref path="a" %}}#b
        syntax: "source template",
        mark: /\{\{[<%] *(?:rel)?ref /i,
        pattern:
          /\{\{[<%] *(?:rel)?ref +(?:path=)?["`]?(?<path>[^\s"`#]*)(?:#(?<id>[^\s"`]+))?["`]? *[%>]\}\}(?:#(?<idAfter>[^\s)"]+))?/dgi,
      },
    ],
  },
  ids: (page) => ids(page, settings),
}));
