import { slug } from "github-slugger";
import { type Heading, type Page, visibleText } from "../markdown/index.js";
import { Counter } from "./counter.js";
import { idIn, isAttributeList, trailingBraces } from "./explicit-ids.js";
import { lowerEach } from "./text.js";
import type { Id, Renderer } from "./types.js";

/** The tags whose `id` and `name` are known to survive GitHub's sanitizer. */
const KEPT_TAG =
  /^(?:a|b|blockquote|br|code|dd|del|details|div|dl|dt|em|h[1-6]|hr|i|img|ins|kbd|li|mark|ol|p|picture|pre|q|rp|rt|ruby|s|samp|section|source|span|strike|strong|sub|summary|sup|table|tbody|td|tfoot|th|thead|tr|tt|ul|var)$/;
const TAG_THAT_LOSES_ITS_ID = /^(?:input|script|style)$/;
const NOT_ASCII = /[^\0-\x7F]/;

const KEEP_CASE = true;
const recordedSlug = (text: string): string => slug(lowerEach(text), KEEP_CASE);

/** github-slugger was recorded in 2021. Later reports have GitHub keep joiners and newer letters. */
const reportedSlug = (text: string): string =>
  lowerEach(text)
    .replace(/[^\p{Alphabetic}\p{M}\p{Nd}\p{Pc}\p{Join_Control} -]/gu, "")
    .replaceAll(" ", "-");

/** Where the evidence is split, every reading is accepted. Repairs write the first. */
const READINGS = [reportedSlug, recordedSlug, (text: string): string => reportedSlug(text.replaceAll("İ", "i"))];

const isDisputed = (text: string): boolean =>
  NOT_ASCII.test(text) && (text.includes("İ") || reportedSlug(text) !== recordedSlug(text));

function headingIds(headings: Heading[]): Id[] {
  const texts = headings.map(({ spans }) => visibleText(spans));
  const readings = isDisputed(texts.join(" ")) ? READINGS : [recordedSlug];
  const ids: Id[] = [];
  for (const slugOf of readings) {
    const counter = new Counter();
    texts.forEach((text, index) => {
      ids.push({ id: counter.unique(slugOf(text)), heading: slugOf === readings[0] ? headings[index] : undefined });
    });
  }
  return ids;
}

/** `{#id}` is not GitHub's syntax, but MD051 accepts it and many renderers do, also as `{ #id }` or `{: #id }`. */
function customIdOf(heading: Heading): string | undefined {
  const content = trailingBraces(heading)?.content.replace(/^:/, "");
  return content && isAttributeList(content) ? idIn(content) : undefined;
}

function ids(page: Page): Id[] {
  const headings = page.headings.filter(({ inFootnote, spans }) => !inFootnote && spans.length > 0);
  const found = headingIds(headings);
  for (const heading of headings) {
    const id = customIdOf(heading);
    if (id) found.push({ id, heading });
  }
  for (const { id, tag, line } of page.htmlIds) {
    if (!TAG_THAT_LOSES_ITS_ID.test(tag)) found.push({ id, line: KEPT_TAG.test(tag) ? line : undefined });
  }
  if (page.footnoteMarks.length > 0) found.push({ id: "footnote-label" });
  // GitHub's own anchor for the box around a README.
  found.push({ id: "readme" });
  return found;
}

export const github: Renderer = {
  dialect: {},
  isFixed: true,
  ids,
  lineRange: /^L(\d+)(?:C\d+)?(?:-L(\d+)(?:C\d+)?)?$/,
  idPrefix: "user-content-",
  generatedIds: /^(?:user-content-)?fn(?:ref)?-.+-[\da-f]{32}$/,
};
