import { type Braces, isTerm, type Page } from "../markdown/index.js";
import { braceIds, htmlIds, splitHeading } from "./explicit-ids.js";
import { counterFrom, type Slugs, slugOf } from "./python-slugs.js";
import { footnoteIds, indentOf, isMultiLine, MARKDOWN_TAG, markdownHeadings, openHtmlBlocks } from "./structure.js";
import { nothing, type TextRules, withoutIcons, withoutInlineAttributes } from "./text.js";
import type { Id } from "./types.js";
import { bySettings } from "./variants.js";

export interface MkdocsSettings {
  slugs: Slugs;
  /** Undefined if tabs are only numbered. */
  tabSlugs: Slugs | undefined;
  tabsFollowHeading: boolean;
}

/** Admonitions, collapsible blocks, tabs and definitions, whose indented bodies are Markdown. */
const BLOCK_OPENER = /^( *)(?:(?:!!!|\?\?\?\+?) *[\w-]|(?:===[+!]*|:|\?\?\?\+?) +\S)/;
const TAB = /^\s*(?:===[+!]* +"(.*)"|\/{3,} *tab *\| *(.*?))\s*$/;

function rewrite(lines: readonly string[]): string[] {
  /** The indents of the open blocks' first lines. */
  const open: number[] = [];
  const dedented = lines.map((original) => {
    if (!original.trim()) return original;
    let line = open.length > 0 ? original.replace(/^\t+/, (tabs) => "    ".repeat(tabs.length)) : original;
    let indent = line.length - line.trimStart().length;
    let depth = 0;
    for (; depth < open.length && indent >= (open[depth] as number) + 4; depth++) indent -= 4;
    open.length = depth;
    line = line.slice(4 * depth);
    if (BLOCK_OPENER.test(line)) open.push(indent);
    return line.replace(/^(#{1,6})(?=[^#\s])/, "$1 ");
  });
  return openHtmlBlocks(dedented, MARKDOWN_TAG);
}

function takesAttributes({ follows, endsBlock, line }: Braces, page: Page): boolean {
  const text = page.lines[line - 1] ?? "";
  const endsTermOrCell = isTerm(page.lines, line - 1) || (endsBlock && text.trimStart().startsWith("|"));
  return (
    follows === "element" ||
    follows === "emphasis" ||
    follows === "codeFence" ||
    (follows === "lineStart" && endsBlock) ||
    endsTermOrCell
  );
}

function ids(page: Page, settings: MkdocsSettings): Id[] {
  const rules: TextRules = {
    text: withoutInlineAttributes,
    footnote: nothing,
    html: nothing,
  };
  const headings = markdownHeadings(page)
    .filter((heading) => !heading.inRawHtml && !isMultiLine(heading))
    .filter((heading) => heading.syntax === "setext" || indentOf(heading, page) % 4 === 0)
    .map((heading) => ({
      heading,
      ...splitHeading(heading, rules, (content, before) => before === " " && /^[^*]+$/.test(content)),
    }));
  const others = [...braceIds(page, (braces) => takesAttributes(braces, page)), ...blockIds(page)];
  const unique = counterFrom([
    ...headings.flatMap(({ explicitId }) => explicitId ?? []),
    ...others.map(({ id }) => id),
  ]);
  const headingIds = headings.map(({ heading, text, explicitId }) => ({
    id: explicitId ?? unique(slugOf(text, settings.slugs)),
    heading,
  }));

  const { tabSlugs } = settings;
  const idsByLine = new Map(headingIds.map(({ id, heading }) => [heading.line, id]));
  let above: string | undefined;
  const tabs = page.lines.flatMap((text, index) => {
    above = idsByLine.get(index + 1) ?? above;
    const label = tabSlugs && TAB.exec(text)?.slice(1).join("");
    if (!tabSlugs || !label) return [];
    const prefix = settings.tabsFollowHeading && above ? above + tabSlugs.separator : "";
    return [...new Set([withoutIcons(label), label])].map((each) => ({
      id: unique(prefix + slugOf(each, tabSlugs)),
      line: index + 1,
    }));
  });
  return [
    ...headingIds,
    ...tabs,
    ...others,
    ...htmlIds(page),
    ...footnoteIds(page, ({ label, use }) => [`fn:${label}`, `fnref${use > 1 ? use : ""}:${label}`]),
  ];
}

/** A `///` block takes an id from a line `attrs: {id: x}`. */
const blockIds = ({ lines }: Page): Id[] =>
  lines.flatMap((text, index) => {
    const id = /^\s+attrs: *\{.*?\bid: *["']?([^\s"',}]+)/.exec(text)?.[1];
    return id ? { id, line: index + 1 } : [];
  });

export const mkdocsWith = bySettings((settings: MkdocsSettings) => ({
  dialect: {
    rewrite,
    rawInsideHtml: true,
    lastDefinitionWins: true,
    hasTemplates: true,
    // Jinja, or a directive such as `::: mkdocs-click` with its options.
    codeCalls: /\{[%{][^{}]{0,2000}|^:::.*(?:\n +\S.*)*/gm,
    unseenContent: /^ *\{\{[^{}\n]*\}\} *$/m,
  },
  ids: (page) => ids(page, settings),
  // mkdocstrings makes `pkg.Thing.run` from `::: pkg.Thing`.
  unseenTopics: (prose) =>
    [...prose.matchAll(/^ *(?:#+ *)?::: ?(\w+)/gm)].map(([, name = ""]) => ["mkdocstrings", name]),
  generatedIds: /^__(?:tabbed_|codelineno-|span-|[a-z-]*caption_)\d|^tag:/,
  linksHeadingReferences: true,
}));
