// Finds the ids that each renderer gives the documents of test/recorded-ids.json.
import fs from "node:fs";
import path from "node:path";
import { DomUtils, parseDocument } from "htmlparser2";
import { GENERATORS } from "./generators.js";

const EXTENSIONS = ["admonition", "attr_list", "def_list", "footnotes", "md_in_html"];

/** Renders each Markdown file with `render`, which the given code defines. */
const script = (code) => ({
  "render.mjs": `import fs from "node:fs";\n${code}
fs.mkdirSync("out");
for (const name of fs.readdirSync(".").filter((each) => each.endsWith(".md")))
  fs.writeFileSync("out/" + name.replace(".md", ".html"), await render(fs.readFileSync(name, "utf8")));`,
});

const VITEPRESS = `import { createMarkdownRenderer } from "vitepress";
const render = async (text) => (await createMarkdownRenderer(".")).render(text, {});`;

const VUEPRESS = `import { createMarkdown } from "@vuepress/markdown";
const render = (text) => createMarkdown().render(text, {});`;

const DOCSIFY = `import { JSDOM } from "jsdom";
async function renderWith(program, text) {
  const { window } = new JSDOM("<div></div>", { url: "https://example.org/", runScripts: "outside-only" });
  window.matchMedia = () => ({ matches: false });
  window.eval(fs.readFileSync("../../node_modules/" + program, "utf8"));
  const router = { getCurrentPath: () => "/", toURL: () => "#/", parse: () => ({ file: "" }), getBasePath: () => "" };
  return new window.DocsifyCompiler({ subMaxLevel: 0, noCompileLinks: [] }, router).compile(text);
}
const render = async (text) =>
  (await renderWith("docsify-4/lib/docsify.js", text)) + (await renderWith("docsify/dist/docsify.js", text));`;

/** Links in Markdown use slugs that the HTML lacks, so they are added to it. */
const MYST = `extensions = ["myst_parser"]
myst_heading_anchors = 6
root_doc = "page-empty"
def add_slugs(app, name, template, context, tree):
    for slug in app.env.metadata[name].get("myst_slugs", []):
        context["body"] += '<a id="%s"></a>' % slug
def setup(app):
    app.connect("html-page-context", add_slugs)
`;

/** The folder of the pages, and the other files. */
const SITES = {
  pandoc: ["", {}],
  mkdocs: ["docs/", { ...GENERATORS.mkdocs.filesFor({ markdown_extensions: EXTENSIONS }), "theme/a.txt": "" }],
  hugo: ["content/", { "hugo.yaml": "title: Sample\n", "layouts/all.html": "{{ .Content }}" }],
  jekyll: ["", {}],
  mdbook: ["src/", GENERATORS.mdbook.filesFor()],
  vitepress: ["", script(VITEPRESS)],
  docusaurus: ["docs/", GENERATORS.docusaurus.filesFor()],
  vuepress: ["", script(VUEPRESS)],
  myst: ["", { "conf.py": MYST }],
  docsify: ["", script(DOCSIFY)],
  starlight: ["src/content/docs/", GENERATORS.starlight.filesFor()],
};

export const RENDERERS = Object.keys(SITES);

/** For each document, its ids less those that the theme gives an empty page too. */
export function idsOf(documents, flavor, workshop) {
  const [folder, others] = SITES[flavor];
  const names = [...documents.keys(), "empty"].map((each) => `page-${each}`);
  const title = GENERATORS[flavor]?.needsTitle ? "---\ntitle: Sample\n---\n\n" : "";
  const files = { ...others };
  if (flavor === "mdbook") files["src/SUMMARY.md"] = names.map((name) => `- [Sample](${name}.md)\n`).join("");
  for (const [index, name] of names.entries()) files[`${folder}${name}.md`] = title + (documents[index] ?? "Text\n");

  const out = workshop.build("render.mjs" in files ? "script" : flavor, `${flavor} ids`, files);
  const built = fs.readdirSync(out, { recursive: true, encoding: "utf8" });
  const ids = names.map((name) => {
    const file = built.find((each) => new RegExp(`(?:^|/)${name}(?:/index)?\\.html$`).test(each));
    const elements = DomUtils.findAll(() => true, parseDocument(fs.readFileSync(path.join(out, file), "utf8")));
    return elements.flatMap(({ name, attribs }) => attribs.id ?? (name === "a" && attribs.name ? attribs.name : []));
  });
  const ofTheme = ids.pop();
  return ids.map((ofPage) => [...new Set(ofPage)].filter((id) => id && !ofTheme.includes(id)));
}
