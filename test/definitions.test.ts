import { expect, test } from "vitest";
import { details, fixes, lintText } from "./helpers.ts";

const WORKING = "## Summary\n\n[summary]: #summary\n\nText.\n\n";

test.each([
  ["on the next line", "## Why we do it\n[why]: #motivation\n\nText.\n"],
  ["with a lookalike elsewhere", "## Why we do it\n[why]: #motivation\n\nText.\n\n## Motivations\n"],
  [
    "after front matter",
    "---\na: b\n---\n\n## Why we do it\n[why]: #motivation\n[issue]: https://example.org\n\nText.\n",
  ],
  ["after a blank line, on a page that labels its headings", `${WORKING}## Why we do it\n\n[why]: #motivation\n`],
])("a definition names the heading above it: %s", (_, text) => {
  expect(details(lintText(text))).toEqual([
    expect.stringContaining(
      "No anchor #motivation; --fix changes it to #why-we-do-it (the definition is right below that heading)",
    ),
  ]);
  expect(fixes(lintText(text))).toEqual(["why-we-do-it"]);
});

test.each([
  ["it ends the file", "## Links\n[why]: #motivation\n"],
  ["a blank line parts them", "## Usage\n\n[why]: #motivation\n\nText.\n"],
  ["it is one of several", `${WORKING}## Usage\n[why]: #motivation\n[sum]: #summary\n\nText.\n`],
  ["only its own section uses it", "## Usage\n[why]: #motivation\n\nSee [Why].\n"],
])("it names none if %s", (_, text) => {
  expect(fixes(lintText(text))).toEqual([undefined]);
});

test("another heading wins if the fragment spells it, or the label is its title", () => {
  expect(fixes(lintText("## Risks\n[a]: #Prior_art\n\nText.\n\n## Prior art\n"))).toEqual(["prior-art"]);
  expect(fixes(lintText("## Risks\n[prior art]: #x\n\nText.\n\n## Prior art\n"))).toEqual(["prior-art"]);
});
