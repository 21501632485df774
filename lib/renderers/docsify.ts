import type { Heading, Page } from "../markdown/index.js";
import { plainCounter } from "./counter.js";
import { htmlIds } from "./explicit-ids.js";
import { markdownHeadings } from "./structure.js";
import { asTyped, lowerAscii, nothing, textOf } from "./text.js";
import type { Id, Renderer } from "./types.js";
import { alsoAccepted } from "./variants.js";

const OPTION = /(?:^|\s):([\w-]+:?)=?([\w%-]+)?/g;
const IGNORE_MARK = /<!-- \{docsify-ignore(?:-all)?\} -->|\{docsify-ignore(?:-all)?\}/g;
const ENTITIES: Record<string, string> = { "&": "amp", "<": "lt", ">": "gt", '"': "quot", "'": "39" };

const slug = (text: string): string =>
  lowerAscii(text)
    .replace(/<[^<>]+>/g, "")
    .replace(/[\u2000-\u206F\u2E00-\u2E7F!-,./:-@[-^`{-~]/g, "")
    .replace(/\s/g, "-")
    .replace(/^\d/, "_$&");

/** Version 5 slugs the source, without the addresses of links and without emoji. */
const textInVersion5 = ({ source }: Heading): string => source.replace(/\[([^[\]]+)\]\([^()]+\)/g, "$1");
const slugOfVersion5 = (text: string): string =>
  slug(
    text
      .trim()
      .normalize()
      .replace(/\uFE0F|\p{Emoji_Presentation}|\p{Extended_Pictographic}/gu, ""),
  );

/** Version 4 slugs the rendered HTML, with its entities. */
const textInVersion4 = ({ spans }: Heading): string =>
  textOf(spans, {
    footnote: asTyped,
    html: nothing,
    entity: ({ text, source }) => (source.startsWith("&#") ? source.slice(2, -1) : text),
  }).replace(/[&<>"']/g, (character) => `&${ENTITIES[character]};`);
const slugOfVersion4 = (text: string): string => slug(text.trimEnd()).replace(/-+/g, "-");

function headingIds(page: Page, textIn: (heading: Heading) => string, slugOf: (text: string) => string): Id[] {
  const numbered = plainCounter();
  return markdownHeadings(page).map((heading) => {
    const text = textIn(heading).replace(IGNORE_MARK, "");
    const explicit = [...text.matchAll(OPTION)].find(([, name]) => name === "id")?.[2];
    const withoutOptions = text.replace(OPTION, (option, name: string) => (name.endsWith(":") ? option : ""));
    return { id: numbered(slugOf(explicit ?? withoutOptions)), heading };
  });
}

export const docsify: Renderer = {
  dialect: {
    ownLinks: [{ syntax: "query", mark: /\?id=/, pattern: /\]\((?<path>[^\s()?#:]*)\?id=(?<id>[^\s()&]+)/dg }],
  },
  ids: (page) => [
    ...headingIds(page, textInVersion5, slugOfVersion5),
    ...alsoAccepted(headingIds(page, textInVersion4, slugOfVersion4)),
    ...htmlIds(page),
  ],
  rewriteFragment: lowerAscii,
  // `#/guide` is a route of the site's own.
  generatedIds: /^\//,
};
