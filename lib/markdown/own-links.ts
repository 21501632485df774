import { once } from "../util/once.js";
import { lineStartsOf } from "../util/text.js";
import { proseOf } from "./prose.js";
import type { Dialect, Link, Page, Part } from "./types.js";
import { TEMPLATE_MARK } from "./worth-reading.js";

const LONG_LINE = /^.{10000,}/gm;
const COMMENT = /<!--[\s\S]*?(?:-->|$)/g;

const blank = (text: string): string => text.replace(/./g, " ");

/** Everything else keeps its line and column. */
export const withBlankComments = (text: string): string => text.replace(COMMENT, blank);

/** Adds the links in a generator's own syntax, such as `{{< relref "a.md#b" >}}` and `<Card href="/a#b">`. */
export function withOwnLinks(page: Page, { ownLinks = [] }: Dialect): Page {
  const present = ownLinks.filter(({ mark }) => page.lines.some((line) => mark.test(line)));
  if (present.length === 0) return page;
  const prose = withBlankComments(proseOf(page).replace(LONG_LINE, blank));
  const added = present.flatMap(({ syntax, pattern }) => {
    const partAt = partsIn(prose);
    return [...prose.matchAll(pattern)].flatMap(({ 0: whole, groups = {}, indices, index }): Link[] => {
      const { path = "", id = groups.idAfter } = groups;
      const [pathStart = index] = indices?.groups?.path ?? [];
      const [idStart = 0] = indices?.groups?.id ?? indices?.groups?.idAfter ?? [];
      if (!path && id === undefined) return [];
      const text = /\[([^[\]\n]*)\]?\(?$/.exec(prose.slice(Math.max(0, index - 200), index))?.[1] ?? "";
      const pathPart = partAt(path, pathStart, path.length);
      const fragment = id === undefined ? undefined : partAt(id, idStart - 1, id.length + 1);
      const isAfter = groups.idAfter !== undefined || ("idAfter" in groups && !("id" in groups));
      const closing = isAfter
        ? prose.slice(pathStart + path.length, fragment ? idStart - 1 : index + whole.length)
        : undefined;
      return [{ kind: "link", syntax, path: pathPart, fragment, closing, text, wraps: false, list: undefined }];
    });
  });
  // Without spaces in it, such a link has also been read as a plain one.
  const covered = new Set(added.map(({ path }) => path.range.line));
  const isPlain = ({ path }: Link): boolean => !covered.has(path.range.line) || !TEMPLATE_MARK.test(path.value);
  return { ...page, links: [...page.links.filter(isPlain), ...added] };
}

/** Makes parts from offsets in a text, which must not decrease. */
export function partsIn(text: string): (value: string, offset: number, length: number) => Part {
  const starts = once(() => lineStartsOf(text));
  let line = 1;
  return (value, offset, length) => {
    while ((starts()[line] ?? Infinity) <= offset) line++;
    const column = offset - (starts()[line - 1] ?? 0) + 1;
    return { value, typed: text.slice(offset, offset + length), range: { line, column, length } };
  };
}
