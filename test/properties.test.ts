import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { readLinkedPage, readLintedPage } from "../lib/markdown/index.ts";
import { anchorsOf } from "../lib/renderers/index.ts";
import { FLAVOR_NAMES, FLAVORS } from "../lib/sites/index.ts";
import { applyFixes, HOSTS, lintText } from "./helpers.ts";

const settings = { seed: Number(process.env.FUZZ_SEED ?? 1), numRuns: Number(process.env.FUZZ_RUNS ?? 150) };
const timeout = settings.numRuns * 200;

const oneOf = (...values) => fc.constantFrom(...values);
const joined = (item, maxLength) => fc.array(item, { maxLength, size: "max" }).map((items) => items.join(""));

const title = oneOf("Install", "Set up", "Set up CI", "Café", "🚀 Go", "安装", "Step 1", "A & B", "a_b", "1. Use");
const fragment = oneOf(
  ...["install", "Install", "instal", "setup", "set-up-the-ci", "cafe", "caf%C3%A8", "go", "安裝", "step-2", "a-b"],
  ...["2-use", "x%", "a\\_B", "&#65;", "my-id", "My%20id", "", "\uD800", "\0"],
);
const noise = oneOf(
  ...[" ", " ", "\t", "word", "`", "``", "$", "$$", "*", "_", "\\", "|", "[", "]", "][", "(", ")", "!", "#", "&", '"'],
  ...["<", ">", "<!--", "-->", ":x", "::", "{#id}", "{", "}", "[^n]", "\0", "\uD800", "😀", "\uFEFF", "&amp;"],
  ...[
    "<h2>",
    "</h2>",
    "<div>",
    "</div>",
    "</a>",
    "<li>",
    "<script>",
    "</script>",
    "<title>",
    '<a id="my id">',
    "<b name=x",
  ],
);
const link = fc
  .tuple(title, fragment, fc.nat(6))
  .map(
    ([text, id, form]) =>
      [
        `[${text}](#${id})`,
        `[${text}](<#${id}> "t")`,
        `[${text}\n](\n#${id})`,
        `<a href="#${id}">${text}</a>`,
        `<a\n href=#${id}\n>`,
        `[${text}][]`,
        `[see][${text}]`,
      ][form],
  );
const inline = joined(fc.oneof(link, link, noise, noise, title), 5);
const prefix = oneOf("", "", "", "", "> ", "- ", "- ", "  ", "    ", "1. ", "\t", "> - ", "[^n]: ");
const block = fc.oneof(
  title.map((text) => `## ${text}`),
  title.map((text) => `\n${text}\n---`),
  inline.map((text) => `# ${text}`),
  inline,
  inline,
  link,
  fragment.map((id) => `\n[label]: #${id}`),
  inline.map((text) => `\n| a | b |\n| - | - |\n| ${text} | c |`),
  oneOf(
    "",
    "",
    "",
    "```",
    "```js",
    "~~~",
    "$$",
    ":::note",
    ":::",
    "::leaf",
    "---",
    "<div>",
    "<!--",
    "-->",
    "<pre>",
    "!!! note",
  ),
);
const document = fc
  .tuple(
    joined(
      fc.tuple(prefix, block, oneOf("\n", "\n\n")).map((parts) => parts.join("")),
      14,
    ),
    oneOf("\n", "\n", "\r\n"),
    oneOf("", "", "", "---\na: b\n---\n"),
  )
  // A library string that starts with a byte-order mark cannot be told from one without.
  .map(([body, ending, frontMatter]) => (frontMatter + body).replace(/^\uFEFF+/, "").replaceAll("\n", ending));
const flavor = fc.oneof(oneOf("github"), oneOf(...FLAVOR_NAMES));
const linesOf = (text) => text.split(/\r\n?|\n/);

function check(text, holds) {
  const property = fc.property(text, flavor, (markdown, name) => {
    // markdownlint 0.36 itself throws on some text with NUL.
    fc.pre(!markdown.includes("\0") || hostCanParse(markdown));
    holds(markdown, name);
  });
  fc.assert(property, settings);
}

function hostCanParse(markdown) {
  try {
    return Boolean(HOSTS["0.36"]({ strings: { markdown }, config: { default: false, MD040: true } }));
  } catch {
    return false;
  }
}

describe.each(Object.entries(HOSTS))("on markdownlint %s", (_, lint) => {
  test("any text is read without an exception", { timeout }, () => {
    const text = joined(
      fc.oneof(noise, link, fc.string({ unit: "binary", maxLength: 3 }), oneOf("\n", "\r", "\u2028")),
      30,
    );
    check(text, (markdown, name) => {
      expect(lintText(markdown, { flavor: name }, lint)).toBeInstanceOf(Array);
    });
  });

  test("a range covers a fragment or a label, and a fix replaces only that", { timeout }, () => {
    check(document, (markdown, name) => {
      for (const { lineNumber, errorRange, fixInfo } of lintText(markdown, { flavor: name, fix: "nearest" }, lint)) {
        const [column, length] = errorRange;
        const marked = linesOf(markdown)[lineNumber - 1].substr(column - 1, length);
        expect(marked).toMatch(/^[#[]/);
        if (!fixInfo) continue;
        const [start, newText] = marked.startsWith("#") ? [column + 1, /^[^\s"'()<>|]+$/] : [column, /^\(#[^\s()]+\)$/];
        expect(fixInfo).toEqual({
          editColumn: start,
          deleteCount: column + length - start,
          insertText: expect.stringMatching(newText),
        });
        if (marked.startsWith("[")) expect(marked).toMatch(/^\[[^[\]]*\]$/);
      }
    });
  });

  test("fixed links lint clean, and a second fix changes nothing", { timeout }, () => {
    check(document, (markdown, name) => {
      const before = lintText(markdown, { flavor: name }, lint);
      const after = lintText(applyFixes(markdown, before), { flavor: name }, lint);
      const place = ({ lineNumber, errorContext }) => `${lineNumber} ${errorContext}`;
      expect(after.filter(({ fixInfo }) => fixInfo)).toEqual([]);
      expect(after.map(place)).toEqual(before.filter(({ fixInfo }) => !fixInfo).map(place));
    });
  });
});

test("a page has the same anchors when it is linted and when it is linked to", { timeout }, () => {
  check(document, (markdown, name) => {
    const idsOf = (page) => [...anchorsOf(page, FLAVORS[name].renderer).ids.keys()].sort();
    const linked = idsOf(readLinkedPage(markdown, FLAVORS[name].renderer.dialect));
    for (const lint of Object.values(HOSTS)) {
      let linted;
      const read = ({ parsers, lines, frontMatterLines }) => {
        linted = idsOf(
          readLintedPage({ tokens: parsers.micromark.tokens, lines, frontMatterLines }, FLAVORS[name].renderer.dialect),
        );
      };
      const reader = { names: ["reader"], description: "Reads", tags: ["test"], parser: "micromark", function: read };
      lint({ strings: { markdown }, customRules: [reader], config: { default: false, reader: true } });
      expect(linted).toEqual(linked);
    }
  });
});
