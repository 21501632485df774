// What a person is offered where nothing is proven, and how the command shows suspects.
import { describe, expect, test } from "vitest";
import { projectWith, SOIL, WATER } from "./command-helpers.ts";
import { PROSE } from "./git-helpers.ts";

const offered = async (...commits) => (await projectWith(...commits).json()).findings[0].candidates.map(({ to }) => to);

test.each([
  ["the root's licence", "LICENSE", { LICENSE: "" }, ["../LICENSE"]],
  ["the only file of that name", "pot.png", { "art/old/pot.png": "" }, ["../art/old/pot.png"]],
  [
    "a similar name in the folder",
    "clay-soil.md",
    { "docs/sandy-soil-types.md": "", "docs/clay-soil-care.md": "" },
    ["clay-soil-care.md"],
  ],
  ["the same id on a nearby page", "#digging", { "docs/soil.md": SOIL }, ["soil.md#digging"]],
  ["no id that many pages have", "#digging", { "docs/b.md": SOIL, "docs/c.md": SOIL, "docs/d.md": SOIL }, []],
  ["the URL in a nested link", "[b](https://example.org/b#c)", {}, ["https://example.org/b#c"]],
  ["the URL in doubled brackets", "(https://example.org/b)", {}, ["https://example.org/b"]],
  ["an address with its scheme", "example.io/b", {}, ["https://example.io/b"]],
  ["a page without the anchor that it lacks", "soil.md#zqxj", { "soil.md": SOIL }, ["../soil.md"]],
])("a candidate is %s", async (_, destination, files, expected) => {
  expect(await offered({ "docs/a.md": `# A\n\nSee [this](${destination}).\n`, ...files })).toEqual(expected);
});

test("a link to a deleted section is offered the similar headings", async () => {
  const page = (...sections) => ({ "a.md": `See [this](#rate-limits).\n\n${sections.join("\n")}` });
  const uploads = `## Rate limits of uploads\n\n${PROSE.water}`;
  expect(await offered(page(`## Rate limits\n\n${PROSE.soil}`, uploads), page(uploads))).toEqual([
    "#rate-limits-of-uploads",
  ]);
});

test("no candidate comes from a file that git ignores", async () => {
  const { edit, json } = projectWith({ "a.md": "[a](#digging) [b](x/soil.md)\n" });
  edit({ "soil.md": SOIL, ".git/info/exclude": "soil.md" });
  expect((await json()).findings.flatMap(({ candidates }) => candidates)).toEqual([]);
});

test("a candidate's edit fits its line after --fix has changed that", async () => {
  const { json, read } = projectWith({
    "a.md": "[a](#waterng-plants) [b](#step-2)\n\n## Watering plants\n\n## Step 1\n",
  });
  const [{ editColumn, deleteCount }] = (await json("--fix")).findings[0].candidates;
  expect(read("a.md").substr(editColumn - 1, deleteCount)).toBe("step-2");
});

describe("suspects", () => {
  const names = Array.from({ length: 12 }, (_, index) => `part-${"abcdefghijkl"[index].repeat(3)}`);
  const FILES = {
    "a.mdx": `[a](gone.md)\n${names.map((name) => `[a](#${name})\n`.repeat(2)).join("")}[a](../../issues)\n\n## A\n`,
    "b.md": WATER + names.map((name) => `## ${name}\n`).join(""),
  };

  test("are counted by cause, and only ten groups with a candidate are shown", async () => {
    const { code, stdout } = await projectWith(FILES).run();
    expect([code, stdout.match(/ Suspect: /g).length, stdout.includes("gone.md")]).toEqual([0, 10, false]);
    expect(new Set(stdout.match(/#part-\w+/g)).size).toBe(10);
    expect(stdout).toContain(
      "25 suspects: 25 in places that we may misread (first at a.mdx:1:5). --unchecked lists them.\n",
    );
  });

  test("come first with --unchecked", async () => {
    const { stdout } = await projectWith(FILES).run("--unchecked");
    expect(stdout.match(/Suspect|Not checked/g)).toEqual([...Array(25).fill("Suspect"), "Not checked"]);
  });

  test("are no findings of the rule, unless it is asked", () => {
    const { lint } = projectWith({ "a.mdx": "[a](gone.md#b)\n" });
    expect([lint("a.mdx").length, lint("a.mdx", { report_unchecked: true }).length]).toEqual([0, 1]);
  });
});

test("links with one mistake or one missing place share a group", async () => {
  const { findings } = await projectWith({
    "docs/a.md": "[a](care/soil.md) [b](care/water.md) [c](gone.md#x)\n",
    "b.md": "[c](docs/gone.md#x)\n",
    "care/soil.md": SOIL,
    "care/water.md": WATER,
  }).json();
  const [c, a, b, other] = findings.map(({ group }) => group);
  expect([a === b, c === other, a === c]).toEqual([true, true, false]);
});
