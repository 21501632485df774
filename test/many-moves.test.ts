import fc from "fast-check";
import { expect, test } from "vitest";
import { TextIndex } from "../lib/repair/history/text-index.ts";
import { shareInCommon, wordPairsOf } from "../lib/repair/history/word-pairs.ts";
import { patternFor, patterns } from "../lib/sites/urls.ts";
import { projectWith } from "./command-helpers.ts";
import { gitRepository } from "./git-helpers.ts";

const many = (count, make) => Object.fromEntries(Array.from({ length: count }, (_, index) => make(index)));
const prose = (page) => `${Array.from({ length: 20 }, (_, word) => `w${page}x${word}`).join(" ")}\n`;

test("an index of texts gives the shares that comparing each would", () => {
  const text = fc.array(fc.constantFrom(..."abcdef"), { maxLength: 20 }).map((words) => wordPairsOf(words.join(" ")));
  fc.assert(
    fc.property(fc.array(text, { minLength: 1 }), text, (texts, wanted) => {
      const shareOf = new TextIndex(texts, (each) => each).sharesInCommonWith(wanted);
      expect(texts.map(shareOf)).toEqual(texts.map((each) => shareInCommon(wanted, each)));
      expect(shareOf(wanted)).toBeUndefined();
    }),
    { seed: 1 },
  );
});

test.each([
  ["a/b", "/a/:name"],
  ["a/b/c", "/a/b/*"],
  ["a/x/c", "/:any/x/c"],
  ["ab", "/a*"],
  ["c", "/c.html"],
  ["c/d", undefined],
])("the first pattern that matches %s is %s", (key, expected) => {
  const all = patterns("", "/a/:name", "/a/b", "/a/b/*", "/:any/x/c", "/a*", "/c.html", "/c/");
  expect(patternFor(key, all)?.pattern).toBe(expected);
});

test("pages that were renamed and edited together are each followed", async () => {
  const { run, read } = projectWith(
    {
      "index.md": Object.keys(many(30, (n) => [`[x](a/old${n}.md)\n`])).join("\n"),
      ...many(30, (n) => [`a/old${n}.md`, prose(n)]),
    },
    { a: null, ...many(30, (n) => [`b/new${n}.md`, `${prose(n)}and more\n`]) },
  );
  await run("--fix");
  expect(read("index.md")).toBe(Object.keys(many(30, (n) => [`[x](b/new${n}.md)\n`])).join("\n"));
});

test("a run over many pages does not start git for each", () => {
  const pages = many(60, (n) => [`p${n + 10}.md`, `${prose(n)}\n[a](#gone)\n`]);
  const repository = gitRepository(pages);
  for (const page of Object.keys(pages)) expect(repository.lint(page)).toHaveLength(1);
  expect(repository.commands.filter((name) => name === "cat-file").length).toBeLessThan(10);
});
