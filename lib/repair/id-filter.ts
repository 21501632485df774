// Tells without a parse that a page cannot have an id, which spares parsing nearly all old versions and linked pages.

import { linesThatMayGiveIds } from "../markdown/index.js";
import { withoutCounter } from "../renderers/index.js";
import { memoize } from "../util/memoize.js";
import { once } from "../util/once.js";
import { anyOf } from "../util/patterns.js";
import type { Reader } from "../workspace/index.js";

/** The lines that an id could be made from. They are joined, since most versions have the same as the last. */
export const idLinesIn = (text: string): string => linesThatMayGiveIds(text).join("\0");

export const ID_LINES: Reader<string> = {
  read: (text) => ({ kind: "read", value: structuredClone(idLinesIn(text)) }),
  sizeOf: ({ length }) => length,
};

/** What some renderer leaves out of a heading's id. */
const LEFT_OUT = anyOf(
  "g",
  /!\[[^\]]*|\[\^[^\]]*/, // An image, or a footnote's mark.
  /\]\(<[^>]*|\]\([^)]*|\]\[[^\]]*|\w+:\/\/\S*/, // Where a link leads.
  /<[^>]*>|\{[^}]*\}/, // A tag, or attributes.
  /&#?\w+;|:[\w+-]+|\((?:c|r|tm)\)/, // `&amp;`, `:tada:` or `(c)`.
);
const MAX_HEADING_LENGTH = 2000;

/** Renderers differ on whether a final `Σ` becomes `ς` or `σ`. */
const fold = (text: string): string => text.normalize("NFKD").toLowerCase().replaceAll("ς", "σ");

/** What every renderer puts in a heading's id: plain letters, and the digits after the first of them. */
const surelyKeptOf = (line: string): string =>
  line
    .slice(0, MAX_HEADING_LENGTH)
    .toLowerCase()
    .replace(LEFT_OUT, "")
    .replace(/^[^a-z]+|[^a-z\d]/g, "");

/** A line as it is compared with ids. A page's lines are prepared once, for all the ids that are asked about. */
const prepared = memoize(
  (idLines: string[]) =>
    idLines.map((typed) => ({
      typed,
      folded: fold(typed),
      surelyKept: once(() => surelyKeptOf(typed)),
      /** An entity stands for any letter. */
      hasEntity: /&#?\w+;/.test(typed),
      /** Some renderers spell `ß` as `sz`, and call a heading with no letters "section". */
      isPlain: /^[\0-\x7F]*$/.test(typed) && /[a-z]/i.test(typed),
    })),
  new WeakMap(),
);

/** Gives a filter for a page's lines, which keeps those that name the id or are a heading that it may be the slug of. */
export function linesFor(id: string): (idLines: string[]) => string {
  const whole = fold(id);
  const name = withoutCounter(whole).replace(/[^\p{L}\p{N}]/gu, "");
  const outsideAscii = name.replace(/[a-z\d]/g, "");
  const namesIt = (line: string): boolean =>
    line.includes(whole) &&
    line
      .split(whole)
      .slice(0, -1)
      .some((before) => /[#="'(]$/.test(before));
  return memoize((idLines: string[]) =>
    prepared(idLines)
      .filter(({ folded, hasEntity, isPlain }) => hasEntity || hasInOrder(folded, isPlain ? name : outsideAscii))
      .filter(({ folded, surelyKept }) => namesIt(folded) || hasInOrder(whole, surelyKept()))
      .map(({ typed }) => typed)
      .join("\0"),
  );
}

function hasInOrder(text: string, letters: string): boolean {
  let position = 0;
  for (const letter of letters) {
    position = text.indexOf(letter, position) + 1;
    if (position === 0) return false;
  }
  return true;
}
