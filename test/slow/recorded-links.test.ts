// Holds the rule against real builds of small sites. scripts/record.js makes the record.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { SAMPLE_SITES } from "../../scripts/record/sample-sites.js";
import { applyFixes, lintFile, writeFiles } from "../helpers.ts";
import recorded from "../recorded-links.json";

describe.each(SAMPLE_SITES)("$name", ({ name, flavor, generator, files, links, hash }) => {
  const targets = new Map(
    Object.entries(recorded[name].works).flatMap(([key, paths]) => {
      const [from, target] = key.split(" to ");
      return paths.split(" ").map((each) => [`${from} ${each}`, target]);
    }),
  );
  const nameOf = ({ role, syntax, path }) => `${role} ${syntax} ${path}`;
  const works = (link) => targets.has(nameOf(link));

  /** A working link gets a fragment that only its target has, which shows that the rule follows it there. */
  function withOwnFragments([role, { file }]) {
    const lines = files[file].split("\n");
    for (const link of links.filter((each) => each.file === file && works(each)))
      lines[link.line - 1] = lines[link.line - 1].replace("#here", `#at-${targets.get(nameOf(link))}`);
    return [file, `${lines.join("\n")}\n\n## At ${role}\n`];
  }
  const findings = new Map();
  let root;

  beforeAll(() => {
    root = fs.mkdtempSync(path.join(os.tmpdir(), "fragments-"));
    const pages = Object.fromEntries(Object.entries(generator.pages).map(withOwnFragments));
    const at = writeFiles(root, { ".git/HEAD": "", ...files, ...pages });
    for (const file of new Set(links.map((link) => link.file))) {
      for (const finding of lintFile(at(file), { flavor, all_links: true, report_unchecked: true, history: false }))
        findings.set(`${file} ${finding.lineNumber}`, finding);
    }
  }, 120_000);
  afterAll(() => fs.rmSync(root, { recursive: true }));

  const findingOf = ({ file, line }) => findings.get(`${file} ${line}`);
  const described = (link) => `${nameOf(link)}: ${findingOf(link)?.errorDetail}`;

  test("is the site that was recorded", () => {
    expect(hash).toBe(recorded[name].hash);
  });

  test("no working link is reported", () => {
    const isReported = (link) => /^(?!Not checked|Suspect)./.test(findingOf(link)?.errorDetail ?? "");
    expect(links.filter((link) => works(link) && isReported(link)).map(described)).toEqual([]);
  });

  test("every dead link is reported, or listed as unchecked", () => {
    expect(links.filter((link) => !works(link) && !findingOf(link)).map(described)).toEqual([]);
  });

  test("every fix writes a link that works", () => {
    const fixed = links.flatMap((link) => {
      const finding = findingOf(link);
      if (!finding?.fixInfo) return [];
      const { editColumn, deleteCount } = finding.fixInfo;
      const line = files[link.file].split("\n")[link.line - 1];
      const start = line.lastIndexOf(link.path, editColumn - 1 + deleteCount);
      const after = applyFixes(line, [{ ...finding, lineNumber: 1 }]);
      const written = after.slice(start, after.length - (line.length - start - link.path.length));
      return works({ ...link, path: written }) ? "works" : described(link);
    });
    expect(new Set(fixed)).toEqual(new Set(["works"]));
  });
});
