// Most of a page holds nothing that we need. These tests decide what is skipped.

import { once } from "../util/once.js";
import { anyOf } from "../util/patterns.js";
import { childOf } from "./tokens.js";
import type { Dialect, Token } from "./types.js";

/** Elements that can hold headings. */
export const WRAPPERS = "div|details|section|article|aside|center|figure|nav|header|footer|table|blockquote";
export const HASH_AT_LINE_START = /#(?<=^[ \t>]*#)/m;

const WRAPPER = new RegExp(`</?(?:${WRAPPERS})`, "i");
const HEADING_TAG = /<\/?h[1-6]/i;
/** Looking for the `=` first is several times faster than looking for the words. */
const ANCHOR_IN_HTML = anyOf("im", /=(?<=(?:id|name)\s*=)/, HEADING_TAG);
/** Also an id in braces, a footnote's mark, or a heading that lacks its space. */
const ANCHOR_IN_TEXT = anyOf("im", ANCHOR_IN_HTML, WRAPPER, /\{[^{}]*#|\[\^/, HASH_AT_LINE_START);
/** Also a reference, or a definition, which can overrule a later one whatever its destination. */
const ANCHOR_OR_LABEL = anyOf("im", ANCHOR_IN_TEXT, /\][[:]/);

const ANY_LINK = /\][(:]|=(?<=(?:href|src|srcset)\s*=)/i;
const LINK_BUT_NO_URL = /\](?:\(|:(?! https?:))(?!https?:)|=(?<=href\s*=)(?!"https?:)/i;
const LINK_OR_IMAGE_BUT_NO_URL = anyOf("i", LINK_BUT_NO_URL, /=(?<=src\s*=)(?!"https?:)|=(?<=srcset\s*=)/);
const LINK_WITHOUT_PATH = /(?:\][(:]|=(?<=href\s*=))[\s<>"'\\]*[#?]/i;

/** Which links a page is read for, besides its anchors. It may come with some of the others too. */
const LINKS = {
  "no links": () => false,
  "links within the page": (text) => text.includes("#") && LINK_WITHOUT_PATH.test(text),
  "relative links with a fragment": (text) => text.includes("#") && LINK_BUT_NO_URL.test(text),
  "relative links": (text) => LINK_OR_IMAGE_BUT_NO_URL.test(text),
  "all links": (text) => ANY_LINK.test(text),
} satisfies Record<string, (text: string) => boolean>;

export type Wanted = keyof typeof LINKS;

/** Links without a fragment are wanted too. */
export const wantsPaths = (wanted: Wanted): boolean => wanted === "relative links" || wanted === "all links";

export class WorthReading {
  readonly link: (text: string) => boolean;
  readonly #otherText: RegExp;
  readonly #needsWrappers: () => boolean;

  constructor(wanted: Wanted, lines: readonly string[], { rawInsideHtml = false }: Dialect) {
    this.link = LINKS[wanted];
    this.#otherText = wanted === "no links" ? ANCHOR_IN_TEXT : ANCHOR_OR_LABEL;
    // A wrapper's end also ends an `<h2>` that was left open in it.
    this.#needsWrappers = once(() => rawInsideHtml || lines.some((line) => HEADING_TAG.test(line)));
  }

  text(text: string): boolean {
    return this.link(text) || this.#otherText.test(text);
  }

  html(text: string): boolean {
    return this.link(text) || ANCHOR_IN_HTML.test(text) || (WRAPPER.test(text) && this.#needsWrappers());
  }
}

/** Every link in a site's own syntax has this in it, as `{{< ref "#a" >}}` and `?id=a` do. */
export const TEMPLATE_MARK = /\{[{%]|\?id=/;
/** Every include that is no template tag has this in it. */
export const INCLUDE_MARK = /-8<-|\{!|include|^ *import\s/im;
/** A component's `to`, or docsify's fragment. */
const OTHER_LINK = /=(?<=\sto=)|\?id=/;
/** A template with a fragment in or after it. */
const TEMPLATE_WITH_HASH = /#(?<=\{[{%].{0,1000})/;

/** `[text][label]` may name a heading, unless the host has found the label's definition. */
function hasUndefinedReference({ text, children }: Token): boolean {
  if (!text.includes("][")) return false;
  const defined = children.filter((each) => each.type === "link" && childOf(each, "reference"));
  return text.split("][").length - 1 > defined.length;
}

/** False for a block that surely has no link that is wanted, on any site. */
export const mayHaveLink = (block: Token, wanted: Wanted): boolean =>
  LINKS[wanted](block.text) ||
  (wanted === "all links" && block.text.includes("://")) ||
  OTHER_LINK.test(block.text) ||
  (wantsPaths(wanted) ? TEMPLATE_MARK : TEMPLATE_WITH_HASH).test(block.text) ||
  hasUndefinedReference(block);
