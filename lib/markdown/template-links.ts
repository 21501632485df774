import { proseOf } from "./prose.js";
import type { Dialect, Link, Page } from "./types.js";
import { TEMPLATE_MARK } from "./worth-reading.js";

const MAX_LINE_LENGTH = 10_000;

/** Adds the links that a generator's own syntax makes, such as `{{< relref "a.md#b" >}}`. */
export function withTemplateLinks(page: Page, { templateLinks }: Dialect): Page {
  if (
    !templateLinks ||
    !page.lines.some(
      (line) => line.length <= MAX_LINE_LENGTH && templateLinks.some(({ pattern }) => line.search(pattern) >= 0),
    )
  )
    return page;
  const withoutComments = proseOf(page).replace(/<!--[\s\S]*?(?:-->|$)/g, (comment) => comment.replace(/./g, " "));
  const added = withoutComments.split("\n").flatMap((text, index) =>
    templateLinks.flatMap(({ template, pattern }) =>
      (text.length > MAX_LINE_LENGTH ? [] : [...text.matchAll(pattern)]).map(
        ({ groups = {}, indices, index: at }): Link => {
          const { path = "", id = groups.idAfter } = groups;
          const [pathStart = at] = indices?.groups?.path ?? [];
          const [idStart = 0] = indices?.groups?.id ?? indices?.groups?.idAfter ?? [];
          const line = index + 1;
          return {
            kind: "link",
            template,
            path: { value: path, range: { line, column: pathStart + 1, length: path.length } },
            fragment:
              id === undefined ? undefined : { value: id, range: { line, column: idStart, length: id.length + 1 } },
            text: /\[([^[\]]*)\]?\(?$/.exec(text.slice(Math.max(0, at - 200), at))?.[1] ?? "",
            wraps: false,
            list: undefined,
          };
        },
      ),
    ),
  );
  // Without spaces in it, such a link has also been read as a plain one.
  const covered = new Set(added.map(({ path }) => path.range.line));
  const isPlain = ({ path }: Link): boolean => !covered.has(path.range.line) || !TEMPLATE_MARK.test(path.value);
  return { ...page, links: [...page.links.filter(isPlain), ...added] };
}
