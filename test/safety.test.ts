import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { afterEach, describe, expect, test, vi } from "vitest";
import { details, fixes, folderWith, lintFile, lintIn, repositoryWith } from "./helpers.ts";

afterEach(() => vi.restoreAllMocks());

function pathsTouchedBy(action) {
  const spies = ["lstatSync", "statSync", "readFileSync", "readdirSync", "openSync"].map((name) => vi.spyOn(fs, name));
  action();
  return spies.flatMap((spy) => spy.mock.calls.map(([file]) => String(file)));
}

test.skipIf(process.platform === "win32")("a file's links also start at a symbolic link to it", () => {
  const at = repositoryWith({ "README.md": "[a](bed.md) [b](gone.md)\n", "docs/bed.md": "" });
  fs.symlinkSync("../README.md", at("docs/index.md"));
  expect(details(lintFile(at("README.md"), { all_links: true }))).toEqual(["gone.md does not exist"]);
});

test("other_files: false reads no other file", () => {
  const at = repositoryWith({ "a.md": "[a](b.md#x)\n", "b.md": "" });
  const touched = pathsTouchedBy(() => expect(lintFile(at("a.md"), { other_files: false })).toEqual([]));
  expect(touched).not.toContain(at("b.md"));
});

describe.skipIf(process.platform === "win32")("outside the repository", () => {
  test.each([
    ["../private/notes.md", {}],
    ["%2E%2E%2Fprivate%2Fnotes.md", {}],
    ["/../private/notes.md", {}],
    ["file.md", {}],
    ["dangling.md", {}],
    ["folder/notes.md", {}],
    ["folder/absent.md", {}],
    ["readme-link", {}],
    ["/private/notes.md", { root_path: ".." }],
    ["/notes.md", { root_path: "folder" }],
  ])("nothing is touched through %s with %j", (link, options) => {
    const at = folderWith({
      "private/notes.md": "# Salaries\n",
      "repo/.git/HEAD": "",
      "repo/readme-link/a.txt": "",
      "repo/a.md": `[a](${link}#Salaries)\n`,
    });
    fs.symlinkSync("../private/notes.md", at("repo/file.md"));
    fs.symlinkSync("../private/absent.md", at("repo/dangling.md"));
    fs.symlinkSync(at("private"), at("repo/folder"));
    fs.symlinkSync("../file.md", at("repo/readme-link/README.md"));

    let findings;
    const touched = pathsTouchedBy(() => {
      findings = lintFile(at("repo/a.md"), options);
    });
    expect(details(findings).filter((detail) => !detail.startsWith('Option "root_path"'))).toEqual([]);
    expect(touched.filter((file) => file.startsWith(at("private")))).toEqual([]);
  });

  test("but a symbolic link that stays inside is followed", () => {
    const at = repositoryWith({ "a.md": "[a](alias/b.md#Setup)\n", "docs/b.md": "# Setup\n" });
    fs.symlinkSync("docs", at("alias"));
    expect(fixes(lintFile(at("a.md")))).toEqual(["setup"]);
  });
});

describe.skipIf(process.platform === "win32")("a target", () => {
  test.each([
    ["is not a regular file", "a pipe", (file) => execFileSync("mkfifo", [file])],
    ["is not a regular file", "a device", (file) => fs.symlinkSync("/dev/null", file)],
    ["is not a regular file", "a folder", (file) => fs.mkdirSync(file)],
    ["is a loop of symbolic links", "a loop", (file) => fs.symlinkSync(file, file)],
    [
      "is larger than 5 MB; split it, or skip these links with ignored_pattern",
      "oversized",
      (file) => fs.writeFileSync(file, "x".repeat(5 * 1024 * 1024 + 1)),
    ],
  ])("%s when it is %s", (problem, _, make) => {
    const at = repositoryWith({ "a.md": "[a](b.md#x)\n" });
    make(at("b.md"));
    expect(details(lintFile(at("a.md")))).toEqual([`b.md ${problem}`]);
  });

  test("cannot be read without permission", () => {
    const files = { "a.md": "[a](b.md#x)\n", "b.md": new Error("denied") };
    expect(details(lintIn(files, "a.md"))).toEqual(["b.md cannot be read"]);
  });

  test.each([
    ["NUL", "b%00.md"],
    ["300 characters", `${"b".repeat(300)}.md`],
  ])("does not exist if its name has %s", (_, name) => {
    const at = repositoryWith({ "a.md": `[a](${name}#x)\n` });
    expect(details(lintFile(at("a.md")))).toEqual([expect.stringMatching(/ does not exist$/)]);
  });
});
