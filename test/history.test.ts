import { describe, expect, test } from "vitest";
import { LIMITS } from "../lib/repair/history/thresholds.ts";
import { gitRepository, PROSE } from "./git-helpers.ts";
import { details, fixes } from "./helpers.ts";

const { soil, water, pruning, pests } = PROSE;
const ALL = { all_links: true };
const page = (...sections) =>
  sections.map(([title, text = ""]) => `${title.startsWith("#") ? "" : "## "}${title}\n\n${text}\n`).join("");

describe.each(["edit", "commit"])("after the %s of a change", (how) => {
  function outcome(start, change, link = "guide.md#watering", options = {}) {
    const repository = gitRepository({ "a.md": `[a](${link})\n`, ...start });
    const step = repository[how](change) ?? "an uncommitted change";
    const [message] = details(repository.lint("a.md", options));
    return {
      destination: repository.fixed("a.md", options).slice(4, -2),
      advice: message.replace(/^[^;]*;? ?/, "").replace(step, "STEP"),
    };
  }
  const guide = (...sections) => ({ "guide.md": page(...sections) });
  const START = guide(["Soil", soil], ["Watering", water + pests], ["Watering cans", pruning]);

  test("a renamed section is followed, past a lookalike", () => {
    expect(outcome(START, guide(["Soil", soil], ["Irrigation", water + pests], ["Watering cans", pruning]))).toEqual({
      destination: "guide.md#irrigation",
      advice: "it was renamed to #irrigation",
    });
  });

  test("a deleted section gets no fix, however like it a sibling is", () => {
    const rest = guide(["Soil", soil], ["Waterings", pruning]);
    const start = guide(["Soil", soil], ["Watering", water], ["Waterings", pruning]);
    expect(outcome(start, rest, undefined, { fix: "nearest" })).toEqual({
      destination: "guide.md#watering",
      advice: "its section was removed in STEP",
    });
  });

  test("nor does one that was replaced by another in its place", () => {
    const start = guide(["Soil", soil], ["Watering", water]);
    expect(outcome(start, guide(["Soil", soil], ["Pests", pests])).destination).toBe("guide.md#watering");
  });

  test("a section is followed into another file", () => {
    const change = {
      ...guide(["Soil", soil], ["Watering cans", pruning]),
      "care/summer.md": page(["# Summer"], ["Thirst", water + pests]),
    };
    expect(outcome(START, change)).toEqual({
      destination: "care/summer.md#thirst",
      advice: "its text went to care/summer.md#thirst",
    });
  });

  describe("a section that became a page without a title heading", () => {
    const start = guide(["Soil", soil], ["Watering", water], ["### Pests", pests]);
    const split = (text) => ({ ...guide(["Soil", soil]), "watering.md": `---\ntitle: Water\n---\n\n${text}` });

    test("is followed to its top", () => {
      expect(outcome(start, split(`${water}\n${page(["Pests", pests])}`))).toEqual({
        destination: "watering.md",
        advice: "it moved to watering.md",
      });
    });

    test("also if the rest of its old page moved", () => {
      const rest = page(["Soil", soil + pruning]);
      const whole = { "guide.md": rest + page(["Watering", water]) };
      const change = { "guide.md": null, "care/guide.md": rest, "watering.md": water };
      expect(outcome(whole, change).destination).toBe("watering.md");
    });

    test("and not to the subsection that took its first lines", () => {
      const change = split(`A new introduction.\n\n${page(["When", water], ["Pests", pests])}`);
      expect(outcome(start, change).destination).not.toBe("watering.md#when");
    });

    test("but a section that is one of several there keeps a fragment", () => {
      const change = { ...guide(["Soil", soil]), "care.md": `${pruning}\n${page(["Rain", water], ["Pests", pests])}` };
      expect(outcome(start, change).destination).toBe("care.md#rain");
    });
  });

  test.each(["Intro.\n\n# Rain", "## Rain"])("a new page that opens with %j has that heading for its top", (top) => {
    const change = {
      ...guide(["Soil", soil], ["Watering cans", pruning]),
      "watering.md": `${top}\n\n${water + pests}`,
    };
    expect(outcome(START, change).destination).toBe("watering.md#rain");
  });

  test("a split section gets candidates", () => {
    expect(
      outcome(
        START,
        guide(["Soil", soil], ["Watering roots", water], ["Watering off pests", pests], ["Watering cans", pruning]),
      ),
    ).toEqual({
      destination: "guide.md#watering",
      advice: expect.stringMatching(
        /^its section was moved or removed in STEP. Did you mean #watering-roots or #watering-off-pests\?$/,
      ),
    });
  });

  test("and so does one that was copied to two files", () => {
    const copy = page(["Watering", water + pests]);
    const { destination, advice } = outcome(START, {
      ...guide(["Soil", soil], ["Watering cans", pruning]),
      "b.md": copy,
      "c.md": copy,
    });
    expect([destination, advice]).toEqual([
      "guide.md#watering",
      expect.stringContaining("b.md#watering or c.md#watering"),
    ]);
  });

  test("a section that gains a first subsection stays the successor", () => {
    expect(
      outcome(START, guide(["Soil", soil], ["Care"], ["### Basics", water + pests], ["Watering cans", pruning]))
        .destination,
    ).toBe("guide.md#care");
  });

  test("a repeated title is told apart by its text", () => {
    const start = guide(["Tip", soil], ["Tip", water], ["Tip", pests]);
    expect(outcome(start, guide(["Tip", water], ["Tip", pests]), "guide.md#tip-2").destination).toBe("guide.md#tip-1");
    expect(outcome(start, guide(["Tip", soil], ["Tip", water]), "guide.md#tip-2").destination).toBe("guide.md#tip-2");
  });

  test("a renamed anchor without a heading is followed", () => {
    const list = (id) => ({ "guide.md": `- <a id="first"></a>${soil}- <a id="${id}"></a>${water}` });
    expect(outcome(list("watering"), list("rule-two")).destination).toBe("guide.md#rule-two");
  });

  test("a moved file is followed, also with its heading renamed or mistyped", () => {
    const moved = (title) => ({
      "guide.md": null,
      "docs/garden book.md": START["guide.md"].replace("Watering\n", `${title}\n`),
    });
    expect(outcome(START, moved("Watering"), "./guide.md#watering").destination).toBe(
      "./docs/garden%20book.md#watering",
    );
    expect(outcome(START, moved("Rain"), "/guide.md#watering").destination).toBe("/docs/garden%20book.md#rain");
    expect(outcome(START, moved("Watering"), "guide.md#wateirng").destination).toBe("docs/garden%20book.md#watering");
    expect(outcome(START, moved("Watering"), undefined, { fix: "spelling" }).destination).toBe("guide.md#watering");
  });

  test("a deleted file gets no fix to another of its name", () => {
    const start = { "guide.md": water, "other/guide.md": soil };
    expect(outcome(start, { "guide.md": null }, "guide.md", ALL)).toEqual({
      destination: "guide.md",
      advice: "it was removed in STEP",
    });
  });

  test("a page is followed into the one that took its text", () => {
    expect(
      outcome({ "guide.md": water, "all.md": soil }, { "guide.md": null, "all.md": water + soil }, "guide.md", ALL)
        .destination,
    ).toBe("all.md");
  });

  test("and to the section that it became, title and all", () => {
    const start = { "guide.md": page(["# Watering", water]), "all.md": page(["# Soil", soil]) };
    const merged = (title) => ({ "guide.md": null, "all.md": page(["# Soil", soil], [title, water]) });
    expect(outcome(start, merged("Watering"), "guide.md", ALL).destination).toBe("all.md#watering");
    expect(outcome(start, merged("Also"), "guide.md", ALL).destination).toBe("guide.md");
  });

  test.each([
    ["weigh.js", "weigh.ts"],
    ["LICENSE", "LICENSE.md"],
    ["run.md", "run.md.in"],
  ])("%s is followed to %s, if that has its text", (old, name) => {
    expect(outcome({ [old]: water }, { [old]: null, [name]: water + soil }, old, ALL).destination).toBe(name);
    expect(outcome({ [old]: water }, { [old]: null, [name]: soil }, old, ALL).destination).toBe(old);
  });

  test("but not to the top of one that it was appended to", () => {
    const change = { "guide.md": null, "all.md": soil + water };
    expect(outcome({ "guide.md": water, "all.md": soil }, change, "guide.md", ALL)).toEqual({
      destination: "guide.md",
      advice: "it was moved or removed in STEP. Did you mean all.md?",
    });
  });

  test.each(["README.md", "index.md"])("a page that was split into a folder is followed to its %s", (name) => {
    const change = { "guide.md": null, [`guide/${name}`]: "Pick one.\n", "guide/a.md": soil, "guide/b.md": water };
    expect(outcome({ "guide.md": soil + water }, change, "guide.md", ALL).destination).toBe(`guide/${name}`);
  });

  test("text from a template does not make a new file the successor", () => {
    const template = pruning + pests;
    const start = { "x/README.md": template + soil, "y/README.md": `${template}Ferns like shade best of all.\n` };
    const change = { x: null, "z/README.md": template + water };
    expect(outcome(start, change, "x/README.md", ALL).destination).toBe("x/README.md");
  });

  test("nor an old file of the same name", () => {
    const start = { "x/guide.md": pests + soil, "y/guide.md": pests + water };
    expect(outcome(start, { x: null }, "x/guide.md", ALL).destination).toBe("x/guide.md");
  });

  test("a file needs a lead over the next one", () => {
    const change = { "guide.md": null, "b.md": soil + water + pests, "c.md": soil + water + pruning };
    expect(outcome({ "guide.md": soil + water }, change, "guide.md", ALL).destination).toBe("guide.md");
  });

  test("of two lookalikes, the deleted one does not follow the renamed one", () => {
    const start = guide(["Watering", water + soil], ["Hosing down", water + pests]);
    expect(outcome(start, guide(["Hosing", water + pests])).destination).toBe("guide.md#watering");
    const alone = guide(["Watering", water + soil.slice(0, 30)], ["Hosing down", water + pests]);
    expect(outcome(alone, guide(["Hosing", water + pests])).destination).toBe("guide.md#watering");
  });

  test("a section that was split into two with longer titles gets no fix, though one has most of it", () => {
    const split = guide(["Watering in summer", water + soil], ["Watering in winter", pests]);
    expect(outcome(guide(["Watering", water + soil + pests]), split).destination).toBe("guide.md#watering");
  });

  test("of two lookalikes that were both renamed, neither stands in the other's way", () => {
    const start = guide(["Watering", water + soil], ["Hosing", water + soil + pests + pruning]);
    const renamed = guide(["Rain", water + soil], ["Hosing the beds", water + soil + pests + pruning]);
    expect(outcome(start, renamed).destination).toBe("guide.md#rain");
  });

  describe("that copies the docs to an edition", () => {
    const tree = (top) => ({
      [`${top}/guide.md`]: page(["Soil", soil], ["Watering", water]),
      [`${top}/pests.md`]: pests,
      [`${top}/pruning.md`]: pruning,
    });

    test.each([
      ["page", null],
      ["section", page(["Soil", soil])],
    ])("a %s that it deletes is not followed there", (_, guide) => {
      expect(outcome(tree("docs"), { ...tree("v1"), "docs/guide.md": guide }, "docs/guide.md#watering")).toEqual({
        destination: "docs/guide.md#watering",
        advice: expect.stringContaining("moved or removed in STEP. Did you mean v1/guide.md"),
      });
    });

    test("a link to a deleted page stays too", () => {
      const change = { ...tree("v1"), "docs/guide.md": null };
      expect(outcome(tree("docs"), change, "docs/guide.md", ALL).destination).toBe("docs/guide.md");
    });

    test.each([
      ["the whole tree moved", tree("docs"), { ...tree("v1"), docs: null }],
      [
        "the others left notes behind",
        tree("docs"),
        { ...tree("v1"), "docs/guide.md": null, "docs/pests.md": "Moved.\n", "docs/pruning.md": "Moved.\n" },
      ],
      [
        "the pages beside it are new",
        { "docs/guide.md": tree("docs")["docs/guide.md"] },
        { ...tree("v1"), docs: null },
      ],
      [
        "the other tree was there before",
        { ...tree("docs"), "v1/pests.md": pests, "v1/pruning.md": pruning },
        { ...tree("v1"), "docs/guide.md": null },
      ],
    ])("but a page is followed if %s", (_, start, change) => {
      expect(outcome(start, change, "docs/guide.md", ALL).destination).toBe("v1/guide.md");
    });
  });

  test("a heading is followed while its neighbour is merged in", () => {
    const start = guide(["Watering", water], ["Pest control", pests]);
    expect(outcome(start, guide(["Pest control and more", water + pests])).destination).toBe(
      "guide.md#pest-control-and-more",
    );
  });

  test("and to a name that was just freed", () => {
    const start = guide(["Watering", water], ["Care", pruning]);
    expect(outcome(start, guide(["Care", water], ["Shears", pruning])).advice).toBe("it was renamed to #care");
  });

  test("but not into a section that only swallowed it", () => {
    const start = guide(["Watering", water], ["Care", pruning]);
    expect(outcome(start, guide(["Care", pruning + water])).destination).toBe("guide.md#watering");
  });

  test("a title that turned into its opposite is no rename", () => {
    const [start, change] = [guide(["Supported soils", soil]), guide(["Not supported soils", pests])];
    expect(outcome(start, change, "guide.md#supported-soils").destination).toBe("guide.md#supported-soils");
  });

  test("a title alone does not move a link to another file", () => {
    const change = {
      ...guide(["Soil", soil], ["Watering cans", pruning]),
      "b.md": page(["Watering", "Quite other words stand here.\n"]),
    };
    expect(outcome(START, change).destination).toBe("guide.md#watering");
  });

  test("one of two anchors on a line does not pass for the other", () => {
    const [first, second] = ['<a id="depth"></a>Set the depth', ' and <a id="watering"></a>the amount'];
    expect(outcome({ "guide.md": first + second }, { "guide.md": first }).advice).toBe(
      "its section was removed in STEP",
    );
  });

  test("a section that was commented out is removed", () => {
    const hidden = `<!--\n${page(["Watering", water])}-->\n${page(["Waterings", pruning])}`;
    const start = guide(["Watering", water], ["Waterings", pruning]);
    expect(outcome(start, { "guide.md": hidden }).destination).toBe("guide.md#watering");
  });

  test("an old version is read with the files that it included", () => {
    const site = { "mkdocs.yml": "docs_dir: .\n", "guide.md": '--8<-- "part.md"\n' };
    const start = { ...site, "part.md": page(["Watering", water], ["Waterings", pruning]) };
    expect(outcome(start, { "part.md": page(["Waterings", pruning]) }).advice).toBe("its section was removed in STEP");
    expect(outcome(start, { "part.md": page(["Rain", water], ["Waterings", pruning]) }).destination).toBe(
      "guide.md#rain",
    );
  });

  describe("where the link itself was rewritten", () => {
    const text = (id, ...sections) => ({ "a.md": `Read [this part](#${id}) first.\n\n${page(...sections)}` });
    function fixOf(...changed) {
      const repository = gitRepository(text("watering", ["Watering", water], ["Summer care of roses", pruning]));
      repository[how](text(...changed));
      return fixes(repository.lint("a.md"));
    }

    test("it follows a heading that was renamed twice, past a lookalike", () => {
      expect(fixOf("summer-care-of", ["Rain", water], ["Summer care of roses", pruning])).toEqual(["rain"]);
    });

    test("it stays if its old section is still there", () => {
      expect(fixOf("harvest", ["Watering", water], ["Summer care of roses", pruning])).toEqual([undefined]);
    });

    test("a typo in it counts for more", () => {
      expect(fixOf("sumer-care-of-roses", ["Rain", water], ["Summer care of roses", pruning])).toEqual([
        "summer-care-of-roses",
      ]);
    });
  });

  test.each([
    ["other words", "Read the [sample](#example) first.", "Nothing.", "- [Examples](#example)"],
    [
      "another sentence",
      "Read the [sample](#example) first.",
      "Nothing.",
      "Here is one more [sample](#example) for you.",
    ],
    ["a link that was fixed there", "[sample](#example)", "[sample](#other)", "[sample](#example)"],
  ])("a link has not moved here from a page that lost it with %s", (_, before, after, typed) => {
    const other = (line) => `${line}\n\n${page(["Example", soil], ["Other"])}`;
    const repository = gitRepository({ "a.md": other(before), "b.md": page(["Examples", water]) });
    repository[how]({ "a.md": other(after), "b.md": `${typed}\n\n${page(["Examples", water])}` });
    expect(fixes(repository.lint("b.md"))).toEqual(["examples"]);
  });

  test("an image and a folder are followed", () => {
    const image = Buffer.from([0, 1, 2, 255]);
    const change = { old: null, "art/a.png": image, "art/b.txt": soil };
    expect(outcome({ "old/a.png": image, "old/b.txt": soil }, change, "old/a.png", ALL).destination).toBe("art/a.png");
    expect(outcome({ "old/a.png": image, "old/b.txt": soil }, change, "old/", ALL).destination).toBe("art/");
    expect(
      outcome({ "x.png": image }, { "x.png": null, "y.png": image, "z.png": image }, "x.png", ALL).destination,
    ).toBe("x.png");
  });

  test("a link to a folder with a README stays a link to a folder", () => {
    expect(outcome({ "old/README.md": soil }, { old: null, "art/README.md": soil }, "old/", ALL).destination).toBe(
      "art/",
    );
  });

  test("a link that moved with its file is pointed back", () => {
    const text = `${pests}\n[a](guide.md#soil) [b](README.md)\n`;
    const repository = gitRepository({ "a.md": text, "README.md": "", ...START });
    repository[how]({ "a.md": null, "x/y/b.md": text });
    expect(repository.fixed("x/y/b.md", ALL)).toContain("[a](../../guide.md#soil) [b](../../README.md)");
  });

  test("and so is one that moved with its section", () => {
    const moving = ["Pests", `${pests}\n[a](#soil) [b](#watering)\n`];
    const repository = gitRepository(guide(["Soil", soil], ["Watering", water], moving));
    repository[how]({ ...guide(["Soil", soil], ["Rain", water]), "pests.md": page(moving) });
    expect(repository.fixed("pests.md")).toContain("[a](guide.md#soil) [b](guide.md#rain)");
  });

  test.each(["[a]:\n  #soil", "[a]:   #soil", "[a]( #soil)"])("also with a gap in it: %j", (link) => {
    const moving = ["Pests", `${pests}\n[a]\n\n${link}\n`];
    const repository = gitRepository(guide(["Soil", soil], moving));
    repository[how]({ ...guide(["Soil", soil]), "pests.md": page(moving) });
    expect(repository.fixed("pests.md")).toContain(link.replace("#", "guide.md#"));
  });
});

test("a section is followed through several renames and a move", () => {
  const { fixed } = gitRepository(
    { "a.md": "[a](b.md#one)\n", "b.md": page(["One", water]) },
    { "b.md": page(["Two", water]) },
    { "b.md": null, "c.md": page(["Two", water]), "a.md": "[a](c.md#one)\n" },
    ...["x", "y", "z", "v", "w", "u"].map((more) => ({ "c.md": page(["Three", water + more]) })),
  );
  expect(fixed("a.md")).toBe("[a](c.md#three)\n");
});

test("a section that became a page is followed when that moves, and from within it", () => {
  const { fixed, commit } = gitRepository(
    { "a.md": "[a](b.md#watering)\n", "b.md": page(["Soil", soil], ["Watering", `${water}\n[Up](b.md#watering)\n`]) },
    { "b.md": page(["Soil", soil]), "watering.md": `${water}\n[Up](b.md#watering)\n` },
  );
  expect(fixed("watering.md")).toContain("[Up](#)");
  commit({ "watering.md": null, "care/rain.md": `${water}\n[Up](b.md#watering)\n` });
  expect(fixed("a.md")).toBe("[a](care/rain.md)\n");
});

test("a section that was copied first and deleted later is followed, unless the copy went its own way", () => {
  const { fixed, git, commit } = gitRepository(
    { "a.md": `[a](#watering) [b](b.md)\n\n${page(["Watering", water])}` },
    { "b.md": page(["Watering", water]) },
    { "a.md": "[a](#watering) [b](b.md)\n" },
  );
  expect(fixed("a.md")).toBe("[a](b.md#watering) [b](b.md)\n");
  git("reset", "--hard", "HEAD~");
  commit({ "b.md": page(["Watering", pests]) });
  commit({ "a.md": "[a](#watering) [b](b.md)\n" });
  expect(fixed("a.md")).toBe("[a](#watering) [b](b.md)\n");
});

test("a file is followed past the note that it left behind", () => {
  const { fixed } = gitRepository(
    { "a.md": "[a](b.md)\n", "b.md": water },
    { "b.md": "Moved.\n", "c.md": water },
    { "b.md": null },
  );
  expect(fixed("a.md", ALL)).toBe("[a](c.md)\n");
});

test.each([
  ["a part that was split off it", { "care.md": soil + pests, "care-more.md": water }],
  ["a page that began as its copy", { "care.md": `${soil + pests + water}More.\n`, "roses.md": soil + pests + water }],
])("a deleted file is not followed to %s", (_, change) => {
  const first = { "a.md": "[a](care.md)\n", "care.md": soil + pests + water };
  expect(gitRepository(first, change, { "care.md": null }).fixed("a.md", ALL)).toBe(first["a.md"]);
});

describe("a file that was copied first and deleted later", () => {
  const tree = (folder) => ({
    [`${folder}/care/water.md`]: water,
    [`${folder}/soil.md`]: soil,
    [`${folder}/pests.md`]: pests,
  });
  const LINK = "[a](docs/care/water.md)\n";
  const fixedAfter = (...changes) => gitRepository({ "a.md": LINK, ...tree("docs") }, ...changes).fixed("a.md", ALL);
  const DELETION = { "docs/care/water.md": null };

  test("is followed to its copy, or with its whole tree", () => {
    expect(fixedAfter({ "site/water.md": water }, DELETION)).toBe("[a](site/water.md)\n");
    expect(fixedAfter(tree("site"), { docs: null })).toBe("[a](site/care/water.md)\n");
  });

  test("also if the two folders have a few names in common", () => {
    const copy = { "site/care/water.md": water, "site/soil.md": "" };
    const more = { "site/pests.md": "", "site/b.md": "", "site/c.md": "" };
    for (const files of [copy, { ...copy, ...more }])
      expect(fixedAfter(files, DELETION)).toBe("[a](site/care/water.md)\n");
  });

  test("but not into another edition of a tree that lives on", () => {
    expect(fixedAfter(tree("v1"), DELETION)).toBe(LINK);
  });

  test("is followed to another spelling of its name, if that has its text", () => {
    expect(fixedAfter({ "docs/care/water.mdx": pruning }, DELETION)).toBe(LINK);
    const copy = { "docs/care/water.mdx": `${water}Or at dusk.\n` };
    expect(fixedAfter(tree("v1"), copy, DELETION)).toBe("[a](docs/care/water.mdx)\n");
  });
});

test("an unsaved rename is followed", () => {
  const { lint } = gitRepository({ "a.md": `[a](#watering)\n\n${page(["Watering", water])}` });
  expect(fixes(lint("a.md", {}, `[a](#watering)\n\n${page(["Rain", water])}`))).toEqual(["rain"]);
});

test("an ignored file is no successor", () => {
  const { edit, lint } = gitRepository({
    "a.md": "[a](b.md#watering)\n",
    "b.md": page(["Watering", water]),
    ".gitignore": "/out/\n",
  });
  edit({ "b.md": "", "out/b.md": page(["Watering", water]) });
  expect(details(lint("a.md"))).toEqual([
    "No anchor #watering in b.md; its section was removed in an uncommitted change",
  ]);
});

test("a fragment that never worked is left to likeness", () => {
  const { fixed } = gitRepository({ "a.md": "[a](b.md#wateirng)\n", "b.md": page(["Watering", water]) });
  expect(fixed("a.md")).toBe("[a](b.md#watering)\n");
});

test("a link that was just typed costs no log, until there is a guess to check", () => {
  const { lint, commands } = gitRepository(
    { "a.md": page(["Option", water], ["Options", soil]) },
    { "a.md": page(["Options", soil]) },
  );
  const fixOf = (id) => fixes(lint("a.md", {}, `[a](#${id})\n\n${page(["Options", soil])}`));
  expect([fixOf("harvest"), commands.includes("rev-list")]).toEqual([[undefined], false]);
  expect([fixOf("optoins"), fixOf("option")]).toEqual([["options"], [undefined]]);
});

test("a page is followed past a note that was written in its place later", () => {
  const { fixed } = gitRepository(
    { "a.md": "[a](b.md#watering)\n", "b.md": page(["Watering", water]) },
    { "b.md": null, "c.md": page(["Watering", water]) },
    { "b.md": "Moved.\n" },
  );
  expect(fixed("a.md")).toBe("[a](c.md#watering)\n");
});

test("files that are checked out with CRLF do not crowd out the one that was edited", () => {
  const names = Array.from({ length: LIMITS["files in a commit"] }, (_, index) => `p${index}.md`);
  const all = (text) => Object.fromEntries(names.map((name) => [name, text]));
  const { edit, fixed } = gitRepository({
    "a.md": "[a](b.md#watering)\n",
    "b.md": page(["Watering", water]),
    ...all("Text\n"),
  });
  edit({ ...all("Text\r\n"), "b.md": "", "z.md": page(["Watering", water]) });
  expect(fixed("a.md")).toBe("[a](z.md#watering)\n");
});

test("a live process sees a successor that is saved later", () => {
  const { edit, fixed } = gitRepository({ "a.md": "[a](b.md)\n", "b.md": water });
  edit({ "b.md": null });
  expect(fixed("a.md", ALL)).toBe("[a](b.md)\n");
  edit({ "c.md": water });
  expect(fixed("a.md", ALL)).toBe("[a](c.md)\n");
});

describe("a link that the author rewrote does not follow its old section", () => {
  const start = { "a.md": "See [this](b.md#watering).\n", "b.md": page(["Watering", water]) };

  test("if that was renamed at another time", () => {
    const { edit, lint } = gitRepository(start, { "b.md": page(["Rain", water]) });
    edit({ "a.md": "See [this](b.md#harvest).\n" });
    expect(details(lint("a.md"))).toEqual(["No anchor #harvest in b.md"]);
  });

  test("if it now leads to a whole file", () => {
    const { edit, lint } = gitRepository(start);
    edit({ "a.md": "See [this](harvest.md).\n", "b.md": page(["Rain", water]) });
    expect(details(lint("a.md", ALL))).toEqual(["harvest.md does not exist"]);
  });
});

test.each([
  ["led to a section of its own", "Tips"],
  ["was broken already", "Harvest"],
])("a link that may have come from either of two pages is left alone, if in the other it %s", (_, title) => {
  const line = "Read [this](#tips) first.\n\n";
  const [a, b] = [page(["Tips", soil]), page([title, water])];
  const { edit, lint } = gitRepository({ "a.md": line + a, "b.md": line + b, "c.md": "" });
  edit({ "a.md": a, "b.md": b, "c.md": line });
  expect(lint("c.md").map(({ fixInfo }) => fixInfo)).toEqual([null]);
});

test("so is one that came in a commit too large to search", () => {
  const line = "Read [this](#tips) first.\n\n";
  const [a, z] = [page(["Tips", soil]), page(["Tips", water])];
  const names = Array.from({ length: LIMITS["files in a commit"] }, (_, index) => `p${index}.md`);
  const all = (text) => Object.fromEntries(names.map((name) => [name, text]));
  const { lint } = gitRepository(
    { "a.md": line + a, "z.md": line + z, ...all("Old\n") },
    { "a.md": a, "z.md": z, "c.md": line, ...all("New\n") },
  );
  expect(details(lint("c.md"))).toEqual([expect.stringContaining("one change has more than 1000 files")]);
});

test("a link to a page's own former name is shown with what is left of it", () => {
  const text = `[a](old.md#soil)\n\n${page(["Soil", soil])}`;
  const { lint } = gitRepository({ "old.md": text }, { "old.md": null, "new.md": text });
  expect(details(lint("new.md"))).toEqual(["old.md does not exist; it moved to #soil"]);
});

test("of two repeats with the same text, the one that was renamed is told by its line", () => {
  const page = (first, second) =>
    [
      ["Notes", PROSE.soil],
      [first, PROSE.water],
      ["Kiln", PROSE.pests],
      [second, PROSE.water],
    ]
      .map(([title, text]) => `## ${title}\n\n${text}\n`)
      .join("");
  const { fixed } = gitRepository(
    { "a.md": "[a](b.md#notes) [b](b.md#tips-1)\n", "b.md": page("Tips", "Tips") },
    { "b.md": page("Hints", "Tips") },
  );
  expect(fixed("a.md")).toContain("[b](b.md#tips)");
});
