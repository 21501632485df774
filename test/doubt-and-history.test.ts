import { describe, expect, test } from "vitest";
import { gitRepository, PROSE } from "./git-helpers.ts";

describe("a link that a site leaves in doubt", () => {
  const SITE = { ".vitepress/config.ts": "export default {}" };
  const page = (title, component) => `## ${title}\n\n${PROSE.soil}\n${component}\n`;
  const OPTION = '<Option name="max age" />';

  function fixedAfter(before, after, link) {
    const { fixed, lint } = gitRepository({ ...SITE, "a.md": `[a](${link})\n`, ...before }, after);
    expect(lint("a.md", { history: false })).toEqual([]);
    return fixed("a.md").slice(4, -2);
  }

  test("is broken if its heading was renamed", () => {
    const [before, after] = [{ "b.md": page("Max age", OPTION) }, { "b.md": page("Lifetime", OPTION) }];
    expect(fixedAfter(before, after, "b#max-age")).toBe("b#lifetime");
  });

  test("also if its page moved after the rename", () => {
    const renamed = page("Lifetime", OPTION);
    const start = { ...SITE, "b.md": `[a](#max-age)\n\n${page("Max age", OPTION)}` };
    const text = `[a](#max-age)\n\n${renamed}`;
    const { fixed } = gitRepository(start, { "b.md": text }, { "b.md": null, "x/b.md": text });
    expect(fixed("x/b.md")).toContain("[a](#lifetime)");
  });

  test("stays in doubt if it led to an anchor that the code made needless", () => {
    const anchored = (id) => `${page("Options", OPTION)}\n<a id="${id}"></a>${PROSE.water}`;
    expect(fixedAfter({ "b.md": anchored("max-age") }, { "b.md": anchored("other") }, "b#max-age")).toBe("b#max-age");
  });

  test("stays in doubt if the component came with the rename, to keep the id", () => {
    const [before, after] = [{ "b.md": page("Max age", "") }, { "b.md": page("Lifetime", OPTION) }];
    expect(fixedAfter(before, after, "b#max-age")).toBe("b#max-age");
  });

  const before = { "api/[name].md": "", "api/soil.md": page("Clay", "") };

  test("stays in doubt if a plugin makes redirects", () => {
    const config = 'export default { plugins: [["client-redirects", { createRedirects() {} }]] }';
    const { lint } = gitRepository(
      {
        "docusaurus.config.js": config,
        "docs/a.md": "[a](/docs/old/soil#clay)\n",
        "docs/old/soil.md": page("Clay", ""),
      },
      { "docs/old/soil.md": null, "docs/earth.md": page("Clay", "") },
    );
    expect(lint("docs/a.md")).toEqual([]);
  });

  test("is not reported if it works on GitHub", () => {
    const [before, after] = [page("Max age", OPTION), `${page("Lifetime", OPTION)}\n<h2>Max age</h2>\n`];
    expect(fixedAfter({ "b.md": before }, { "b.md": after }, "b.md#max-age")).toBe("b.md#max-age");
  });

  test("is broken if its page has moved", () => {
    expect(fixedAfter(before, { "api/soil.md": null, "earth.md": page("Clay", "") }, "/api/soil#clay")).toBe(
      "/earth#clay",
    );
  });

  test.each([
    ["was deleted", {}],
    ["is redirected", { "earth.md": page("Clay", ""), _redirects: "/api/soil /earth" }],
    ["became a template that is not published", { ".parts/soil.md": page("Clay", "") }],
  ])("stays in doubt if its page %s", (_, changes) => {
    const { lint } = gitRepository(
      { ...SITE, "a.md": "[a](/api/soil#clay)\n", ...before },
      { "api/soil.md": null, ...changes },
    );
    expect(lint("a.md")).toEqual([]);
  });
});
