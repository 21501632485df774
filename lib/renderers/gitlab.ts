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
  isFixed: true,
  dialect: {},
  ids(page) {
    const counter = new Counter();
    const headings = markdownHeadings(page).map((heading) => ({
      id: counter.unique(
        slug(textOf(heading.spans, { image: asShown, html: nothing, footnote: nothing, break: () => " " })),
      ),
      heading,
    }));
    // GitLab removes hand-written ids in the versions that we know, so no repair leads to one.
    return [...headings, ...htmlIds(page).map(({ id }) => ({ id })), { id: "readme" }];
  },
  lineRange: /^L(\d+)(?:-L?(\d+))?$/,
  idPrefix: "user-content-",
  generatedIds: /^fn(?:ref)?-.+-\d+$/,
};
