import { describe, expect, test } from "vitest";
import { gitRepository, PROSE } from "./git-helpers.ts";
import { details, lintIn } from "./helpers.ts";

const ALL = { all_links: true };
const MKDOCS = { "mkdocs.yml": "markdown_extensions: [pymdownx.snippets]\nplugins: [include-markdown]\n" };
const DOCUSAURUS = { "docusaurus.config.js": "export default {}" };

describe.each([
  [MKDOCS, "docs", '--8<-- "docs/parts/note.md:2:5"', '--8<-- "docs/more/note.md:2:5"'],
  [MKDOCS, "docs", "--8<--\ndocs/parts/note.md\n--8<--", "--8<--\ndocs/more/note.md\n--8<--"],
  [
    MKDOCS,
    "docs",
    '{% include-markdown "./parts/note.md" start="x" %}',
    '{% include-markdown "./more/note.md" start="x" %}',
  ],
  [DOCUSAURUS, "docs", 'import Note from "./parts/note.md";', 'import Note from "./more/note.md";'],
  [DOCUSAURUS, "docs", 'import Note from "@site/docs/parts/note.md";', 'import Note from "@site/docs/more/note.md";'],
  [{ "book.toml": "" }, "src", "{{#include parts/note.md:intro}}", "{{#include more/note.md:intro}}"],
  [
    { "x/.vitepress/config.js": "" },
    "x",
    "<!--@include: ./parts/note.md{2,}-->",
    "<!--@include: ./more/note.md{2,}-->",
  ],
  [{ "x/_config.yml": "" }, "x", "{% include_relative parts/note.md %}", "{% include_relative more/note.md %}"],
])("with %j in %s, %j", (site, folder, include, expected) => {
  const page = `${folder}/a.md`;

  test("is reported only with all_links, if its file is missing", () => {
    const lint = (files, options) => lintIn({ ...site, [page]: `${include}\n`, ...files }, page, options);
    expect(details(lint({}, ALL))).toEqual([expect.stringContaining("cannot be included")]);
    expect([lint({}, {}), lint({ [`${folder}/parts/note.md`]: "" }, ALL)]).toEqual([[], []]);
  });

  test("follows a move", () => {
    const { edit, fixed } = gitRepository({ ...site, [page]: `${include}\n`, [`${folder}/parts/note.md`]: PROSE.soil });
    edit({ [`${folder}/parts`]: null, [`${folder}/more/note.md`]: PROSE.soil });
    expect(fixed(page, ALL)).toBe(`${expected}\n`);
  });
});

test("an import follows the move of its own page", () => {
  const text = `import Note from "./_note.md";\n\n${PROSE.water}`;
  const { edit, fixed } = gitRepository({ ...DOCUSAURUS, "docs/a.md": text, "docs/_note.md": PROSE.soil });
  edit({ "docs/a.md": null, "docs/deep/a.md": text });
  expect(fixed("docs/deep/a.md", ALL)).toBe(text.replace("./", "../"));
});

test.each([
  ["code", DOCUSAURUS, 'import Tabs from "./tabs.js";'],
  ["a package", DOCUSAURUS, 'import Notes from "some-package/README.md";'],
  ["a URL", MKDOCS, '--8<-- "https://example.org/a.md"'],
  ["what a build may write", { ...MKDOCS, ".gitignore": "made/" }, '--8<-- "made/a.md"'],
  ["a snippet without the extension", { "mkdocs.yml": "" }, '--8<-- "gone.md"'],
  ["an example", MKDOCS, '```\n--8<-- "gone.md"\n```'],
  ["a comment", MKDOCS, '<!--\n--8<-- "gone.md"\n-->'],
  ["a theme's part", { "_config.yml": "" }, "{% include toc.html %}"],
])("%s is left alone", (_, site, text) => {
  expect(lintIn({ ...site, "docs/a.md": `${text}\n` }, "docs/a.md", ALL)).toEqual([]);
});
