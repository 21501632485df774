// How the settings of a site are read.
import { expect, test } from "vitest";
import { details, lintIn } from "./helpers.ts";

const OPTIONS = { all_links: true, report_unchecked: true };

/** The base that the rule takes a Starlight site to have, or why it knows none. */
function baseFrom(program, others = {}) {
  const page = "src/content/docs/a.md";
  const files = { "astro.config.ts": program, ...others, [page]: "[a](/a/) [b](/tool/a/) [c](/tool/b/c/d/)\n" };
  const findings = lintIn(files, page, { ...OPTIONS, flavor: "starlight" });
  const isFound = (url) => findings.some(({ errorContext }) => errorContext === url);
  return isFound("/tool/a/") ? details(findings).at(-1) : isFound("/a/") ? "/tool" : "either";
}

test.each([
  'export default { base: "/tool" };',
  "export default defineConfig({ 'base': `/tool`, });",
  'const base: string = "/tool"; export default { base } satisfies Config;',
  'const config = { base: "/tool" } as const; export default config;',
  'const shared = { base: "/tool" }; module.exports = { ...shared };',
  'export default async function config() { const a = { base: "/no" }; return { base: "/tool" }; }',
  'export default defineConfig(() => ({ base: "/tool" }));',
  'const paths = { base: "/tool" }; export default { base: paths.base };',
  `export default { vite: { base: "/no" }, /* base: "/no", */ a: /["}]/, b: \`\${{ c: "}" }}\`, base: "/tool" };`,
  'function other() { const config = { base: "/no" }; } const config = { base: "/tool" }; export default config;',
  'function make() { return { base: "/tool" }; } export default make();',
  'const { base } = { base: "/tool" }; const config = { base }; export { config as default };',
  'export default { setup() { return { base: "/no" }; }, base: "/tool" };',
])("the base is read from %s", (program) => {
  expect(baseFrom(program)).toBe("/tool");
});

test.each([
  ['import { base } from "./shared.js"; export default { base };', { "shared.ts": 'export const base = "/tool";' }],
  ['import site from "./site.json"; export default { base: site.base };', { "site.json": '{ "base": "/tool" }' }],
])("the base is read from %s", (program, others) => {
  expect(baseFrom(program, others)).toBe("/tool");
});

test.each([
  [
    "export default { srcDir: process.env.SOURCE };",
    "the setting srcDir in astro.config.ts, which is not a plain value",
  ],
  ['const config = { srcDir: "a" }; if (x) config.srcDir = "b"; export default config;', "the setting srcDir"],
  ["export default { srcDir: ", "astro.config.ts, which cannot be read"],
  ["export default { newSetting: true };", "the setting newSetting"],
  ["export default makeConfig;", "astro.config.ts, whose settings are computed"],
  ["const a = a; export default { trailingSlash: a };", "the setting trailingSlash"],
  [`export default { srcDir: ${"[".repeat(5000)}${"]".repeat(5000)} };`, "astro.config.ts"],
])("a setting that cannot be used is named: %.50s", (program, cause) => {
  expect(baseFrom(program)).toContain(cause);
});

const mkdocsFindings = (settings, link) =>
  details(
    lintIn({ "mkdocs.yml": settings, "docs/b.md": "", "docs/a.md": `<a href="${link}">a</a>\n` }, "docs/a.md", {
      ...OPTIONS,
      flavor: "mkdocs",
    }),
  );

test.each([
  "use_directory_urls: no",
  "use_directory_urls: off\nnav: [a.md,\nb.md]",
  'site_name: "Two\nlines"# note\nuse_directory_urls: false',
  `a: &a 1\nb: [${"*a, ".repeat(200)}]\nuse_directory_urls: false`,
])("MkDocs reads YAML 1.1, and leniently: %.50s", (settings) => {
  expect(mkdocsFindings(settings, "b.html")).toEqual([]);
});

const BOMB = Array.from({ length: 30 }, (_, n) => `a${n + 1}: &a${n + 1} [*a${n}, *a${n}]`).join("\n");

test.each([
  ["a list that holds itself", "plugins: &a [*a]"],
  ["aliases that double", `a0: &a0 [x]\n${BOMB}\nplugins: *a30`],
  ["a mapping where text belongs", "docs_dir: { toString: 1 }"],
])("settings with %s leave URLs unknown", (_, settings) => {
  expect(mkdocsFindings(settings, "gone/")).toEqual([expect.stringMatching(/^Suspect.*mkdocs\.yml/)]);
});

test.each([
  "title: A\nslug: new\ntags: []",
  "description: |\n  slug: wrong\nslug:\n# Why\n  new",
  "name: &name new\nslug: *name",
  '"slug": new',
])("a slug is read from the front matter %j", (frontMatter) => {
  const files = {
    "astro.config.mjs": "",
    "src/content/docs/b.md": `---\n${frontMatter}\n---\n`,
    "src/content/docs/a.md": "[a](/new/)",
  };
  expect(lintIn(files, "src/content/docs/a.md", OPTIONS)).toEqual([]);
});
