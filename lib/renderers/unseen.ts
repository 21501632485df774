// Ids that code makes, such as a hook or a component. It makes them from its own input, and not from running prose.

import { type Page, proseOf } from "../markdown/index.js";
import { anyOf } from "../util/patterns.js";
import type { Renderer } from "./types.js";

/** What further ids a page may have, each with the code that would make them. */
export interface Unseen {
  /** The page takes in content that we cannot read, so any id may exist. */
  anything: string | undefined;
  /** The words that each piece of code is given, as ` one two `. */
  inputs: [code: string, words: string][];
  /** An id may be one of these, or go on from one with a dot or a hyphen. */
  prefixes: [code: string, prefix: string][];
}

/** A link does not make its own target. */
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
);
/** `Item ->`, `Name ::=` or `Name:` at the start of a line of code, as a grammar defines it. */
const DEFINED_IN_CODE = /^(?:@\w+ )?(\w+) *(?:->|::?=|:$)/;
const SCRIPT = /<(script|style)\b[\s\S]*?(?:<\/\1>|$)/g;
const SENTENCE = /^ *\p{L}+ \p{L}+ \p{L}+ /mu;

const wordsOf = (text: string): string[] => text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];
const asInput = (text: string): string => ` ${wordsOf(text.replace(LINK_TO_ANCHOR, " ")).join(" ")} `;
/** `<Tabs>` or `{{< figure`, as a message names it. */
const nameOfCall = (call: string): string =>
  /^.{0,40}?[\w.-]+\}?/s.exec(call.trim())?.[0].replace(/^<.*/s, "$&>") ?? "";

/** `pageCode` names the code that runs on every page, if any does. `ids` are those that we can see. */
export function unseenIn(
  page: Page,
  { dialect, unseenPrefixes }: Renderer,
  pageCode: string | undefined,
  ids: ReadonlyMap<string, unknown>,
): Unseen | undefined {
  if (pageCode === undefined && !dialect.codeCalls) return undefined;
  const prose = proseOf(page);
  const text = page.lines.join("\n");
  const calls = Array.from(
    dialect.codeCalls ? prose.matchAll(dialect.codeCalls) : [],
    ({ 0: call, index }): [string, string] => [nameOfCall(call), asInput(text.slice(index, index + call.length))],
  );
  // A page that is nothing but a component, such as a playground, has fragments of its own making.
  const isOnlyCode = calls.length > 0 && page.headings.length === 0 && !SENTENCE.test(prose.replace(SCRIPT, ""));
  // The renderer has made its own id of `{#id}` already.
  const isOpen = (marker: string): boolean => !ids.has(/^\{:? *#([^\s}]+)/.exec(marker)?.[1] ?? "\0");
  const content = dialect.unseenContent?.exec(prose)?.[0];
  return {
    anything: isOnlyCode ? calls[0]?.[0] : content && nameOfCall(content),
    inputs:
      pageCode === undefined ? calls : [...calls, [pageCode, markersIn(page).filter(isOpen).map(asInput).join("")]],
    prefixes: unseenPrefixes?.(prose) ?? [],
  };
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
    prefixes: all.flatMap((each) => each?.prefixes ?? []),
  };
}

/** The code that may make an id. `#r-items.fn` may come from a line `r[items.fn]`, and `#t-soil.dry` from `tag:soil.dry`. */
export function unseenMakerOf(id: string, { anything, inputs, prefixes }: Unseen): string | undefined {
  const all = wordsOf(id);
  // The first word may be a prefix that the code adds, if what follows is telling enough.
  const hasPrefix = all.length > 2 || (all[0]?.length ?? 0) <= 2 || /[a-z][A-Z]|-[A-Z]/.test(id);
  const forms = (hasPrefix ? [all, all.slice(1)] : [all])
    .filter(({ length }) => length > 0)
    .map((form) => ` ${form.join(" ")} `);
  const byInput = inputs.find(([, words]) => forms.some((form) => words.includes(form)));
  return anything ?? (prefixes.find(([, prefix]) => prefix === id.split(/[.-]/, 1)[0]) ?? byInput)?.[0];
}
