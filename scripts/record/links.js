// Follows each link of a built sample site, as a browser would on a host such as GitHub Pages.
import fs from "node:fs";
import path from "node:path";
import { DomUtils, parseDocument } from "htmlparser2";
import { roleMarkedIn } from "./sample-sites.js";

/** For each linking file and syntax, the paths that work, by the file that they lead to. */
export function workingLinks(site, out) {
  const urls = urlsByLabel(site, out);
  const works = {};
  for (const { label, role, syntax, path: typed } of site.links) {
    if (!urls.has(label)) throw new Error(`${site.name}: the build lacks the ${syntax} link to ${typed} in ${role}`);
    // VitePress fails the build for a link that the host would have to redirect.
    const mayRedirect = !(site.flavor === "vitepress" && syntax === "markdown");
    const target = roleMarkedIn(contentAt(urls.get(label), out, site.base, mayRedirect));
    const key = `${role} ${syntax} to ${target}`;
    if (target) works[key] = works[key] ? `${works[key]} ${typed}` : typed;
  }
  return works;
}

function urlsByLabel(site, out) {
  const urls = new Map();
  const pages = fs.readdirSync(out, { recursive: true, encoding: "utf8" }).filter((file) => file.endsWith(".html"));
  for (const file of pages.filter((each) => each !== "print.html")) {
    const document = parseDocument(fs.readFileSync(path.join(out, file), "utf8"));
    const canonical = DomUtils.findOne(({ attribs }) => attribs.rel === "canonical", document)?.attribs.href;
    const address = new URL(canonical ?? `${site.base}/${file.replace(/index\.html$/, "")}`, "https://example.org");
    for (const element of DomUtils.findAll(({ name }) => name === "a" || name === "img", document)) {
      const { href, src, alt } = element.attribs;
      // Hugo leaves only the fragment of a link to a page that it does not write.
      const url = (href ?? src ?? "").replace(/^(?:#.*)?$/, "/dead");
      urls.set(alt ?? DomUtils.textContent(element), new URL(url, address));
    }
  }
  return urls;
}

function contentAt(url, out, base, mayRedirect) {
  if (url.protocol === "data:") return Buffer.from(url.pathname.replace(/.*?,/, ""), "base64").toString();
  if (url.host !== "example.org" || !`${url.pathname}/`.startsWith(`${base}/`)) return "";
  const name = decodeURIComponent(url.pathname.slice(base.length));
  const endings = name.endsWith("/") ? ["index.html"] : ["", ".html", ...(mayRedirect ? ["/index.html"] : [])];
  const file = endings
    .map((ending) => out + name + ending)
    .find((each) => fs.existsSync(each) && fs.statSync(each).isFile());
  // A source file that is only copied is no page.
  return file && !file.endsWith(".md") ? fs.readFileSync(file, "utf8") : "";
}
