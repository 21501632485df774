import { expect, test } from "vitest";
import { gitRepository, PROSE } from "./git-helpers.ts";
import { fixText } from "./helpers.ts";

const OPTIONS = { link_text: true };

/** The first lines of a page after its heading has been renamed. */
function fixedAfter(oldHeading, newHeading, links, options = OPTIONS) {
  const page = (heading) => ({
    "a.md": `${links}\n\n## ${heading}\n\n${PROSE.soil}\n[docs]: https://example.org\n\n[^a]: Note\n`,
  });
  const repository = gitRepository(page(oldHeading));
  repository.edit(page(newHeading));
  return repository.fixed("a.md", options).split("\n\n## ")[0];
}

test.each([
  ["Heavy clay", "Heavy clay", "heavy-clay"],
  ["The `clay` *of* **old**", "The `clay` *of* **old**", "the-clay-of-old"],
  ["Clay [in detail](https://example.org) ![](a.png)", "Clay in detail", "clay-in-detail-"],
  ["Clay [docs]", "Clay docs", "clay-docs"],
  ['<a name="x"></a>Clay <kbd>C</kbd>', "Clay <kbd>C</kbd>", "clay-c"],
  ["Clay <https://a.org>", "Clay https://a.org", "clay-httpsaorg"],
  ["Clay[^a]", "Clay", "clay1"],
  ["dig([depth]) \\", "dig(\\[depth\\]) \\\\", "digdepth-"],
  ["Clay | loam", "Clay | loam", "clay--loam"],
])("text that was the heading becomes %s", (heading, text, id) => {
  expect(fixedAfter("Soil", heading, "See [Soil](#soil).")).toBe(`See [${text}](#${id}).`);
});

test.each([
  ["[**Soil**](<#soil> 'Title')", "[**Clay | loam**](<#clay--loam> 'Title')"],
  ["[`Soil`](#soil)", "[`Clay | loam`](#clay--loam)"],
  ["| a |\n|-|\n| [Soil](#soil) |", "| a |\n|-|\n| [Clay \\| loam](#clay--loam) |"],
  ["| a |\n|-|\n| [`Soil`](#soil) |", "| a |\n|-|\n| [`Clay \\| loam`](#clay--loam) |"],
  ["> - 😀 [Soil](a.md#soil)", "> - 😀 [Clay | loam](a.md#clay--loam)"],
  ["[the soil](#soil)", "[the soil](#clay--loam)"],
  ["[soil](#soil)", "[soil](#clay--loam)"],
  ["[Soil](\na.md#soil)", "[Soil](\na.md#clay--loam)"],
  ["[Soil]\n\n[Soil]: #soil", "[Soil]\n\n[Soil]: #clay--loam"],
])("%j becomes %j", (before, after) => {
  expect(fixedAfter("Soil", "Clay | loam", before)).toBe(after);
});

test("a heading that is only respelled counts as renamed", () => {
  expect(fixedAfter("Top soil", "Topsoil", "[Top soil](#top-soil)")).toBe("[Topsoil](#topsoil)");
});

test("an explicit id is no part of the text", () => {
  const options = { ...OPTIONS, flavor: "hugo" };
  expect(fixedAfter("Soil {#a}", "Clay {#b}", "[Soil](#a)", options)).toBe("[Clay](#b)");
});

test("text follows a section into another file", () => {
  const { fixed } = gitRepository(
    { "a.md": `[Soil](#soil)\n\n## Soil\n\n${PROSE.soil}` },
    { "a.md": "[Soil](#soil)\n", "b.md": `## Clay\n\n${PROSE.soil}` },
  );
  expect(fixed("a.md", OPTIONS)).toBe("[Clay](b.md#clay)\n");
});

test("text stays without the option, and without a fix", () => {
  expect(fixedAfter("Soil", "Clay", "[Soil](#soil)", {})).toBe("[Soil](#clay)");
  expect(fixedAfter("Soil", "Clay", "[Soil](#soil)", { ...OPTIONS, fix: "spelling" })).toBe("[Soil](#soil)");
});

test.each([
  ["- [5. Taxonomy](#5-taxonomy)", "- [6. Taxonomy](#6-taxonomy)"],
  ["- [Taxonomy](#5-taxonomy)", "- [Taxonomy](#6-taxonomy)"],
  ["See [5. Taxonomy](#5-taxonomy)", "See [5. Taxonomy](#6-taxonomy)"],
  ["- [6: taxonomy](#6taxonomy)", "- [6: taxonomy](#6-taxonomy)"],
])("without history, %s becomes %s", (before, after) => {
  expect(fixText(`${before}\n\n## 6. Taxonomy\n`, OPTIONS).split("\n")[0]).toBe(after);
});

test.each(["Use ` marks", "Clay < loam", "Clay {loam", "Costs in $", "Clay <Version>4</Version>"])(
  "text stays if the heading is %j",
  (heading) => {
    expect(fixedAfter("Soil", heading, "See [Soil](#soil).")).toMatch(/^See \[Soil\]\(#(?!soil)/);
  },
);

test.each([
  ["holds an image", "[![](a.png)Soil](#soil)"],
  ["is in a heading", "# See [Soil](#soil)"],
])("text stays if it %s", (_, link) => {
  expect(fixedAfter("Soil", "Clay", link)).toBe(link.replace("#soil", "#clay"));
});

test.each([
  ["guide.md", "Clay"],
  ["CHANGELOG.md", "Soil"],
  ["news/2020-01-02-spring.md", "Soil"],
])("in %s, which may tell how things once were, the text is %s", (name, text) => {
  const target = (heading) => ({ "b.md": `## ${heading}\n\n${PROSE.soil}` });
  const { fixed } = gitRepository({ [name]: "[Soil](/b.md#soil)\n", ...target("Soil") }, target("Clay"));
  expect(fixed(name, OPTIONS)).toBe(`[${text}](/b.md#clay)\n`);
});

test.each([
  ["[a.md](a.md)", "b.md", "[b.md](b.md)"],
  ["[`a.md`](a.md)", "x/my_b.md", "[`my_b.md`](x/my_b.md)"],
  ["[a.md](a.md)", "_b_.md", "[a.md](_b_.md)"],
  ["[a.md](a.md)", "x/a.md", "[a.md](x/a.md)"],
  ["[The plan](a.md)", "b.md", "[The plan](b.md)"],
])("%s, to a file that is now %s, becomes %s", (link, name, expected) => {
  const { fixed } = gitRepository({ "c.md": `${link}\n`, "a.md": PROSE.soil }, { "a.md": null, [name]: PROSE.soil });
  expect(fixed("c.md", { ...OPTIONS, all_links: true })).toBe(`${expected}\n`);
});
