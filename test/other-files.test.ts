import path from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import {
  details,
  fixes,
  folderWith,
  inMemory,
  lintBuffer,
  lintFile,
  lintIn,
  lintText,
  repositoryWith,
} from "./helpers.ts";

const GUIDE = "# Setup\n";

function lintLink(destination, files, options) {
  return lintIn({ "docs/page.md": `[a](${destination})\n`, ...files }, "docs/page.md", options);
}

function workIn(folder) {
  const before = process.cwd();
  process.chdir(folder);
  onTestFinished(() => process.chdir(before));
}

test.each([
  ["guide.md", "docs/guide.md"],
  ["./../guide.md", "guide.md"],
  ["/other/guide.md", "other/guide.md"],
  ["my%20caf%C3%A9.md", "docs/my café.md"],
  ["guide.MARKDOWN", "docs/guide.MARKDOWN"],
  ["guide.md?raw=0", "docs/guide.md"],
  ["tools", "docs/tools/README.md"],
  ["tools.v2/", "docs/tools.v2/readme.markdown"],
  ["..", "README.md"],
])("%s leads to %s", (link, file) => {
  expect(lintLink(`${link}#setup`, { [file]: GUIDE })).toEqual([]);
  expect(fixes(lintLink(`${link}#setpu`, { [file]: GUIDE }))).toEqual(["setup"]);
});

test("the message names the file", () => {
  expect(details(lintLink("<my guide.md#Setup>", { "docs/my guide.md": GUIDE }))).toEqual([
    "#Setup differs only in case from #setup in my guide.md",
  ]);
  expect(lintLink("gone.md#setup", {})).toMatchObject([{ errorDetail: "gone.md does not exist", fixInfo: null }]);
});

test.each([
  "gone.md",
  "gone.md#",
  "guide.md#L3",
  "tools#readme",
  "guide#x",
  "code.py#x",
  "empty#x",
  "https://example.com/a.md#x",
  "//example.com/a.md#x",
  "{{base}}/a.md#x",
  "../../wiki/Home.md#x",
])("%s is left alone", (link) => {
  const files = { "docs/guide.md": GUIDE, "docs/tools/README.md": GUIDE, "docs/code.py": "", "docs/empty/a.txt": "" };
  expect(lintLink(link, files)).toEqual([]);
});

test("a target is read as the host would read it", () => {
  const target =
    "\uFEFF---\r\n# yaml\r\na: b\r\n---\r\n\r\nOne\r===\r\n\n```js\n# code\n```\n\n<h2>\n\n*Two*\n\n</h2>\n";
  const at = repositoryWith({ "a.md": "[1](b.md#one) [2](b.md#two) [3](b.md#yaml) [4](b.md#code)\n", "b.md": target });
  expect(details(lintFile(at("a.md")))).toEqual(["No anchor #yaml in b.md", "No anchor #code in b.md"]);
});

test("a list's place counts in another file too", () => {
  const index = "- [A](b.md#first)\n- [B](b.md#supported-verbs)\n- [C](b.md#last)\n";
  const at = repositoryWith({ "a.md": index, "b.md": "# First\n# Supported methods\n# Last\n" });
  expect(fixes(lintFile(at("a.md")))).toEqual(["supported-methods"]);
});

test.each([
  ["is no evidence for its top", "# Guide\n## Ports\n", "templating", undefined],
  ["does not stand in the way of a typo", "# Guide\n## Examples\n", "exampels", "examples"],
  ["counts if the page has several", "# Guide\n# Ports\n", "manual", "guide"],
])("a link's text that is the other page's title %s", (_, target, fragment, fix) => {
  expect(fixes(lintIn({ "a.md": `See [guide](b.md#${fragment}).\n`, "b.md": target }, "a.md"))).toEqual([fix]);
});

test("a link to the file itself uses the unsaved text", () => {
  const at = repositoryWith({ "README.md": "# Saved\n" });
  expect(
    details(lintBuffer(at("README.md"), "# Typed\n[a](README.md#typed) [b](./#typed) [c](README.md#saved)\n")),
  ).toEqual(["No anchor #saved in README.md"]);
});

describe("the root", () => {
  const files = { "site/docs/a.md": "[a](/guide.md#Setup)\n", "site/guide.md": GUIDE };

  test("is the nearest folder with a .git folder or file", () => {
    const at = repositoryWith({ ...files, "site/.git": "gitdir: elsewhere" });
    expect(fixes(lintFile(at("site/docs/a.md")))).toEqual(["setup"]);
  });

  test("is root_path, which starts at the repository and not at the working directory", () => {
    const at = repositoryWith(files);
    workIn(at("site/docs"));
    expect(fixes(lintFile("a.md", { root_path: "site" }))).toEqual(["setup"]);
    expect(fixes(lintFile("a.md", { root_path: at("site") }))).toEqual(["setup"]);
  });

  test("without a repository is unknown, unless root_path names it beside the configuration", () => {
    const at = folderWith({ ...files, ".markdownlint.json": "{}" });
    expect(lintFile(at("site/docs/a.md"))).toEqual([]);
    expect(fixes(lintFile(at("site/docs/a.md"), { root_path: "site" }))).toEqual(["setup"]);
  });

  test("can be linked into from outside it", () => {
    const at = repositoryWith({ ...files, "README.md": "[a](site/guide.md#Setup) [b](other.md#x)\n" });
    expect(fixes(lintFile(at("README.md"), { root_path: "site" }))).toEqual(["setup"]);
  });

  test("that root_path names must exist", () => {
    expect(details(lintFile(repositoryWith(files)("site/docs/a.md"), { root_path: "stie" }))).toEqual([
      'Option "root_path" must name a folder in the repository, relative to its root, not "stie"',
    ]);
  });
});

test("text with no location gets same-page checks only", () => {
  const at = repositoryWith({ "README.md": "Other text.\n" });
  workIn(at());
  const text = "[a](gone.md#x) [b](#y)\n";
  for (const name of ["stdin", path.resolve("stdin"), "README.md", "unsaved.md"]) {
    expect(details(lintBuffer(name, text))).toEqual(["No anchor #y"]);
  }
  expect(lintText(text)).toHaveLength(1);
});

test.each([
  [[".github/README.md", "README.md", "docs/README.md"], "github"],
  [["README.md", "docs/README.md"], "github"],
  [["docs/README.md"], "github"],
  [["README.md", ".github/README.md"], "gitlab"],
])("of %j, the first is the front page on %s", ([first, ...others], flavor) => {
  const files = { [first]: GUIDE, ...Object.fromEntries(others.map((name) => [name, "# Other\n"])) };
  expect(fixes(lintLink("/#Setup", files, { flavor }))).toEqual(["setup"]);
});

test("a heading without its space is named, also in another file", () => {
  expect(
    lintLink("b.md#sample", { "docs/b.md": "Text\n\n##Sample\n\n## Samples\n" }, { fix: "nearest" }),
  ).toMatchObject([
    {
      errorDetail: 'No anchor #sample in b.md; the heading "##Sample" on line 3 lacks the space after its #',
      fixInfo: null,
    },
  ]);
});

test("a wrapped link's fragment is no such heading", () => {
  const text = "# Samples\n\nSee [the list](\n#Samples) and [more](\n#smaples\n).\n";
  expect(fixes(lintLink("b.md#smaples", { "docs/b.md": text }))).toEqual(["samples"]);
  expect(fixes(lintIn({ "b.md": text }, "b.md"))).toEqual(["samples", "samples"]);
});

test("a submodule does not take the root_path of the repository around it", () => {
  const files = { "site/a.md": "", "lib/.git": "", "lib/a.md": "[a](b.md#Setup) [b](/b.md#x)\n", "lib/b.md": GUIDE };
  expect(fixes(lintIn(files, "lib/a.md", { root_path: "site" }))).toEqual(["setup"]);
  const configured = { ...files, "lib/.markdownlint.json": "" };
  expect(details(lintIn(configured, "lib/a.md", { root_path: "site" }))).toEqual([expect.stringMatching(/^Option/)]);
});

describe("without a repository", () => {
  test("a folder is listed once, however many files it has", () => {
    const { lint, disk } = inMemory({ "a.md": "[b](b.md#x)\n", "b.md": "[a](a.md#x)\n" }, { isRepository: false });
    expect([...lint("a.md"), ...lint("b.md")]).toHaveLength(2);
    expect(disk.calls.filter((call) => call === "list ")).toHaveLength(1);
  });

  test("root_path cannot leave the project", () => {
    const files = { "package.json": "", "a.md": "[a](/secret.md#x)\n", "../secret.md": "" };
    const { lint, disk } = inMemory(files, { isRepository: false, root: "/home/repo" });
    expect(details(lint("a.md", { root_path: ".." }))).toEqual([expect.stringMatching(/^Option "root_path"/)]);
    expect(disk.calls.filter((call) => call.includes("secret"))).toEqual([]);
  });
});
