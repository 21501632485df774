// Most of a page holds nothing that we need. These tests alone decide what is skipped.

/** Elements that can hold headings, which some renderers then leave as raw HTML. */
export const WRAPPERS = "div|details|section|article|aside|center|figure|nav|header|footer|table|blockquote";

/** Looking for the `=` first is several times faster than looking for the words. */
const ANCHOR_IN_HTML = new RegExp(String.raw`=(?<=(?:id|name)\s*=)|</?(?:h[1-6]|${WRAPPERS})`, "i");
/** Also an id in braces, a footnote's mark, or a heading that lacks its space. */
const ANCHOR_IN_TEXT = new RegExp(String.raw`${ANCHOR_IN_HTML.source}|\{[^{}]*#|\[\^|#(?<=^[ \t>]*#)`, "im");
/** Also a reference, or a definition, which can overrule a later one whatever its destination. */
const ANCHOR_OR_LABEL = new RegExp(String.raw`${ANCHOR_IN_TEXT.source}|\][[:]`, "im");
const ANY_LINK = /\][(:]|=(?<=(?:href|src)\s*=)/i;
const LINK_BUT_NO_URL = /\](?:\(|:(?! https?:))(?!https?:)|=(?<=href\s*=)(?!"https?:)/i;
const LINK_WITHOUT_PATH = /(?:\][(:]|=(?<=href\s*=))[\s<>"'\\]*[#?]/i;

export interface WorthReading {
  html(text: string): boolean;
  text(text: string): boolean;
  link(text: string): boolean;
}

const withLinks = (link: WorthReading["link"]): WorthReading => ({
  html: (text) => link(text) || ANCHOR_IN_HTML.test(text),
  text: (text) => link(text) || ANCHOR_OR_LABEL.test(text),
  link,
});

/** A page that is read for one of these may have some of the rest too. */
export const WORTH_READING = {
  anchors: { html: (text) => ANCHOR_IN_HTML.test(text), text: (text) => ANCHOR_IN_TEXT.test(text), link: () => false },
  "links within the page": withLinks((text) => text.includes("#") && LINK_WITHOUT_PATH.test(text)),
  "relative links with a fragment": withLinks((text) => text.includes("#") && LINK_BUT_NO_URL.test(text)),
  "all links": withLinks((text) => ANY_LINK.test(text)),
} satisfies Record<string, WorthReading>;

export type Wanted = keyof typeof WORTH_READING;

/** A reference to a heading, or a link in a site's own syntax, such as `{{< ref "#a" >}}` or `?id=a`. */
const OTHER_LINK = /\]\[|\{[{%]|\?id=/;

/** False for text that surely has no link that is wanted, on any site. */
export const mayBeLink = (text: string, wanted: Wanted): boolean =>
  WORTH_READING[wanted].link(text) || OTHER_LINK.test(text);
