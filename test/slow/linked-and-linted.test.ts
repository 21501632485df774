// The linted file is read from the host's tokens, and a linked one by our own parser. They must agree.
import { tests as examples } from "commonmark-spec";
import fc from "fast-check";
import { expect, test } from "vitest";
import { documentFromHost, readLinkedPage, readLintedPage } from "../../lib/markdown/index.ts";
import { anchorsWithIncludes } from "../../lib/project/anchors.ts";
import { FLAVOR_NAMES, namedSite } from "../../lib/sites/index.ts";
import { HOSTS } from "../helpers.ts";
import { check, document, joined, oneOf, timeout } from "./random-documents.ts";

function asHostPasses(markdown, lint) {
  let passed;
  const keep = (params) => {
    passed = documentFromHost(params);
  };
  const reader = { names: ["reader"], description: "Reads", tags: ["test"], parser: "micromark", function: keep };
  lint({ strings: { markdown }, customRules: [reader], config: { default: false, reader: true } });
  return passed;
}

function expectSameAnchors(markdown, flavors, hosts) {
  for (const passed of hosts.map((lint) => asHostPasses(markdown, lint))) {
    for (const { rendering } of flavors.map((name) => namedSite(name, undefined, false))) {
      const { renderer } = rendering;
      const summary = ({ page }) => {
        const { ids, unseen } = anchorsWithIncludes(page, "", rendering, () => undefined);
        return { unseen: unseen?.(), ids: [...ids].map(([id, section]) => `${id} ${section?.line}`) };
      };
      expect(summary(readLinkedPage(markdown, renderer.dialect)), markdown).toEqual(
        summary(readLintedPage(passed, renderer.dialect, "relative links with a fragment")),
      );
    }
  }
}

/** A dialect that rewrites any line makes the linted file go through our parser too. */
function expectSameLinks(markdown) {
  const passed = asHostPasses(`${markdown}\n\n `, HOSTS["0.42"]);
  const linksWith = (dialect) =>
    readLintedPage(passed, dialect, "all links").page.links.map((link) => ({ ...link, text: link.text.trimEnd() }));
  expect(linksWith({ rewrite: (lines) => lines.with(-1, "") }), markdown).toEqual(linksWith({}));
}

test("random pages have the same anchors when linted and when linked to", { timeout }, () => {
  check(document, (markdown, name) => expectSameAnchors(markdown, [name], Object.values(HOSTS)));
});

test("so do headings of code spans and tags", { timeout }, () => {
  const part = oneOf(
    ...["`", "`a`", "` b `", "`<i>`", "a", " ", "_", "*", "\\", "<i>", "</i>", '<a id="`x">', "<a:b>"],
  );
  const headings = joined(
    joined(part, 6).map((text) => `# ${text}\n`),
    10,
  );
  check(headings, (markdown, name) => expectSameAnchors(markdown, [name], [HOSTS["0.42"]]));
});

test("so do attribute lists that wrap over lines, on pages with nothing else to read", { timeout }, () => {
  const part = oneOf(
    "Text",
    " ",
    "*a*",
    "[a](b)",
    "{",
    "{:",
    ".wide",
    "key=1",
    "#named",
    "}",
    "\n",
    "\n",
    "\n  ",
    "\n> ",
  );
  // Our parser cuts a long paragraph into pieces.
  const long = fc.nat(20).map((count) => `${"word ".repeat(50)}\n`.repeat(40 + count) + "word ".repeat(101));
  const start = fc.oneof(oneOf("", "> ", "- ", "Text\n\n", "# A\n\n", "| a |\n|-|\n", ": ", "Table: "), long);
  const wrapped = fc.tuple(
    start,
    joined(part, 3),
    oneOf("{", "{: ", "{.a"),
    joined(part, 3),
    oneOf("\n", "\n> ", "\n  "),
  );
  const pages = fc.tuple(wrapped, oneOf("#id}", ".b #id }", "#id\n}", "id=x}"), joined(part, 2));
  check(
    pages.map((parts) => `${parts.flat().join("")}\n`),
    (markdown) => expectSameAnchors(markdown, FLAVOR_NAMES, [HOSTS["0.42"]]),
  );
});

test("random pages have the same links by both parsers", { timeout }, () => {
  check(document, expectSameLinks);
});

test("so do the CommonMark examples, in every flavor", () => {
  expect(examples.length).toBeGreaterThan(600);
  for (const example of examples) {
    const markdown = example.markdown.replaceAll("→", "\t");
    // What follows shows which block the example leaves open, and the second form what each line is part of.
    for (const text of [
      `${markdown}Last\n===\n  # End\n`,
      markdown.replace(/\b(?:foo|bar|baz|a|b)\b/gi, "<a id=$&>"),
    ]) {
      expectSameAnchors(text, FLAVOR_NAMES, [HOSTS["0.42"]]);
    }
    expectSameLinks(markdown);
  }
});
