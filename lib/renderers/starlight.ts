import { slug } from "github-slugger";
import type { Page } from "../markdown/index.js";
import { Counter } from "./counter.js";
import { htmlIds } from "./explicit-ids.js";
import { gfmFootnoteIds, MDX, markdownHeadings } from "./structure.js";
import { nothing, textOf, withSmartDashes } from "./text.js";
import type { Id, Renderer } from "./types.js";

function ids(page: Page): Id[] {
  const counter = new Counter();
  const headings = markdownHeadings(page).map((heading) => ({
    id: counter.unique(slug(textOf(heading.spans, { text: withSmartDashes, html: nothing }))),
    heading,
  }));
  // Astro 5 drops one final hyphen.
  const older = headings.filter(({ id }) => id.endsWith("-")).map(({ id }) => ({ id: id.slice(0, -1) }));
  return [...headings, ...older, ...htmlIds(page), ...gfmFootnoteIds(page), { id: "_top" }];
}

export const starlight: Renderer = { dialect: {}, ids, generatedIds: /^tab-(?:panel-)?\d+(?:-\d+)?$/ };
export const starlightMdx: Renderer = { ...starlight, dialect: MDX };
