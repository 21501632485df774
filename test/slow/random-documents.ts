// Seeded random Markdown, for the property tests.
import fc from "fast-check";
import { FLAVOR_NAMES } from "../../lib/sites/index.ts";
import { HOSTS } from "../helpers.ts";

export const settings = { seed: Number(process.env.FUZZ_SEED ?? 1), numRuns: Number(process.env.FUZZ_RUNS ?? 150) };
export const timeout = settings.numRuns * 200;

export const oneOf = (...values) => fc.constantFrom(...values);
export const joined = (item, maxLength) => fc.array(item, { maxLength, size: "max" }).map((items) => items.join(""));

const title = oneOf("Install", "Set up", "Set up CI", "Café", "🚀 Go", "安装", "Step 1", "A & B", "a_b", "1. Use");
const fragment = oneOf(
  ...["install", "Install", "instal", "setup", "set-up-the-ci", "cafe", "caf%C3%A8", "go", "安裝", "step-2", "a-b"],
  ...["2-use", "x%", "a\\_B", "&#65;", "my-id", "My%20id", "", "\uD800", "\0"],
);
export const noise = oneOf(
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
export const link = fc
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
    ...["<?php", "?>", "<span>", "===", "-", "***", "2. # Two", "a | b", "-|-", "[Install]: /url", '"title"', "\t"],
    ...["Text {.a\n#wrapped}", "{: #after}", ": Caption {#table}", "##Install", "# [Install] <a id=x>", "<h3>\n *A*"],
  ),
  oneOf(
    ...['--8<-- "a.md"', "::: a.b", "import A, {\n  b,\n} from './_a.mdx'", "<!--@include: a.md-->", "<Part />"],
    ...["{%\n include a.md %}", "{{<\n part >}}", "{{#include a.md}}", "::include{file=a.md}", "`{% a %}`"],
  ),
);
export const document = fc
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

export function check(text, holds) {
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
