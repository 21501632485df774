import fc from "fast-check";
import { parse, preprocess } from "micromark";
import { gfmAutolinkLiteral } from "micromark-extension-gfm-autolink-literal";
import { gfmFootnote } from "micromark-extension-gfm-footnote";
import { expect, test } from "vitest";
import { simpleTokensOf } from "../lib/markdown/parser/simple-inline.ts";
import { flatTokensOf } from "../lib/markdown/parser/token-tree.ts";

function byMicromark(text) {
  const parser = parse({ extensions: [gfmAutolinkLiteral(), gfmFootnote()] });
  // A definition must not change how a simple text reads.
  parser.defined.push("A", "B");
  parser.gfmFootnotes = ["A"];
  return flatTokensOf(parser.text().write(preprocess()(text, undefined, true)), text);
}

/** Without the tokens that nothing reads, and with neighbouring runs of text as one. */
function comparable(tokens) {
  const kept = [];
  for (const token of tokens.filter(({ type }) => !/^(?:label(?:Image|Link|End|.*Marker)|chunkString)$/.test(type))) {
    const last = kept.at(-1);
    if (last?.type === "data" && token.type === "data" && last.depth === token.depth)
      Object.assign(last, { text: last.text + token.text, endOffset: token.endOffset });
    else kept.push({ ...token });
  }
  return kept;
}

test.each([
  "Plain words, a_b & c!",
  "See [the `a` guide](a_b.md#c) now",
  "[![Badge](a.svg)](https://example.org/a)\n   and **more _of_ it**.",
  '<a name="b"></a> ``code``',
])("%j needs no micromark", (text) => {
  expect(comparable(simpleTokensOf(text))).toEqual(comparable(byMicromark(text)));
});

test("whatever is read without micromark has micromark's tokens", () => {
  const piece = fc.constantFrom(
    ...[
      "a",
      "b",
      "a",
      " ",
      " ",
      " ",
      "\n",
      ".",
      ",",
      ":",
      ")",
      "(",
      "é",
      "\u00A0",
      "1",
      "\t",
      "\\",
      "^",
      "!",
      "&",
      ";",
    ],
    ...[
      "[a](b)",
      "![a](b)",
      "[",
      "[",
      "![",
      "](b)",
      "](b)",
      "]",
      "`a`",
      "`",
      "``",
      "*",
      "**",
      "_",
      "__",
      " **a",
      "a** ",
    ],
    ...[" *a", "a* ", " _a", "a_ ", "<b>", "</b>", '<a id="[">', "<", ">", "www.", "a@b.c", "http://a.b", "[^a]", "😀"],
  );
  let simple = 0;
  fc.assert(
    fc.property(fc.array(piece, { minLength: 1, maxLength: 9 }), (pieces) => {
      const text = pieces.join("").trim();
      const tokens = simpleTokensOf(text);
      if (!tokens) return;
      simple++;
      expect(comparable(tokens)).toEqual(comparable(byMicromark(text)));
    }),
    { seed: Number(process.env.FUZZ_SEED ?? 1), numRuns: Number(process.env.FUZZ_RUNS ?? 20_000) },
  );
  expect(simple).toBeGreaterThan(1000);
});
