import { describe, expect, test } from "vitest";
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
      advice: "it moved to care/summer.md#thirst",
    });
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
        /^its section was removed in STEP, and its text is now in #watering-roots, #watering-off-pests$/,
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
      expect.stringContaining("b.md#watering, c.md#watering"),
    ]);
  });

  test("a section that gains a first subsection stays the heir", () => {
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
      outcome({ "guide.md": water, "all.md": soil }, { "guide.md": null, "all.md": soil + water }, "guide.md", ALL)
        .destination,
    ).toBe("all.md");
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

test("a section that was copied first and deleted later is found in a linked page", () => {
  const { fixed } = gitRepository(
    { "a.md": `[a](#watering) [b](b.md)\n\n${page(["Watering", water])}` },
    { "b.md": page(["Watering", water]) },
    { "a.md": "[a](#watering) [b](b.md)\n" },
  );
  expect(fixed("a.md")).toBe("[a](b.md#watering) [b](b.md)\n");
});

test("a file is followed past the note that it left behind", () => {
  const { fixed } = gitRepository(
    { "a.md": "[a](b.md)\n", "b.md": water },
    { "b.md": "Moved.\n", "c.md": water },
    { "b.md": null },
  );
  expect(fixed("a.md", ALL)).toBe("[a](c.md)\n");
});

test("an unsaved rename is followed", () => {
  const { lint } = gitRepository({ "a.md": `[a](#watering)\n\n${page(["Watering", water])}` });
  expect(fixes(lint("a.md", {}, `[a](#watering)\n\n${page(["Rain", water])}`))).toEqual(["rain"]);
});

test("a file that is checked out with CRLF is no edit, and ignored files are no heirs", () => {
  const { edit, lint } = gitRepository({
    "a.md": "[a](b.md#watering)\n",
    "b.md": page(["Watering", water]),
    "c.md": soil,
    ".gitignore": "/out/\n",
  });
  edit({ "b.md": "", "c.md": soil.replace("\n", "\r\n"), "out/b.md": page(["Watering", water]) });
  expect(details(lint("a.md"))).toEqual([
    "No anchor #watering in b.md; its section was removed in an uncommitted change",
  ]);
});

test("a fragment that never worked is left to likeness", () => {
  const { fixed } = gitRepository({ "a.md": "[a](b.md#wateirng)\n", "b.md": page(["Watering", water]) });
  expect(fixed("a.md")).toBe("[a](b.md#watering)\n");
});
