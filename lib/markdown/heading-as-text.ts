// Turns a heading's Markdown into a link's text.
import { spansOf, visibleText } from "./inline.js";
import { inlineOfLine } from "./parser/index.js";
import { childOf } from "./tokens.js";
import type { Token } from "./types.js";

const MAX_LENGTH = 1000;
/** Tags that only style their text. */
const STYLE_TAG = /^<\/?(?:code|kbd|em|strong|b|i|sub|sup|var|samp|s|del|ins|mark|small)>$/i;
const BADGE_TAG = /^<(?:[A-Z]|span\s[^>]*class|\w+-)/;
const FOOTNOTE_MARK = /\[\^[^\]]*\]/g;

/** As plain text in a heading they do no harm. In a link, they may pair with a later mark, or start code in MDX. */
const MAY_OPEN_SOMETHING = /[`<{}$]/;

/** Keeps code spans and emphasis, and leaves out what a link can't hold. `title` is what the heading shows. */
export function asLinkText(markup: string, title: string, { inTable }: { inTable: boolean }): string | undefined {
  if (markup.length > MAX_LENGTH) return undefined;
  const inline = inlineOfLine(markup.replace(FOOTNOTE_MARK, "").replace(/\s*\n\s*/g, " "), 1);
  const spans = spansOf(inline);
  if (spans.some(({ kind, text }) => kind === "text" && MAY_OPEN_SOMETHING.test(text))) return undefined;
  // In `## start <Version>4.1</Version>`, part of what the heading shows is only a badge.
  if (spans.some(({ kind, source }) => kind === "html" && BADGE_TAG.test(source))) return undefined;
  // By itself a heading lacks its page's definitions, so a reference link in it reads as brackets.
  const withoutSpacesAndDigits = (text: string): string => text.replace(/[\s\d]/g, "");
  const isReadRight = withoutSpacesAndDigits(visibleText(spans)) === withoutSpacesAndDigits(title);
  const text = (isReadRight ? inline.children.map(sourceOf).join("") : title.replace(/[\\`*_[\]<&]/g, "\\$&")).trim();
  return (inTable ? text.replace(/\\.|\|/g, (each) => (each === "|" ? "\\|" : each)) : text) || undefined;
}

function sourceOf(token: Token): string {
  const contentOf = (parent: Token | undefined): string => parent?.children.map(sourceOf).join("") ?? "";
  switch (token.type) {
    case "data":
      return token.text.replace(/[[\]\\]/g, "\\$&");
    case "link":
      return contentOf(childOf(token.children[0], "labelText"));
    case "autolink":
      return token.text.slice(1, -1);
    case "image":
      return "";
    case "htmlText":
      return STYLE_TAG.test(token.text) ? token.text : "";
    case "emphasis":
    case "strong":
    case "emphasisText":
    case "strongText":
      return contentOf(token);
    default:
      return token.text;
  }
}
