import fs from "node:fs";
import { expect, test } from "vitest";
import { BoundedCache } from "../lib/util/bounded-cache.ts";
import { fixes, inMemory, lintFile, repositoryWith } from "./helpers.ts";

test("a target is read once, however many files link to it", () => {
  const link = "[a](target.md#one) [b](./target.md#one)\n";
  const { lint, disk } = inMemory({ "a.md": link, "b.md": link, "target.md": "# One\n" });
  expect([...lint("a.md"), ...lint("b.md")]).toEqual([]);
  expect(disk.calls.filter((call) => call.startsWith("read"))).toEqual(["read target.md"]);
});

test("one lint looks at each path once", () => {
  const page = "[a](api/b.md#one) [b](api/c.md#one)\n";
  const { lint, disk } = inMemory({ "docs/a.md": page, "docs/api/b.md": "# One\n", "docs/api/c.md": "# One\n" });
  expect(lint("docs/a.md")).toEqual([]);
  expect(disk.calls).toContain("stat docs/api");
  expect(disk.calls).toEqual([...new Set(disk.calls)]);
});

test("an edit to a target is noticed, even one that keeps its size", () => {
  const at = repositoryWith({ "a.md": "[a](target.md#form)\n", "target.md": "# Form\n" });
  fs.utimesSync(at("target.md"), 1, 1);
  expect(lintFile(at("a.md"))).toEqual([]);
  fs.writeFileSync(at("target.md"), "# From\n");
  expect(fixes(lintFile(at("a.md")))).toEqual(["from"]);
});

test("an edit is noticed on a file system whose timestamps hide it", () => {
  const files = { "a.md": "[a](target.md#form)\n", "target.md": "# Form\n" };
  const { lint } = inMemory(files, { isCoarse: true });
  expect(lint("a.md")).toEqual([]);
  files["target.md"] = "# From\n";
  expect(fixes(lint("a.md"))).toEqual(["from"]);
});

test("a target has other anchors under another flavor", () => {
  const { lint } = inMemory({ "a.md": "[a](target.md#a--b)\n", "target.md": "# A & B\n" });
  expect(lint("a.md")).toEqual([]);
  expect(fixes(lint("a.md", { flavor: "mkdocs" }))).toEqual(["a-b"]);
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
