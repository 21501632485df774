import fs from "node:fs";
import { describe, expect, test } from "vitest";
import { applyFixes, HOSTS, lintText } from "./helpers.ts";

const folder = new URL("../test-files/", import.meta.url);
const MARKER = /\{(?:no fix|fix: ([^}]*))\}/g;

const marked = (text) =>
  text.split("\n").flatMap((line, index) => [...line.matchAll(MARKER)].map(([, fix]) => ({ line: index + 1, fix })));
const found = (findings) => findings.map(({ lineNumber, fixInfo }) => ({ line: lineNumber, fix: fixInfo?.insertText }));

describe.each(fs.readdirSync(folder))("%s", (name) => {
  const text = fs.readFileSync(new URL(name, folder), "utf8").replaceAll("\r\n", "\n");

  test.each(Object.keys(HOSTS))("has the marked findings on markdownlint %s", (version) => {
    expect(found(lintText(text, {}, HOSTS[version]))).toEqual(marked(text));
  });

  test.each([
    ["LF", "\n"],
    ["CRLF", "\r\n"],
    ["CR", "\r"],
  ])("keeps only the unfixable findings once fixed, with %s line ends", (_, ending) => {
    const saved = text.replaceAll("\n", ending);
    const fixed = applyFixes(saved, lintText(saved));
    expect(found(lintText(fixed))).toEqual(marked(text).filter(({ fix }) => !fix));
  });
});
