import { headingIds, htmlIds } from "./explicit-ids.js";
import { markdownHeadings } from "./structure.js";
import { asTyped, nothing, type TextRules, withoutIcons } from "./text.js";
import type { Renderer } from "./types.js";
import { alsoAccepted } from "./variants.js";
import { dialect, slug, ids as vitepressIds } from "./vitepress.js";

const TEXT_RULES: TextRules = {
  text: ({ text }) => withoutIcons(text).replaceAll("~~", ""),
  footnote: asTyped,
  html: nothing,
  break: nothing,
};

export const vuepress: Renderer = {
  dialect,
  ids: (page) => [
    ...headingIds(
      markdownHeadings(page),
      TEXT_RULES,
      (text) => slug(text) || "heading",
      () => false,
    ),
    ...htmlIds(page),
    // Some themes add `{#id}`, as VitePress has it.
    ...alsoAccepted(vitepressIds(page)),
  ],
  // In a link to a page, `#1-a` becomes `#_1-a`.
  rewriteFragment: (fragment, hasPath) => (hasPath ? fragment.replace(/^\d/, "_$&") : fragment),
};
