// One of `own_urls` may be the address of a site in the repository.
import { describe, expect, test } from "vitest";
import { gitRepository, PROSE } from "./git-helpers.ts";
import { details, lintIn } from "./helpers.ts";

const OPTIONS = { all_links: true, own_urls: ["https://example.org/", "https://example.com/repo/blob/main"] };
const BED = `## Soil & water\n\n${PROSE.soil}`;

describe.each([
  [{ "mkdocs.yml": "site_url: https://example.org/tool/" }, "docs", "tool/bed/#soil-water"],
  [{ "web/hugo.toml": 'baseURL = "https://example.org/"' }, "web/content", "bed/#soil--water"],
  [
    { "web/docusaurus.config.js": 'export default { url: "https://example.org", baseUrl: "/" }' },
    "web/docs",
    "docs/bed#soil--water",
  ],
  [{ "docs/_config.yml": "title: A", "docs/CNAME": "example.org\n" }, "docs", "bed.html#soil--water"],
])("with %j", (site, folder, url) => {
  const link = `[a](https://example.org/${url})\n`;

  test.each(["README.md", `${folder}/a.md`])("a link in %s is checked on that site", (file) => {
    const lint = (text) => lintIn({ ...site, [`${folder}/bed.md`]: BED, [file]: text }, file, OPTIONS);
    expect(lint(link)).toEqual([]);
    expect(details(lint(link.replace(/#.*\)/, "#gone)")))).toEqual([expect.stringMatching(/^No anchor #gone/)]);
  });

  test("it follows a move, and stays a URL", () => {
    const { edit, fixed } = gitRepository({ ...site, "README.md": link, [`${folder}/bed.md`]: BED });
    edit({ [`${folder}/bed.md`]: null, [`${folder}/grow/bed.md`]: BED });
    expect(fixed("README.md", OPTIONS)).toBe(link.replace("bed", "grow/bed"));
  });
});

test("any other prefix still means the repository", () => {
  const text = "[a](https://example.com/repo/blob/main/docs/bed.md) [b](https://example.com/repo/blob/main/bed.md)\n";
  const files = { "mkdocs.yml": "site_url: https://example.org/", "docs/bed.md": "", "README.md": text };
  expect(lintIn(files, "README.md", OPTIONS)).toHaveLength(1);
});
