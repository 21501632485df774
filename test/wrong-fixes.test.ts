// Each test has a link that looks as if it had an answer, and the one fact that says it has none.
import { describe, expect, test } from "vitest";
import { gitIn, gitRepository, PROSE } from "./git-helpers.ts";
import { applyFixes, details, fixes, folderWith, inMemory, lintFile, lintIn } from "./helpers.ts";

const { soil, water, pruning, pests } = PROSE;
const ALL = { all_links: true };
const NO_FIX = [undefined];
const page = (...sections) => sections.map(([title, text = ""]) => `## ${title}\n\n${text}\n`).join("");
const LINK = { "a.md": "[a](b.md#watering)\n" };
const fixesAfter = (...commits) => fixes(gitRepository(...commits).lint("a.md", ALL));

describe("less history never adds a fix", () => {
  const lookalike = {
    "a.md": "[a](b.md#rate-limits) [b](b.md#siol)\n",
    "b.md": page(["Rate limits of uploads"], ["Soil"]),
  };

  test("a lookalike is written where history is complete and knows nothing", () => {
    expect(fixesAfter(lookalike)).toEqual(["rate-limits-of-uploads", "soil"]);
  });

  test("but not in a shallow clone", () => {
    const at = folderWith({});
    gitIn(at())("clone", "--depth=1", `file://${gitRepository({ "x.md": "" }, lookalike).at()}`, ".");
    expect(fixes(lintFile(at("a.md")))).toEqual([undefined, "soil"]);
  });

  test("nor with history switched off", () => {
    expect(fixes(gitRepository(lookalike).lint("a.md", { history: false }))).toEqual([undefined, "soil"]);
  });
});

describe("a name that history knows as another thing", () => {
  test.each([
    ["is no typo", "Socket closd", "socket-closd", "Socket close"],
    ["is no respelling", "Set up", "set-up", "Setup"],
    ["is no lookalike, although it was spelt otherwise", "Ratelimits", "rate-limits", "Rate limits of uploads"],
  ])("%s", (_, deleted, id, other) => {
    const start = { "a.md": "", "b.md": page([deleted, water], [other, soil]) };
    expect(fixesAfter(start, { "b.md": page([other, soil]) }, { "a.md": `[a](b.md#${id})\n` })).toEqual(NO_FIX);
  });

  test("also for a link that was only just typed", () => {
    const start = { "a.md": "", "b.md": page(["Socket closd", water], ["Socket close", soil]) };
    const { lint } = gitRepository(start, { "b.md": page(["Socket close", soil]) });
    expect(fixes(lint("a.md", {}, "[a](b.md#socket-closd)\n"))).toEqual(NO_FIX);
  });

  test("also if its heading spanned lines", () => {
    const other = page(["Rate limits of uploads", soil]);
    const start = { "a.md": "[a](b.md#ratelimits)\n", "b.md": `Rate\nlimits\n---\n\n${water}\n${other}` };
    expect(details(gitRepository(start, { "b.md": other }).lint("a.md"))).toEqual([
      expect.stringContaining("was removed"),
    ]);
  });
});

describe("a trace", () => {
  const START = { ...LINK, "b.md": page(["Soil", soil], ["Watering", water]) };

  test("follows a successor whose name went to another section later", () => {
    const renamed = { "b.md": page(["Soil", soil], ["Care", water]) };
    const reused = { "b.md": page(["Soil", soil], ["Rain", water], ["Care", pruning]) };
    expect(fixesAfter(START, renamed, reused)).toEqual(["rain"]);
  });

  test("does not end at a sibling in the deleted section's place", () => {
    const start = { "a.md": "[a](b.md#linux-setup)\n", "b.md": page(["Soil", soil], ["Linux setup", water]) };
    expect(fixesAfter(start, { "b.md": page(["Soil", soil], ["Windows setup", pests]) })).toEqual(NO_FIX);
  });

  test("nor at a section whose open code fence hides the heading", () => {
    const start = { ...LINK, "b.md": page(["Soil", "Hm."], ["Watering", water]) };
    expect(fixesAfter(start, { "b.md": page(["Earth", "```"], ["Watering", water]) })).toEqual(NO_FIX);
  });

  test("nor at a page that quotes the section", () => {
    expect(fixesAfter(START, { "b.md": page(["Soil", soil]), "c.md": page(["Myths", `> ${water}`]) })).toEqual(NO_FIX);
  });

  test("nor at a similar title in another file, if there was no text to follow", () => {
    const title = "Watering the raised beds and all the clay pots by hand early on dry summer days";
    const movedAs = (newTitle) => ({ "b.md": page(["Soil", soil]), "c.md": page(["Pests", pests], [newTitle]) });
    const start = {
      "a.md": `[a](b.md#${title.toLowerCase().replaceAll(" ", "-")})\n`,
      "b.md": page(["Soil", soil], [title]),
      "c.md": page(["Pests", pests]),
    };
    expect(fixesAfter(start, movedAs(title))).toEqual(["c.md"]);
    // That file is searched, since it has had the id all along.
    const withId = (...more) => ({ "c.md": page([title, pests], ...more) });
    expect(fixesAfter({ ...start, ...withId() }, { ...movedAs(""), ...withId([`${title} too`]) })).toEqual(NO_FIX);
  });

  test("nor at the heading of a long section that has an anchor's text in it", () => {
    const start = { ...LINK, "b.md": `${page(["Soil", pests])}\n<a id="watering"></a>${water}` };
    const more = `${soil + pruning}\n${water}\n${[soil, pruning, pests].map((each) => each.split(" ").reverse().join(" ")).join("")}`;
    expect(fixesAfter(start, { "b.md": page(["Soil", pests], ["April", more]) })).toEqual(NO_FIX);
  });

  test("nor at another empty file", () => {
    expect(fixesAfter({ "a.md": "[a](x/old.md)\n", "x/old.md": "" }, { x: null, "y/new.md": "" })).toEqual(NO_FIX);
  });

  test("nor in another release's folder", () => {
    const start = { "a.md": "[a](v1.4/b.md)\n", "v1.4/b.md": soil + water };
    expect(fixesAfter(start, { "v1.4": null, "v1.6/b.md": soil + water + pests })).toEqual(NO_FIX);
  });

  test("nor in another language", () => {
    const start = { "a.md": "[a](de/b.md)\n", "de/b.md": soil + water };
    expect(fixesAfter(start, { de: null, "fr/b.md": soil + water })).toEqual(NO_FIX);
  });

  test("does not leave the page for a link that was born as the section left", () => {
    const change = { ...LINK, "b.md": page(["Soil", soil]), "c.md": page(["Watering", water]) };
    expect(fixesAfter({ ...START, "a.md": "" }, change)).toEqual(NO_FIX);
  });

  test("nor does it then give way to a lookalike on the page", () => {
    const start = { "a.md": "", "b.md": page(["Soil", soil], ["Rate limits", water]) };
    const change = { "a.md": "[a](b.md#rate-limits)\n", "c.md": page(["Rate limits", water]) };
    expect(fixesAfter(start, { ...change, "b.md": page(["Soil", soil], ["Rate limits of uploads", pests]) })).toEqual(
      NO_FIX,
    );
  });

  test("is not sure of a file whose name another text has had since", () => {
    const start = { "a.md": "[a](b.md)\n", "b.md": water };
    expect(fixesAfter(start, { "b.md": pests, "c.md": water }, { "b.md": null, "d.md": pests })).toEqual(NO_FIX);
  });

  test("but it is if that only said where the file went", () => {
    const [start, note] = [{ "a.md": "[a](b.md)\n", "b.md": water }, "This page now lives at [c.md](c.md).\n"];
    expect(fixesAfter(start, { "b.md": note, "c.md": water }, { "b.md": null, "d.md": note })).toEqual(["c.md"]);
  });

  test("stays with a heading that points to its text on another page", () => {
    const moved = { "b.md": page(["Soil", soil], ["Watering", "See [it](c.md)."]), "c.md": page(["Watering", water]) };
    expect(fixesAfter(START, moved, { "b.md": moved["b.md"].replace("Watering", "Watering tips") })).toEqual([
      "watering-tips",
    ]);
  });

  test("goes to the subsection that kept the title's word, and not to its new parent", () => {
    const change = { "b.md": `${page(["Soil", soil], ["Care"])}### Watering beds\n\n${water}` };
    expect(fixesAfter(START, change)).toEqual(["watering-beds"]);
  });

  test("knows a table of contents whose own links were fixed first", () => {
    const list = (id) => `- [${id}](b.md#${id})\n- [Soil](b.md#soil)\n`;
    const start = { "a.md": "[a](toc.md)\n", "toc.md": list("watering") };
    expect(fixesAfter(start, { "toc.md": null, "contents.md": list("rain") })).toEqual(["contents.md"]);
    expect(fixesAfter(start, { "toc.md": null, "other/index.md": list("rain") })).toEqual(NO_FIX);
  });

  test("gives two links with one destination each its own answer", () => {
    const moving = "Aphids are covered [there](#tips), at some length.\n";
    const { edit, lint } = gitRepository({ "a.md": "", "b.md": `${moving}\n${page(["Tips", soil])}` });
    edit({ "a.md": `${moving}\nA new [hint](#tips).\n`, "b.md": page(["Tips", soil]) });
    expect(fixes(lint("a.md"))).toEqual(["b.md", undefined]);
  });
});

describe("a namesake is no target", () => {
  const fixOf = (link, files, file = "docs/x/a.md") => fixes(lintIn({ ...files, [file]: `[a](${link})\n` }, file, ALL));

  test("a file that every project has, unless it has the anchor too", () => {
    const files = { "CONTRIBUTING.md": "## Code/style\n" };
    expect(fixOf("CONTRIBUTING.md", files)).toEqual(NO_FIX);
    expect(fixOf("CONTRIBUTING.md#code/style", files)).toEqual(["../../CONTRIBUTING.md#codestyle"]);
  });

  test("the same name at another depth, beside a near name in the folder", () => {
    expect(fixOf("api/auth.md", { "docs/api/auth.md": "" })).toEqual(["../api/auth.md"]);
    expect(fixOf("api/auth.md", { "docs/api/auth.md": "", "docs/x/api/auth-keys.md": "" })).toEqual(NO_FIX);
  });

  test("a file in another language", () => {
    expect(fixOf("README-es.md", { "docs/x/README-en.md": "" })).toEqual(NO_FIX);
  });

  test("the original of a translation", () => {
    expect(fixOf("de/care.md#soil", { "docs/x/care.md": page(["Soil"]) })).toEqual(NO_FIX);
  });

  test("a file that the site does not publish", () => {
    const files = { "zola.toml": 'base_url = "/"', "guide/watering.md": "" };
    expect(fixOf("guide/watering.md", files, "content/a.md")).toEqual(NO_FIX);
  });
});

describe("a translation's link follows the original's outline", () => {
  const original = page(["Soil"], ["Water"]);
  const fixOf = (name, translated) =>
    fixes(lintIn({ "docs/a.md": original, [name]: `[a](#water)\n\n${translated}` }, name));

  test("under a real language's code", () => {
    expect(fixOf("docs/de/a.md", page(["Boden"], ["Gießen"]))).toEqual(["gießen"]);
    expect(fixOf("docs/go/a.md", page(["Boden"], ["Gießen"]))).toEqual(NO_FIX);
  });

  test("unless the outlines differ, or the order does", () => {
    expect(fixOf("docs/de/a.md", page(["Boden"], ["Gießen"], ["Mehr"]))).toEqual(NO_FIX);
    expect(fixOf("docs/de/a.md", page(["Gießen"], ["Soil"]))).toEqual(NO_FIX);
  });
});

describe("an undefined label that names a heading is no link to it", () => {
  const TEXT = "See [Releases][].\n\n## Releases\n";

  test("if an included file defines it", () => {
    const files = {
      "mdbook/book.toml": "",
      "mdbook/src/SUMMARY.md": "[a](a.md)\n",
      "mdbook/src/links.md": "[releases]: https://example.org\n",
    };
    const lint = (text) => lintIn({ ...files, "mdbook/src/a.md": text }, "mdbook/src/a.md");
    expect([lint(TEXT).length, lint(`${TEXT}\n{{#include links.md}}\n`).length]).toEqual([1, 0]);
  });

  test("if it once had a URL", () => {
    expect(fixesAfter({ "a.md": `${TEXT}\n[releases]: https://example.org\n` }, { "a.md": TEXT })).toEqual(NO_FIX);
  });
});

test("nothing is written about a file with conflict markers that only the fix would lead to", () => {
  const conflict = "<<<<<<< HEAD\nOne\n=======\nTwo\n>>>>>>> side\n";
  const lint = (text) => lintIn({ "a.md": "[a](geting-started.md)\n", "getting-started.md": text }, "a.md", ALL);
  expect([fixes(lint("")), fixes(lint(conflict))]).toEqual([["getting-started.md"], NO_FIX]);
});

test("an id that leads to another section on one of the sites is not written", () => {
  // GitHub keeps both hyphens, and MkDocs gives the id to the first heading.
  const text = `[a](#tea-timee)\n\n${page(["Tea - time"], ["Tea time"])}`;
  const lint = (flavor) => lintIn({ "a.md": text }, "a.md", { flavor });
  expect(applyFixes(text, lint("github"))).toContain("(#tea-time)");
  expect(fixes(lint(["github", "mkdocs"])).filter(Boolean)).toEqual([]);
});

test("an editor that opens several files gets no finding from stale settings", () => {
  const parts = Array.from({ length: 25 }, (_, index) => `p${index}.md`);
  const files = {
    "mkdocs.yml": "markdown_extensions: [pymdownx.snippets]\n",
    "docs/b.md": parts.map((name) => `--8<-- "${name}"\n`).join(""),
    ...Object.fromEntries(parts.map((name) => [name, `## ${name[0]}${name.slice(1, -3)} watering\n\n${soil}`])),
    ...Object.fromEntries(["c", "d", "e"].map((name) => [`docs/${name}.md`, "[a](b.md#p1-watering)\n"])),
    "docs/f.md": "[a](b.md#p1-waterng)\n",
  };
  const { lint } = inMemory(files);
  for (const name of ["c", "d", "e"]) expect(lint(`docs/${name}.md`)).toEqual([]);
  files["p1.md"] = "## p1 waterng\n";
  expect(lint("docs/f.md")).toEqual([]);
});

test.each([
  ["fixtures/a.md", undefined],
  ["tests/format/a.md", undefined],
  ["tests/format/README.md", "soil"],
  ["tests/a.md", "soil"],
])("in %s, which may be a test's data, the fix is %s", (file, fix) => {
  expect(fixes(lintIn({ [file]: "[a](#siol)\n\n## Soil\n" }, file))).toEqual([fix]);
});

test("a site's page about tests is no test's data", () => {
  const file = "docs/tests/unit/a.md";
  expect(fixes(lintIn({ "mkdocs.yml": "", [file]: "[a](#Soil)\n\n## Soil\n" }, file))).toEqual(["soil"]);
});

test("a list entry for a plural is not sent to the section that it stands in", () => {
  const fixIn = (headings) =>
    lintIn({ "a.md": `${headings}\n- [Cuttings](#cuttings)\n` }, "a.md")[0].fixInfo?.insertText;
  expect([fixIn("## Cutting\n"), fixIn("## Cutting\n## Contents\n")]).toEqual([undefined, "cutting"]);
});

test("a pasted code of conduct is not taken for this project's", () => {
  const files = { "code-of-conduct.md": "", "docs/a.md": "[a](code-of-conduct.md)\n" };
  expect(lintIn(files, "docs/a.md", { all_links: true })).toMatchObject([{ fixInfo: null }]);
});

test("an import through the bundler's alias is no typo for a folder beside the page", () => {
  const files = {
    "astro.config.mjs": "export default {};",
    "src/content/docs/index.mdx": "import Note from '@fragments/note.mdx';\n",
    "src/content/docs/_fragments/note.mdx": "Text\n",
  };
  expect(lintIn(files, "src/content/docs/index.mdx", { all_links: true })).toEqual([]);
});

test("a section that got a wider one above it could be either", () => {
  const page = (headings) => ({ "a.md": `[a](#a2-weak-accounts)\n\n## Start\n\n${headings}\n\n${PROSE.soil}` });
  const repository = gitRepository(page("## A2 Weak accounts"), page("## A5 Access\n\n### Weak accounts"));
  expect(repository.lint("a.md", { fix: "confident" })).toMatchObject([{ fixInfo: null }]);
});

test("a plugin of Vite's may take the brackets out of a heading", () => {
  const page = (title) => ({ "docs/a.md": `[a](#soil)\n\n## ${title}\n\n${soil}` });
  const config = { "docs/.vitepress/config.js": "export default { vite: { plugins: [badges()] } };" };
  expect(gitRepository({ ...config, ...page("Soil") }, page("Soil [-CLAY]")).lint("docs/a.md")).toEqual([]);
});

test.each([
  ["CHANGES.md#unreleased", { "CHANGES.md": `# Unreleased\n\n${soil}` }, { "CHANGES.md": `# v2.1.0\n\n${soil}` }],
  ["docs/next", { "docs/next/a.md": soil }, { "docs/next": null, "docs/v2.1/a.md": soil }],
])("%s means what is newest, and not the release that it once became", (link, before, after) => {
  const findings = gitRepository({ "a.md": `[a](${link})\n`, ...before }, after).lint("a.md", {
    ...ALL,
    fix: "confident",
  });
  expect(findings).toMatchObject([{ fixInfo: null, errorDetail: expect.stringMatching(/Did you mean .*v2\.?1/) }]);
});

test.each([
  ["docs/main/ground.md", "Did you mean ../main/ground.md?"],
  ["docs/v0.7/ground.md", "--fix updates the link"],
])("a move is proof only within the link's own release: %s", (movedTo, ending) => {
  const before = { "docs/v0.7/a.md": "[a](../soil.md)\n", "docs/soil.md": soil };
  const repository = gitRepository(before, { "docs/soil.md": null, [movedTo]: soil });
  const [finding] = repository.lint("docs/v0.7/a.md", { ...ALL, fix: "confident" });
  expect(finding.errorDetail).toContain(ending);
});

test("a link that has the site's base still works once that base is computed", () => {
  const config = (base) => ({ "docusaurus.config.js": `export default { baseUrl: ${base} };` });
  const files = { "docs/a.md": '<img src="/tool/img/logo.svg" />\n', "static/img/logo.svg": "<svg/>" };
  expect(gitRepository({ ...files, ...config("'/tool/'") }, config("base()")).lint("docs/a.md", ALL)).toEqual([]);
});

test("in a foreign place, a heading that we take for code was not deleted", () => {
  const page = (above) => ({ "docs/a.md": `[a](#soil)\n\n${above}\n\n## Soil\n\n${soil}` });
  const tabs = "<code-block>\n```sh\nls\n\n```\n</code-block>";
  expect(gitRepository({ "docs/.vuepress/config.js": "", ...page("") }, page(tabs)).lint("docs/a.md")).toEqual([]);
});
