// The command loses no text, tells no secret, and does not fail in silence.

import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { Readable } from "node:stream";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { writeFixes } from "../lib/command/fixes.ts";
import { Tracer } from "../lib/repair/history/trace.ts";
import { Historian } from "../lib/repair/index.ts";
import { projectWith, runIn, SOIL, WATER } from "./command-helpers.ts";
import { folderWith } from "./helpers.ts";

const TYPO = "## Watering\n\n[a](#waterng)\n";
const FIXED = TYPO.replace("waterng", "watering");
const DEAD = "[a](gone.md)\n";
const onPosix = test.skipIf(process.platform === "win32");

const inShell = (cwd, line) =>
  spawnSync("bash", ["-c", line, process.execPath, path.resolve("dist/command.js")], { cwd, encoding: "utf8" });

function mock(object, method, implementation) {
  const spy = vi.spyOn(object, method).mockImplementation(implementation);
  onTestFinished(() => spy.mockRestore());
}

describe("writing", () => {
  const LONG = TYPO + "[a](#waterng) in a line of prose.\n".repeat(500);

  onPosix("that stops short leaves the file as it was, and names the cause", () => {
    const { at, read, git } = projectWith({ "a.md": LONG, ".markdownlint.json": '{ "default": "warning" }' });
    const { status, stdout } = inShell(at(), 'ulimit -f 4; "$0" "$1" --fix');
    expect([status, read("a.md"), git("status", "--porcelain")]).toEqual([1, LONG, ""]);
    expect(stdout).toContain("a.md was not fixed: it is over the limit for a file's size (EFBIG).");
  });

  onPosix.each(['ulimit -f 4; "$0" "$1" --diff >.git/patch', '"$0" "$1" >/dev/full'])(
    "the output may fail: %s",
    (line) => {
      const { status, stderr } = inShell(projectWith({ "a.md": LONG }).at(), line);
      expect([status, stderr]).toEqual([2, expect.stringMatching(/^The output could not be written: .*\n$/)]);
    },
  );

  test("cuts no hard link", async () => {
    const { at, run, read } = projectWith({ "a.md": TYPO });
    fs.linkSync(at("a.md"), at("copy.txt"));
    expect(await run("--fix")).toMatchObject({ code: 1, stdout: expect.stringContaining("it has a hard link") });
    expect(read("a.md")).toBe(TYPO);
  });

  test("ends between two files on Ctrl-C", async () => {
    const { run, read, at } = projectWith({ "a.md": TYPO, "b.md": TYPO });
    const rename = fs.renameSync;
    mock(fs, "renameSync", (from, to) => {
      process.emit("SIGINT", "SIGINT");
      rename(from, to);
    });
    expect(await run("--fix")).toMatchObject({
      code: 130,
      stdout: expect.stringContaining("Interrupted after 1 of 2 files"),
    });
    expect([read("a.md"), read("b.md"), fs.readdirSync(at()).length]).toEqual([FIXED, TYPO, 3]);
  });

  test("opens no input for a review that was interrupted, which would keep the process waiting", async () => {
    const { at } = projectWith({ "a.md": TYPO });
    mock(fs, "renameSync", () => process.emit("SIGINT", "SIGINT"));
    const input = vi.fn(() => Readable.from([]));
    expect((await runIn(at(), ["--review"], { input })).code).toBe(130);
    expect(input).not.toHaveBeenCalled();
  });

  test("replaces only the text that was found", () => {
    const at = folderWith({ "a.md": TYPO });
    const fix = { replaced: "waterng", edit: { editColumn: 6, deleteCount: 7, insertText: "watering" } };
    const page = { root: { systemPathOf: at }, file: "a.md", bytes: Buffer.from(TYPO) };
    expect(writeFixes({ ...page, reports: [{ range: { line: 1 }, fix }] })).toBe("a fix does not fit its text");
    expect(writeFixes({ ...page, reports: [{ range: { line: 3 }, fix }] })).toBeUndefined();
    expect(fs.readFileSync(at("a.md"), "utf8")).toBe(FIXED);
  });

  test("keeps a link's text between what looks like a comment's two ends", async () => {
    const text = (title, id) => `- \`<!--\`\n- [${title}](b.md#${id})\n- \`-->\`\n`;
    const { run, read } = projectWith(
      { "a.md": text("Digging", "digging"), "b.md": SOIL },
      { "b.md": SOIL.replace("Digging", "Spadework") },
    );
    await run("--fix");
    expect(read("a.md")).toBe(text("Spadework", "spadework"));
  });

  test.each(["\r", "\r\r\n", "\r\n"])("finds the line of a setting after %j", async (end) => {
    const settings = (page) => `site_name: x${end}nav: # Pages${end}  - water.md${end}  - ${page}${end}`;
    const { run, read } = projectWith(
      { "mkdocs.yml": settings("soil.md"), "docs/soil.md": SOIL, "docs/water.md": WATER },
      { "docs/soil.md": null, "docs/earth.md": SOIL },
    );
    await run("--fix");
    expect(read("mkdocs.yml")).toBe(settings("earth.md"));
  });

  onPosix.each(["\u001B", "\u007F", "\u0085", "\u2028"])("puts no %j into YAML", async (character) => {
    const { json } = projectWith(
      { "mkdocs.yml": "nav: ['soil.md']\n", "docs/soil.md": SOIL },
      { "docs/soil.md": null, [`docs/a${character}b.md`]: SOIL },
    );
    expect((await json()).findings).toMatchObject([{ fix: null }]);
  });
});

describe("a bug", () => {
  const fail = () => {
    throw new TypeError("Oops");
  };

  test.each([
    [Tracer.prototype, "trace"],
    [Historian.prototype, "trace"],
  ])("in the search costs only that repair %#", async (object, method) => {
    const real = object[method];
    mock(object, method, function (problem, ...rest) {
      return problem.id === "waterng" ? fail() : real.call(this, problem, ...rest);
    });
    const { findings } = await projectWith({ "a.md": `${TYPO}[b](#watreing)\n` }).json();
    expect(findings).toMatchObject([
      { fix: null, message: expect.stringContaining("the search for a repair failed") },
      { fix: { to: "#watering" } },
    ]);
  });

  test("anywhere else gives one line", async () => {
    const { run } = projectWith({ "a.md": TYPO });
    mock(globalThis, "structuredClone", fail);
    expect(await run()).toEqual({ code: 2, stdout: "", stderr: "The command failed: Oops\n" });
  });
});

describe("a configuration", () => {
  test("may not extend itself", async () => {
    const { run } = projectWith({
      "a.md": "",
      ".markdownlint.yaml": "extends: b.yaml",
      "b.yaml": "extends: .markdownlint.yaml",
    });
    expect(await run()).toMatchObject({ code: 2, stderr: ".markdownlint.yaml cannot be read: it extends itself\n" });
  });

  onPosix.each([".markdownlint.json", "base.json"])("is not read from the pipe %s", async (name) => {
    const { at, json } = projectWith({ "a.md": "", ".markdownlint.yaml": "extends: base.json" });
    spawnSync("mkfifo", [at(name)]);
    expect((await json()).notes).toEqual([expect.stringContaining(name)]);
  });

  test("may extend a package, also with --tracked", async () => {
    const { edit, places } = projectWith({
      "a.md": DEAD,
      ".gitignore": "node_modules",
      ".markdownlint.yaml": "extends: style",
    });
    edit({
      "node_modules/style/package.json": '{ "main": "rules.json" }',
      "node_modules/style/rules.json": '{ "valid-link-fragments": { "ignored_paths": ["gone.md"] } }',
    });
    expect([await places(), await places("--tracked")]).toEqual([[], []]);
  });

  const SECRETS = [
    "a: *hunter2",
    "extends: hunter2",
    "valid-link-fragments: { fix: hunter2 }",
    "valid-link-fragments: { since: hunter2 }",
  ];
  onPosix.each(SECRETS)("gives away nothing of %j", async (text) => {
    const outside = folderWith({ "secret.yaml": text })("secret.yaml");
    for (const prepare of [
      ({ at }) => fs.symlinkSync(".env", at(".markdownlint.yaml")),
      ({ at }) => fs.symlinkSync(outside, at(".markdownlint.yaml")),
      ({ edit }) => edit({ ".markdownlint.yaml": "extends: .env" }),
      ({ edit }) => edit({ ".markdownlint.yaml": `extends: ${outside}` }),
      ({ edit, at }) => edit({ ".markdownlint.yaml": `extends: ${path.relative(at(), outside)}` }),
    ]) {
      const project = projectWith({ "a.md": DEAD, ".gitignore": ".env\n" });
      project.edit({ ".env": text });
      prepare(project);
      const { stdout, stderr } = await project.run();
      expect(stdout + stderr).toContain(".markdownlint.yaml");
      expect(stdout + stderr).not.toContain("hunter2");
    }
  });

  test("counts its globs from the working folder too", async () => {
    const { at } = projectWith({ "docs/gen/a.md": DEAD, "docs/.markdownlint-cli2.yaml": "globs: ['!gen']" });
    expect((await runIn(at("docs"), [])).stdout).toContain("1 file left out: 1 by globs in .markdownlint-cli2.yaml.");
  });

  test("may name a link's target from the root", async () => {
    const { places } = projectWith({
      ".markdownlint.yaml": "valid-link-fragments: { ignored_paths: [docs/gen/**, '!gen/ours.md'] }",
      "docs/a.md": "[a](gen/api.md)\n[b](gen/ours.md)\n",
      "docs/gen/b.md": "[a](api.md)\n[b](#gone)\n",
    });
    expect(await places()).toEqual(["docs/a.md:2", "docs/gen/b.md:2"]);
  });
});

describe("a site's settings", () => {
  test("that git is told to exclude give away nothing", async () => {
    const { edit, run } = projectWith({ "mkdocs.yml": "INHERIT: local.yml\n", "docs/a.md": "[a](gone/#b)\n" });
    edit({ "local.yml": "hooks: [hunter2.py]\nnav: [hunter2.md]\n", ".git/info/exclude": "local.yml\n" });
    const { stdout } = await run("--unchecked");
    expect(stdout).toMatch(/^local.yml cannot be read.*git ignores it/m);
    expect(stdout).not.toContain("hunter2");
  });

  test("count if they are tracked, whatever .gitignore says", async () => {
    const { places } = projectWith({ "mkdocs.yml": "", "docs/a.md": DEAD }, { ".gitignore": "*.yml\n" });
    expect(await places()).toEqual(["docs/a.md:1"]);
  });

  const DOUBLING = Array.from({ length: 40 }, (_, n) => `const a${n + 1} = [...a${n}, ...a${n}];`).join("\n");
  test.each([
    ["mkdocs.yml", "nav:\n  - a.md\n\t- b.md\n"],
    [".vitepress/config.js", "<<<<<<< HEAD\nexport default {};\n"],
    [".vitepress/config.js", `const a0 = [1];\n${DOUBLING}\nexport default { a40 };\n`],
    [
      "sidebars.js",
      "export default {",
      {
        "docusaurus.config.js":
          "export default { presets: [['classic', { docs: { sidebarPath: './sidebars.js' } }]] };",
      },
    ],
  ])("are named if they cannot be read: %s %#", async (file, text, more) => {
    const { notes } = await projectWith({ [file]: text, "docs/a.md": "", ...more }).json();
    expect(notes).toEqual([expect.stringContaining(`${file} cannot be read`)]);
  });

  onPosix("may be a symbolic link", async () => {
    const { at, commit, run, read } = projectWith({ "config/site.yml": "nav: [soil.md]\n", "docs/soil.md": SOIL });
    fs.symlinkSync("config/site.yml", at("mkdocs.yml"));
    commit({ "docs/soil.md": null, "docs/earth.md": SOIL });
    await run("--fix");
    expect([read("config/site.yml"), fs.lstatSync(at("mkdocs.yml")).isSymbolicLink()]).toEqual([
      "nav: [earth.md]\n",
      true,
    ]);
  });
});

test("the last lines count the files that were left out", async () => {
  const { run } = projectWith({
    ...Object.fromEntries(["old/a.md", "old/b.md", "vendor/a.md", "gen/a.md"].map((file) => [file, DEAD])),
    "a.md": "<!-- markdownlint-disable-file -->\n",
    ".markdownlintignore": "old\n",
    "gen/.markdownlint.yaml": "default: false",
  });
  expect((await run()).stdout).toContain(
    "5 files left out: 2 by .markdownlintignore, 1 by the folder name vendor, 1 by a markdownlint comment, 1 by gen/.markdownlint.yaml.\n",
  );
});

describe("with --tracked", () => {
  test("an untracked file is neither checked nor a target, and no lookalike takes its place", async () => {
    const { edit, git, json, read } = projectWith({ "waterings.md": WATER });
    edit({ "a.md": "[a](watering.md) [b](soil.md)\n", "watering.md": TYPO, "soil.md": SOIL });
    git("add", "a.md", "soil.md");
    expect(await json("--tracked", "--fix")).toMatchObject({
      findings: [{ file: "a.md", fix: null, message: expect.stringContaining("watering.md is not tracked by git") }],
      leftOut: [{ by: "--tracked", files: 1 }],
    });
    expect(read("watering.md")).toBe(TYPO);
  });

  onPosix("a hook sees only what is being committed", () => {
    const { at, edit, git } = projectWith({ "a.md": "" });
    edit({ "a.md": "[a](b.md)\n", "b.md": "" });
    const hook = `#!/bin/sh\n"${process.execPath}" "${path.resolve("dist/command.js")}" --tracked\n`;
    fs.writeFileSync(at(".git/hooks/pre-commit"), hook, { mode: 0o755 });
    git("add", "b.md");
    expect(() => git("commit", "--message", "Link", "a.md")).toThrow("b.md is not tracked");
    git("commit", "--message", "Link", "--all");
  });

  test("there must be a repository", async () => {
    expect(await runIn(folderWith({})(), ["--tracked"])).toMatchObject({
      code: 2,
      stderr: expect.stringContaining("needs git"),
    });
  });
});
