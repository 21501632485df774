import type { Braces, Heading, OwnLink, Page, Syntax } from "../markdown/index.js";
import { plainCounter } from "./counter.js";
import { braceIds, hasClosingHashes, htmlIds, idIn, splitHeading } from "./explicit-ids.js";
import { footnoteIds, indentOf, isMultiLine, MARKDOWN_TAG, markdownHeadings, openHtmlBlocks } from "./structure.js";
import { lowerEach, nothing, type TextRules, withSmartDashes } from "./text.js";
import type { Id } from "./types.js";
import { bySettings } from "./variants.js";

const TEXT_RULES: TextRules = {
  text: withSmartDashes,
  // Single backticks keep their padding.
  code: ({ text, source }) => (source.startsWith("``") ? text : source.slice(1, -1)),
  footnote: nothing,
  html: nothing,
};
const XML_NAME_ID = /^#[\p{L}_:][\p{L}\p{M}\p{N}_:.·-]*$/u;

const slug = (text: string): string =>
  lowerEach(text)
    .replace(/[^\p{Alphabetic}\p{M}\p{Nd}\p{Pc} \t-]/gu, "")
    .replace(/[ \t]/g, "-");

/** `{: #id}` on the line before or after a heading replaces its id. */
function idBeside({ line, lastLine }: Heading, page: Page): string | undefined {
  const idOnLine = (number: number): string | undefined =>
    idIn(/^\s*\{(:[^{}]*)\}\s*$/.exec(page.lines[number - 1] ?? "")?.[1] ?? "");
  return idOnLine(lastLine + 1) ?? (page.lines[line - 3]?.trim() ? undefined : idOnLine(line - 1));
}

const takesAttributes = ({ content, follows }: Braces): boolean =>
  content.startsWith(":") && follows !== "text" && follows !== "bracket";

function ids(page: Page, parsesHtmlBlocks: boolean): Id[] {
  const numbered = plainCounter();
  const headings = markdownHeadings(page)
    .filter((heading) => (parsesHtmlBlocks || !heading.inRawHtml) && !isMultiLine(heading))
    .filter((heading) => heading.syntax === "setext" || heading.inList || indentOf(heading, page) === 0)
    .map((heading) => {
      const isId = (content: string, before: string): boolean =>
        /\s/.test(before) && XML_NAME_ID.test(content) && !hasClosingHashes(heading, page);
      const { text, explicitId } = splitHeading(heading, TEXT_RULES, isId);
      return { id: idBeside(heading, page) ?? explicitId ?? numbered(slug(text)), heading };
    });
  const footnotes = footnoteIds(page, ({ label, use }) => [
    `fn:${label}`,
    `fnref:${label}${use > 1 ? `:${use - 1}` : ""}`,
  ]);
  return [...headings, ...braceIds(page, takesAttributes, { mayWrap: true }), ...htmlIds(page), ...footnotes];
}

const LIQUID = /\{[{%]/;
/** What may follow a link. Anything else goes on with its path. */
const END = String.raw`(?=[\s)"'>]|$)`;
const ownLink = (syntax: Syntax, pattern: RegExp): OwnLink => ({
  syntax,
  mark: LIQUID,
  pattern: new RegExp(pattern.source + END, "dg"),
});

export const jekyllWith = bySettings(({ parsesHtmlBlocks }: { parsesHtmlBlocks: boolean }) => ({
  dialect: {
    rewrite: (lines) => openHtmlBlocks(lines, parsesHtmlBlocks ? /^<(?!!)/ : MARKDOWN_TAG),
    rawInsideHtml: !parsesHtmlBlocks,
    rawBlocks: [
      { opening: /^\{%-? *(highlight|comment)\b/, closingOf: ([, name]) => new RegExp(`\\{%-? *end${name}\\b`) },
    ],
    hasTemplates: true,
    // A tag with its arguments, such as `{% note a %}`.
    codeCalls: /\{%-?\s*(?!(?:end)?(?:raw|highlight|comment)|link|post_url)\w[\s\S]{0,2000}?%\}/gm,
    // A loop, or a value on a line of its own.
    unseenContent: /\{%-?\s*for\b|^ *\{\{[^{}\n]*\}\} *$/m,
    ownLinks: [
      // {% link a.md %}#b
      ownLink(
        "source template",
        /\{%-? *link +(?<path>[^\s{}%]+(?: [^\s{}%]+){0,20}?) *-?%\}(?:#(?<idAfter>[^\s)"]+))?/,
      ),
      ownLink("post template", /\{%-? *post_url +(?<path>[^\s{}%]+) *-?%\}(?:#(?<idAfter>[^\s)"]+))?/),
      // {{ "/a#b" | relative_url }}
      ownLink(
        "url template",
        /\{\{ *["'](?<path>[^\s"'#]*)(?:#(?<id>[^\s"']+))?["'] *\| *(?:relative|absolute)_url *\}\}(?:#(?<idAfter>[^\s)"]+))?/,
      ),
      // {{ site.baseurl }}/a#b
      ownLink("url template", /\{\{ *site\.baseurl *\}\}(?<path>\/[^\s(){}#"'>]*)(?:#(?<id>[^\s(){}"'>]+))?/),
    ],
  },
  ids: (page) => ids(page, parsesHtmlBlocks),
  generatedIds: /^markdown-toc(?:-|$)/,
  // The bold or linked words that open an item of a list.
  pluginInput: /^ *[*-] +(?:<!--.*?-->)?(?:\*[\s\S]{1,300}?[^*]\*|\[[^\]]{1,300}\])/gm,
}));
