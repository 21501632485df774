import emojis from "markdown-it-emoji/lib/data/full.mjs";
import type { Braces, Page } from "../page/index.js";
import { braceIds, headingIds, htmlIds } from "./explicit-ids.js";
import type { Flavor, Id } from "./flavor.js";
import { markdownHeadings } from "./structure.js";
import { asTyped, nothing, type Reading, withoutInlineAttributes } from "./text.js";

const withoutEmoji = (text: string): string =>
  text.replace(/:([\w+-]+):/g, (shortcode, name: string) => (Object.hasOwn(emojis, name) ? "" : shortcode));

const READING: Reading = {
  text: (span, previous) => withoutEmoji(withoutInlineAttributes(span, previous)).replaceAll("~~", ""),
  entity: asTyped,
  footnote: asTyped,
  html: nothing,
};

const slug = (text: string): string =>
  text
    .normalize("NFKD")
    .replace(/[\u0300-\u036F]|\p{Cc}/gu, "")
    .replace(/[\s!-/:-@[-`{-~“”‘’]+/g, "-")
    .replace(/^-|-$/g, "")
    .replace(/^\d/, "_$&")
    .toLowerCase();

const takesAttributes = ({ follows, endsBlock }: Braces): boolean =>
  follows === "element" || follows === "emphasis" || endsBlock;

function ids(page: Page): Id[] {
  const headings = headingIds(markdownHeadings(page), READING, slug, (content) => content !== "");
  return [...headings, ...braceIds(page, takesAttributes), ...htmlIds(page)];
}

export const vitepress: Flavor = {
  title: "VitePress",
  // Included files, Vue components, and values put into a heading.
  dialect: { include: /<!--\s*@include:|^[ \t]*<(?!Badge\b)[A-Z]|^#.*\{\{/m },
  ids,
  site: {
    markers: [...["js", "ts", "mjs", "mts"].map((extension) => `.vitepress/config.${extension}`), ".vitepress"],
    customSlugs: /\bslugify\b/,
    indexNames: ["index"],
    urlEndings: ["", ".html"],
  },
};
