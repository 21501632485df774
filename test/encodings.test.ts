import { expect, test } from "vitest";
import { details, fixes, inMemory, lintIn, lintText } from "./helpers.ts";

const utf16 = () => Buffer.from("\uFEFF# Größe\r\n", "utf16le");

test.each([
  ["little", utf16()],
  ["big", utf16().swap16()],
])("a target in %s-endian UTF-16 is read", (_, target) => {
  expect(fixes(lintIn({ "a.md": "[a](b.md#größe) [b](b.md#Größe)\n", "b.md": target }, "a.md"))).toEqual(["größe"]);
});

test("a heading or a fragment that did not decode gets no fix", () => {
  const files = { "a.md": "[a](b.md#présentation)\n", "b.md": Buffer.from("# Présentation\n", "latin1") };
  for (const findings of [lintIn(files, "a.md"), lintText("# Présentation\n\n[a](#pr%E9sentation)\n")]) {
    expect(findings).toMatchObject([{ fixInfo: null, errorDetail: expect.stringContaining("text that is not UTF-8") }]);
  }
});

test("a file that the host would damage gets no fix", () => {
  const lintSavedAs = (bytes) => inMemory({ "a.md": bytes }).lint("a.md", {}, bytes.toString());
  expect(details(lintSavedAs(Buffer.from("# Setup\n\nDéjà [a](#Setup)\n", "latin1")))).toEqual([
    "#Setup differs only in case from #setup. There is no fix, since this file is not UTF-8, and markdownlint would damage it",
  ]);
  expect(fixes(lintSavedAs(Buffer.from("# Setup\n\n\uFFFD [a](#Setup)\n")))).toEqual(["setup"]);
});
