// Recognises a link in another version or another file, by its text and the words around it.
import { destinationsWithOffsets, hasDestination, withoutDestinations } from "../../markdown/index.js";
import { once } from "../../util/once.js";
import { THRESHOLDS } from "./thresholds.js";
import type { Version } from "./types.js";
import type { Versions } from "./versions.js";
import { shareKept, wordsOf } from "./word-pairs.js";

/** One link in one text. */
export interface Mention {
  destination: string;
  /** Where the destination starts. */
  offset: number;
  text: string;
  /** The other words of its paragraph, list item or table row. */
  context(): ReadonlySet<string>;
}

export const linksTo = (version: Version | undefined, destination: string, versions: Versions): boolean =>
  hasDestination((version && versions.savedTextOf(version)) ?? "", destination);

const CHARACTERS_AROUND = 300;
/** A blank line, or the start of an item, a row, a heading or a definition. */
const BLOCK_START = /\n[ \t>]*(?=\r?\n|[-*+|#] |\d+[.)] |\[[^\]\n]+\]:)/;

export function mentionsIn(text: string): Mention[] {
  return destinationsWithOffsets(text).map(({ destination, offset }) => {
    const start = Math.max(0, offset - CHARACTERS_AROUND);
    const opening = text[offset] === "]" ? start + text.slice(start, offset).lastIndexOf("[") + 1 : offset;
    const context = once(() => {
      // The link itself may be what starts its block.
      const before =
        text
          .slice(start, offset + 2)
          .split(BLOCK_START)
          .at(-1)
          ?.slice(0, opening - offset - 2) ?? "";
      const [after = ""] = text.slice(offset, offset + CHARACTERS_AROUND).split(BLOCK_START);
      return new Set(wordsOf(withoutDestinations(`${before} ${after}`)));
    });
    return {
      destination,
      offset: text.indexOf(destination, offset),
      text: text.slice(opening, offset).replace(/\s+/g, " "),
      context,
    };
  });
}

/** True for one link before and after its paragraph was moved, rewrapped or lightly edited, wherever it leads. */
export function isSameMention(a: Mention, b: Mention): boolean {
  if (a.text !== b.text) return false;
  const [shorter, longer] = a.context().size <= b.context().size ? [a, b] : [b, a];
  return longer.context().size === 0 || shareKept(shorter.context(), longer.context()) >= THRESHOLDS.sameContext;
}
