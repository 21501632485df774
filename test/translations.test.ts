import { describe, expect, test } from "vitest";
import { gitRepository, PROSE } from "./git-helpers.ts";
import { fixes, lintIn } from "./helpers.ts";

const { soil, water, pests } = PROSE;
const ALL = { all_links: true };
const page = (...sections) => sections.map(([title, text = ""]) => `## ${title}\n\n${text}\n`).join("");
const GERMAN = "Gieße morgens reichlich, solange Sommer herrscht.\n";

describe("a heading that was translated in place", () => {
  const fixAfter = (...sections) => {
    const text = (...all) => ({ "a.md": `[a](#watering)\n\n${page(...all)}` });
    return fixes(gitRepository(text(["Soil", soil], ["Watering", water]), text(...sections)).lint("a.md"));
  };

  test("is a rename", () => {
    expect(fixAfter(["Boden", "Lockere Erde entwässert gut.\n"], ["Gießen", GERMAN])).toEqual(["gießen"]);
  });

  test("unless the outline changed with it", () => {
    expect(fixAfter(["Soil", soil], ["Gießen", GERMAN], ["Schädlinge", "Blattläuse sammeln sich.\n"])).toEqual([
      undefined,
    ]);
  });

  test("or the language did not", () => {
    expect(fixAfter(["Soil", soil], ["Pests", pests])).toEqual([undefined]);
  });
});

test("the original may be the README at the top", () => {
  const files = {
    "README.md": page(["Soil"], ["Water"]),
    "docs/es/README.md": `[a](#water)\n\n${page(["Suelo"], ["Agua"])}`,
  };
  expect(fixes(lintIn(files, "docs/es/README.md"))).toEqual(["agua"]);
});

test("an original that has changed since is read as it was", () => {
  const { lint } = gitRepository(
    { "a.md": page(["Soil"], ["Water"]) },
    { "a.es.md": `[a](#water)\n\n${page(["Suelo"], ["Agua"])}` },
    { "a.md": page(["Light"], ["Soil"], ["Water"]) },
  );
  expect(fixes(lint("a.es.md"))).toEqual(["agua"]);
});

describe("a path that was copied from the original", () => {
  const fixWith = (files) =>
    fixes(
      lintIn(
        { "CONTRIBUTING.md": "", "doc/README-es.md": "[a](CONTRIBUTING.md)\n", ...files },
        "doc/README-es.md",
        ALL,
      ),
    );
  const ORIGINAL = { "README.md": "[a](CONTRIBUTING.md)\n" };

  test("leads where it does there", () => {
    expect([fixWith(ORIGINAL), fixWith({ "README.md": "" })]).toEqual([["../CONTRIBUTING.md"], [undefined]]);
  });

  test("unless that page is translated too", () => {
    expect(fixWith({ ...ORIGINAL, "i18n/CONTRIBUTING-es.md": "" })).toEqual([undefined]);
  });
});

test("a link that moved into a translation is not sent back to the original", () => {
  const line = "Aphids are covered [there](#watering), at some length.\n\n";
  const original = page(["Soil", soil], ["Watering", water]);
  const { lint } = gitRepository(
    { "en/a.md": line + original },
    { "en/a.md": original, "de/a.md": line + page(["Mehr", GERMAN]) },
  );
  expect(fixes(lint("de/a.md"))).toEqual([undefined]);
});
