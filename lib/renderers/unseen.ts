// Ids that code makes, such as a hook or a component. It makes them from its own input, and not from running prose.

import { type Page, proseOf } from "../markdown/index.js";
import { anyOf } from "../util/patterns.js";
import { collapseSpaces } from "../util/text.js";
import type { Renderer } from "./types.js";

/** What further ids a page may have, each with the code that would make them. */
export interface Unseen {
  /** The page takes in content that we cannot read, so any id may exist. */
  anything: string | undefined;
  /** The words that each piece of code is given, as ` one two `. */
  inputs: [code: string, words: string][];
  /** What some code documents. An id may start or end with such a word. */
  topics: [code: string, word: string][];
  /** What a layout may make a section of, such as the key `further_reading`. An id must be all of one. */
  frontMatter: string[];
}

/** `[a](#loam)` in a component is no sign that the component makes `#loam`. */
const LINK_TO_ANCHOR = anyOf(
  "gm",
  /\[[^[\]]{0,300}\]\([^()#]{0,300}#[^()]{0,300}\)/, // [text](a.md#b)
  /^ *\[[^[\]\n]+\]:.*/, // [label]: a.md#b
  /(?:(?:href|to)=["']|\]\()[^\s"'()]*/, // href="a.md#b"
  /\?id=[^\s)]*/, // docsify's a?id=b
  /#[\w-]+["'](?= *(?:[%>]\}\}|\|))/, // The end of {{< ref "a#b" >}}
);

/** What code that runs on the whole page may take for an instruction. */
const MARKER = anyOf(
  "gm",
  /<!--[\s\S]{0,500}?-->/,
  /\{[^{}\n]{1,300}\}/, // {#id}
  /(?<=\w|\[)\[[^[\]\n]{1,300}\]|\[#[^[\]\n]{1,300}\]/, // r[items.fn], [[name]] or [#id]
  /<\w+-[^<>]{0,500}>/, // <api-field name="x">
  /^ *(?::{2,}|@).*/, // ::: module
  /^ *[\w-]+[:.]\S+ *$/, // tag:soil.dry
  /^\(\S+\)=$| \^[\w-]+$/, // (label)= or ^block
);
/** `Item ->`, `Name ::=` or `Name:` at the start of a line of code, as a grammar defines it. */
const DEFINED_IN_CODE = /^(?:@\w+ )?(\w+) *(?:->|::?=|:$)/;
const NOT_SHOWN = /<(script|style)\b[\s\S]*?(?:<\/\1>|$(?![\s\S]))|^import .*/gm;
const WORDS_OF_AN_INTRODUCTION = 25;

const wordsOf = (text: string): string[] => text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];
const asInput = (text: string): string => ` ${wordsOf(text.replace(LINK_TO_ANCHOR, " ")).join(" ")} `;
const CLOSINGS: Record<string, string> = { "{": "}", "{{": "}}", "{%": "%}", "{{<": ">}}", "{{%": "%}}" };
const LONGEST_WHOLE_CALL = 40;

/** `<Tabs>`, `{{ crate.name }}` or `{{< figure … >}}`, as a message names it. */
function nameOfCall(code: string): string {
  const call = collapseSpaces(code);
  const [tag] = /^<[\w.:-]+/.exec(call) ?? [];
  if (tag) return `${tag}>`;
  const [start = "", opening = ""] = /^(\{\{[<%]?|\{%?)?\W{0,4}[\w.:-]{0,40}/.exec(call) ?? [];
  const closing = CLOSINGS[opening] ?? "";
  return call.length <= LONGEST_WHOLE_CALL && call.endsWith(closing.slice(-1)) ? call : `${start} … ${closing}`.trim();
}

/** `pageCode` names the code that runs on every page, if any does. `ids` are those that we can see. */
export function unseenIn(
  page: Page,
  { dialect, unseenTopics, pluginInput }: Renderer,
  pageCode: string | undefined,
  ids: ReadonlyMap<string, unknown>,
): Unseen {
  const prose = proseOf(page);
  const text = page.lines.join("\n");
  const calls = Array.from(
    dialect.codeCalls ? prose.matchAll(dialect.codeCalls) : [],
    ({ 0: call, index }): [string, string] => [nameOfCall(call), asInput(text.slice(index, index + call.length))],
  );
  const isMostlyCode = calls.length > 0 && !hasOwnContent(page, prose, dialect.codeCalls as RegExp);
  // A layout may fill such a page, as with the original of a translation.
  const isOnlyFrontMatter = page.frontMatter.length > 0 && text.trim() === "";
  // The renderer has made its own id of `{#id}` already.
  const isOpen = (marker: string): boolean => !ids.has(/^\{:? *#([^\s}]+)/.exec(marker)?.[1] ?? "\0");
  const content = dialect.unseenContent?.exec(prose)?.[0];
  const markers = (): string[] => [
    ...markersIn(page).filter(isOpen),
    ...((pluginInput && text.match(pluginInput)) ?? []),
  ];
  return {
    anything: isOnlyFrontMatter
      ? "the layout of that empty page"
      : isMostlyCode
        ? calls[0]?.[0]
        : content && nameOfCall(content),
    inputs: pageCode === undefined ? calls : [...calls, [pageCode, markers().map(asInput).join("")]],
    topics: [...(unseenTopics?.(prose) ?? []), ...topicsOf(prose)],
    frontMatter: dialect.hasTemplates ? page.frontMatter.flatMap((line) => line.split(/[:=](.*)/, 2)).map(asInput) : [],
  };
}

/** `<PluginPermissions />` on a line of its own may well write `#permission-table`. */
function topicsOf(prose: string): Unseen["topics"] {
  return [...prose.matchAll(/^ *<([A-Z]\w*)[^<>]{0,500}\/> *$/gm)].flatMap(([, name = ""]) =>
    (name.match(/[A-Z][a-z]{4,}/g) ?? []).map((word): [string, string] => [`<${name}>`, word.toLowerCase()]),
  );
}

const singular = (word: string): string => word.replace(/s$/, "");

/** `{{< flags >}}` or `<Flags />` as the last line. It is given nothing, so it brings content of its own. */
const ENDS_IN_BARE_CALL = /\n *(?:\{\{[<%] *\w[\w/-]* *[>%]\}\}|<[A-Z]\w* *\/>)$/;

/** False for a page with only a title and an introduction to what code makes, such as "The options are listed below." */
function hasOwnContent({ headings }: Page, prose: string, codeCalls: RegExp): boolean {
  const outsideCode = prose.replace(codeCalls, "");
  const words = wordsOf(outsideCode.replace(NOT_SHOWN, "").replace(LINK_TO_ANCHOR, "")).length;
  const isBeforeCode = words < WORDS_OF_AN_INTRODUCTION || ENDS_IN_BARE_CALL.test(prose.trimEnd());
  // Text that refers to parts of its own page is no introduction.
  const isIntroduction = isBeforeCode && (words === 0 || !outsideCode.includes("](#"));
  return !isIntroduction || headings.some(({ level }) => level > 1);
}

function markersIn({ lines, code }: Page): string[] {
  const outside = [...lines];
  // A fence's first line may have attributes.
  for (const { line, lastLine } of code) outside.fill("", line, lastLine);
  const codeLines = code.flatMap(({ line, lastLine }) => lines.slice(line - 1, lastLine));
  const defined = codeLines.flatMap((line) => DEFINED_IN_CODE.exec(line)?.[1] ?? []);
  return [...(outside.join("\n").match(MARKER) ?? []), ...defined];
}

export function mergeUnseen(all: (Partial<Unseen> | undefined)[]): Unseen {
  return {
    anything: all.find((each) => each?.anything)?.anything,
    inputs: all.flatMap((each) => each?.inputs ?? []),
    topics: all.flatMap((each) => each?.topics ?? []),
    frontMatter: all.flatMap((each) => each?.frontMatter ?? []),
  };
}

/** The code that may make an id. It may add a prefix, as `def-` in `#def-loam`, so only the last word must be its input. */
export function codeThatMayMake(id: string, { anything, inputs, topics, frontMatter }: Unseen): string | undefined {
  const words = wordsOf(id);
  const last = words.findLast((word) => !/^\d+$/.test(word)) ?? words.at(-1);
  const byInput = inputs.find(([, input]) => input.includes(` ${last} `));
  const ends = [id.split(/[.-]/, 1)[0] ?? "", last ?? ""].map(singular);
  const byName = topics.find(([, word]) => ends.includes(singular(word)));
  const byLayout = frontMatter.includes(asInput(id)) ? "a layout that reads the front matter" : undefined;
  return anything ?? (byName ?? byInput)?.[0] ?? byLayout;
}
