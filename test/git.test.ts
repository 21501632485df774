import fs from "node:fs";
import path from "node:path";
import { afterEach, describe, expect, test, vi } from "vitest";
import { gitIn, gitRepository, PROSE } from "./git-helpers.ts";
import { details, fixes, folderWith, lintFile } from "./helpers.ts";

afterEach(() => vi.unstubAllEnvs());

const RENAMED = [{ "a.md": "[a](b.md#one)\n", "b.md": `# One\n\n${PROSE.soil}` }, { "b.md": `# Two\n\n${PROSE.soil}` }];

describe("git is not run", () => {
  test.each([
    ["for links that work", "[a](b.md#two)", {}],
    ["with history: false", "[a](b.md#one)", { history: false }],
  ])("%s", (_, text, options) => {
    const { lint, commands } = gitRepository(...RENAMED);
    lint("a.md", options, text);
    expect(commands).toEqual([]);
  });

  test("again for what it has told, until there is a new commit", () => {
    const { lint, commands, commit } = gitRepository(...RENAMED);
    expect(fixes(lint("a.md"))).toEqual(["two"]);
    commands.length = 0;
    expect(fixes(lint("a.md"))).toEqual(["two"]);
    expect(commands).toEqual([]);
    commit({ "b.md": `# Three\n\n${PROSE.soil}` });
    expect(fixes(lint("a.md"))).toEqual(["three"]);
  });
});

describe("history works", () => {
  test("in a worktree", () => {
    const elsewhere = folderWith({});
    gitRepository(...RENAMED).git("worktree", "add", "--detach", elsewhere("tree"));
    expect(fixes(lintFile(elsewhere("tree/a.md")))).toEqual(["two"]);
  });

  test("in a submodule", () => {
    const outer = gitRepository({ "README.md": "" });
    outer.git("submodule", "add", gitRepository(...RENAMED).at(), "lib");
    expect(fixes(outer.lint("lib/a.md"))).toEqual(["two"]);
  });

  test("inside a hook of another repository", () => {
    const [{ lint }, other] = [gitRepository(...RENAMED), gitRepository({ "x.md": "" })];
    vi.stubEnv("GIT_DIR", other.at(".git"));
    vi.stubEnv("GIT_INDEX_FILE", ".git/index");
    expect(fixes(lint("a.md"))).toEqual(["two"]);
  });

  test("with odd file names", () => {
    const name = "--output=x :(glob)*\u00E9.md";
    const link = `[a](./${encodeURIComponent(name).replace(/[()]/g, escape)}#one)\n`;
    const { lint } = gitRepository({ "a.md": link, [name]: RENAMED[0]["b.md"] }, { [name]: RENAMED[1]["b.md"] });
    expect(fixes(lint("a.md"))).toEqual(["two"]);
  });
});

describe("the link is still reported", () => {
  const PLAIN = ["No anchor #one in b.md"];

  test("without git", () => {
    const { lint } = gitRepository(...RENAMED);
    vi.stubEnv("PATH", "");
    expect(details(lint("a.md"))).toEqual([`${PLAIN}. History is incomplete: git is not on the PATH`]);
  });

  test("without commits", () => {
    const { edit, lint } = gitRepository();
    edit({ ...RENAMED[0], ...RENAMED[1] });
    expect(details(lint("a.md"))).toEqual(PLAIN);
  });

  test("in a shallow clone, until it is deepened", () => {
    const at = folderWith({});
    gitIn(at())("clone", "--depth=1", `file://${gitRepository(...RENAMED).at()}`, ".");
    expect(details(lintFile(at("a.md")))).toEqual([
      `${PLAIN}. History is incomplete: this clone is shallow; run git fetch --unshallow`,
    ]);
    gitIn(at())("fetch", "--unshallow");
    expect(fixes(lintFile(at("a.md")))).toEqual(["two"]);
  });
});

describe.skipIf(process.platform === "win32")("the project cannot make it run", () => {
  /** A script that only leaves a mark. */
  function standIn(file) {
    const mark = folderWith({})("ran");
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, `#!/bin/sh\n: > '${mark}'\n`, { mode: 0o755 });
    return { file, hasRun: () => fs.existsSync(mark) };
  }

  test("a program from its configuration", () => {
    const { at, git, edit, lint } = gitRepository(...RENAMED);
    const { file, hasRun } = standIn(at(".git/stand-in"));
    const keys = [
      "core.fsmonitor",
      "core.pager",
      "pager.diff-tree",
      "pager.cat-file",
      "diff.external",
      "diff.x.textconv",
      "filter.x.clean",
      "filter.x.smudge",
      "gpg.program",
    ];
    for (const key of keys) git("config", key, file);
    edit({ ".gitattributes": "* diff=x filter=x\n", "b.md": "", "c.md": RENAMED[1]["b.md"] });
    expect(fixes(lint("a.md"))).toEqual(["c.md#two"]);
    expect(hasRun()).toBe(false);
  });

  test("a git of its own", () => {
    const { at, lint } = gitRepository(...RENAMED);
    const standIns = ["git", "bin/git", "node_modules/.bin/git"].map((name) => standIn(at(name)));
    vi.stubEnv("PATH", ["", ".", "bin", at("bin"), at("node_modules/.bin"), process.env.PATH].join(":"));
    expect(fixes(lint("a.md"))).toEqual(["two"]);
    expect(standIns.filter(({ hasRun }) => hasRun())).toEqual([]);
  });

  test("a fetch of pages that a sparse, partial clone lacks and no link needs", () => {
    const origin = gitRepository({ "a.md": "[a](#one)\n\n## One\n", "z/b.md": "Text\n" });
    origin.git("config", "uploadpack.allowFilter", "true");
    const at = folderWith({});
    gitIn(at())("clone", "--sparse", "--filter=blob:none", `file://${origin.at()}`, ".");
    fs.writeFileSync(at("a.md"), "[a](#one)\n");
    expect(details(lintFile(at("a.md")))).toEqual(["No anchor #one; its section was removed in an uncommitted change"]);
  });

  test("a fetch, in a partial clone", () => {
    const origin = gitRepository(...RENAMED);
    origin.git("config", "uploadpack.allowFilter", "true");
    const at = folderWith({});
    const git = gitIn(at());
    git("clone", "--filter=blob:none", `file://${origin.at()}`, ".");
    const { file, hasRun } = standIn(at(".git/stand-in"));
    git("config", "remote.origin.uploadpack", file);
    git("config", "protocol.file.allow", "always");
    expect(details(lintFile(at("a.md")))).toEqual([
      "No anchor #one in b.md. History is incomplete: this clone lacks old versions; clone it without --filter",
    ]);
    expect(hasRun()).toBe(false);
  });
});
