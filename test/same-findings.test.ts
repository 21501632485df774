// The command reads pages with our own parser, and markdownlint-cli with markdownlint's.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { projectWith, SOIL, WATER } from "./command-helpers.ts";

const CLI = [
  ...[path.resolve("node_modules/markdownlint-cli/markdownlint.js"), "--json", "--dot"],
  ...["-r", path.resolve("dist/index.js"), "-c", path.resolve("dist/every-link.json"), "**/*.{md,mdx}"],
];

test("the command and markdownlint-cli give the same findings and fixes", async () => {
  const samples = fs.readdirSync("test-files").filter((name) => name.endsWith(".md"));
  const { at, json } = projectWith(
    {
      // In a folder of its own, so that the dead links of one do not make the others foreign.
      ...Object.fromEntries(
        samples.map((name, index) => [`samples/${index}/${name}`, fs.readFileSync(`test-files/${name}`, "utf8")]),
      ),
      "site/mkdocs.yml": "",
      "site/docs/a.md": "---\ntitle: A\n---\n\n[Digging](soil.md#digging) ![a](pot.png) [b](water.md)\r\n",
      "site/docs/b.mdx": "<!-- markdownlint-disable-next-line -->\n[a](gone.md)\n<a href='gone.md'>b</a>\n",
      "site/docs/soil.md": SOIL,
      "site/docs/water.md": WATER,
    },
    {
      "site/docs/soil.md": SOIL.replace("Digging", "Spadework"),
      "site/docs/water.md": null,
      "site/docs/b/rain.md": WATER,
    },
  );
  const ours = (await json()).findings.map(({ file, line, column, message, fix }) =>
    [file, line, column, message, fix?.editColumn, fix?.insertText].join(),
  );
  const theirs = JSON.parse(spawnSync(process.execPath, CLI, { cwd: at(), encoding: "utf8" }).stderr).map((each) =>
    [
      each.fileName,
      each.lineNumber,
      each.errorRange[0],
      each.errorDetail,
      each.fixInfo?.editColumn,
      each.fixInfo?.insertText,
    ].join(),
  );
  expect(ours.length).toBeGreaterThan(100);
  expect(ours.sort()).toEqual(theirs.sort());
});
