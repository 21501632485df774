import type { Braces, Heading, Page } from "../markdown/index.js";
import { Counter } from "./counter.js";
import { type TextRules, textOf } from "./text.js";
import type { Id } from "./types.js";

const ATTRIBUTE = /[^\s"'=]+=(?:"[^"]*"|'[^']*')|\S+/g;
const ID_ATTRIBUTE = /^(?:#|id=)["']?(.+?)["']?$/;

/** The id in an attribute list such as `.class #id key="value"`. */
export function idIn(attributes: string): string | undefined {
  const ids = (attributes.replace(/^:/, "").match(ATTRIBUTE) ?? []).map((each) => ID_ATTRIBUTE.exec(each)?.[1]);
  return ids.findLast(Boolean);
}

/** True if braces hold nothing but ids, classes and `key=value` pairs. */
export const isAttributeList = (content: string): boolean =>
  (content.match(ATTRIBUTE) ?? []).every((each) => /^(?:[#.]\S|[\w-]+=|-$)/.test(each));

/** True for `## Title ##`, where several renderers miss attributes before the closing hashes. */
export const hasClosingHashes = ({ syntax, line }: Heading, page: Page): boolean =>
  syntax === "atx" && (page.lines[line - 1] ?? "").trimEnd().endsWith("#");

/** The content of the braces that end a heading, with the character before them. */
export function trailingBraces({ source }: Heading): { content: string; before: string } | undefined {
  const open = source.endsWith("}") ? source.lastIndexOf("{") : -1;
  return open < 0 ? undefined : { content: source.slice(open + 1, -1), before: source.charAt(open - 1) };
}

/** A heading's text and explicit id, where the renderer takes as attributes the final braces that `accepts` passes. */
export function splitHeading(
  heading: Heading,
  rules: TextRules,
  accepts: (content: string, before: string) => boolean,
): { text: string; explicitId: string | undefined } {
  const text = textOf(heading.spans, rules);
  const braces = text.endsWith("}") && trailingBraces(heading);
  if (!braces || !accepts(braces.content, braces.before)) return { text, explicitId: undefined };
  return { text: text.slice(0, Math.max(0, text.lastIndexOf("{"))).trimEnd(), explicitId: idIn(braces.content) };
}

/** Gives each heading its explicit id or else a numbered slug. Only earlier explicit ids count as taken. */
export function headingIds(
  headings: Heading[],
  rules: TextRules,
  slug: (text: string) => string,
  accepts: (content: string, heading: Heading) => boolean,
): Id[] {
  const counter = new Counter();
  return headings.map((heading) => {
    const isUnescaped = (content: string, before: string): boolean => before !== "\\" && accepts(content, heading);
    const { text, explicitId } = splitHeading(heading, rules, isUnescaped);
    return { id: explicitId ? counter.reserve(explicitId) : counter.unique(slug(text)), heading };
  });
}

/** The ids in those braces that the renderer takes as attributes. */
export function braceIds(page: Page, accepts: (braces: Braces) => boolean, { mayWrap = false } = {}): Id[] {
  return page.braces.flatMap((braces) => {
    const id = (mayWrap || !braces.content.includes("\n")) && accepts(braces) && idIn(braces.content);
    return id ? { id, line: braces.line } : [];
  });
}

/** Browsers look for a `name` on `<a>` only. */
export const htmlIds = (page: Page): Id[] =>
  page.htmlIds.filter(({ tag, attribute }) => attribute === "id" || tag === "a").map(({ id, line }) => ({ id, line }));
