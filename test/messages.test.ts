import fs from "node:fs";
import { describe, expect, test } from "vitest";
import { gitRepository, PROSE } from "./git-helpers.ts";
import { applyFixes, details, fixes, fixText, HOSTS, lintFile, lintIn, lintText, repositoryWith } from "./helpers.ts";

describe("the message", () => {
  test.each([
    ["[a](#Install)", "#Install differs only in case from #install"],
    ["[a](#instal)", "No anchor #instal; --fix changes it to #install"],
    ["[a](#step)", "No anchor #step. Did you mean #step-1, #step-2 or #step-3?"],
    ["[a](#weather)", "No anchor #weather"],
    ["[Install](#x)", "No anchor #x; --fix changes it to #install (the link's text matches that heading)"],
    ["[a](#old-logs)", "No anchor #old-logs; --fix changes it to #old-server-logs (it has nearly the same words)"],
    [
      "- [a](#step-4)\n- [b](#old-mail)\n- [c](#end)",
      "No anchor #old-mail; --fix changes it to #old-server-logs (it is similar, and in this entry's place in the list)",
    ],
    ["- [a](#step-4)\n- [b](#weather)\n- [c](#end)", "No anchor #weather. Did you mean #old-server-logs?"],
    ["[a](#x%1B%E2%80%8B%0A)", "No anchor #x\\u{1B}\\u{200B}\\u{A}"],
    [`[a](#${"z".repeat(500)})`, `No anchor #${"z".repeat(200)}…`],
    ["[Install][]", "No definition for [Install]; --fix links it to #install"],
    ["[End][]", "No definition for [End]. Did you mean #end or #end-1?"],
  ])("for %j", (link, expected) => {
    const titles = ["Install", "Step 1", "Step 2", "Step 3", "Step 4", "Old server logs", "End", "End"];
    expect(details(lintText(`${link}\n\n${titles.map((title) => `# ${title}\n`).join("")}`))).toEqual([expected]);
  });
});

test("the range covers the fragment with its #", () => {
  expect(lintText('😀\t[a](#gone "t")\n')[0].errorRange).toEqual([8, 5]);
});

describe("a fix", () => {
  test.each(Object.keys(HOSTS))("wins over MD051's on markdownlint %s", (version) => {
    const text = "# Setup\n\n[a](#Setup) [b](#SETUPS)\n";
    const builtIn = HOSTS[version]({ strings: { text }, config: { default: false, MD051: true } }).text;
    expect(applyFixes(text, [...builtIn, ...lintText(text)])).toBe("# Setup\n\n[a](#setup) [b](#setup)\n");
  });

  test("is withheld on line 1 of a file with a byte-order mark", () => {
    const at = repositoryWith({ "a.md": "\uFEFF[a](#Setup)\n\n# Setup\n[b](#Setup)\n" });
    const findings = lintFile(at("a.md"));
    expect(fixes(findings)).toEqual([undefined, "setup"]);
    expect(findings[0].errorDetail).toContain("byte-order mark");
  });

  test("lands on the fragment after a byte-order mark that follows front matter", () => {
    const before = "---\na: b\n---\n\uFEFF[a](#Setup)\n\n# Setup\n";
    expect(fixText(before)).toBe(before.replace("#Setup)", "#setup)"));
  });

  test("is withheld from an href that continues on the next line", () => {
    expect(fixes(lintText('# Setup\n\n<p><a href="#Set\nup">a</a></p>\n'))).toEqual([undefined]);
  });
});

describe("there is no fix", () => {
  test("when two headings are equally like the link", () => {
    const headings = "# Install server on Linux\n# Install server on Windows\n";
    expect(fixes(lintText(`[a](#install-server)\n${headings}`))).toEqual([undefined]);
    expect(fixes(lintText("[a](#install-server)\n# Install server on Linux\n"))).toEqual(["install-server-on-linux"]);
  });

  test("when the heading has gained more words than it shares", () => {
    const page = "[a](#rate-limits)\n# Rate limits during planned database maintenance\n";
    expect(details(lintText(page))).toEqual([expect.stringContaining("Did you mean #rate-limits-during")]);
  });

  test("to an id on a tag that GitHub strips, although a link to it is accepted", () => {
    const page = (tag) => `<${tag} id="overview"></${tag}>\n\n[a](#overveiw) [b](#overview)\n`;
    expect(fixes(lintText(page("figure")))).toEqual([undefined]);
    expect(fixes(lintText(page("div")))).toEqual(["overview"]);
  });
});

test("a fragment is also tried undecoded, as browsers do", () => {
  expect(lintText('<a id="a%20b"></a>\n\n[a](#a%20b)\n')).toEqual([]);
});

test.each([
  ["[a](##[error]x)", {}],
  ["[a](#%23vso[task.complete])", {}],
  ["Text", { "##[group]": 1 }],
])("%s with %j puts no command into a CI log", (text, options) => {
  const [{ errorDetail, errorContext }] = lintText(text, options);
  expect(errorDetail).toContain("\\u{5B}");
  expect(`${errorDetail} ${errorContext}`).not.toMatch(/##\w*\[/);
});

test("the heading with the link's section number is named, and not its neighbours", () => {
  const titles = [
    "# Dynamic code guide",
    "## 5. Dynamic features",
    "### 5.3 Evaluating strings",
    "### 5.4 Dynamic imports",
  ];
  expect(details(lintText(`${titles.join("\n")}\n\n[a](#53-dynamic-code)\n`))).toEqual([
    "No anchor #53-dynamic-code. Did you mean #53-evaluating-strings?",
  ]);
});

test("a broken definition that no link uses says so", () => {
  expect(details(lintText("See [Used].\n\n[used]: #x\n[spare]: #y\n"))).toEqual([
    "No anchor #x",
    "No anchor #y (no link uses this definition)",
  ]);
});

test("a finding leads to the shipped reference", () => {
  expect(fs.readFileSync(new URL(lintText("[a](#x)\n")[0].ruleInformation), "utf8")).toMatch(/^# Reference/);
});

describe("a message says what --fix will do", () => {
  const messages = (findings) => findings.map(({ errorDetail }) => errorDetail);

  test.each([
    ["#Install", "#Install differs only in case from #install; --fix updates the link"],
    ["#instal", "No anchor #instal; --fix changes it to #install"],
    ["#weather", "No anchor #weather"],
    ["b.md#Soil", "b.md does not exist"],
    [
      "docs/Guide.md#weather",
      "docs/Guide.md differs only in case from docs/guide.md. But that page has no anchor #weather",
    ],
    ["docs/Guide.md#L9", "docs/Guide.md differs only in case from docs/guide.md. But that file is too short for #L9"],
    ["cafe\u0301.md", "cafe\u0301.md differs only in its Unicode form from café.md; --fix updates the link"],
  ])("for %s", (link, expected) => {
    const files = { "a.md": `# Install\n\n[a](${link})\n`, "docs/guide.md": "# Soil\n", "café.md": "" };
    expect(messages(lintIn(files, "a.md", { all_links: true }))).toEqual([expected]);
  });

  test("a page that moved and lost a section is not called removed", () => {
    const kept = `# Garden\n\n${PROSE.soil}${PROSE.water}${PROSE.pests}`;
    const { commit, lint } = gitRepository({
      "a.md": "[a](old.md#shears)\n",
      "old.md": `${kept}\n## Shears\n\n${PROSE.pruning}`,
    });
    const id = commit({ "old.md": null, "new.md": kept });
    expect(details(lint("a.md"))).toEqual([
      `old.md does not exist; the page moved to new.md, but its section was removed in ${id}`,
    ]);
  });

  test("a file that the site does not reach is not called missing", () => {
    const files = {
      "docusaurus.config.js": "export default {}",
      "docs/a.md": "![a](/art/pot.png)\n",
      "art/pot.png": "",
    };
    const [message] = messages(lintIn(files, "docs/a.md", { all_links: true, flavor: "docusaurus" }));
    expect(message).toMatch(/^\/art\/pot.png (?:is in the repository, but|leads to nothing on the site)/);
  });

  test.each([
    ["{{ crate::soil::dig() }}", "{{ crate::soil::dig() }}"],
    ['{{ render(crate, "a rather long list", "of further arguments") }}', "{{ render … }}"],
    ["::: soil.dig\n    members: [loam, and a rather long list of others]", "::: soil.dig …"],
  ])("the cause %s is named whole, or with a gap", (call, named) => {
    const files = { "mkdocs.yml": "", "docs/a.md": `# A\n\n${call}\n\n[a](#loam)\n` };
    expect(messages(lintIn(files, "docs/a.md", { report_unchecked: true }))).toEqual([
      `Suspect: No anchor #loam. Did you mean #a? It may work, since it names an id that ${named} may make`,
    ]);
  });
});
