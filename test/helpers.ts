import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { applyFixes } from "markdownlint";
import { lint as lintNewest } from "markdownlint/sync";
import oldest from "markdownlint-0.36";
import { lint as lintVsCode } from "markdownlint-0.40/sync";
import { expect, onTestFinished } from "vitest";
import realRule from "../index.ts";
import { createRule } from "../lib/rule.ts";
import { createWorkspace } from "../lib/workspace/index.ts";
import { memoryDisk } from "./memory-disk.ts";

export { applyFixes };

/** The oldest host, the one in the VS Code extension, and the newest. */
export const HOSTS = { 0.36: oldest.sync, "0.40": lintVsCode, 0.42: lintNewest };

/** From the least reading to the most. Text with no place on disk gets the same findings under each. */
export const READINGS = [{ other_files: false }, {}, { own_urls: ["https://example.com/repo"] }];

/** The default writes only what is proven. `verdicts.test.ts` is about that. */
export const DEFAULT_FIX = { fix: undefined };

/** Likely fixes are written too unless a test says otherwise, so that every finder and every guard shows. */
function run(input, options, lint, rule = realRule) {
  const isPlain = options?.constructor === Object;
  const config = { default: false, "valid-link-fragments": isPlain ? { fix: "likely", ...options } : options };
  return Object.values(lint({ ...input, customRules: [rule], config }))[0];
}

export const lintText = (text, options = {}, lint = lintNewest) => run({ strings: { text } }, options, lint);
export const lintFile = (file, options = {}) => run({ files: [file] }, options, lintNewest);
/** As an editor does it: the text in the buffer, under the file's name. */
export const lintBuffer = (name, text, options = {}) => run({ strings: { [name]: text } }, options, lintNewest);

/** A repository in memory, with a rule of its own. Its `lint` takes a file's text from `files` unless it is given one. */
export function inMemory(files, system = {}) {
  const all = Object.assign(files, system.isRepository === false ? {} : { ".git/HEAD": "" });
  const disk = memoryDisk(all, system);
  const rule = createRule(createWorkspace(disk));
  const lint = (file, options = {}, text = all[file]) => lintWith(rule, disk.at(file), text, options);
  return { disk, lint };
}

export const lintWith = (rule, name, text, options) => run({ strings: { [name]: text } }, options, lintNewest, rule);

export const lintIn = (files, file, options) => inMemory({ ...files }).lint(file, options);

/** The messages without their bare word on `--fix`, which must be true. */
export const details = (findings) =>
  findings.map(({ errorDetail, fixInfo }) => {
    expect(/--fix (?:changes|links|updates)/.test(errorDetail), errorDetail).toBe(Boolean(fixInfo));
    return errorDetail.replace("; --fix updates the link", "");
  });
export const fixes = (findings) => findings.map(({ fixInfo }) => fixInfo?.insertText);
export const fixText = (text, options) => applyFixes(text, lintText(text, options));

/** Writes files into a folder that is removed after the test. Returns a function from names to paths. */
export function folderWith(files) {
  const root = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "fragments-")));
  onTestFinished(() => fs.rmSync(root, { recursive: true, force: true }));
  return writeFiles(root, files);
}

export const repositoryWith = (files) => folderWith({ ".git/HEAD": "", ...files });

export function writeFiles(root, files) {
  const at = (name = "") => path.join(root, name);
  for (const [name, text] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(at(name)), { recursive: true });
    fs.writeFileSync(at(name), text);
  }
  return at;
}
