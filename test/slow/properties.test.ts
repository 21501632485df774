import fc from "fast-check";
import { slug } from "github-slugger";
import { describe, expect, test } from "vitest";
import { applyFixes, fixes, HOSTS, lintIn, lintText, READINGS } from "../helpers.ts";
import { check, document, joined, link, noise, oneOf, settings, timeout } from "./random-documents.ts";

const linesOf = (text) => text.split(/\r\n?|\n/);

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

test("random pages get the same findings however much of them is read", { timeout }, () => {
  check(document, (markdown, flavor) => {
    for (const lint of Object.values(HOSTS)) {
      const [least, ...others] = READINGS.map((options) => lintText(markdown, { ...options, flavor }, lint));
      for (const findings of others) expect(findings, markdown).toEqual(least);
    }
  });
});

test("any one typo in a generated page is repaired", { timeout }, () => {
  // No typo turns one of these words into another, so each has one right repair.
  const words = ["request", "Timeout", "cache", "of", "bodyLimit", "журнал", "réseau", "the", "plugin", "Schema"];
  const title = fc.shuffledSubarray(words, { minLength: 2, maxLength: 4 }).map((each) => each.join(" "));
  const titles = fc.uniqueArray(
    title.filter(({ length }) => length > 9),
    { minLength: 1, maxLength: 40, size: "max" },
  );
  const typos = {
    missing: (id, at) => id.slice(0, at) + id.slice(at + 1),
    doubled: (id, at) => id.slice(0, at + 1) + id.slice(at),
    swapped: (id, at) => id.slice(0, at) + id[at + 1] + id[at] + id.slice(at + 2),
    wrong: (id, at) => `${id.slice(0, at)}z${id.slice(at + 1)}`,
  };
  const page = (text, ...all) => `${text}\n\n${all.map((each) => `## ${each}\n\n`).join("")}`;
  const typo = fc.constantFrom(...Object.keys(typos));
  const property = fc.property(titles, typo, fc.nat(), fc.nat(), fc.boolean(), (all, kind, which, where, isLinked) => {
    const id = slug(all[which % all.length]);
    const places = [...id.matchAll(/(\p{L})(?=(?!\1)\p{L})/gu)].map(({ index }) => index);
    const link = `[this](${isLinked ? "b.md" : ""}#${typos[kind](id, places[where % places.length])})`;
    const files = isLinked ? { "a.md": link, "b.md": page("", ...all) } : { "a.md": page(link, ...all) };
    expect(fixes(lintIn(files, "a.md"))).toEqual([id]);
  });
  fc.assert(property, settings);
});
