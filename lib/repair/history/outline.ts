import { type Name, nameOf } from "../../project/index.js";
import type { Section } from "../../renderers/index.js";
import { once } from "../../util/once.js";
import { TOP_OF_PAGE } from "../types.js";
import { nameOfFile } from "./same-file.js";
import type { WordPairs } from "./word-pairs.js";

/** A section of one version of a file, with its text. */
export interface SectionText {
  file: string;
  section: Section;
  /** Its title, or the id of an anchor that has no heading. */
  title: string;
  name(): Name;
  /** Up to the next heading. */
  source(): string;
  text(): WordPairs;
  /** With its subsections. */
  wholeText(): WordPairs;
}

const LINES_OF_AN_ANCHOR = 10;

/** A page whose title is in its front matter has no heading for its top, so the file's name stands in. */
export function withTop(file: string, sections: Section[]): Section[] {
  const first = sections.find(({ level }) => level > 0);
  if (first?.level === 1 || first?.line === 1) return sections;
  return [{ ids: [TOP_OF_PAGE], title: nameOfFile(file).words.join(" "), level: 1, line: 0 }, ...sections];
}

export function outlineOf(
  file: string,
  sections: Section[],
  lines: string[],
  pairsOf: (text: string) => WordPairs,
): SectionText[] {
  return sections.map((section, position): SectionText => {
    const { line, level } = section;
    const title = section.title || (section.ids[0] as string);
    const sourceUpTo = (ends: (other: Section) => boolean): string => {
      let next = position + 1;
      while (next < sections.length && !ends(sections[next] as Section)) next++;
      const end = (sections[next]?.line ?? Infinity) - 1;
      // An anchor's text starts on its own line, and a heading's on the next.
      const own =
        level > 0
          ? lines.slice(line, end)
          : lines.slice(line - 1, Math.max(line, Math.min(end, line + LINES_OF_AN_ANCHOR)));
      return own.join("\n");
    };
    const source = once(() => sourceUpTo((other) => level === 0 || other.level > 0));
    return {
      file,
      section,
      title,
      name: once(() => nameOf(title)),
      source,
      text: once(() => pairsOf(source())),
      wholeText: once(() => pairsOf(sourceUpTo((other) => level === 0 || (other.level > 0 && other.level <= level)))),
    };
  });
}
