import { expect, test } from "vitest";
import { GROWING, LARGE_TARGETS } from "../bench/documents.js";
import { details, lintIn, lintText } from "./helpers.ts";

const linkInto = (target, link = "[a](b.md#v7) [b](b.md#gone)\n") =>
  details(lintIn({ "a.md": link, "b.md": target }, "a.md"));
const NESTED = `${"*a ".repeat(6000)}${"a* ".repeat(6000)}`;

test.each(Object.keys(LARGE_TARGETS))("a large %s is read", (name) => {
  expect(linkInto(LARGE_TARGETS[name](600_000))).toEqual(["No anchor #gone in b.md"]);
});

test("a long line of plain links is read", () => {
  expect(linkInto(`<a id="v7"></a>${"[a](b) **c** `d`, ".repeat(4000)}`)).toEqual(["No anchor #gone in b.md"]);
});

test.each([
  ["#\n".repeat(200_001), "has more than 200000 headings; split it, or skip these links with ignored_pattern"],
  [`# ${"&".repeat(500_001)}`, "has more than 500000 characters of text in one line or paragraph; break that up"],
  [`# ${NESTED}`, "has paragraphs with thousands of *, _, [ or ` marks; break them up, or put them in code blocks"],
])("a refusal names the limit and the remedy (%#)", (target, reason) => {
  expect(linkInto(target, "[a](b.md#x)\n")).toEqual([`b.md ${reason}`]);
});

test("markup that can hold no anchor costs nothing", () => {
  expect(linkInto(`${NESTED}\n\n# v7\n`)).toEqual(["No anchor #gone in b.md"]);
});

test("a linted page that cannot be read says so", () => {
  // The host takes this for math, and so does not parse it.
  expect(details(lintText(`$$\n# ${NESTED}\n$$\n\n[a](#b)\n`))).toEqual([
    expect.stringMatching(/^No links were checked: this file has para/),
  ]);
});

test.each(Object.keys(GROWING))("every broken link is reported beside %s", (name) => {
  const [text, options] = GROWING[name](200);
  expect(lintText(text, options)).toHaveLength(text.split("](#").length - 1);
});

test("MkDocs numbers a repeat past the ids that are taken", () => {
  const headings = ["a_1", "a_2", "a_1", "a", "a", "a_2"].map((title) => `# ${title}\n`).join("");
  expect(details(lintText(`${headings}[a](#a_3) [b](#a_4) [c](#a_5)\n`, { flavor: "mkdocs" }))).toEqual([]);
});
