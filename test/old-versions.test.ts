// History parses few of a page's versions, and shares work between those. Neither may change an answer.
import { describe, expect, test } from "vitest";
import { readMarkdown, visibleText } from "../lib/markdown/index.ts";
import { idLinesIn, linesFor } from "../lib/repair/id-filter.ts";

describe("a version is parsed for an id", () => {
  const isParsed = (heading, id) => linesFor(id)(idLinesIn(`## ${heading}\n`).split("\0")) !== "";

  test.each([
    ["Acme™ tools", "acme-tools"],
    ["What&#39;s new", "whats-new"],
    ["Votes :+1:", "votes-"],
    ["1.2 Setup", "setup"],
    ["Rollup 4", "rollup-4"],
    ["Example", "example-3"],
    ["[Guide](https://example.com/v2)", "guide"],
    ["[Guide](<https://example.com/(old) v2>)", "guide"],
    ["ΚΟΣΜΟΣ", "κοσμοσ"],
    ["Anything {#own}", "own"],
    ["Caf&#233;", "café"],
  ])("if %j may give %j", (heading, id) => {
    expect(isParsed(heading, id)).toBe(true);
  });

  test.each([
    ["Rollup 3", "rollup-4"],
    ["Setup notes", "setup"],
  ])("but not if %j cannot give %j", (heading, id) => {
    expect(isParsed(heading, id)).toBe(false);
  });
});

test("a heading that two pages share is read with the definitions of each", () => {
  const titleIn = (...lines) => visibleText(readMarkdown(["# [Soil][s][^n]", "", ...lines], {}).page.headings[0].spans);
  expect([titleIn(), titleIn("[s]: a.md"), titleIn("[s]: a.md", "", "[^n]: Note"), titleIn()]).toEqual([
    "[Soil][s][^n]",
    "Soil[^n]",
    "Soil1",
    "[Soil][s][^n]",
  ]);
});
