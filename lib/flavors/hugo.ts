import { decodeString } from "micromark-util-decode-string";
import type { Heading, Page } from "../page/index.js";
import { hasClosingHashes, headingIds, htmlIds, isAttributeList } from "./explicit-ids.js";
import type { Flavor, Id } from "./flavor.js";
import { footnoteIds, markdownHeadings } from "./structure.js";
import { asShown, lowerEach, nothing, type Reading, withSmartDashes } from "./text.js";

const READING: Reading = {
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
    ...headingIds(headings, READING, slug, isAttributes),
    ...footnoteIds(page, ({ number, use }) => [`fn:${number}`, `fnref${use > 1 ? use - 1 : ""}:${number}`]),
  ];
}

export const hugo: Flavor = {
  title: "Hugo",
  dialect: { include: /\{\{[<%]\s*(?!(?:rel)?ref\b)[a-z]/i },
  ids,
  site: {
    markers: ["hugo.toml", "hugo.yaml", "hugo.json", "config/_default"],
    weakMarkers: ["config.toml", "config.yaml"],
    contentFolder: (config) => /^contentDir *[=:] *["']?([^"'#\r\n]+)/m.exec(config)?.[1]?.trim() ?? "content",
    customSlugs: /auto(?:Heading)?IDType\W+(?:github-ascii|blackfriday)/i,
    variant: (config) => (/\bunsafe\W+true/i.test(config) ? hugoWithRawHtml : undefined),
    indexNames: ["_index", "index"],
    urlEndings: ["/", ""],
    pagesAreFolders: true,
  },
};

const hugoWithRawHtml: Flavor = { ...hugo, ids: (page) => [...ids(page), ...htmlIds(page)] };
