// A pull request can link to any file on the machine that lints it, and a message may end up in a public log.
import fs from "node:fs";
import { describe, expect, test } from "vitest";
import { gitRepository, PROSE } from "./git-helpers.ts";
import { details, fixes } from "./helpers.ts";

const SECRET = "## Token hunter2\n";
const LINKS = "[a](notes.md#token-hunter) [b](notes.md#token-hunter2)\n";

function lintWithNotes(prepare) {
  const repository = gitRepository({ "a.md": LINKS });
  repository.edit({ "notes.md": SECRET });
  prepare(repository);
  return repository.lint("a.md");
}

describe("an id from a page that git ignores confirms a link, and is never shown", () => {
  test.each([
    [".gitignore", ({ edit }) => edit({ ".gitignore": "notes.md\n" })],
    [".git/info/exclude", ({ edit }) => edit({ ".git/info/exclude": "notes.md\n" })],
    [
      "the user's own file",
      ({ edit, git, at }) => {
        edit({ "mine.txt": "notes.md\n" });
        git("config", "core.excludesFile", at("mine.txt"));
      },
    ],
  ])("by %s", (_, prepare) => {
    expect(details(lintWithNotes(prepare))).toEqual(["No anchor #token-hunter in notes.md"]);
  });

  test("but a tracked page is public, whatever the patterns say", () => {
    const findings = lintWithNotes(({ commit, edit }) => {
      commit({});
      edit({ ".gitignore": "notes.md\n" });
    });
    expect(details(findings)).toEqual([expect.stringContaining("#token-hunter2")]);
  });
});

test.each([".env", ".git/secret"])("nor is one that a page includes from %s", (file) => {
  const { edit, lint } = gitRepository({
    ".gitignore": ".env\n",
    "book.toml": "[book]\n",
    "src/SUMMARY.md": "- [a](a.md)\n- [b](b.md)\n",
    "src/a.md": "[a](b.md#the-key-is)\n",
    "src/b.md": `## The key is {{#include ../${file}}}\n`,
  });
  edit({ [file]: "hunter2" });
  expect(details(lint("src/a.md"))).toEqual(["No anchor #the-key-is in b.md"]);
});

describe.skipIf(process.platform === "win32")("a symbolic link to an ignored file gives away nothing", () => {
  function linkedTo(text, name, files) {
    const repository = gitRepository({ ".gitignore": ".env\n", ...files });
    repository.edit({ ".env": text });
    fs.symlinkSync(repository.at(".env"), repository.at(name));
    return repository;
  }

  test("as a page", () => {
    const { lint } = linkedTo(SECRET, "notes.md", { "a.md": LINKS });
    expect(details(lint("a.md"))).toEqual(["No anchor #token-hunter in notes.md"]);
  });

  test("as a site's settings", () => {
    const { lint } = linkedTo("hooks: [hunter2.py]\n", "mkdocs.yml", { "docs/a.md": "[a](gone/#x)\n" });
    const messages = details(lint("docs/a.md", { report_unchecked: true }));
    expect(messages).toEqual([expect.not.stringContaining("hunter2")]);
  });
});

test("code on an ignored page is not named as the cause of a doubt", () => {
  const { edit, lint } = gitRepository({
    ".gitignore": "notes.md\n",
    "mkdocs.yml": "plugins: [macros]\n",
    "docs/a.md": "[a](notes.md#part)\n",
  });
  edit({ "docs/notes.md": '{{ hunter2("part") }}\n' });
  const messages = details(lint("docs/a.md", { report_unchecked: true }));
  expect(messages).toEqual([expect.stringMatching(/^Suspect: .* that code on that page may make$/)]);
});

test("drift shows no title from an included file that is ignored", () => {
  const site = { "mkdocs.yml": "markdown_extensions: [pymdownx.snippets]\n", ".gitignore": ".env\n" };
  const chapter = `## Glaze\n\n### Notes\n\n${PROSE.water}\n`;
  const { edit, lint } = gitRepository({ ...site, "docs/a.md": "[a](b.md#notes)\n", "docs/b.md": chapter });
  edit({ ".env": `## hunter2\n\n### Notes\n\n${PROSE.soil}`, "docs/b.md": `--8<-- ".env"\n\n${chapter}` });
  expect(lint("docs/a.md", { drift: true })).toEqual([]);
});

test("an ignored file is no repair for a path", () => {
  const { edit, lint } = gitRepository({ "a.md": "[a](geting-started.md)\n" });
  edit({ "getting-started.md": "", ".git/info/exclude": "getting-started.md\n" });
  expect(fixes(lint("a.md", { all_links: true }))).toEqual([undefined]);
});
