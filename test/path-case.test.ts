import { describe, expect, test } from "vitest";
import { applyFixes, details, fixes, inMemory } from "./helpers.ts";

describe.each([false, true])("on a disk that ignores case: %s", (ignoresCase) => {
  function lintLink(destination, options, more = {}) {
    const text = `[a](${destination})`;
    const files = { "docs/page.md": text, "docs/my guide.md": "# Setup\n", "api/café.md": "# Setup\n", ...more };
    const findings = inMemory(files, { ignoresCase }).lint("docs/page.md", options);
    return { findings, fixed: applyFixes(text, findings).slice(4, -1) };
  }

  test.each([
    ["My%20Guide.md#setup", "my%20guide.md#setup"],
    ["./MY%20guide.MD?plain=1#L1", "./my%20guide.md?plain=1#L1"],
    ["../DOCS/my%20guide.md#setup", "../docs/my%20guide.md#setup"],
    ["/API/Café.md#setup", "/api/café.md#setup"],
    ["../Api/caf%C3%A9.md#setpu", "../api/caf%C3%A9.md#setup"],
  ])("%s becomes %s", (link, expected) => {
    expect(lintLink(link).fixed).toBe(expected);
    expect(lintLink(expected).findings).toEqual([]);
  });

  test("the message and the range are about the path", () => {
    expect(lintLink("../API/café.md#setup", { ignore_case: true }).findings).toMatchObject([
      {
        errorDetail: "../API/café.md differs only in case from ../api/café.md; --fix updates the link",
        errorRange: [5, 20],
      },
    ]);
  });

  test("fix: spelling changes the case, but takes no typo along", () => {
    expect(lintLink("../API/café.md#Setup", { fix: "spelling" }).fixed).toBe("../api/café.md#setup");
    expect(fixes(lintLink("../API/café.md#setpu", { fix: "spelling" }).findings)).toEqual([undefined]);
  });

  test("there is no fix that would leave the link broken", () => {
    expect(fixes(lintLink("../API/café.md#weather", { fix: "nearest" }).findings)).toEqual([undefined]);
  });

  test("or that would pick one of two spellings", () => {
    const { findings } = lintLink("A.MD#setup", {}, { "docs/a.md": "# Setup\n", "docs/A.md": "# Setup\n" });
    expect([fixes(findings), details(findings)]).toEqual([[undefined], [expect.stringContaining("does not exist")]]);
  });
});
