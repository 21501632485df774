import fs from "node:fs";
import { describe, expect, test } from "vitest";
import { projectWith, runIn, SOIL, WATER } from "./command-helpers.ts";
import { PROSE } from "./git-helpers.ts";
import { details, lintFile, lintText } from "./helpers.ts";

/** A project whose branch `work` has left `main`. */
function branchOf(base, ...commits) {
  const project = projectWith(base);
  project.git("checkout", "--quiet", "-b", "work");
  for (const changes of commits) project.commit(changes);
  return { ...project, news: () => project.places("--since", "main") };
}

const BACKLOG = `${WATER}\nSee [the hose](#zqxj) and [the can](../art/can.png).\n`;

describe("since", () => {
  test("reports what the branch broke, also in a file that it did not touch", async () => {
    const { news, json } = branchOf(
      { "a.md": "[a](soil.md#digging)\n[b](gone.md)\n", "soil.md": SOIL },
      { "soil.md": SOIL.replace("Digging", "Spadework"), "new.md": "[c](nowhere.md)\n" },
    );
    expect(await news()).toEqual(["a.md:1", "new.md:1"]);
    expect((await json("--since", "main")).counts).toMatchObject({ broken: 2, older: 1 });
  });

  test.each([
    ["its page moved", { "docs/water.md": null, "beds/rain.md": BACKLOG }],
    [
      "its page moved, and its path was adjusted",
      { "docs/water.md": null, "docs/a/water.md": BACKLOG.replace("../", "../../") },
    ],
    ["its section moved", { "docs/water.md": WATER, "docs/tools.md": BACKLOG.slice(WATER.length) }],
    ["its text was edited", { "docs/water.md": `Intro\n\n${BACKLOG.replace("the hose", "a hose")}` }],
  ])("leaves out an old broken link although %s", async (_, changes) => {
    expect(await branchOf({ "docs/water.md": BACKLOG }, changes).news()).toEqual([]);
  });

  test("reports a copy of an old broken link, on its page or another", async () => {
    const { news } = branchOf(
      { "a.md": "Old [a](#zqxj)\n" },
      { "a.md": "New [a](#zqxj)\n\nOld [a](#zqxj)\n", "b.md": "Old [a](#zqxj)\n" },
    );
    expect(await news()).toEqual(["a.md:1", "b.md:1"]);
  });

  test("reports a link that its page's move broke, beside a deleted page where the same link was dead", async () => {
    const page = `[a](pot.png)\n\n${PROSE.soil}`;
    const { news } = branchOf(
      { "a/old.md": "[a](pot.png)\n", "b/soil.md": page, "b/pot.png": "" },
      { a: null, "b/soil.md": null, "soil.md": page },
    );
    expect(await news()).toEqual(["soil.md:1"]);
  });

  test("judges the old link through the symbolic links and the settings of its day", async () => {
    const project = projectWith({
      "a.md": "[a](link.md#digging)\n",
      "soil.md": SOIL,
      "mkdocs.yml": "",
      "docs/b.md": "## Q & A\n\n[a](#q-a)\n",
    });
    fs.symlinkSync("soil.md", project.at("link.md"));
    project.commit({});
    project.edit({ "soil.md": "# Soil\n", "mkdocs.yml": null });
    expect(await project.places("--since", "main")).toEqual(["a.md:1", "docs/b.md:3"]);
  });

  test("starts where the branch left, whatever the other has done since, and again after a merge", async () => {
    const { git, commit, news } = branchOf({ "a.md": "[a](gone.md)\n" }, { "b.md": "" });
    git("checkout", "--quiet", "main");
    commit({ "a.md": "[a](gone.md)\n", "c.md": "[c](lost.md)\n", "gone.md": "" });
    git("checkout", "--quiet", "work");
    expect(await news()).toEqual([]);
    git("merge", "--quiet", "--no-edit", "main");
    expect(await news()).toEqual([]);
  });

  test("fixes only what it reports", async () => {
    const { run, read } = branchOf(
      { "a.md": "[a](#instal)\n\n# Install\n" },
      { "a.md": "[a](#instal)\n[b](#Install)\n\n# Install\n" },
    );
    expect((await run("--since", "main", "--fix")).stdout).toContain(
      "Not shown: 1 link that failed before this branch.",
    );
    expect(read("a.md")).toBe("[a](#instal)\n[b](#install)\n\n# Install\n");
  });

  test("is an option of the rule, which notices when the ref moves", () => {
    const { lint, git } = branchOf({ "a.md": "[a](#x)\n" }, { "a.md": "[a](#x)\n[b](#y)\n" });
    expect(details(lint("a.md", { since: "main" }))).toEqual(["No anchor #y"]);
    git("branch", "--force", "main", "work");
    expect(lint("a.md", { since: "main" })).toEqual([]);
  });

  test("reports everything in text that has no file", () => {
    expect(lintText("[a](#x)\n", { since: "main" })).toHaveLength(1);
  });
});

describe("since never passes in silence", () => {
  const failure = async (folder, ref) => {
    const { code, stderr } = await runIn(folder, ["--since", ref]);
    expect(code).toBe(2);
    return stderr;
  };

  test("without the ref", async () => {
    const { at, lint } = projectWith({ "a.md": "No links\n" });
    expect(await failure(at(), "origin/next")).toBe(
      'Cannot check since "origin/next": git has no such ref; run git fetch origin next:refs/remotes/origin/next, or set fetch-depth: 0 in GitHub Actions\n',
    );
    expect(details(lint("a.md", { since: "--all" }))).toEqual([expect.stringContaining("git has no such ref")]);
  });

  test("without the common commit", async () => {
    const { at, git, commit } = branchOf({ "a.md": "" }, { "b.md": "" });
    git("clone", "--quiet", "--depth", "1", "--no-single-branch", `file://${at()}`, "clone");
    expect(await failure(at("clone"), "origin/main")).toContain("run git fetch --unshallow");
    git("checkout", "--quiet", "--orphan", "other");
    commit({ clone: null });
    expect(await failure(at(), "main")).toContain("no commit in common");
  });

  test("without the old pages", async () => {
    const { at, git } = branchOf({ "a.md": "Old\n" }, { "a.md": "[New](#x)\n" });
    git("config", "uploadpack.allowFilter", "true");
    git("clone", "--quiet", "--filter=blob:none", `file://${at()}`, "clone");
    expect(await failure(at("clone"), "origin/main")).toContain("clone it without --filter");
  });

  test("without a repository, or with history off", async () => {
    const { at, edit } = projectWith({ "a.md": "" });
    expect(details(lintFile(at("a.md"), { since: "main", history: false }))).toEqual([
      expect.stringContaining("set to false"),
    ]);
    edit({ ".git": null, "a.md": null });
    expect(await failure(at(), "main")).toContain("no git repository");
  });
});

describe("the URLs that a branch loses", () => {
  const page = (text) => `---\ntitle: A\n---\n\n${text}`;
  const lostBy = async (settings, from, to) =>
    (await branchOf({ ...settings, [from]: page(SOIL) }, { [from]: null, [to]: page(SOIL) }).json("--since", "main"))
      .lostUrls;

  test.each([
    [
      "docs",
      { "mkdocs.yml": "site_url: https://example.org/x/" },
      "/x/soil/ /x/beds/earth/",
      '"soil.md": "beds/earth.md"',
    ],
    [
      "docs",
      { "docusaurus.config.js": "export default { baseUrl: '/x/' }" },
      "/x/docs/soil /x/docs/beds/earth",
      '{ from: "/docs/soil", to: "/docs/beds/earth" },',
    ],
    [
      "docs",
      { "docs/.vitepress/config.js": "export default { cleanUrls: true }" },
      "/soil /beds/earth",
      "/soil /beds/earth 301",
    ],
    ["docs", { "mkdocs.yml": "", "docs/_redirects": "/a /b" }, "/soil/ /beds/earth/", "/soil/ /beds/earth/ 301"],
    [
      "src/content/docs",
      { "astro.config.mjs": "export default { base: '/x' }" },
      "/x/soil/ /x/beds/earth/",
      '"/soil/": "/x/beds/earth/",',
    ],
    ["content", { "hugo.toml": "" }, "/soil/ /beds/earth/", '# content/beds/earth.md\naliases: ["/soil/"]'],
  ])("in %s with %j", async (folder, settings, urls, redirect) => {
    const [{ urls: lost, redirects }] = await lostBy(settings, `${folder}/soil.md`, `${folder}/beds/earth.md`);
    expect([lost.map(({ from, to }) => `${from} ${to}`), redirects.lines.join("\n")]).toEqual([[urls], redirect]);
  });

  test("of a book", async () => {
    const { json } = branchOf(
      { "book.toml": "", "src/SUMMARY.md": "- [Soil](a/soil.md)\n", "src/a/soil.md": SOIL },
      { "src/SUMMARY.md": "- [Soil](earth.md)\n", "src/a": null, "src/earth.md": SOIL },
    );
    expect((await json("--since", "main")).lostUrls[0].redirects.lines).toEqual(['"/a/soil.html" = "../earth.html"']);
  });

  test("include a changed slug and a changed ending, but not a page that kept its URL", async () => {
    const docusaurus = { "docusaurus.config.js": "export default {}" };
    const { json } = branchOf(
      { ...docusaurus, "docs/soil.md": SOIL },
      { "docs/soil.md": `---\nslug: /earth\n---\n${SOIL}` },
    );
    expect((await json("--since", "main")).lostUrls[0].urls).toEqual([
      { from: "/docs/soil", to: "/docs/earth", canRedirect: true },
    ]);
    expect(await lostBy(docusaurus, "docs/soil.md", "docs/soil/index.md")).toEqual([]);
    expect(await lostBy({ ".vitepress/config.js": "" }, "soil.md", "soil/index.md")).toMatchObject([
      { urls: [{ from: "/soil.html", to: "/soil/" }] },
    ]);
  });

  test("are advice, which leaves out what is redirected, writes nothing and does not fail the run", async () => {
    const { run, git } = branchOf(
      { "mkdocs.yml": "", "docs/soil.md": SOIL, "docs/water.md": WATER, "docs/pests.md": PROSE.pests },
      {
        "mkdocs.yml": "plugins: [redirects: { redirect_maps: { water.md: rain.md } }]",
        docs: null,
        "docs/earth.md": SOIL,
        "docs/rain.md": WATER,
      },
    );
    const { code, stdout } = await run("--since", "main", "--fix");
    expect([code, git("status", "--porcelain")]).toEqual([0, ""]);
    expect(stdout).toContain(`The MkDocs site no longer serves 2 URLs:
  /pests/ (no page took its place)
  /soil/ -> /earth/

To redirect the old URLs, add this to redirect_maps of the plugin redirects (mkdocs-redirects):
  "soil.md": "earth.md"
`);
  });
});
