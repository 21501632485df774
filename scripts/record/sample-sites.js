// The small sites that are built with the real generators, and that test/slow/recorded-links.test.ts lints.
import { createHash } from "node:crypto";
import { GENERATORS } from "./generators.js";

const STARTS = ["", "./", "../", "../../", "/"];
const PAGE_NAMES = ["", "top", "guide", "setup", "guide/setup", "slugged", "renamed", "draft", "parts/_part"];
const ENDINGS = ["", "/", ".html", ".md", "/index.html", "/index.md"];
const IMAGE_NAMES = ["pic.png", "guide/pic.png", "logo.png"];
const PIXEL = "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==";

/** How a link is written. Its label finds it again in the built page. */
const SYNTAXES = {
  markdown: (path, label) => `[${label}](${path}#here)`,
  html: (path, label) => `<a href="${path}#here">${label}</a>`,
  image: (path, label) => `![${label}](${path})`,
  img: (path, label) => `<img src="${path}" alt="${label}" />`,
  relref: (path, label) => `[${label}]({{< relref "${path}#here" >}})`,
  link: (path, label) => `[${label}]({% link ${path} %}#here)`,
  relative_url: (path, label) => `[${label}]({{ "${path}" | relative_url }}#here)`,
};

/** Each page and image holds a mark, which tells what a URL has led to. */
const markOf = (role) => `MARK${Buffer.from(role).toString("hex")}MARK`;
export const roleMarkedIn = (text) => Buffer.from(/MARK([\da-f]+)MARK/.exec(text)?.[1] ?? "", "hex").toString();
export const imageOf = (role) => Buffer.concat([Buffer.from(PIXEL, "base64"), Buffer.from(markOf(role))]);

/** Every start with every name and every ending. */
function pathsFor(syntax, { starts = [], endings = [], imageNames = [] }, base) {
  const isImage = syntax === "image" || syntax === "img";
  const names = isImage
    ? [...IMAGE_NAMES, ...imageNames]
    : PAGE_NAMES.flatMap((name) => [...ENDINGS, ...endings].map((ending) => name + ending));
  const paths = [...STARTS, ...starts, ...["/", ...starts].map((start) => base + start)].flatMap((start) =>
    names.filter((name) => !name.startsWith(".")).map((name) => (start + name).replace(/^\/(?=.)/, start && "/")),
  );
  const withoutSlash = paths.filter((path) => path.endsWith("/")).map((path) => path.slice(0, -1));
  return [...new Set([...paths, ...withoutSlash].map((path) => path.replace("//", "/")))].filter(Boolean);
}

function sampleSite(flavor, generator, variantName, variant) {
  const { base = "" } = variant;
  const files = generator.filesFor(variant.settings);
  const links = [];
  for (const [role, { file, frontMatter = "", start = "", hasLinks }] of Object.entries(generator.pages)) {
    const title = generator.needsTitle && role !== "part" ? `---\ntitle: ${role}\n${frontMatter}\n---\n\n` : "";
    const lines = `${title}${markOf(role)}\n\n${start}\n\n## ${role === "part" ? "Part" : "Here"}\n`.split("\n");
    for (const syntax of hasLinks ? ["markdown", "html", "image", "img", ...(generator.syntaxes ?? [])] : []) {
      for (const path of pathsFor(syntax, generator, base)) {
        const label = `L${links.length}`;
        lines.push(SYNTAXES[syntax](path, label), "");
        links.push({ label, role, file, line: lines.length - 1, syntax, path });
      }
    }
    files[file] = lines.join("\n");
  }
  for (const [role, file] of Object.entries(generator.images)) files[file] = imageOf(role);
  const hash = createHash("sha256").update(JSON.stringify(files)).digest("hex").slice(0, 16);
  return { name: `${flavor}, ${variantName}`, flavor, generator, base, files, links, hash };
}

export const SAMPLE_SITES = Object.entries(GENERATORS).flatMap(([flavor, generator]) =>
  Object.entries(generator.variants).map(([name, variant]) => sampleSite(flavor, generator, name, variant)),
);
