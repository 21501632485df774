import fs from "node:fs";
import { PassThrough, Readable } from "node:stream";
import { describe, expect, test } from "vitest";
import { projectWith, runIn, SOIL, WATER } from "./command-helpers.ts";

const BEDS = "# Beds\n\n## Bed 1\n\nDig.\n";
const ONE_PLACE = { "a.md": "See [it](beds.md#bed-2).\n", "care/b.md": "[b](../beds.md#bed-2)\n", "beds.md": BEDS };
const ONE_MISTAKE = {
  "docs/a.md": "[a](care/soil.md)\n[b](care/water.md)\n",
  "care/soil.md": SOIL,
  "care/water.md": WATER,
};

async function review(files, ...answers) {
  const project = projectWith(files);
  const input = () => Readable.from(answers.map((answer) => `${answer}\n`));
  return { ...project, ...(await runIn(project.at(), ["--review"], { input })) };
}

/** Each answer is a function, which runs while its question is open. */
function reviewLive(project, ...answers) {
  const input = Object.assign(new PassThrough(), { isTTY: true });
  let printed = "";
  const isOpen = setInterval(() => {
    if (!printed.endsWith("q to quit: ")) return;
    printed += "\n";
    input.write(`${answers.shift()?.() ?? "q"}\n`);
  }, 5);
  const onWrite = (text) => {
    printed += text;
  };
  return runIn(project.at(), ["--review"], { input: () => input, onWrite }).finally(() => clearInterval(isOpen));
}

describe("a question", () => {
  test("shows the problem, the lines and the candidates", async () => {
    expect((await review(ONE_PLACE)).stdout).toMatchInlineSnapshot(`
      "
      2 broken links: No anchor #bed-2 in beds.md
        a.md:1:17 See [it](beds.md#bed-2).
        care/b.md:1:15 [b](../beds.md#bed-2)

        1  beds.md#bed-1 "Bed 1" (it is similar)
        2  beds.md#beds "Beds" (it is similar)

      [1 left] 1-2, =DESTINATION, u to unlink, s to skip, q to quit: q

      3 files, 2 internal links: 2 broken, 0 fixed. --review would ask 1 question.
      "
    `);
  });

  test("comes first if it settles more links, and after all broken links if it is about suspects", async () => {
    const site = { "site/.vuepress/config.js": "", "site/soil.md": SOIL, "site/x/a.md": "[a](soil.md) ".repeat(3) };
    const { stdout } = await review({ ...site, ...ONE_PLACE, "0.md": "[a](gone.md)\n" }, "s", "", "S");
    expect(stdout.match(/^\d+ (?:broken links?|suspects?)(?=:)|\d left/gm).slice(0, 6)).toEqual([
      ...["2 broken links", "3 left", "1 broken link", "2 left", "3 suspects", "1 left"],
    ]);
    expect(stdout).toContain("It may work, since it is in a file for VuePress");
  });

  test("is not asked about what is proven", async () => {
    const { code, stdout, read } = await review({ "a.md": "[a](soil.md#diggng)\n", "soil.md": SOIL });
    expect([code, read("a.md")]).toEqual([0, "[a](soil.md#digging)\n"]);
    expect(stdout).not.toContain("to quit");
  });

  test("is not asked about older links with --since", async () => {
    const project = projectWith(ONE_PLACE);
    fs.writeFileSync(project.at("new.md"), "[a](gone.md)\n");
    const { stdout } = await runIn(project.at(), ["--review", "--since", "HEAD"]);
    expect(stdout).toContain("[1 left]");
    expect(stdout).not.toContain("bed-2");
  });
});

describe("a number", () => {
  test("sends each link there from its own file", async () => {
    const { code, read } = await review(ONE_PLACE, 1);
    expect([code, read("a.md"), read("care/b.md")]).toEqual([
      0,
      "See [it](beds.md#bed-1).\n",
      "[b](../beds.md#bed-1)\n",
    ]);
  });

  test("mends one mistake in links to several places", async () => {
    expect((await review(ONE_MISTAKE, 1)).read("docs/a.md")).toBe("[a](../care/soil.md)\n[b](../care/water.md)\n");
  });

  test("can be given for each of those places by itself", async () => {
    expect((await review(ONE_MISTAKE, "e", "s", 1)).read("docs/a.md")).toBe(
      "[a](care/soil.md)\n[b](../care/water.md)\n",
    );
  });

  test("that is not on offer is asked again", async () => {
    const { stdout, read } = await review(ONE_PLACE, 9, "yes", 1);
    expect(stdout.match(/That is none of the answers/g)).toHaveLength(2);
    expect(read("a.md")).toContain("#bed-1");
  });
});

describe("a typed destination", () => {
  test("is read from the first link's file, and written for each", async () => {
    const { read } = await review({ ...ONE_PLACE, "soil.md": SOIL }, "= soil.md#digging");
    expect([read("a.md"), read("care/b.md")]).toEqual(["See [it](soil.md#digging).\n", "[b](../soil.md#digging)\n"]);
  });

  test.each([
    ["soil.md", "[a](soil.md)"],
    ["#top-of-it", "[a](#top-of-it)"],
    ["https://example.org/a", "[a](https://example.org/a)"],
    ["my bed.md", "[a](my%20bed.md)"],
  ])("may be %s", async (typed, link) => {
    const files = { "a.md": "# Top of it\n\n[a](gone.md#x)\n", "soil.md": SOIL, "my bed.md": "" };
    expect((await review(files, `=${typed}`)).read("a.md")).toBe(`# Top of it\n\n${link}\n`);
  });

  test.each([
    ["soil.md#nothing", "No anchor #nothing in soil.md"],
    ["lost.md", "lost.md does not exist"],
    ["../../outside.md", "outside the repository"],
  ])("such as %s is refused with the cause", async (typed, cause) => {
    const { code, stdout, read } = await review({ "a.md": "[a](gone.md)\n", "soil.md": SOIL }, `=${typed}`);
    expect([code, read("a.md")]).toEqual([1, "[a](gone.md)\n"]);
    expect(stdout).toContain(cause);
  });
});

describe("u", () => {
  test.each([
    ['See [the *old* one](gone.md "Title") first.', "See the *old* one first."],
    ["[![b](https://example.org/b.png)](gone.md)", "![b](https://example.org/b.png)"],
    ["A [long\r\ntext](gone.md).\r\n", "A long\r\ntext.\r\n"],
    ["[a](gone.md) and [b](gone.md)", "a and b"],
    ["- [1. Dig](gone.md)", "- 1\\. Dig"],
    ["![A bed](gone.png)", "A bed"],
    ["[# Dig](gone.md)", "\\# Dig"],
  ])("turns %j into its text", async (before, after) => {
    expect((await review({ "a.md": before }, "u")).read("a.md")).toBe(after);
  });

  test.each(["[a]\n\n[a]: gone.md\n", '<a href="gone.md">a</a>\n'])("is not offered for %j", async (text) => {
    const { stdout, read } = await review({ "a.md": text }, "u");
    expect(stdout).not.toContain("unlink");
    expect(read("a.md")).toBe(text);
  });

  test("leaves the links of a group that cannot be unlinked, and says so", async () => {
    const { code, stdout, read } = await review({ "a.md": "[a](gone.md) [b]\n\n[b]: gone.md\n" }, "u");
    expect([code, read("a.md")]).toEqual([1, "a [b]\n\n[b]: gone.md\n"]);
    expect(stdout).toContain("Left as it was");
  });
});

describe("nothing is lost", () => {
  const TWO = { "a.md": "[a](beds.md#bed-2) [b](beds.md#bed-2) [c](gone.md)\n", "beds.md": BEDS };

  test.each([[["1", "q"]], [["1"]]])("when the review ends after %j", async (answers) => {
    const { code, read } = await review(TWO, ...answers);
    expect([code, read("a.md")]).toEqual([1, "[a](beds.md#bed-1) [b](beds.md#bed-1) [c](gone.md)\n"]);
  });

  test("when two answers change one line", async () => {
    const { code, stdout, read } = await review(TWO, "u", "=beds.md");
    expect([code, read("a.md")]).toEqual([0, "a b [c](beds.md)\n"]);
    expect(stdout).toContain("3 broken, 3 fixed");
  });

  test("when another window edits the file during a question", async () => {
    const project = projectWith(TWO);
    const edit = () => {
      fs.writeFileSync(project.at("a.md"), `New.\n\n${TWO["a.md"]}`);
      return "1";
    };
    const { stdout } = await reviewLive(project, edit, () => "1");
    expect(stdout).toContain("Left as it was");
    expect(project.read("a.md")).toBe("New.\n\n[a](beds.md#bed-1) [b](beds.md#bed-1) [c](gone.md)\n");
  });

  test("when another window mends a link before its question", async () => {
    const project = projectWith({ ...ONE_PLACE, "z.md": "[a](gone.md)\n" });
    const mend = () => {
      fs.writeFileSync(project.at("z.md"), "Mended.\n");
      return "1";
    };
    const { code, stdout } = await reviewLive(project, mend);
    expect([code, stdout.includes("gone.md")]).toEqual([0, false]);
  });
});

test.each(["--json", "--diff"])("--review does not go with %s", async (flag) => {
  const { code, stderr } = await projectWith(ONE_PLACE).run("--review", flag);
  expect([code, stderr]).toEqual([2, expect.stringContaining(flag)]);
});

describe("a plain run", () => {
  test("counts the questions, and gives each link its group", async () => {
    const { run, json } = projectWith({ ...ONE_PLACE, ...ONE_MISTAKE });
    expect((await run()).stdout).toContain("--review would ask 2 questions");
    expect(new Set((await json()).findings.map(({ group }) => group)).size).toBe(2);
  });

  test.each(["git@example.org:me/Tool.git", "https://me:secret@example.org/me/tool"])(
    "names the own_urls for the remote %s",
    async (remote) => {
      const urls = ["blob/main/a.md", "blob/v1/a.md", "issues/1"].map(
        (path) => `[a](https://example.org/me/tool/${path})`,
      );
      const { git, run, at } = projectWith({ "a.md": urls.join("\n") });
      git("remote", "add", "origin", remote);
      const line = '"own_urls": ["https://example.org/me/tool/blob/main/"]';
      const { stdout } = await run();
      expect(stdout).toContain(
        `1 link to this project's own address. To check those, add this to the rule's options: ${line}`,
      );
      fs.writeFileSync(at(".markdownlint.json"), `{ "valid-link-fragments": { ${line} } }`);
      expect((await run()).stdout).not.toContain("own_urls");
    },
  );

  test("names the own_urls for a site", async () => {
    const files = {
      "mkdocs.yml": "site_url: https://example.org/tool/",
      "docs/a.md": "[a](https://example.org/tool/b/)",
    };
    expect((await projectWith(files).run()).stdout).toContain('"own_urls": ["https://example.org/tool/"]');
  });
});
