import type { Page } from "../markdown/index.js";
import { braceIds, htmlIds } from "./explicit-ids.js";
import { markdownHeadings } from "./structure.js";
import { nothing, textOf } from "./text.js";
import type { Id } from "./types.js";
import { alsoAccepted, bySettings } from "./variants.js";

const LABEL = /^[ \t>]*\((\S.*)\)=[ \t]*$/;
/** `(name)=`, `:name: x` or `.. _name:`, on a line of its own. */
const LABEL_LINE = /^[ \t>]*(?:\((\S.*)\)=|:?(?:name|label): +(\S.*)|\.\. _(\S.*):)[ \t]*$/gm;
const BRACES = /\{[^{}\n]*\}/g;
/** `{py:function} name(…)`, or the same in reStructuredText. */
const OBJECT = /(?:\{[a-z]+:[a-z]+\}|^ *\.\. [a-z]+:[a-z]+::) +([\w.-]+)/gm;
/** What a glossary's fence holds. Its terms are the lines that are not indented. */
const GLOSSARY = /^(`{3,}|:{3,})\{glossary\}([\s\S]*?)(?:^\1|$(?![\s\S]))/gm;
/** The line above a `: definition`. It is a glossary's term if the list has the class `{.glossary}`. */
const TERM = /^([^\s:].*)\n: /gm;
const HEADING = /^#+ +(.*)/gm;

/** The names that a page defines for the whole project, in lower case. They also count inside directives. */
export function mystLabelsIn(text: string, withHeadings: boolean = false): string[] {
  const groupsOf = (pattern: RegExp): string[] =>
    Array.from(text.matchAll(pattern), (match) => match.slice(1).join(""));
  return [
    ...groupsOf(LABEL_LINE),
    ...(text.match(BRACES) ?? []).flatMap((braces) => /#([^\s{}]+)/.exec(braces)?.[1] ?? []),
    ...groupsOf(OBJECT),
    ...Array.from(text.matchAll(GLOSSARY), ([, , terms = ""]) => terms.match(/^[^\s:].*/gm) ?? []).flat(),
    ...(text.includes("{.glossary}") ? groupsOf(TERM) : []),
    ...(withHeadings ? groupsOf(HEADING) : []),
  ].map((label) => label.trim().toLowerCase());
}

/** What links in Markdown use. */
const slug = (text: string): string =>
  text
    .toLowerCase()
    .replaceAll(" ", "-")
    .replace(/[^\p{L}\p{N}_-]/gu, "");

/** What docutils puts in the HTML. */
const htmlId = (text: string): string =>
  text
    .toLowerCase()
    .replace(/[ßæœøđł]/g, (letter) => ({ ß: "sz", æ: "ae", œ: "oe", ø: "o", đ: "d", ł: "l" })[letter] ?? letter)
    .normalize("NFKD")
    .replace(/[^\0-\x7F]/g, "")
    .replace(/[^a-z\d]+/g, "-")
    .replace(/^[\d-]+|-$/g, "");

function ids(page: Page, slugDepth: number): Id[] {
  const lastSuffix = new Map<string, { id: string; count: number }>();
  const taken = new Set<string>();
  // Suffixes pile up: `same`, `same-1`, `same-1-2`. A page with a hundred copies gets no longer ids than that.
  function unique(base: string): string {
    let { id, count } = lastSuffix.get(base) ?? { id: base, count: 0 };
    while (taken.has(id) && count < 100) id = `${id}-${++count}`;
    lastSuffix.set(base, { id, count });
    taken.add(id);
    return id;
  }

  const labels = page.lines.flatMap((text, index) => {
    const id = LABEL.exec(text)?.[1];
    return id ? { id, line: index + 1 } : [];
  });
  const headings = markdownHeadings(page).flatMap((heading) => {
    const text = textOf(heading.spans, { footnote: nothing, html: nothing }).replace(/\{[\w:-]+\}(?=\S)/g, "");
    return [...(heading.level <= slugDepth ? [unique(slug(text))] : []), htmlId(text)].map((id) => ({ id, heading }));
  });
  const named = mystLabelsIn(page.lines.join("\n")).flatMap((id) => [{ id }, { id: htmlId(id) }]);
  return [
    ...headings,
    ...labels,
    ...alsoAccepted([
      ...named,
      ...page.footnoteMarks.map(({ label }) => ({ id: htmlId(label) })),
      ...braceIds(page, () => true, { mayWrap: true }),
    ]),
    ...htmlIds(page),
  ];
}

export const mystWith = bySettings(({ slugDepth }: { slugDepth: number }) => ({
  // Directives and substitutions.
  dialect: { codeCalls: /^ *(?:`{3,}|:{3,})\{.*(?:\n *:.*)*|\{\{[^{}]{0,500}/gm },
  ids: (page) => ids(page, slugDepth),
  generatedIds: /^(?:id\d+|term-.+|module-.+|equation-.+)$/,
}));
