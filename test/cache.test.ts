import fs from "node:fs";
import { describe, expect, test } from "vitest";
import { BoundedCache } from "../lib/util/bounded-cache.ts";
import { fixes, inMemory, lintFile, repositoryWith } from "./helpers.ts";

/** A very small file is also read to see if it stands for a symbolic link. */
const TARGET = `# One\n\n${"Text. ".repeat(50)}`;

test("a target is read once, however many files link to it", () => {
  const link = "[a](target.md#one) [b](./target.md#one)\n";
  const { lint, disk } = inMemory({ "a.md": link, "b.md": link, "target.md": TARGET });
  expect([...lint("a.md"), ...lint("b.md")]).toEqual([]);
  expect(disk.calls.filter((call) => call.startsWith("read"))).toEqual(["read target.md"]);
});

test("one lint looks at each path once", () => {
  const page = "[a](api/b.md#one) [b](api/c.md#one)\n";
  const { lint, disk } = inMemory({ "docs/a.md": page, "docs/api/b.md": TARGET, "docs/api/c.md": TARGET });
  expect(lint("docs/a.md")).toEqual([]);
  expect(disk.calls).toContain("stat docs/api");
  expect(disk.calls).toEqual([...new Set(disk.calls)]);
});

test("an edit to a target is noticed, even one that keeps its size", () => {
  const at = repositoryWith({ "a.md": "[a](target.md#from-2)\n", "target.md": "# From 2\n" });
  fs.utimesSync(at("target.md"), 1, 1);
  expect(lintFile(at("a.md"))).toEqual([]);
  fs.writeFileSync(at("target.md"), "# From_2\n");
  expect(fixes(lintFile(at("a.md")))).toEqual(["from_2"]);
});

test("a file that is added to a folder is noticed", () => {
  const at = repositoryWith({ "a.md": "[a](docs/target.md#form)\n", "docs/other.md": "" });
  fs.utimesSync(at("docs"), 1, 1);
  expect(fixes(lintFile(at("a.md")))).toEqual([undefined]);
  fs.writeFileSync(at("docs/target.md"), "# Form\n");
  expect(lintFile(at("a.md"))).toEqual([]);
});

test("an edit is noticed on a file system whose timestamps hide it", () => {
  const files = { "a.md": "[a](target.md#from-2)\n", "target.md": "# From 2\n" };
  const { lint } = inMemory(files, { isCoarse: true });
  expect(lint("a.md")).toEqual([]);
  files["target.md"] = "# From_2\n";
  expect(fixes(lint("a.md"))).toEqual(["from_2"]);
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

describe("a value that rests on many files", () => {
  function siteOf(size) {
    const page = (_, index) => [`p${index}.md`, "[a](#far)\n"];
    const files = {
      "conf.py": "'myst_parser'",
      "z.md": "(far)=\n",
      ...Object.fromEntries(Array.from({ length: size }, page)),
    };
    const { lint, disk } = inMemory(files);
    const lintAll = () => Array.from({ length: size }, (_, index) => lint(`p${index}.md`)).flat();
    return { files, lint, disk, lintAll };
  }

  test("is not checked again for each file of a run", () => {
    const [small, large] = [60, 120].map((size) => {
      const { disk, lintAll } = siteOf(size);
      expect(lintAll()).toEqual([]);
      return disk.calls.length;
    });
    expect(large).toBeLessThan(2.5 * small);
  });

  test("is checked when a file is linted again, as in an editor", () => {
    const { files, lint, lintAll } = siteOf(60);
    lintAll();
    files["z.md"] = "(near)=\n";
    expect(lint("p0.md")).toHaveLength(1);
    files["z.md"] = "(far)=\n";
    expect(lint("p1.md")).toEqual([]);
  });
});
