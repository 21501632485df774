// The options decide which text is skipped, which must never change a finding.
import { expect, test } from "vitest";
import { details, HOSTS, lintText, READINGS } from "./helpers.ts";

test.each([
  ["[a](#gone)"],
  ["[a]( <#gone> )"],
  ["[a](\\#gone)"],
  ["[a](?plain=1#gone)"],
  ["> [a](\n> #gone)"],
  ["[a]\n\n[a]:#gone"],
  ["[a]\n\n[a]:\n  #gone"],
  ["[a]\n\nOne\n---\n\n[a]: #gone\nTwo\n---"],
  ["<A HREF = ' #gone'>a</A>"],
  ["`<!--` [a](#gone) `-->`"],
  ['{{< relref "#gone" >}}', "hugo"],
  ["[a](?id=gone)", "docsify"],
  ["!!! note\n\n    [a](#gone)", "mkdocs"],
])("a page's only link is found: %j", (link, flavor) => {
  for (const lint of Object.values(HOSTS)) {
    for (const options of READINGS) {
      const findings = lintText(`# Title\n\n${link}\n`, { ...options, flavor }, lint);
      expect(details(findings)).toEqual([expect.stringContaining("No anchor #gone")]);
    }
  }
});

test.each([
  ["<div>\n\n<h2>One</div>\n\nTwo", "one"],
  ["<h2>One</div> two</h2>", "one-two"],
])("an HTML heading ends with the element around it, and only then: %j", (html, id) => {
  expect(lintText(`${html}\n\n[a](#${id})\n`)).toEqual([]);
});

test("a definition of a URL overrules a later one of a fragment", () => {
  const page = "[a]\n\n[a]: https://example.com\n\n[a]: #gone\n";
  for (const options of READINGS) expect(lintText(page, options)).toEqual([]);
});

test("a page is read if just one of its references is undefined", () => {
  const page = (reference) => `# Title\n\n[a][b] ${reference}\n\n[b]: https://example.com\n`;
  for (const lint of Object.values(HOSTS)) {
    expect(lintText(page("[b][]"), {}, lint)).toEqual([]);
    expect(lintText(page("[Title][]"), {}, lint)).toHaveLength(1);
  }
});

test.each([["# Title"], ["- ## Title"], ["Title\n==="], ['<a id="title"></a>']])(
  "what a generator's raw block holds gives no id: %j",
  (body) => {
    const page = `{{< highlight md >}}\n\n${body}\n\n{{< /highlight >}}\n\n[a](#title) [b](#top)\n`;
    expect(details(lintText(page, { flavor: "hugo" }))).toEqual([expect.stringContaining("No anchor #title")]);
  },
);
