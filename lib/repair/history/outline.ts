import { type Name, nameOf } from "../../project/index.js";
import type { Section } from "../../renderers/index.js";
import { once } from "../../util/once.js";
import { TOP_OF_PAGE } from "../types.js";
import { nameOfFile } from "./same-file.js";
import { THRESHOLDS } from "./thresholds.js";
import { shareKept, type WeightOf, type WordPairs } from "./word-pairs.js";

/** A section of one version of a file, with its text. */
export interface SectionText {
  file: string;
  section: Section;
  /** Its title, or the id of an anchor that has no heading. */
  title: string;
  name(): Name;
  /** The headings that it lies under, nearest first. */
  parents: SectionText[];
  /** The line that opens it. */
  firstLine: string;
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
  const open: SectionText[] = [];
  return sections.map((section, position): SectionText => {
    const { line, level } = section;
    while (level > 0 && (open.at(-1)?.section.level ?? 0) >= level) open.pop();
    const title = section.title || (section.ids[0] ?? "");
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
    const read: SectionText = {
      file,
      section,
      title,
      name: once(() => nameOf(title)),
      parents: open.toReversed(),
      firstLine: lines[line - 1] ?? "",
      source,
      text: once(() => pairsOf(source())),
      wholeText: once(() => pairsOf(sourceUpTo((other) => level === 0 || (other.level > 0 && other.level <= level)))),
    };
    if (level > 0) open.push(read);
    return read;
  });
}

export const hasText = ({ wholeText }: SectionText): boolean => wholeText().size >= THRESHOLDS.shortestText;

/** The share of an old section's text that a new one has, from 0 to 1. */
export function textKept(old: SectionText, now: SectionText, weightOf?: WeightOf): number {
  if (!hasText(old)) return 0;
  const hasOwnText = old.text().size >= THRESHOLDS.shortestText;
  const own = hasOwnText ? shareKept(old.text(), now.text(), weightOf) : 0;
  // A parent holds all the text of its subsections, so here the texts must be alike both ways.
  const kept = shareKept(old.wholeText(), now.wholeText(), weightOf);
  const whole = kept > own ? Math.min(kept, shareKept(now.wholeText(), old.wholeText())) : 0;
  return Math.max(own, whole * (hasOwnText ? THRESHOLDS.textInSubsections : 1));
}

/** For two sections of one title. Text counts wherever it is below the heading. */
export const keepsText = (old: SectionText, now: SectionText, share: number): boolean =>
  (old.source().trim() !== "" && old.source() === now.source()) ||
  !hasText(old) ||
  [old.text(), old.wholeText()].some((text) => shareKept(text, now.wholeText()) >= share);
