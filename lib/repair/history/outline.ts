import { type Name, nameOf } from "../../project/index.js";
import type { Anchors, Section } from "../../renderers/index.js";
import { once } from "../../util/once.js";
import { splitLines } from "../../util/text.js";
import { type Passage, passageOf } from "./passages.js";

/** A section of one version of a file, with its text. */
export interface Chapter {
  file: string;
  section: Section;
  /** Its title, or the id of an anchor that has no heading. */
  title: string;
  name(): Name;
  /** Up to the next heading. */
  text(): Passage;
  /** With its subsections. */
  wholeText(): Passage;
}

const LINES_OF_AN_ANCHOR = 10;

export function outlineOf(file: string, { sections }: Anchors, text: string): Chapter[] {
  const lines = splitLines(text);
  return sections.map((section, position): Chapter => {
    const { line, level } = section;
    const title = section.title || (section.ids[0] as string);
    const upTo = (ends: (other: Section) => boolean): (() => Passage) =>
      once(() => {
        let next = position + 1;
        while (next < sections.length && !ends(sections[next] as Section)) next++;
        const end = (sections[next]?.line ?? Infinity) - 1;
        // An anchor's text starts on its own line, and a heading's on the next.
        const own =
          level > 0
            ? lines.slice(line, end)
            : lines.slice(line - 1, Math.max(line, Math.min(end, line + LINES_OF_AN_ANCHOR)));
        return passageOf(own.join("\n"));
      });
    return {
      file,
      section,
      title,
      name: once(() => nameOf(title)),
      text: upTo((other) => level === 0 || other.level > 0),
      wholeText: upTo((other) => level === 0 || (other.level > 0 && other.level <= level)),
    };
  });
}
