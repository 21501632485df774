// Links whose target exists, in a form that does not lead there.
import { describe, expect, test } from "vitest";
import { applyFixes, details, lintIn } from "./helpers.ts";

const ALL = { all_links: true };
const FILES = {
  "docs/care/feeding.md": "## Syrup\n",
  "docs/_parts/note.mdx": "",
  "docs/Winter feeding.md": "## Sugar\n",
  "docs/promises.md": "",
  "docs/LICENSE.txt": "",
  "docs/both.md": "",
  "docs/both.mdx": "",
  "db/steps/4.sql": "",
};
const REST = "\n\n## In autumn\n\n[marmot]: https://example.org\n";
const lint = (link, options = ALL) => lintIn({ ...FILES, "docs/a.md": link + REST }, "docs/a.md", options);
const fixed = (link) => applyFixes(link + REST, lint(link)).slice(0, -REST.length);

test.each([
  ["[a](./care/feeding)", "[a](./care/feeding.md)"],
  ["[a](care/feeding#syrup)", "[a](care/feeding.md#syrup)"],
  ["[a](_parts/note.md)", "[a](_parts/note.mdx)"],
  ["[a](LICENSE)", "[a](LICENSE.txt)"],
  ["[a](care\\feeding.md)", "[a](care/feeding.md)"],
  ["[a](.\\_parts\\note.mdx)", "[a](_parts/note.mdx)"],
  ["[a](/home/me/tool/db/steps/4.sql)", "[a](/db/steps/4.sql)"],
  ["[a](C:\\code\\tool\\db\\steps\\4.sql)", "[a](/db/steps/4.sql)"],
  ["[a](file:///Users/me/tool/db/steps/4.sql)", "[a](/db/steps/4.sql)"],
  ["[a](in-autumn)", "[a](#in-autumn)"],
  ["[a](marmot)", "[a][marmot]"],
  ["[a](Winter feeding.md#sugar)", "[a](Winter%20feeding.md#sugar)"],
  ["[promise](promise.md)", "[promise](promises.md)"],
  ["[a](www.example.org/x?y#z)", "[a](https://www.example.org/x?y#z)"],
])("%s becomes %s", (link, expected) => {
  expect(fixed(link)).toBe(expected);
  expect(lint(expected)).toEqual([]);
});

describe("there is no fix", () => {
  test.each([
    ["if two files have the name", "[a](both)"],
    ["for an image that is named like a heading", "![a](in-autumn)"],
    ["for a label that is followed by a title", '[a](marmot "Title")'],
    ["for a path on a disk of which only the last name is here", "[a](/home/me/other/4.sql)"],
  ])("%s", (_, link) => {
    expect([lint(link).length, fixed(link)]).toEqual([1, link]);
  });

  test.each([
    ["example.org/tool", "lacks https://"],
    ["me@example.org", "lacks mailto:"],
  ])("for %s, but the message says that it %s", (destination, hint) => {
    expect(lint(`[a](${destination})`)).toMatchObject([{ fixInfo: null, errorDetail: expect.stringContaining(hint) }]);
  });
});

test.each([
  "[a](if you like)",
  "`[a](Winter feeding.md)`",
  "[a](file:///tmp/report.pdf)",
  "<!-- [a](Winter feeding.md) -->",
])("%s is not reported", (text) => {
  expect(lint(text)).toEqual([]);
});

test("an address without its scheme is reported on a site too", () => {
  const files = { "hugo.toml": "", "content/a.md": "[a](www.example.org/tool/x)\n" };
  expect(details(lintIn(files, "content/a.md", ALL))).toEqual([
    expect.stringContaining("https://www.example.org/tool/x"),
  ]);
});

test("each pair of braces in ignored_paths is expanded", () => {
  const options = { ...ALL, ignored_paths: ["{img,gen}/*.{png,jpg}"] };
  expect(details(lint("![a](img/x.png) ![b](gen/y.jpg) ![c](gen/z.gif)", options))).toEqual([
    "gen/z.gif does not exist",
  ]);
});
