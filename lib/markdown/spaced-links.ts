// `[a](Winter feeding.md)` is no link on GitHub, which prints it as it is typed.
import { partsIn, withBlankComments } from "./own-links.js";
import { proseOf } from "./prose.js";
import type { Link, Page } from "./types.js";

const SPACED_LINK =
  /(!?)\[([^[\]\n]{0,500})\]\((?<path>[^\s()<>"'#:]+(?: +[^\s()<>"'#:]+){1,20})(?:#(?<id>[^\s()]+))?\)/dg;
const HAS_ONE = /\]\([^\s()]+ /;

export function spacedLinksOf(page: Page): Link[] {
  if (!page.lines.some((line) => HAS_ONE.test(line))) return [];
  const prose = withBlankComments(proseOf(page));
  const partAt = partsIn(prose);
  return Array.from(
    prose.matchAll(SPACED_LINK),
    ({ 1: mark, 2: text = "", groups: { path = "", id } = {}, indices }): Link => {
      const [start = 0] = indices?.groups?.path ?? [];
      const pathPart = partAt(path, start, path.length);
      const fragment = id === undefined ? undefined : partAt(id, start + path.length, id.length + 1);
      return {
        kind: mark ? "image" : "link",
        syntax: "markdown",
        path: pathPart,
        fragment,
        text,
        wraps: false,
        list: undefined,
        hasRawSpace: true,
      };
    },
  );
}
