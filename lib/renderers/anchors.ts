import { slug } from "github-slugger";
import { type Heading, type Page, visibleText } from "../markdown/index.js";
import { once } from "../util/once.js";
import { wellFormed } from "../util/text.js";
import type { Renderer } from "./types.js";
import { type Unseen, unseenIn } from "./unseen.js";
import { patternOf } from "./unsure-headings.js";

/** A place that links can lead to: a heading with the anchors on and beside it, or an anchor by itself. */
export interface Section {
  /** The first is the one to write, other things being equal. */
  ids: string[];
  /** Empty for an anchor without a heading. */
  title: string;
  /** The title as typed, if that differs. */
  markup?: string;
  /** 0 for an anchor without a heading. */
  level: number;
  /** Its line in the file. */
  line: number;
  /** Its heading spells out its id, as in `{#id}`, so no slug is made of it. */
  hasOwnId?: true;
  /** Set if its heading has more than text in it. Any id that fits this may be its own, so none is written. */
  idPattern?: string;
  /** An anchor elsewhere on the page has one of its ids, and another renderer may lead there. */
  sharesId?: true;
  /** It is the term of a definition list. */
  isTerm?: true;
  /** It is typed as `##Title`. Its id will work once the space is added, and is not among the page's ids. */
  lacksSpace?: true;
}

/** All that links need to know about a page. */
export interface Anchors {
  /** Every id that works, with its section unless no repair should lead to it. */
  ids: Map<string, Section | undefined>;
  /** In page order. */
  sections: Section[];
  /** What further ids the page may have. Only a link that fails asks. */
  unseen: (() => Unseen) | undefined;
  /** It holds both sides of a merge, so some of its sections are about to go. */
  hasConflict: boolean;
  /** The other files that it was read from. */
  included?: string[];
  /** It includes something that could not be read. */
  hasGaps?: boolean;
}

const ONLY_MARKUP = /^\s*(?:(?:<[^<>]*>|\[\](?:\(\))?\{[^{}]*\}|\(\S+\)=)\s*)*$/;
const MAX_LINES_ABOVE_HEADING = 4;

export function anchorsOf(page: Page, renderer: Renderer, pageCode: string | undefined): Anchors {
  const ids = new Map<string, Section | undefined>();
  const sections = new Map<Heading | string, Section>();
  const headingsByLine = once(() => headingsByAnchorLine(page));

  for (const made of renderer.ids(page)) {
    const id = wellFormed(made.id);
    const line = made.heading?.line ?? made.line;
    const holder = ids.get(id);
    if (holder && made.line !== undefined && headingsByLine().get(made.line)?.line !== holder.line)
      holder.sharesId = true;
    if (holder) continue;
    if (line === undefined || id === "") {
      ids.set(id, undefined);
      continue;
    }
    const heading = made.heading ?? headingsByLine().get(line);
    const section = sections.get(heading ?? id) ?? {
      ids: [],
      title: heading ? visibleText(heading.spans).trim() : "",
      level: heading?.level ?? 0,
      line: heading?.line ?? line,
    };
    section.ids.push(id);
    if (heading?.isTerm) section.isTerm = true;
    if (heading?.source && heading.source !== section.title) section.markup = heading.source;
    if (made.heading && page.lines[line - 1]?.includes(`#${id}`, made.heading.level)) section.hasOwnId = true;
    sections.set(heading ?? id, section);
    ids.set(id, section);
  }
  for (const [heading, section] of renderer.isFixed ? [] : sections) {
    const pattern = typeof heading === "string" || section.hasOwnId ? undefined : patternOf(heading, Boolean(pageCode));
    if (pattern !== undefined) section.idPattern = pattern;
  }
  const all = [...sections.values()];
  for (const { line, level, title } of page.headingsWithoutSpace) {
    all.push({ ids: [slug(title.trim())], title, level, line, lacksSpace: true });
  }
  return {
    ids,
    sections: all.sort((a, b) => a.line - b.line),
    unseen:
      pageCode !== undefined || renderer.dialect.codeCalls
        ? once(() => unseenIn(page, renderer, pageCode, ids))
        : undefined,
    hasConflict: hasConflict(page),
  };
}

/** A page about git may show the markers in code. */
function hasConflict({ lines, code }: Page): boolean {
  const isCode = (line: number): boolean => code.some((block) => block.line <= line && line <= block.lastLine);
  return lines.some((text, index) => text.startsWith("<<<<<<< ") && !isCode(index + 1));
}

/** An anchor belongs to a heading if it is in it, or right below or above it with no text between. */
function headingsByAnchorLine({ headings, lines }: Page): Map<number, Heading> {
  const byLine = new Map<number, Heading>();
  const isBare = (line: number): boolean => line > 0 && ONLY_MARKUP.test(lines[line - 1] ?? "-");
  const headingLines = new Set(headings.map(({ line }) => line));
  for (const heading of headings) {
    for (let line = heading.line - 1; line >= heading.line - MAX_LINES_ABOVE_HEADING; line--) {
      if (headingLines.has(line) || byLine.has(line) || !isBare(line)) break;
      byLine.set(line, heading);
    }
    for (let line = heading.line; line <= heading.lastLine; line++) byLine.set(line, heading);
    if (isBare(heading.lastLine + 1)) byLine.set(heading.lastLine + 1, heading);
  }
  return byLine;
}
