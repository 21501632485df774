import { win32 } from "node:path";
import { expect, test } from "vitest";
import { details, fixes, inMemory } from "./helpers.ts";

function onWindows(link, root = "C:\\repo") {
  const files = { "docs/page.md": `[a](<${link}#Setup>)\n`, "a/b.md": "# Setup\n", "../secret.md": "# Setup\n" };
  const { lint, disk } = inMemory(files, { platform: win32, root, ignoresCase: true });
  return { findings: lint("docs/page.md"), calls: disk.calls };
}

test.each(["C:\\repo", "\\\\host\\share\\repo"])("links are followed in %s", (root) => {
  expect(fixes(onWindows("../a//./b.md", root).findings)).toEqual(["setup"]);
  expect(fixes(onWindows("/a/b.md", root).findings)).toEqual(["setup"]);
});

test.each(["..%5C..%5Csecret.md", "./D:secret.md"])("%s is a name, not a way out", (link) => {
  const { findings, calls } = onWindows(link);
  expect(details(findings)).toEqual([expect.stringContaining("does not exist")]);
  expect(calls.filter((call) => call.includes("secret"))).toEqual([]);
});

test.each(["C:/a.md", "\\\\\\\\host\\share\\a.md", "file:///a.md", "../../repo/a/b.md"])("%s is left alone", (link) => {
  expect(onWindows(link).findings).toEqual([]);
});
