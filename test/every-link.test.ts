import { describe, expect, test } from "vitest";
import { applyFixes, details, fixes, lintIn } from "./helpers.ts";

function lintPage(text, files, options = { all_links: true }, name = "docs/page.md") {
  const findings = lintIn({ [name]: text, ...files }, name, options);
  return { findings, messages: details(findings), fixed: applyFixes(text, findings) };
}

describe("all_links", () => {
  const files = { "docs/art/logo.png": "", "src/main.js": "one\ntwo\n" };

  test.each([
    "[a](gone.md)",
    "![a](gone.png)",
    '<img src="gone.png">',
    '<a href="gone/">a</a>',
    "[a]: gone.txt",
    "[![a](art/logo.png)](gone)",
  ])("reports %s, which is left alone by default", (text) => {
    expect(lintPage(text, files).messages).toEqual([expect.stringMatching(/^gone\S* does not exist/)]);
    expect(lintPage(text, files, {}).messages).toEqual([]);
  });

  test.each([
    "art",
    "art/",
    "art/logo.png#dark",
    "../src/main.js#L1-L2",
    "../src/main.js#name",
    "?tab=x",
    "#",
    "#L1",
    "../../../issues",
    "mailto:a@example.org",
    "{{ url }}",
  ])("accepts %s", (link) => expect(lintPage(`[a](<${link}>)\n`, files).messages).toEqual([]));

  test("compares a range of lines with the file's length", () => {
    expect(lintPage("[a](../src/main.js#L2-L3) [b](#L2)\n", files).messages).toEqual([
      "No lines #L2-L3 in ../src/main.js; the file ends at line 2",
      "No lines #L2; the file ends at line 1",
    ]);
  });
});

describe("without history, a missing file", () => {
  test.each([
    ["a typo", "geting-started.md", "docs/getting-started.md", "getting-started.md"],
    ["another ending", "guide.markdown", "docs/guide.md", "guide.md"],
    ["a number in front", "01-guide.md", "docs/guide.md", "guide.md"],
    ["too few ../", "api/auth.md", "api/auth.md", "../api/auth.md"],
    ["a folder too few", "./auth.md", "docs/api/auth.md", "./api/auth.md"],
    ["its name and its anchor", "old/place/auth.md#setup", "spec/auth.md", "../spec/auth.md#setup"],
    [
      "a README in a folder of a like name",
      "../conection/README.md#setup",
      "connections/README.md",
      "../connections/README.md#setup",
    ],
  ])("is found by %s", (_, link, file, expected) => {
    expect(lintPage(`[a](${link})`, { [file]: "# Setup\n" }).fixed).toBe(`[a](${expected})`);
  });

  test.each([
    ["its name alone", "old/place/auth.md", "spec/auth.md"],
    ["another number", "2024-01.md", "docs/2024-02.md"],
    ["any README", "README.md", "README.md"],
    ["a README with a common heading", "../tools/README.md#setup", "client/README.md"],
  ])("is not found by %s", (_, link, file) => {
    expect(fixes(lintPage(`[a](${link})`, { [file]: "# Setup\n" }).findings)).toEqual([undefined]);
  });

  test.each([
    ["auth.md#setup", "archive/v1", "../archive/v1/auth.md"],
    ["auth.md", "docs/v1", "v1/auth.md"],
  ])("%s is only named if it is in the edition %s", (link, top, path) => {
    const pagesIn = (folder, ...names) => names.map((name) => [`${folder}/${name}.md`, "# Setup\n"]);
    const edition = pagesIn(top, "auth", "keys", "users");
    const lintWithDocs = (...names) =>
      lintPage(`[a](${link})`, Object.fromEntries([...edition, ...pagesIn("docs", ...names)]));
    expect(lintWithDocs("keys", "users").findings).toMatchObject([
      { fixInfo: null, errorDetail: expect.stringContaining(`Did you mean ${path}`) },
    ]);
    expect(lintWithDocs("other", "topics").fixed).toContain(path);
  });
});

describe("without history, an anchor in a linked page", () => {
  const other = "# Release notes\n\n# Usage\n";

  test("is only a candidate, and stands in the way of a lookalike on the page", () => {
    const text = "[a](#release-notes) [b](other.md)\n\n# Release notes draft\n";
    expect(lintPage(text, { "docs/other.md": other }, {}).findings).toMatchObject([
      {
        fixInfo: null,
        errorDetail: "No anchor #release-notes. Did you mean #release-notes-draft or other.md#release-notes?",
      },
    ]);
  });

  test("may come from a file that the page includes", () => {
    const files = {
      "mkdocs.yml": "markdown_extensions: [pymdownx.snippets]",
      "docs/other.md": '--8<-- "part.md"\n',
      "part.md": other,
    };
    expect(lintPage("[a](#release-notes) [b](other.md)", files, {}).messages).toEqual([
      "No anchor #release-notes. Did you mean other.md#release-notes?",
    ]);
  });

  test("may be the page's own", () => {
    expect(lintPage("[a](b.md#release-notes)\n\n# Release notes", { "docs/b.md": "" }, {}).messages).toEqual([
      "No anchor #release-notes in b.md. Did you mean #release-notes on this page?",
    ]);
  });
});

describe("own_urls", () => {
  const base = "https://example.org/team/tool/blob/main";
  const fix = (link, options) =>
    lintPage(`[a](${link})`, { "api/auth.md": "# Setup\n" }, { own_urls: [`${base}/`], ...options }).fixed.slice(4, -1);

  test("links under them are fixed, and stay URLs", () => {
    expect(fix(`${base}/api/auth.md#setpu`)).toBe(`${base}/api/auth.md#setup`);
    expect(fix(`${base}/API/auth.md`, { all_links: true, root_path: "docs" })).toBe(`${base}/api/auth.md`);
  });

  test("a longer name is another place", () => {
    expect(fix(`${base}-2/api/auth.md#setpu`)).toBe(`${base}-2/api/auth.md#setpu`);
  });

  test.each([[base], [["docs/"]], [[1]]])("%j is refused", (own_urls) => {
    expect(lintPage("Text", {}, { own_urls }).messages).toEqual([
      expect.stringMatching(/^Option "own_urls" must be a list of URLs, not/),
    ]);
  });
});
