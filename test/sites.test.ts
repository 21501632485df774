import { describe, expect, test } from "vitest";
import { details, fixes, inMemory, lintIn } from "./helpers.ts";

const CUSTOM_SLUGS = "markdown_extensions:\n  - toc:\n      permalink: true\n      slugify: !!python/name:my.slugify\n";

describe("a link from guide/page.md", () => {
  const lintLink = (flavor, link, files = {}) => {
    const pages = { "guide/other.md": "## Setup\n", "topic/index.md": "## Setup\n", ...files };
    return lintIn({ "guide/page.md": `[a](${link}#Setup)\n`, ...pages }, "guide/page.md", { flavor });
  };

  test.each([
    ["mkdocs", "other.md"],
    ["mkdocs", "../other/"],
    ["docusaurus", "other"],
    ["docusaurus", "../topic/"],
    ["vitepress", "other.html"],
    ["jekyll", "other.html"],
    ["hugo", "../../topic/"],
    ["mdbook", "../topic/"],
    ["pandoc", "other.md"],
    ["gitlab", "/guide/other.md"],
  ])("is checked in %s as %s", (flavor, link) => {
    expect(fixes(lintLink(flavor, link))).toEqual(["setup"]);
  });

  test.each([
    ["mkdocs", "generated.md"],
    ["mkdocs", "other"],
    ["mkdocs", "other.html"],
    ["docusaurus", "other.html"],
    ["vitepress", "/guide/other.md"],
    ["pandoc", "other"],
  ])("is left alone in %s as %s", (flavor, link) => {
    expect(lintLink(flavor, link)).toEqual([]);
  });

  test("is left alone if two files could be meant", () => {
    expect(lintLink("vitepress", "other", { "guide/other/index.md": "" })).toEqual([]);
  });

  test("starts at the site's content folder when it has a leading /", () => {
    expect(fixes(lintLink("vitepress", "/other", { "guide/.vitepress/config.ts": "" }))).toEqual(["setup"]);
  });

  test("to index.html means the README in mdBook", () => {
    expect(fixes(lintLink("mdbook", "index.html", { "guide/README.md": "## Setup\n" }))).toEqual(["setup"]);
  });
});

describe("with flavor unset", () => {
  const lintInSite = (text, files = { "mkdocs.yml": "" }, options = {}) =>
    lintIn({ "docs/page.md": text, ...files }, "docs/page.md", options);

  test("a link that works on the site is not fixed, and the message names the setting", () => {
    expect(lintInSite("## A & B\n[a](#a-b)\n")).toMatchObject([
      {
        errorDetail:
          '#a-b does not work on GitHub, but works on the MkDocs site that mkdocs.yml marks; set "flavor": "mkdocs"',
        fixInfo: null,
      },
    ]);
  });

  test("a fix stays only if it leads to the same heading on the site", () => {
    const text = "## Setup\n## A & B\n<h2>Twin</h2>\n\n## Twin\n[a](#Setup) [b](#A--B) [c](#Twin) [Setup][]\n";
    const findings = lintInSite(text);
    expect(fixes(findings)).toEqual(["setup", undefined, undefined, undefined]);
    expect(details(findings)[1]).toMatch(/not fixed: the MkDocs site .* set "flavor": "mkdocs"/);
  });

  test("a link that works on the site only if case is ignored is not said to work there", () => {
    const [finding] = lintInSite("## A & B\n[a](#A-B)\n", undefined, { ignore_case: true });
    expect(finding.errorDetail).toMatch(/^No anchor #A-B; did you mean #a--b\? \(not fixed/);
  });

  test("no fix is trusted on a site with a slug function of its own", () => {
    const text = "## Setup\n[a](#setpu)\n";
    expect(fixes(lintInSite(text))).toEqual(["setup"]);
    expect(fixes(lintInSite(text, { "mkdocs.yml": CUSTOM_SLUGS }))).toEqual([undefined]);
  });

  test("a link that the site may resolve differently gets no fix", () => {
    const files = { "mkdocs.yml": "", "docs/b.md": "## Setup\n" };
    expect(fixes(lintInSite("[a](b.md#setpu)\n", files))).toEqual(["setup"]);
    expect(fixes(lintInSite("[a](/docs/b.md#setpu)\n", files))).toEqual([undefined]);
  });

  test("a marker above the repository marks nothing", () => {
    expect(fixes(lintInSite("## A--b\n[a](#ab)\n", { "../_config.yml": "" }))).toEqual(["a--b"]);
  });

  test("a site's configuration is not read with other_files: false", () => {
    const { lint, disk } = inMemory({ "mkdocs.yml": CUSTOM_SLUGS, "docs/a.md": "## Setup\n[a](#setpu)\n" });
    for (const flavor of [undefined, "mkdocs"]) lint("docs/a.md", { other_files: false, flavor });
    expect(disk.calls).not.toContain("read mkdocs.yml");
    lint("docs/a.md");
    expect(disk.calls).toContain("read mkdocs.yml");
  });

  test("a page that pulls in content keeps its near misses", () => {
    expect(fixes(lintInSite('## Option\n\n--8<-- "a.md"\n\n[a](#options)\n'))).toEqual([undefined]);
  });

  test.each([
    ["docs/.vitepress/config.mts", "## 1. Go\n[a](#_1-go)\n"],
    ["docusaurus.config.ts", "## Go {#x}\n[a](#go-x-)\n"],
    ["website/docusaurus.config.js", "## Go {#x}\n[a](#go-x-)\n"],
    ["_config.yml", "## A--b\n[a](#ab)\n"],
    ["hugo.toml", "## A--b\n[a](#ab)\n"],
    ["book.toml", "## A--b\n[a](#ab)\n"],
  ])("%s marks a site", (marker, text) => {
    expect(fixes(lintInSite(text, {}))).toEqual([expect.any(String)]);
    expect(fixes(lintInSite(text, { [marker]: "throw new Error('never run')" }))).toEqual([undefined]);
  });

  test("a file outside the site's content folder is GitHub's, and so is one that says so", () => {
    const text = "## A & B\n[a](#a-b)\n";
    expect(fixes(lintInSite(text, { "mkdocs.yml": "docs_dir: 'pages'\n", "pages/a.md": "" }))).toEqual(["a--b"]);
    expect(fixes(lintInSite(text, { "config.toml": "" }))).toEqual(["a--b"]);
    expect(fixes(lintInSite(text, { "mkdocs.yml": "" }, { flavor: "github" }))).toEqual(["a--b"]);
  });
});

describe("a site's own settings", () => {
  test("with a custom slug function, any spelling is accepted and nothing is fixed", () => {
    const files = { "mkdocs.yml": CUSTOM_SLUGS, "docs/a.md": "## 安装\n## Setup\n[a](#安装) [b](#setpu)\n" };
    expect(fixes(lintIn(files, "docs/a.md", { flavor: "mkdocs" }))).toEqual([undefined]);
  });

  test.each([
    ["", 1],
    ["[markup.goldmark.renderer]\nunsafe = true\n", 0],
  ])("Hugo keeps HTML ids only when told to: %j", (config, count) => {
    const files = { "hugo.toml": config, "content/a.md": '<a id="x"></a> [a](#x)\n' };
    expect(lintIn(files, "content/a.md", { flavor: "hugo" })).toHaveLength(count);
  });
});
