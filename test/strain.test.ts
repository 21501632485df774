import { expect, test } from "vitest";
import { brokenLinks, STRAIN } from "../bench/documents.js";
import { details, lintFile, lintText, repositoryWith } from "./helpers.ts";

test.each([
  ["10,000 nested quotes", 2],
  ["a 100 KB heading", 2],
  ["a 100 KB fragment", 2],
  ["5,000 identical headings", 1000],
  ["5,000 tags in one HTML block", 5001],
  ["5,000 unclosed tags", 1],
  ["lone surrogates and NUL", 2000],
])("%s: every broken link is reported, and the file works as a target", (name, count) => {
  expect(lintText(STRAIN[name])).toHaveLength(count);
  const at = repositoryWith({ "a.md": "[a](b.md#end) [b](b.md#zzz)\n", "b.md": `${STRAIN[name]}\n# End\n` });
  expect(details(lintFile(at("a.md")))).toEqual(["No anchor #zzz in b.md"]);
});

test("typos are still fixed among a thousand headings", () => {
  const { headings, links } = brokenLinks(1000);
  const findings = lintText(headings + links);
  expect(findings).toHaveLength(1000);
  expect(findings.filter((finding, index) => Boolean(finding.fixInfo) !== (index % 2 === 1))).toEqual([]);
});
