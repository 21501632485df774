// The host and our parser count lines from the end of the front matter. A page counts them from the top of its file.
import type { Page, Range } from "./types.js";

/** The page with blank lines above it, in place of its front matter. */
export function belowFrontMatter(page: Page, frontMatter: readonly string[]): Page {
  const lineCount = frontMatter.length;
  if (lineCount === 0) return page;
  const lower = <Item extends { line: number }>(item: Item): Item => ({ ...item, line: item.line + lineCount });
  const lowerBlock = <Item extends { line: number; lastLine: number }>(item: Item): Item => ({
    ...lower(item),
    lastLine: item.lastLine + lineCount,
  });
  const lowerRange = <Item extends { range: Range }>(item: Item): Item => ({ ...item, range: lower(item.range) });
  return {
    lines: [...new Array<string>(lineCount).fill(""), ...page.lines],
    frontMatter,
    headings: page.headings.map(lowerBlock),
    headingsWithoutSpace: page.headingsWithoutSpace.map(lower),
    code: page.code.map(lowerBlock),
    htmlIds: page.htmlIds.map(lower),
    braces: page.braces.map(lower),
    footnoteMarks: page.footnoteMarks,
    links: page.links.map((link) => ({
      ...link,
      path: lowerRange(link.path),
      fragment: link.fragment && lowerRange(link.fragment),
    })),
    references: page.references.map(lowerRange),
  };
}

/** The host takes no finding for the lines that it took for front matter, rightly or not. */
export const withoutLinksUpTo = (page: Page, lastLine: number): Page => ({
  ...page,
  links: page.links.filter(({ path }) => path.range.line > lastLine),
  references: page.references.filter(({ range }) => range.line > lastLine),
});
