// Recognises a link in another version or another file, by its text and the words around it.

import { destinationsWithOffsets, withoutDestinations } from "../../markdown/index.js";
import { groupBy } from "../../util/group-by.js";
import { memoize } from "../../util/memoize.js";
import { once } from "../../util/once.js";
import { THRESHOLDS } from "./thresholds.js";
import { shareKept, wordsOf } from "./word-pairs.js";

/** One link in one text. Plain data, so that it can be cached. */
export interface Mention {
  destination: string;
  text: string;
  /** The other words of its paragraph, list item or table row. */
  context: ReadonlySet<string>;
}

export const keyOf = ({ destination, text, context }: Mention): unknown[] => [destination, text, ...context];

/** The links of one text. */
export interface Mentions {
  /** By the offset at which the destination starts. */
  at(offset: number): Mention | undefined;
  to(destination: string): Mention[];
  /** Those that have a link's text and most of the words around it, wherever they lead. */
  like(mention: Mention): Mention[];
}

const CHARACTERS_AROUND = 300;
/** A blank line, or the start of an item, a row, a heading or a definition. */
const BLOCK_START = /\n[ \t>]*(?=\r?\n|[-*+|#] |\d+[.)] |\[[^\]\n]+\]:)/;
/** The host blanks them in the linted text. */
const COMMENT = /<!--.*?(?:-->|$)/gs;

interface Unread {
  destination: string;
  text: string;
  offset: number;
  mention(): Mention;
}

export const mentionsIn = (source: string): Mentions =>
  indexed(
    destinationsWithOffsets(source).map(({ destination, offset }) => {
      const start = Math.max(0, offset - CHARACTERS_AROUND);
      const opening = source[offset] === "]" ? start + source.slice(start, offset).lastIndexOf("[") + 1 : offset;
      const text = source.slice(opening, offset).replace(/\s+/g, " ");
      const mention = once(() => ({ destination, text, context: new Set(wordsAround(source, opening, offset)) }));
      return { destination, text, offset: source.indexOf(destination, offset), mention };
    }),
  );

/** Any word may be an entry of a navigation, or the path in an include. It stays the same wherever it is put. */
export const wordsAsMentions = (source: string): Mentions =>
  indexed(
    Array.from(source.matchAll(/[^\s"'`,:[\]{}()<>]+/g), ({ 0: destination, index: offset }) => {
      const mention = (): Mention => ({ destination, text: destination, context: new Set() });
      return { destination, text: destination, offset, mention };
    }),
  );

function indexed(all: Unread[]): Mentions {
  const byOffset = once(() => new Map(all.map((each) => [each.offset, each])));
  const byDestination = once(() => groupBy(all, ({ destination }) => [destination]));
  const byText = once(() => groupBy(all, ({ text }) => [text]));
  const mentionsOf = (found: typeof all = []): Mention[] => found.map(({ mention }) => mention());
  return {
    at: (offset) => byOffset().get(offset)?.mention(),
    to: (destination) => mentionsOf(byDestination().get(destination)),
    like: memoize((mention) => mentionsOf(byText().get(mention.text)).filter((each) => isSameMention(each, mention))),
  };
}

/** The link's text lies from `opening` to `closing`. */
function wordsAround(source: string, opening: number, closing: number): string[] {
  // The link itself may be what starts its block, as a definition does.
  const upToLink = source.slice(Math.max(0, closing - CHARACTERS_AROUND), closing + "]:".length);
  const before = (upToLink.split(BLOCK_START).at(-1) as string).slice(0, opening - closing - "]:".length);
  const [after = ""] = source.slice(closing, closing + CHARACTERS_AROUND).split(BLOCK_START);
  return wordsOf(withoutDestinations(`${before} ${after}`.replace(COMMENT, " ")));
}

/** True for one link before and after its paragraph was moved, rewrapped or lightly edited, wherever it leads. */
export function isSameMention(a: Mention, b: Mention): boolean {
  if (a.text !== b.text) return false;
  const [shorter, longer] = a.context.size <= b.context.size ? [a.context, b.context] : [b.context, a.context];
  return longer.size === 0 || shareKept(shorter, longer) >= THRESHOLDS.sameContext;
}
