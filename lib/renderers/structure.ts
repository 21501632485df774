import {
  type Dialect,
  type FootnoteMark,
  type Heading,
  headingsAndTerms,
  type OwnLink,
  type Page,
} from "../markdown/index.js";
import { anyOf, inOrder } from "../util/patterns.js";
import type { Id } from "./types.js";

/** No site generator gives `<h2>` an id of its own. */
export const markdownHeadings = (page: Page, withTerms: boolean = false): Heading[] =>
  (withTerms ? headingsAndTerms(page) : page.headings).filter(({ syntax }) => syntax !== "html");

/** The spaces before a heading. */
export const indentOf = ({ line }: Heading, page: Page): number =>
  /^ */.exec(page.lines[line - 1] ?? "")?.[0].length ?? 0;

/** Parsers older than CommonMark underline one line only. */
export const isMultiLine = ({ syntax, line, lastLine }: Heading): boolean => syntax === "setext" && lastLine - line > 1;

export const MARKDOWN_TAG = /^<\w+\s[^<>]*\bmarkdown\b/;

/** Lets a heading follow a matching tag at once, by making the tag's line a paragraph. */
export const openHtmlBlocks = (lines: readonly string[], tag: RegExp): string[] =>
  lines.map((line, index) => (lines[index + 1]?.startsWith("#") && tag.test(line) ? `. ${line}` : line));

export const footnoteIds = (page: Page, idsOf: (mark: FootnoteMark, index: number) => string[]): Id[] =>
  page.footnoteMarks.flatMap(idsOf).map((id) => ({ id }));

export const gfmFootnoteIds = (page: Page): Id[] =>
  footnoteIds(page, ({ label, use }) => [
    "footnote-label",
    `user-content-fn-${label.toLowerCase()}`,
    `user-content-fnref-${label.toLowerCase()}${use > 1 ? `-${use}` : ""}`,
  ]);

/** A component's tag with its first children, up to a blank line. All the rows of a table count. */
export const COMPONENT = anyOf(
  "",
  /<\w*Table\b[\s\S]{0,50000}?<\/\w*Table>/, // <APITable> … </APITable>
  /<(?!Badge\b)[A-Z][\s\S]{0,2000}?(?:\/>|<\/[A-Z][\w.]*>|\n[ \t]*\n|$(?![\s\S]))/, // <Option name="a" />
);

/** `href` or `to` on a component, with a literal path or fragment. */
export const COMPONENT_LINK: OwnLink = {
  syntax: "component",
  mark: /<[A-Z]/,
  pattern: inOrder(
    "dg",
    /<[A-Z][\w.]*\s(?:[^<>{}]|\{[^{}]{0,300}\}){0,1000}?/, // <Card icon={a}
    /(?<=\s)(?:href|to)=(?<quote>["'])(?<path>(?:\.{0,2}\/(?!\/)[^\s"'#]*)?)(?:#(?<id>[^\s"']+))?\k<quote>/, // href="/a#b"
  ),
};

export const MDX = {
  markdownEverywhere: true,
  // Without HTML blocks, a comment with a blank line in it would no longer hide its content.
  rawBlocks: [
    { opening: /^<!--/, closingOf: () => /-->/ },
    { opening: /^\{\/\*/, closingOf: () => /\*\/\}/ },
  ],
  codeCalls: new RegExp(COMPONENT, "gm"),
  ownLinks: [COMPONENT_LINK],
} satisfies Dialect;
