// Repositories in the states that people have them in: merging, partly checked out, or out of git's reach.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { describe, expect, test } from "vitest";
import { createRule } from "../lib/rule.ts";
import { createWorkspace, realDisk } from "../lib/workspace/index.ts";
import { gitIn, gitRepository, PROSE } from "./git-helpers.ts";
import { details, fixes, folderWith, lintFile, lintIn, lintWith } from "./helpers.ts";
import { memoryDisk } from "./memory-disk.ts";

const { soil, water, pests } = PROSE;
const ALL = { all_links: true };
const page = (...titles) => ({
  "b.md": `## Soil\n\n${soil}\n${titles.map((title) => `## ${title}\n\n${title === "Rate limits" ? water : pests}\n`).join("")}`,
});
const LINK = { "a.md": "[a](b.md#rate-limits)\n" };
/** "Rate limits" is deleted, and a lookalike comes later. */
const DELETED = [{ ...LINK, ...page("Rate limits") }, page(), page("Rate limits of uploads")];

/** Makes commits on a branch, goes back, and starts to merge it. */
function startMerge({ git, commit }, onBranch, onMain = [{ "main.txt": "x" }]) {
  git("checkout", "--quiet", "-B", "side");
  onBranch.forEach((changes) => void commit(changes));
  git("checkout", "--quiet", "-");
  onMain.forEach((changes) => void commit(changes));
  try {
    git("merge", "--no-ff", "--no-commit", "side");
  } catch {
    // A conflict is what some tests are about.
  }
}

describe("merges", () => {
  test("a section that a merge deleted is removed", () => {
    const repository = gitRepository(DELETED[0]);
    startMerge(repository, [{ "c.md": "" }]);
    const merge = repository.commit(DELETED[1]);
    repository.commit(DELETED[2]);
    expect(details(repository.lint("a.md"))).toEqual([expect.stringContaining(`was removed in ${merge}`)]);
  });

  test("and so is a file", () => {
    const repository = gitRepository(DELETED[0], page("Rate limits", "More"));
    startMerge(repository, [{ "c.md": "" }]);
    const merge = repository.commit({ "b.md": null });
    expect(details(repository.lint("a.md"))).toEqual([expect.stringContaining(`was removed in ${merge}`)]);
  });

  test("a rename on a branch is followed, although the other side changed the page later", () => {
    const repository = gitRepository(DELETED[0]);
    const text = DELETED[0]["b.md"];
    startMerge(repository, [{ "b.md": text.replace("Rate limits", "Quotas") }], [{ "b.md": `Intro\n\n${text}` }]);
    repository.commit({});
    expect(fixes(repository.lint("a.md"))).toEqual(["quotas"]);
  });

  test("a page with conflict markers gives no fix, unless they are in code", () => {
    const markers = "<<<<<<< HEAD\n## Setup\n=======\n## Start\n>>>>>>> side\n";
    const lint = (text) => lintIn({ "a.md": "[a](b.md#instal)\n", "b.md": `## Install\n\n${text}` }, "a.md");
    expect(details(lint(markers))).toEqual([
      expect.stringContaining("There is no fix, since a merge conflict is not resolved yet"),
    ]);
    expect(fixes(lint(`~~~\n${markers}~~~\n`))).toEqual(["install"]);
  });
});

describe("a long history", () => {
  function withCommitsTo(file, count, textOf, start = DELETED) {
    const repository = gitRepository(...start);
    const branch = repository.git("symbolic-ref", "HEAD");
    const commit = (_, index) => [
      `commit ${branch}`,
      `committer t <t@example.com> ${2e9 + index} +0000`,
      "data 0",
      ...(index === 0 ? [`from ${branch}^0`] : []),
      `M 644 inline ${file}`,
      `data <<END\n${textOf(index)}\nEND\n`,
    ];
    const input = Array.from({ length: count }, commit).flat().join("\n");
    execFileSync("git", ["fast-import", "--quiet"], { cwd: repository.at(), input });
    repository.git("reset", "--hard");
    return repository;
  }

  test("is searched past hundreds of other commits", () => {
    const { lint } = withCommitsTo("n.txt", 400, String);
    expect(details(lint("a.md"))).toEqual([expect.stringContaining("was removed in")]);
  });

  test("and past more versions of the page than a search for an id reads", () => {
    const { lint } = withCommitsTo("b.md", 250, (index) => page("Rate limits of uploads", `Part ${index}`)["b.md"]);
    expect(details(lint("a.md"))).toEqual([expect.stringContaining("was removed in")]);
  });

  test("gives no guess for a link that never worked, if it has more versions than are read", () => {
    const repository = withCommitsTo("b.md", 250, (index) => page("Rate limits of uploads", `Part ${index}`)["b.md"]);
    repository.commit({ "c.md": LINK["a.md"] });
    expect(repository.lint("c.md")).toMatchObject([
      { fixInfo: null, errorDetail: expect.stringContaining("the search ends after 200 versions of a page") },
    ]);
  });

  test.each([
    [3, "new.md"],
    [600, undefined],
  ])("gives a link that was written %i commits after its file was renamed the fix %s", (count, fix) => {
    const renamed = [{ "old.md": water }, { "old.md": null, "new.md": water }];
    const repository = withCommitsTo("n.txt", count, String, renamed);
    repository.commit({ "c.md": "[a](old.md)\n" });
    expect(fixes(repository.lint("c.md", ALL))).toEqual([fix]);
  });

  test("is followed through the page's earlier names", () => {
    const text = DELETED[2]["b.md"];
    const renames = ["bc", "cd", "de", "ef", "fg"].map(([from, to]) => ({ [`${from}.md`]: null, [`${to}.md`]: text }));
    const { lint } = gitRepository(...DELETED, ...renames, { "a.md": "[a](g.md#rate-limits)\n" });
    expect(details(lint("a.md"))).toEqual([expect.stringContaining("was removed in")]);
  });

  test("costs a run over many files one log", () => {
    const names = Array.from("bcdefghijk", (letter) => `${letter}.md`);
    const all = (title) => Object.fromEntries(names.map((name) => [name, `## ${title}\n\n${water}${name}\n`]));
    const links = [...names.map((name) => `[a](${name}#old)`), "[b](gone.md#old)"].join("\n");
    const { lint, commands } = gitRepository({ "a.md": links, ...all("Old") }, all("New"));
    expect(fixes(lint("a.md"))).toEqual([...names.map(() => "new"), undefined]);
    expect(commands.filter((command) => command === "rev-list").length).toBeLessThan(6);
  });
});

describe("when git cannot answer", () => {
  const REFUSED = { kind: "failed", message: "fatal: detected dubious ownership in repository at '/repo'" };

  test("a lookalike is not written, and the message says what would help", () => {
    const { lint, mock } = gitRepository(...DELETED);
    mock.git = () => REFUSED;
    expect(lint("a.md", { fix: "nearest" })).toMatchObject([
      {
        fixInfo: null,
        errorDetail:
          "No anchor #rate-limits in b.md. Did you mean #rate-limits-of-uploads? History is incomplete: git refuses a repository of another owner; add it to safe.directory in git's global configuration",
      },
    ]);
  });

  test("spelling and typos are still fixed, also beside a path", () => {
    const { lint, mock } = gitRepository(...DELETED);
    mock.git = () => REFUSED;
    const text = "[a](b.md#Soil) [b](b.md#siol) [c](B.md#siol) [d](B.md#rate-limits)\n";
    expect(fixes(lint("a.md", {}, text))).toEqual(["soil", "soil", "b.md#soil", undefined]);
  });

  test.each(["rev-parse", "ls-tree", "cat-file", "rev-list", "diff-tree"])("a failure of %s is not kept", (command) => {
    const { lint, mock } = gitRepository(...DELETED);
    mock.git = ([name]) => (name === command ? { kind: "failed", message: "out of memory" } : undefined);
    expect(lint("a.md")).toMatchObject([
      { fixInfo: null, errorDetail: expect.stringContaining('git failed with "out of memory"') },
    ]);
    mock.git = undefined;
    expect(details(lint("a.md"))).toEqual([expect.stringContaining("was removed in")]);
  });

  test.each(["blob:none", "tree:0"])("a clone with --filter=%s says what it lacks", (filter) => {
    const origin = gitRepository(...DELETED);
    origin.git("config", "uploadpack.allowFilter", "true");
    const at = folderWith({});
    gitIn(at())("clone", `--filter=${filter}`, `file://${origin.at()}`, ".");
    expect(lintFile(at("a.md"))).toMatchObject([
      { fixInfo: null, errorDetail: expect.stringContaining("without --filter") },
    ]);
  });
});

describe("a file that the checkout lacks", () => {
  const LINKS = "[a](lib/api.md#setup) [b](lib) [c](src/gone.md#x)\n";

  test.each([true, false])("is not missing in a sparse one, with history: %s", (history) => {
    const { git, lint } = gitRepository({ "a.md": LINKS, "lib/api.md": "# Setup\n", "src/api.md": "# Setup\n" });
    git("sparse-checkout", "set", "src");
    expect(details(lint("a.md", { ...ALL, history }))).toEqual(["src/gone.md does not exist"]);
  });

  test("is missing if git does not have it either", () => {
    const { git, lint } = gitRepository({ "a.md": "[a](lib/gone.md#x)\n", "lib/api.md": "", "src/x.js": "" });
    git("sparse-checkout", "set", "src");
    expect(lint("a.md")).toHaveLength(1);
  });

  test("is not missing in a submodule, until that is checked out", () => {
    const files = { "a.md": LINKS, ".gitmodules": '[submodule "x"]\n\tpath = lib\n' };
    expect(details(lintIn(files, "a.md", { report_unchecked: true }))[0]).toContain(
      "a submodule that is not checked out",
    );
    expect(lintIn(files, "a.md", ALL)).toHaveLength(1);
    expect(lintIn({ ...files, "lib/.git": "" }, "a.md", ALL)).toHaveLength(2);
  });

  test("is found through a symbolic link that was checked out as text", () => {
    const files = {
      "docs/api.md": "../lib/api.md",
      "docs/all": "../lib",
      "lib/api.md": "# Setup\n",
      "docs/note.md": "Later",
    };
    const text = "[a](docs/api.md#setup) [b](docs/all/api.md#setpu) [c](docs/note.md#setup)\n";
    expect(fixes(lintIn({ ...files, "a.md": text }, "a.md"))).toEqual(["setup", undefined]);
  });
});

test("a name that the disk lists decomposed is the composed one", () => {
  const disk = memoryDisk({ ".git/HEAD": "", "café.md": "# Setup\n" });
  const asOnMacOS = {
    ...disk,
    list: (folder) => disk.list(folder).map(({ name, kind }) => ({ name: name.normalize("NFD"), kind })),
    stat: (file) => disk.stat(file.normalize()),
  };
  const lint = (text) => lintWith(createRule(createWorkspace(asOnMacOS)), disk.at("a.md"), text, {});
  expect(fixes(lint("[a](café.md#setup) [b](Café.md#setup)\n"))).toEqual(["café.md"]);
});

test("no pattern brings back a file whose folder is ignored", () => {
  const at = folderWith({ ".git/HEAD": "", ".gitignore": "/out/\n", "out/.gitignore": "!*.md\n", "a.md": "" });
  const { files } = createWorkspace(realDisk).locate(at("a.md"), [""], { root_path: "", history: false });
  expect([files.isIgnored("out/b.md"), files.isIgnored("b.md"), fs.existsSync(at("out"))]).toEqual([true, false, true]);
});
