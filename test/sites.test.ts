// What holds for every generator. test/generators.test.ts has each one's own settings.
import { describe, expect, test } from "vitest";
import { applyFixes, details, fixes, inMemory, lintIn } from "./helpers.ts";

const CUSTOM_SLUGS = "markdown_extensions:\n  - toc:\n      slugify: !!python/name:my.slugify\n";
const lintInSite = (text, files = {}, options = {}) =>
  lintIn({ "mkdocs.yml": "", "docs/page.md": text, ...files }, "docs/page.md", options);

describe("with a flavor and no marker file, a link from guide/page.md", () => {
  const lintLink = (flavor, link, files = {}, options = {}) => {
    const pages = { "guide/other.md": "## Setup\n", "topic/index.md": "## Setup\n", ...files };
    return lintIn({ "guide/page.md": `[a](${link}#Setup)\n`, ...pages }, "guide/page.md", { flavor, ...options });
  };

  test.each([
    ["mkdocs", "other.md"],
    ["mkdocs", "../other/"],
    ["docusaurus", "other"],
    ["docusaurus", "../topic/"],
    ["vitepress", "other.html"],
    ["vitepress", "/guide/other.md"],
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
    ["pandoc", "other"],
  ])("is left alone in %s as %s", (flavor, link) => {
    expect(lintLink(flavor, link)).toEqual([]);
  });

  test("is left alone if two files could be meant", () => {
    expect(lintLink("mkdocs", "../other/", { "guide/other/index.md": "" })).toEqual([]);
  });

  test("starts at root_path when it has a leading /", () => {
    for (const link of ["/other", "/other.md"])
      expect(fixes(lintLink("vitepress", link, {}, { root_path: "guide" }))).toEqual(["setup"]);
  });
});

describe("with flavor unset", () => {
  test("a link may work on the site or on GitHub, and a fix works on the site", () => {
    expect(fixes(lintInSite("## A & B\n[a](#a-b) [b](#a--b) [c](#a_b)\n"))).toEqual(["a-b"]);
    expect(fixes(lintInSite("## A & B\n[a](#a-b) [b](#a--b)\n", {}, { flavor: "mkdocs" }))).toEqual(["a-b"]);
    expect(fixes(lintInSite("## A & B\n[a](#a-b) [b](#a--b)\n", {}, { flavor: "github" }))).toEqual(["a--b"]);
  });

  test("a fix serves GitHub too where one id does", () => {
    expect(fixes(lintInSite('<a id="q-and-a"></a>\n## Q & A\n\n[a](#Q-A)\n'))).toEqual(["q-and-a"]);
  });

  test("a path that only GitHub follows is judged as GitHub does", () => {
    expect(fixes(lintInSite("[a](/docs/b.md#setpu)\n", { "docs/b.md": "## Setup\n" }))).toEqual(["setup"]);
  });

  test("also in a list whose other entries the site follows", () => {
    const list = "- [a](b.md#first)\n- [b](/docs/b.md#supported-verbs)\n- [c](b.md#lsat)\n";
    const target = { "docs/b.md": "## First\n## Supported methods\n## Last\n" };
    expect(details(lintInSite(list, target))).toEqual([
      expect.stringContaining("#supported-methods"),
      expect.stringContaining("--fix changes it to #last"),
    ]);
  });

  test.each([
    ["outside the content folder", { "mkdocs.yml": "docs_dir: 'pages'\n", "pages/a.md": "" }],
    ["below a marker outside the repository", { "../_config.yml": "" }],
    [
      "below a marker that other programs use",
      { "config.toml": "", "conf.py": "", "index.html": "", "next.config.js": "" },
    ],
  ])("a file is GitHub's if it is %s", (_, files) => {
    expect(fixes(lintIn({ "docs/a.md": "## A -- B\n[a](#a-b)\n", ...files }, "docs/a.md"))).toEqual(["a----b"]);
  });

  test("a generator that is not modelled gets findings, and only ids that every slug function agrees on", () => {
    const files = {
      ".eleventy.js": "",
      "a.md": "## Setup\n## Soil & water {#own}\n## Pots & pans\n[a](#setpu) [b](#Set_up) [c](#pots-pnas) [d](#owwn)\n",
      "b.md": "",
    };
    expect(lintIn(files, "a.md")).toMatchObject([
      { fixInfo: { insertText: "setup" } },
      { fixInfo: null, errorDetail: expect.stringContaining("in a way that is not known") },
      { fixInfo: { insertText: "own" } },
    ]);
  });

  test("nor for standard input in a project that has a site", () => {
    const lintInput = (files, options) => fixes(inMemory(files).lint("stdin", options, "## Setup\n[a](#setpu)\n"));
    expect(lintInput({ "docs/.vitepress/config.js": "" })).toEqual([undefined]);
    expect(lintInput({ "docs/.vitepress/config.js": "" }, { flavor: "vitepress" })).toEqual(["setup"]);
    expect(lintInput({})).toEqual(["setup"]);
  });
});

test("with a list of flavors, a link must work on all", () => {
  const findings = lintInSite(
    "## A & B\n## Setup\n[a](#a-b) [b](#setpu) [c](#setup)\n",
    {},
    { flavor: ["github", "mkdocs"] },
  );
  expect(details(findings)).toEqual([
    "On GitHub: No anchor #a-b. Did you mean #a--b? There is no fix, since no one spelling works for every flavor",
    "On GitHub: No anchor #setpu; --fix changes it to #setup",
  ]);
  expect(fixes(findings)).toEqual([undefined, "setup"]);
});

describe("a site's settings", () => {
  test.each([CUSTOM_SLUGS, "docs_dir: [", "INHERIT: gone.yml"])(
    "that leave its slugs unknown accept any spelling, and write no disputed id: %j",
    (config) => {
      expect(
        fixes(
          lintInSite("## 安装\n## Set.up\n[a](#安装) [b](#setpu)\n", { "mkdocs.yml": config }, { flavor: "mkdocs" }),
        ),
      ).toEqual([undefined]);
    },
  );

  test("are not read with other_files: false", () => {
    const { lint, disk } = inMemory({ "mkdocs.yml": CUSTOM_SLUGS, "docs/a.md": "## Setup\n[a](#setpu)\n" });
    for (const flavor of [undefined, "mkdocs"]) lint("docs/a.md", { other_files: false, flavor });
    expect(disk.calls).not.toContain("read mkdocs.yml");
  });

  test("and its pages are read once, until they change", () => {
    const files = {
      "hugo.toml": "",
      "content/a.md": "[a](/b/#x)\n",
      "content/b.md": "## X\n",
      "content/c.md": "",
    };
    const { lint, disk } = inMemory(files);
    expect(lint("content/a.md")).toEqual([]);
    disk.calls.length = 0;
    expect(lint("content/a.md")).toEqual([]);
    expect(disk.calls.filter((call) => !call.startsWith("stat"))).toEqual([]);
    Object.assign(files, { "content/b.md": "---\nslug: d\n---\n## X\n", "content/c.md": "---\nslug: b\n---\nText\n" });
    expect(details(lint("content/a.md"))).toEqual(["No anchor #x in /b/"]);
  });
});

describe("a missing source file", () => {
  test.each([
    ["gone.md", {}],
    ["../gone.md", {}],
    ["gone.md", { "mkdocs.yml": "hooks: [a.py]" }],
    ["api/gone.md", { "mkdocs.yml": "plugins: [search, mermaid2]" }],
    ["api/gone.md", { "mkdocs.yml": "hooks: [a.py]", "docs/api/other.md": "" }],
  ])("is reported: %s with %j", (link, files) => {
    expect(details(lintInSite(`[a](${link}#x)\n`, files))).toEqual([`${link} does not exist`]);
  });

  test.each([
    ["a hook names it", "gone.md", { "mkdocs.yml": "hooks: [a.py]", "a.py": 'def on_files(): write("gone.md")' }],
    ["a hook may fill its folder", "api/gone.md", { "mkdocs.yml": "hooks: [a.py]" }],
    ["git ignores it", "gone.md", { ".gitignore": "/docs/gone.md" }],
  ])("is left alone if %s", (_, link, files) => {
    expect(lintInSite(`[a](${link}#x)\n`, files)).toEqual([]);
  });
});

describe("an include", () => {
  const text = '## Same\n\n--8<-- "a.md"\n\n[a](#same-part) [b](#same_1) [c](#inner) [d](#outside)\n';
  const files = () => ({
    "mkdocs.yml": "",
    "docs/page.md": text,
    "docs/other.md": "[a](page.md#inner)\n",
    "a.md": '## Same\n## Same part\n\n--8<-- "b.md:keep"\n--8<-- "a.md"\n',
    "b.md": "## Outside\n<!-- --8<-- [start:keep] -->\n## Inner\n<!-- --8<-- [end:keep] -->\n",
  });

  test("nests, may loop, and shares the page's counter", () => {
    expect(details(lintIn(files(), "docs/page.md"))).toEqual(["No anchor #outside"]);
  });

  test("is read again when it changes", () => {
    const site = files();
    const { lint } = inMemory(site);
    expect(lint("docs/other.md")).toEqual([]);
    site["b.md"] = "";
    expect(lint("docs/other.md")).toHaveLength(1);
  });

  test("is not read outside the repository, and then any anchor may exist", () => {
    const { lint, disk } = inMemory({
      "mkdocs.yml": "",
      "docs/a.md": '--8<-- "../secret.md"\n\n[a](#x)\n',
      "../secret.md": "",
    });
    expect(lint("docs/a.md")).toEqual([]);
    expect(disk.calls.filter((call) => call.includes("secret"))).toEqual([]);
  });
});

test("where a hook runs, a fragment may come from a marker, but not from prose", () => {
  const text =
    "## Size\n\nrule[box.size] BoxKind\n\n[a](#r-box.size) [b](#type-BoxKind) [box colour](#box.colour) [c](#Size)\n";
  expect(details(lintInSite(text, { "mkdocs.yml": "hooks: [a.py]" }))).toEqual([
    "No anchor #type-BoxKind",
    "No anchor #box.colour",
    "#Size differs only in case from #size",
  ]);
});

test("report_unchecked lists the internal links that could not be judged", () => {
  const text =
    "## Fine\n\n{word}\n\n[a](#fine) [b](https://example.org#x) [c](plain.md) [d](/api/a/#x) [e](api/new.md#x) [f](#word) [g](#{{x}})\n";
  expect(details(lintInSite(text, { "mkdocs.yml": "hooks: [a.py]" }, { report_unchecked: true }))).toEqual([
    expect.stringMatching(/^Suspect: \/api\/a\/ leads to nothing.* that the hook a.py may make/),
    expect.stringMatching(/^Suspect: api\/new.md does not exist.* that the hook a.py may make/),
    "Suspect: No anchor #word. It may work, since it names an id that the hook a.py may make",
    "Not checked: #{{x}} has a template in it",
  ]);
});

test.each([
  ["../b/#release-notes", "../sub/c/#release-notes"],
  ["/b/#release-notes", "/sub/c/#release-notes"],
  ["b.md#release-notes", "sub/c.md#release-notes"],
])("a fix of %s to another page keeps its kind", (link, expected) => {
  const text = `[a](${link}) [c](sub/c.md)`;
  const findings = lintInSite(text, { "docs/b.md": "", "docs/sub/c.md": "## Release notes\n" }, { fix: "nearest" });
  expect(applyFixes(text, findings)).toBe(`[a](${expected}) [c](sub/c.md)`);
});

test("all_links finds a site's missing files, and takes no page for one", () => {
  const text = "[a](run.sh) [b](gone.sh) [c](../node.js) [d](/sitemap.xml)\n";
  const files = { "docs/run.sh": "", "docs/node.js.md": "" };
  expect(details(lintInSite(text, files, { all_links: true }))).toEqual(["gone.sh does not exist"]);
});
