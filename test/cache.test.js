import fs from "node:fs";
import { afterEach, expect, test, vi } from "vitest";
import { BoundedCache } from "../lib/files/cache.ts";
import { fixes, lintFile, repositoryWith } from "./helpers.js";

afterEach(() => vi.restoreAllMocks());

test("a target is read once, however many files link to it", () => {
  const link = "[a](target.md#one) [b](./target.md#one)\n";
  const at = repositoryWith({ "a.md": link, "b.md": link, "target.md": "# One\n" });
  // On a file system that counts whole seconds, a file that was just written is not cached.
  vi.spyOn(Date, "now").mockReturnValue(Date.now() + 60_000);
  const read = vi.spyOn(fs, "readFileSync");
  expect([...lintFile(at("a.md")), ...lintFile(at("b.md"))]).toEqual([]);
  expect(read.mock.calls.filter(([file]) => file === at("target.md"))).toHaveLength(1);
});

test("an edit to a target is noticed, even one that keeps its size", () => {
  const at = repositoryWith({ "a.md": "[a](target.md#form)\n", "target.md": "# Form\n" });
  fs.utimesSync(at("target.md"), 1, 1);
  expect(lintFile(at("a.md"))).toEqual([]);
  fs.writeFileSync(at("target.md"), "# From\n");
  expect(fixes(lintFile(at("a.md")))).toEqual(["from"]);
});

test("a target has other anchors under another flavor", () => {
  const at = repositoryWith({ "a.md": "[a](target.md#a--b)\n", "target.md": "# A & B\n" });
  expect(lintFile(at("a.md"))).toEqual([]);
  expect(fixes(lintFile(at("a.md"), { flavor: "mkdocs" }))).toEqual(["a-b"]);
});

test("the cache drops what was used longest ago", () => {
  const cache = new BoundedCache(10);
  cache.set("a", 1, 4);
  cache.set("b", 2, 4);
  cache.get("a");
  cache.set("c", 3, 4);
  expect(["a", "b", "c"].map((key) => cache.get(key))).toEqual([1, undefined, 3]);
  cache.set("heavy", 4, 99);
  expect(["a", "c", "heavy"].map((key) => cache.get(key))).toEqual([undefined, undefined, 4]);
});
