import { normalizeIdentifier } from "micromark-util-normalize-identifier";
import type { Containers, HeadingBlock, Html } from "./blocks.js";
import { type HtmlSource, htmlSource } from "./html-source.js";
import { type Attribute, decodeAttribute, decodeHtmlText, tokenizeHtml } from "./html-tokens.js";
import type { TokenSpan } from "./inline.js";
import { bracketsOf, type Destination, htmlDestination, markdownDestination, textPlaceOf } from "./links.js";
import type { FootnoteMark, Heading, Link, Page, Span, Syntax } from "./types.js";
import { type WorthReading, WRAPPERS } from "./worth-reading.js";

const HEADING_TAG = /^h[1-6]$/;
const WRAPPER_TAG = new RegExp(`^(?:${WRAPPERS})$`);
const HAS_WORD = /\p{L}/u;

/** The URLs of `srcset="a.png 1x, b.png 2x"`. One may have commas in it, as `data:` does. */
const urlsIn = (srcset: Attribute): Attribute[] =>
  Array.from(srcset.value.matchAll(/(?<=^\s*|,\s+|\s[\d.]+[wx],)\S*[^\s,]/g), ({ 0: value, index }) => ({
    value,
    offset: srcset.offset + index,
  }));

/** Builds a page from its content in reading order. HTML elements may open in one block and close in another. */
export class Collector {
  readonly page: Page;
  /** An HTML heading that is still taking text. */
  #openHeading: Heading | undefined;
  #openHeadingDepth = 0;
  #openLink: Link | undefined;
  /** For each open wrapper element, whether it has a `markdown` attribute. */
  readonly #wrappers: boolean[] = [];
  /** The list whose current item has shown no word yet. */
  #entryOf: number | undefined;
  #inComment = false;
  readonly #worth: WorthReading;
  readonly #latestMarks = new Map<string, FootnoteMark>();

  constructor(lines: readonly string[], worth: WorthReading) {
    this.#worth = worth;
    this.page = {
      lines,
      frontMatter: [],
      headings: [],
      headingsWithoutSpace: [],
      code: [],
      htmlIds: [],
      braces: [],
      footnoteMarks: [],
      links: [],
      references: [],
    };
  }

  /** True while an unclosed HTML comment hides the Markdown. */
  get hidden(): boolean {
    return this.#inComment;
  }

  /** Any text may be part of an open heading, or end a comment. */
  needsAllText(): boolean {
    return this.#openHeading !== undefined || this.#inComment;
  }

  addMarkdownHeading(
    { syntax, level, line, lastLine, inline }: HeadingBlock,
    spans: Span[],
    containers: Containers,
  ): void {
    const heading = this.#addHeading(syntax, level, line, containers);
    heading.lastLine = lastLine;
    heading.source = inline?.text ?? "";
    heading.spans = spans;
  }

  addLink(kind: Link["kind"], syntax: Syntax, destination: Destination | undefined, text: string): Link | undefined {
    if (!destination || this.#inComment) return undefined;
    const { path, fragment, wraps } = destination;
    // A list's entry is its first link to a section.
    const isEntry = kind !== "image" && fragment !== undefined;
    const link: Link = { kind, syntax, path, fragment, wraps, text, list: isEntry ? this.#entryOf : undefined };
    this.page.links.push(link);
    if (isEntry) this.#entryOf = undefined;
    return link;
  }

  addInline(spans: readonly TokenSpan[], containers: Containers, inTable: boolean): void {
    const outerHeading = this.#openHeading;
    this.#entryOf = containers.list;
    for (const span of spans) {
      if (span.kind === "linkStart") this.#openLink = this.#addInlineLink(span, inTable);
      else if (span.kind === "image") this.#addMarkdownLink("image", span, span.text);
      else if (span.kind === "linkEnd") this.#openLink = undefined;
      else if (span.kind === "html" && !span.text) this.#addHtml(span.token, containers, false);
      else if (span.kind === "footnote") span.text = this.#markFootnote(span.source.slice(2, -1));
      if (span.text && span.kind !== "image") this.#addText(span);
    }
    if (this.#openHeading !== outerHeading) this.#openHeading = undefined;
    this.#openLink = this.#entryOf = undefined;
  }

  addHtmlBlock(block: Html, containers: Containers): void {
    this.#addHtml(block, containers, true);
    this.#openLink = this.#entryOf = undefined;
  }

  #addInlineLink(span: TokenSpan, inTable: boolean): Link | undefined {
    const link = this.#addMarkdownLink("link", span, "");
    if (link) link.textPlace = textPlaceOf(span.token, link, inTable);
    return link;
  }

  #addMarkdownLink(kind: Link["kind"], span: TokenSpan, text: string): Link | undefined {
    const link = this.addLink(kind, "markdown", this.#destinationOf(span), text);
    if (link) link.brackets = bracketsOf(span.token, link);
    return link;
  }

  #destinationOf({ token }: TokenSpan): Destination | undefined {
    return this.#worth.link(token.text) ? markdownDestination(token) : undefined;
  }

  #addHeading(syntax: Heading["syntax"], level: number, line: number, containers: Containers): Heading {
    const heading: Heading = {
      line,
      lastLine: line,
      level,
      syntax,
      source: "",
      spans: [],
      inFootnote: containers.inFootnote,
      inList: containers.list !== undefined,
      inRawHtml: this.#wrappers.includes(false),
    };
    this.page.headings.push(heading);
    this.#openHeading = undefined;
    return heading;
  }

  #addText(span: Span): void {
    this.#openHeading?.spans.push(span);
    if (this.#openLink) this.#openLink.text += span.text;
    if (this.#entryOf !== undefined && HAS_WORD.test(span.text)) this.#entryOf = undefined;
  }

  #markFootnote(label: string): string {
    const key = normalizeIdentifier(label);
    const earlier = this.#latestMarks.get(key);
    const mark = earlier ? { ...earlier, use: earlier.use + 1 } : { label, number: this.#latestMarks.size + 1, use: 1 };
    this.#latestMarks.set(key, mark);
    this.page.footnoteMarks.push(mark);
    return String(mark.number);
  }

  #addHtml(token: Html, containers: Containers, isBlock: boolean): void {
    const { text } = token;
    this.#inComment &&= !text.includes("-->");
    const opensComment = text.lastIndexOf("<!--") > text.lastIndexOf("-->");
    if (!this.#openHeading && !this.#openLink && !opensComment && !this.#worth.html(text)) return;

    const source = htmlSource(token, containers, this.page.lines);
    const endsInComment = tokenizeHtml(source.html, {
      openTag: (name, attributes, offset) => {
        const { line } = source.positionOf(offset);
        this.#addIds(name, attributes, line);
        const srcset = attributes.get("srcset");
        for (const url of srcset ? urlsIn(srcset) : []) this.#addHtmlLink("image", url, source);
        if (name === "a" && attributes.has("href"))
          this.#openLink = this.#addHtmlLink("link", attributes.get("href"), source);
        else if (name === "img") this.#addHtmlLink("image", attributes.get("src"), source);
        else if (name === "li") this.#entryOf = token.startLine;
        else if (HEADING_TAG.test(name)) this.#openHeadingTag(name, line, containers);
        else if (WRAPPER_TAG.test(name) && isBlock) this.#wrappers.push(attributes.has("markdown"));
      },
      closeTag: (name) => {
        if (name === "a") this.#openLink = undefined;
        else if (WRAPPER_TAG.test(name)) this.#wrappers.pop();
        if (HEADING_TAG.test(name) || this.#wrappers.length < this.#openHeadingDepth) this.#openHeading = undefined;
      },
      text: (raw) => {
        const isWanted = this.#openHeading || this.#openLink || this.#entryOf !== undefined;
        if (isWanted) this.#addText({ kind: "text", text: decodeHtmlText(raw), source: raw });
      },
    });
    this.#inComment ||= endsInComment;
  }

  #addIds(tag: string, attributes: Map<string, Attribute>, line: number): void {
    for (const attribute of ["id", "name"] as const) {
      const value = attributes.get(attribute)?.value;
      if (value) this.page.htmlIds.push({ id: decodeAttribute(value), tag, attribute, line });
    }
  }

  #addHtmlLink(kind: Link["kind"], url: Attribute | undefined, source: HtmlSource): Link | undefined {
    return this.addLink(
      kind,
      "html",
      url && htmlDestination(url.value, (offset) => source.positionOf(url.offset + offset)),
      "",
    );
  }

  #openHeadingTag(name: string, line: number, containers: Containers): void {
    const level = Number(name.slice(1));
    this.#openHeading = this.#addHeading("html", level, line, containers);
    this.#openHeadingDepth = this.#wrappers.length;
  }
}
