import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { applyFixes, HOSTS, lintText } from "./helpers.ts";
import { check, document, joined, link, noise, oneOf, timeout } from "./random-documents.ts";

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
