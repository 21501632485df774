import { describe, expect, test } from "vitest";
import { readLinkedPage } from "../lib/markdown/index.ts";
import { anchorsOf, fitsPattern } from "../lib/renderers/index.ts";
import { namedSite } from "../lib/sites/index.ts";
import { fixes, lintText } from "./helpers.ts";
import recorded from "./recorded-ids.json";

const rendererOf = (name) => namedSite(name, undefined, false).rendering.renderer;
const anchorsIn = (markdown, name) =>
  anchorsOf(readLinkedPage(markdown, rendererOf(name).dialect).page, rendererOf(name), false);
const idsOf = (markdown, name) => [...anchorsIn(markdown, name).ids.keys()];

/** These also accept the ids of other versions, themes or plugins. */
const LENIENT = ["starlight", "vuepress", "myst", "docsify"];

const usable = (ids) => [...new Set(ids)].filter(Boolean).sort();

// docs/flavors.md says which version of each renderer made these ids.
describe.each(recorded)("$markdown", ({ markdown, ids }) => {
  test.each(Object.keys(ids))("has the ids that %s made", (name) => {
    const patterns = anchorsIn(markdown, name).sections.flatMap(({ idPattern }) => idPattern ?? []);
    const isCertain = (id) => !patterns.some((pattern) => fitsPattern(id, pattern));
    const isPredicted = (id) => isCertain(id) && !(LENIENT.includes(name) && rendererOf(name).generatedIds?.test(id));
    const made = usable(ids[name]).filter(isPredicted);
    const accepted = usable(idsOf(markdown, name)).filter(isCertain);
    expect(LENIENT.includes(name) ? made.filter((id) => accepted.includes(id)) : accepted).toEqual(made);
    expect(ids[name]).toEqual(
      expect.arrayContaining(
        anchorsIn(markdown, name).sections.flatMap((each) => (each.lacksSpace || each.idPattern ? [] : each.ids[0])),
      ),
    );
  });
});

test("GitLab keeps fractions and alt text, and has no explicit ids", () => {
  expect(idsOf("# ![Cup](c.png) ½ {#x}\n# A\n# A\n", "gitlab")).toEqual(["cup-½-x", "a", "a-1", "readme"]);
});

test("mdBook renders front matter", () => {
  expect(lintText("---\nkey: value\n---\n\n[a](#key-value)\n", { flavor: "mdbook" })).toEqual([]);
});

test("a link in the indented body of an MkDocs admonition is fixed in place", () => {
  const [{ errorRange, fixInfo }] = lintText("# A & B\n\n!!! note\n\n    See [it](#a--b).\n", { flavor: "mkdocs" });
  expect([errorRange, fixInfo.insertText]).toEqual([[14, 5], "a-b"]);
});

test.each(["mkdocs", "pandoc"])("%s resolves heading references itself", (flavor) => {
  expect(lintText("# Hi\n\n[Hi][]\n", { flavor })).toEqual([]);
});

describe.each([
  ["mkdocs", '--8<-- "part.md"'],
  ["docusaurus", "import Part from './_part.mdx';"],
  ["vitepress", "<!--@include: ./part.md-->"],
  ["jekyll", "{% include part.md %}"],
  ["hugo", "{{% include part.md %}}"],
  ["mdbook", "{{#include part.md}}"],
  ["gitlab", "::include{file=part.md}"],
  ["pandoc", "{{< include part.md >}}"],
])("in %s, %s that cannot be read", (flavor, include) => {
  const page = (line) => `## Setup\n\n${line}\n\n[a](#unseen) [b](#setpu) [c](#Set-up)\n`;

  test("leaves only typos and other spellings to report", () => {
    expect(fixes(lintText(page(include), { flavor }))).toEqual(["setup", "setup"]);
  });

  test("hides nothing when it is shown as code", () => {
    expect(lintText(page(`\`\`\`\n${include}\n\`\`\``), { flavor })).toHaveLength(3);
  });
});

test.each([
  ["github", ["L3", "L3-L5", "L3C1-L5C2"]],
  ["gitlab", ["L3", "L3-5", "L3-L5"]],
  ["mkdocs", []],
])("%s knows the ranges of lines %j", (flavor, known) => {
  const works = (range) => lintText(`[a](#${range})\n`, { flavor }).length === 0;
  expect(["L3", "L3-5", "L3-L5", "L3C1-L5C2"].filter(works)).toEqual(known);
});

test("on GitLab a footnote adds nothing to an id, and no repair leads to a hand-written one", () => {
  const text = '# Fees[^a]\n\nSee <b id="rates">this</b>. [a](#fees) [b](#rates) [c](#ratse)\n\n[^a]: Note\n';
  expect(fixes(lintText(text, { flavor: "gitlab" }))).toEqual([undefined]);
});

test("Pandoc gives a table's caption an id, but not a paragraph", () => {
  expect(idsOf("Table: Costs {#a}\n\n: More\ncosts {#b}\n\nText {#c}\n", "pandoc")).toEqual(["a", "b"]);
});
