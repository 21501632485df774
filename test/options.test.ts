import { describe, expect, test } from "vitest";
import { details, fixes, HOSTS, lintText } from "./helpers.ts";

test("ignore_case accepts other cases and nothing else", () => {
  const findings = lintText("# Öl\n<a id=Id></a>\n\n[a](#ÖL) [b](#iD) [c](#TOP) [d](#ol)\n", { ignore_case: true });
  expect(fixes(findings)).toEqual(["öl"]);
});

test.each(["^fig é", "^\\p{L}+ é", "^fig\\ é"])("ignored_pattern %s is tested on the decoded fragment", (pattern) => {
  expect(details(lintText("[a](#fig%20%C3%A9) [b](#x)\n", { ignored_pattern: pattern }))).toEqual(["No anchor #x"]);
});

test.each([
  ["off", [undefined, undefined, undefined, undefined, undefined]],
  ["spelling", ["step-1", "step-1", undefined, undefined, undefined]],
  ["confident", ["step-1", "step-1", "step-1", undefined, undefined]],
  ["nearest", ["step-1", "step-1", "step-1", "step-1", undefined]],
])("fix: %s", (fix, expected) => {
  const text = "# Step 1\n\n[a](#Step-1) [b](#step_1) [c](#setp-1) [d](#step-2) [e](#weather)\n";
  expect(fixes(lintText(text, { fix }))).toEqual(expected);
});

test("heading references can be switched off, or only reported", () => {
  expect(lintText("# Hi\n\n[Hi][]\n", { heading_references: false })).toEqual([]);
  for (const fix of ["off", "spelling"]) expect(fixes(lintText("# Hi\n\n[Hi][]\n", { fix }))).toEqual([undefined]);
});

describe.each(Object.entries(HOSTS))("on markdownlint %s", (_, lint) => {
  test.each([
    [{ ignoreCase: true }, /^Unknown option "ignoreCase"; the options are ignore_case, /],
    [{ constructor: 1 }, /^Unknown option "constructor"/],
    [{ ignore_case: "yes" }, /^Option "ignore_case" must be one of true, false, not "yes"$/],
    [{ fix: true }, /^Option "fix" must be one of "off", "spelling", "confident", "likely", "nearest", not true$/],
    [{ root_path: null }, /^Option "root_path" must be a string, not null$/],
    [{ ignored_pattern: "(" }, /^Option "ignored_pattern" must be a valid regular expression \(.+\)$/],
    [{ flavor: [], x: 1 }, /"flavor" must be one of "github", .* or a list of those, not \[\]\. Unknown option "x"/],
    [["fix"], /^The options must be an object/],
  ])("%j gives one finding on line 1", (options, message) => {
    const findings = lintText("\n[a](#gone)\n", options, lint);
    expect(findings).toMatchObject([{ lineNumber: 1, errorDetail: expect.stringMatching(message) }]);
  });

  test("the host's own keys are not unknown", () => {
    expect(details(lintText("[a](#x)\n", { severity: "warning", enabled: true }, lint))).toEqual(["No anchor #x"]);
    expect(lintText("[a](#x)\n", { enabled: false }, lint)).toEqual([]);
  });
});

test.each(Object.keys(HOSTS))("a file that is only front matter does not end a run on markdownlint %s", (version) => {
  expect(lintText("---\na: b\n---", { fix: "always" }, HOSTS[version])).toEqual([]);
});

test("ignored_pattern is not tried on a link that works", () => {
  const id = `${"a".repeat(100)}-`;
  expect(lintText(`# ${id}\n\n[a](#${id})\n`, { ignored_pattern: "^(a+)+$" })).toEqual([]);
});
