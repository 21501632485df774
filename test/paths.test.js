import { win32 } from "node:path";
import { expect, test } from "vitest";
import { foldersUpFrom, followPath, isInside, pathOfLink } from "../lib/files/paths.ts";

test.each([
  ["guide.md", "C:\\repo\\docs\\guide.md"],
  ["../a//./b.md", "C:\\repo\\a\\b.md"],
  ["../../repo/a.md", undefined],
  ["..\\..\\secret.md", "C:\\repo\\docs\\..%5C..%5Csecret.md"],
  ["./D:secret.md", "C:\\repo\\docs\\D%3Asecret.md"],
])("on Windows, %s leads to %s", (link, expected) => {
  expect(followPath(link, "C:\\repo\\docs", "C:\\repo", win32)).toBe(expected);
});

test("on Windows, a network share can hold the repository", () => {
  expect(followPath("../a.md", "\\\\host\\share\\docs", "\\\\host\\share\\", win32)).toBe("\\\\host\\share\\a.md");
});

test.each([
  ["c:/REPO/a.md", true],
  ["C:\\repo\\..dots.md", true],
  ["C:\\repository\\a.md", false],
  ["D:\\repo\\a.md", false],
])("on Windows, %s is inside C:\\repo: %s", (file, expected) => {
  expect(isInside("C:\\repo", file, win32)).toBe(expected);
});

test("on Windows, the way up ends at the drive", () => {
  expect(foldersUpFrom("C:\\a\\b", win32)).toEqual(["C:\\a\\b", "C:\\a", "C:\\"]);
});

test.each(["C:/a.md", "\\\\host\\share\\a.md", "file:///a.md"])("%s is not a relative path", (link) => {
  expect(pathOfLink(link)).toBeUndefined();
});
