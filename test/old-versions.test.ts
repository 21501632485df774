// Work is shared between pages, and between the versions of one. That may not change an answer.
import { expect, test } from "vitest";
import { readMarkdown, visibleText } from "../lib/markdown/index.ts";
import { gitRepository, PROSE } from "./git-helpers.ts";

test("an old heading is found by an id that has a footnote's number in it", () => {
  const { fixed } = gitRepository(
    { "a.md": `[a](#digging1)\n\n## Digging[^n]\n\n${PROSE.soil}\n[^n]: A note.\n` },
    { "a.md": `[a](#digging1)\n\n## Spadework\n\n${PROSE.soil}` },
  );
  expect(fixed("a.md")).toContain("(#spadework)");
});

test("two versions with the same heading lines may differ in their ids", () => {
  const page = (fence) => `[a](#digging)\n\n${fence}\n## Digging\n\n${PROSE.soil}`;
  const { fixed } = gitRepository(
    { "a.md": page("<div>") },
    { "a.md": page("") },
    { "a.md": page("").replace("Digging", "Spadework") },
  );
  expect(fixed("a.md")).toContain("(#spadework)");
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
