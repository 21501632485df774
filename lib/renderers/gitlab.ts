import { Counter } from "./counter.js";
import { htmlIds } from "./explicit-ids.js";
import { markdownHeadings } from "./structure.js";
import { asShown, nothing, textOf } from "./text.js";
import type { Renderer } from "./types.js";

const slug = (text: string): string =>
  text
    .toLowerCase()
    .replace(/[^\p{L}\p{M}\p{N}\p{Pc} -]/gu, "")
    .replaceAll(" ", "-");

export const gitlab: Renderer = {
  dialect: { include: /^::include\{/m },
  ids(page) {
    const counter = new Counter();
    const headings = markdownHeadings(page).map((heading) => ({
      id: counter.unique(slug(textOf(heading.spans, { image: asShown, html: nothing, break: () => " " }))),
      heading,
    }));
    return [...headings, ...htmlIds(page), { id: "readme" }];
  },
  idPrefix: "user-content-",
  generatedIds: /^fn(?:ref)?-.+-\d+$/,
};
