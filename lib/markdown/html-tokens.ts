import { lazyImport } from "../util/lazy-import.js";
import { ESCAPED_TAGS } from "./inline.js";

export interface Attribute {
  /** As typed, with its entities. */
  value: string;
  offset: number;
}

export interface HtmlListener {
  openTag(name: string, attributes: Map<string, Attribute>, offset: number): void;
  closeTag(name: string): void;
  text(raw: string): void;
}

// The package's entry point also loads a DOM that we have no use for, and takes three times as long.
const tokenizers = lazyImport<{ default: typeof import("htmlparser2").Tokenizer }>("htmlparser2", "Tokenizer.js");
const entities = lazyImport<typeof import("entities/decode")>("entities/decode");

export const decodeHtmlText = (raw: string): string => (raw.includes("&") ? entities().decodeHTML(raw) : raw);
export const decodeAttribute = (raw: string): string => (raw.includes("&") ? entities().decodeHTMLAttribute(raw) : raw);

const ESCAPED_TAG_START = new RegExp(`<(?=/?(?:${ESCAPED_TAGS})[\\s/>])`, "gi");
const ignore = (): void => {};

/** Reports the tags and text of an HTML fragment. Returns true if the fragment ends inside a comment. */
export function tokenizeHtml(html: string, listener: HtmlListener): boolean {
  let tag = { name: "", offset: 0, attributes: new Map<string, Attribute>() };
  let attributeName = "";
  let attribute: Attribute = { value: "", offset: 0 };
  let lastCommentEnd = -1;
  const finishTag = (): void => listener.openTag(tag.name, tag.attributes, tag.offset);

  const tokenizer = new (tokenizers().default)(
    { decodeEntities: false },
    {
      onopentagname(start, end) {
        tag = { name: html.slice(start, end).toLowerCase(), offset: start, attributes: new Map() };
      },
      onattribname(start, end) {
        attributeName = html.slice(start, end).toLowerCase();
        attribute = { value: "", offset: end };
      },
      onattribdata(start, end) {
        attribute = { value: html.slice(start, end), offset: start };
      },
      onattribend() {
        if (!tag.attributes.has(attributeName)) tag.attributes.set(attributeName, attribute);
      },
      onopentagend: finishTag,
      onselfclosingtag: finishTag,
      onclosetag: (start, end) => listener.closeTag(html.slice(start, end).toLowerCase()),
      ontext: (start, end) => listener.text(html.slice(start, end)),
      oncomment(start, end) {
        if (html.startsWith("<!--", start - 4)) lastCommentEnd = end;
      },
      onattribentity: ignore,
      oncdata: ignore,
      ondeclaration: ignore,
      onend: ignore,
      onprocessinginstruction: ignore,
      ontextentity: ignore,
    },
  );
  // A tag that GitHub prints as text must not hide the tags after it.
  tokenizer.write(html.replace(ESCAPED_TAG_START, " "));
  tokenizer.end();
  return lastCommentEnd >= html.length;
}
