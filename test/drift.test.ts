import { describe, expect, test } from "vitest";
import { gitRepository, PROSE } from "./git-helpers.ts";
import { details, lintText } from "./helpers.ts";

const DRIFT = { drift: true };
const chapter = (title, text) => `## ${title}\n\n### Notes\n\n${text}\n`;
const [KILN, GLAZE, CLAY] = [chapter("Kiln", PROSE.soil), chapter("Glaze", PROSE.water), chapter("Clay", PROSE.pests)];
const LINK = "Before you fire anything at all, read [the notes](api.md#notes-1) with care.\n";

describe.each(["commit", "edit"])("when a repeat is added above, by an %s", (how) => {
  const shifted = (others = {}) => {
    const repository = gitRepository({ "a.md": "Intro\n", "api.md": KILN + GLAZE }, { "a.md": LINK });
    repository[how]({ "api.md": CLAY + KILN + GLAZE, ...others });
    return repository;
  };

  test("the link is reported with both sections, and fixed", () => {
    const { lint, fixed } = shifted();
    expect(details(lint("a.md", DRIFT))).toEqual([
      "#notes-1 in api.md now leads to Kiln > Notes; it was written for Glaze > Notes, now #notes-2",
    ]);
    expect(fixed("a.md", DRIFT)).toBe(LINK.replace("-1", "-2"));
  });

  test("reflowing its paragraph does not make it new", () => {
    const reflowed = LINK.replace("read [the notes", "read\n[the\nnotes");
    expect(shifted({ "a.md": reflowed }).fixed("a.md", DRIFT)).toContain("#notes-2");
  });

  test("a link whose sentence the author has just edited is taken as it is", () => {
    expect(shifted({ "a.md": LINK.replace("with care", "twice") }).lint("a.md", DRIFT)).toEqual([]);
  });

  test("a link that was written or mended with the change is right", () => {
    const { lint } = shifted({ "a.md": `${LINK.replace("-1", "-2")}\nSee [the kiln](api.md#notes-1).\n` });
    expect(lint("a.md", DRIFT)).toEqual([]);
  });

  test.each([{}, { ...DRIFT, history: false }, { ...DRIFT, ignored_pattern: "^notes" }])(
    "%j reports nothing",
    (options) => {
      expect(shifted().lint("a.md", options)).toEqual([]);
    },
  );
});

const findingsAfter = (before, after, link = LINK) =>
  details(gitRepository({ "a.md": link, "api.md": before }, { "api.md": after }).lint("a.md", DRIFT));

test.each([
  ["its parent, though its text is new", KILN + GLAZE, CLAY + KILN + chapter("Glaze", PROSE.pruning)],
  ["its text, though its parent is renamed", KILN + GLAZE, CLAY + KILN + chapter("Colours", PROSE.water)],
  [
    "its renumbered parent",
    chapter("1. Kiln", "None.") + chapter("2. Glaze", "None."),
    chapter("1. Clay", "None.") + chapter("2. Kiln", "None.") + chapter("3. Glaze", "None."),
  ],
])("a section is known by %s", (_, before, after) => {
  expect(findingsAfter(before, after)).toEqual([expect.stringContaining("now #notes-2")]);
});

test("nothing is said if the section still has the id, as an anchor of its own", () => {
  const anchored = GLAZE.replace("###", '<a name="notes"></a>\n\n###');
  expect(findingsAfter(anchored, KILN + anchored, "[a](api.md#notes)\n")).toEqual([]);
});

test("a section that was renamed is followed too", () => {
  const renamed = GLAZE.replace("Notes", "Recipes");
  expect(findingsAfter(KILN + GLAZE + CLAY, KILN + renamed + CLAY)).toEqual([
    expect.stringContaining("written for Glaze > Recipes, now #recipes"),
  ]);
});

test.each([
  [
    "a new section took its place",
    KILN + GLAZE + CLAY,
    KILN + chapter("Glaze", PROSE.pruning).replace("Notes", "Tools") + CLAY,
  ],
  ["the section was deleted", KILN + GLAZE + CLAY, KILN + CLAY],
  [
    "its parent and its text have parted",
    KILN + GLAZE,
    KILN + chapter("Glaze", PROSE.pests) + chapter("Colours", PROSE.water),
  ],
  ["it was copied", KILN + GLAZE, CLAY + KILN + chapter("Matt", PROSE.water) + chapter("Gloss", PROSE.water)],
  [
    "little is left of it",
    KILN + GLAZE,
    CLAY + KILN + chapter("Colours", `Soak roots early each morning while summer lasts. ${PROSE.pruning}`),
  ],
  [
    "the best match is another old section",
    KILN + GLAZE + chapter("Typo", PROSE.water),
    CLAY + KILN + chapter("Typo", PROSE.water),
  ],
])("nothing is said if %s", (_, before, after) => {
  expect(findingsAfter(before, after)).toEqual([]);
});

describe("a table of contents", () => {
  const contents = (...titles) =>
    `${titles.map((title, n) => `- [${title}](#${title.toLowerCase()})\n  - [Notes](#notes${n ? `-${n}` : ""})\n`).join("")}\n`;
  const fixedAfter = (text) =>
    gitRepository({ "a.md": contents("Kiln", "Glaze") + KILN + GLAZE }, { "a.md": text }).fixed("a.md", DRIFT);

  test("that was left as it was is fixed", () => {
    const fixed = fixedAfter(contents("Kiln", "Glaze") + CLAY + KILN + GLAZE);
    expect(fixed.match(/#notes[-\d]*/g)).toEqual(["#notes-1", "#notes-2"]);
  });

  test("that was generated again is right, though its lines look unchanged", () => {
    const text = contents("Glaze", "Kiln") + GLAZE + KILN;
    expect(fixedAfter(text)).toBe(text);
  });
});

test("links that look alike are all new once one is added", () => {
  const list = (...ids) => ids.map((id) => `- [Notes](api.md#${id})\n`).join("");
  const { lint } = gitRepository(
    { "a.md": list("notes", "notes-1"), "api.md": KILN + GLAZE },
    { "a.md": list("notes", "notes-1", "notes-2"), "api.md": CLAY + KILN + GLAZE },
  );
  expect(lint("a.md", DRIFT)).toEqual([]);
});

test("git is asked only about links to repeated headings", () => {
  const { lint, commands } = gitRepository({
    "a.md": "## Step 1\n\n## Step 2\n\n[a](#step-1) [b](api.md#kiln)\n",
    "api.md": KILN + GLAZE,
  });
  expect([lint("a.md", DRIFT), commands]).toEqual([[], []]);
});

test("nor about a heading that only a term repeats", () => {
  const { lint, commands } = gitRepository({
    "hugo.toml": "markup.goldmark.parser.autoDefinitionTermID = true",
    "content/a.md": "slug\n: A name\n\n## Slug\n\n[a](#slug-1)\n",
  });
  // Git's settings say whether those of the site are private.
  expect([lint("content/a.md", DRIFT), commands]).toEqual([[], ["config"]]);
});

test("a keystroke asks git nothing", () => {
  const { lint, commands } = gitRepository({ "a.md": LINK, "api.md": KILN + GLAZE }, { "api.md": CLAY + KILN + GLAZE });
  lint("a.md", DRIFT);
  commands.length = 0;
  expect([lint("a.md", DRIFT, `${LINK}\nMore\n`).length, commands]).toEqual([1, []]);
});

test("without a readable history there is no finding", () => {
  const { lint, mock } = gitRepository({ "a.md": LINK, "api.md": KILN + GLAZE }, { "api.md": CLAY + KILN + GLAZE });
  mock.git = () => ({ kind: "failed", message: "fatal: broken" });
  expect([lint("a.md", DRIFT), lintText(`[a](#notes-1)\n\n${KILN}${GLAZE}`, DRIFT)]).toEqual([[], []]);
});

describe("an image that works only as a URL on an MkDocs site", () => {
  const page = `# Soil\n\n${PROSE.soil}\n![Pot](../../art/pot.png)\n`;
  const site = { "mkdocs.yml": "site_name: S\n", "docs/art/pot.png": "\0" };
  const options = { all_links: true, drift: true };

  test("is repaired if it named its file until the page moved", () => {
    const { fixed } = gitRepository({ ...site, "docs/a/b/soil.md": page }, { "docs/a": null, "docs/c/soil.md": page });
    expect(fixed("docs/c/soil.md", options)).toContain("(../art/pot.png)");
  });

  test("is left alone if it was written so", () => {
    expect(gitRepository({ ...site, "docs/c/soil.md": page }).lint("docs/c/soil.md", options)).toEqual([]);
  });
});
