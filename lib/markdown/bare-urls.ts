// GitHub makes links of `<https://…>`, and of a URL that stands in the text.
import { partsIn, withBlankComments } from "./own-links.js";
import { proseOf } from "./prose.js";
import type { Link, Page } from "./types.js";

const URL_IN_TEXT = /(?<=<)https?:\/\/[^\s<>]+(?=>)|(?<=^|[\s*_~(])(?<bare>https?:\/\/[^\s<]+)/gm;

/** A sentence's punctuation is no part of a bare URL, nor is a `)` that closes no `(` in it. */
function withoutPunctuation(url: string): string {
  let unpaired = url.split(")").length - url.split("(").length;
  let end = url.length;
  while (/[?!.,:;*_~'"\]|]/.test(url.charAt(end - 1)) || (url[end - 1] === ")" && unpaired-- > 0)) end--;
  return url.slice(0, end);
}

/** Those that start with one of the prefixes, and are not the destination or the text of another link. */
export function bareUrlsOf(page: Page, prefixes: readonly string[]): Link[] {
  if (!page.lines.some((line) => prefixes.some((prefix) => line.includes(prefix)))) return [];
  const prose = withBlankComments(proseOf(page));
  const partAt = partsIn(prose);
  const taken = new Set(page.links.map(({ path: { range } }) => `${range.line}:${range.column}`));
  return [...prose.matchAll(URL_IN_TEXT)].flatMap(({ 0: found, groups, index }): Link | [] => {
    const url = groups?.bare ? withoutPunctuation(found) : found;
    if (!prefixes.some((prefix) => url.startsWith(prefix)) || url.includes("](")) return [];
    const [value = "", id] = url.split(/#(.*)/);
    const path = partAt(value, index, value.length);
    if (taken.has(`${path.range.line}:${path.range.column}`)) return [];
    const fragment = id === undefined ? undefined : partAt(id, index + value.length, id.length + 1);
    return { kind: "link", syntax: "markdown", path, fragment, text: "", wraps: false, list: undefined };
  });
}
