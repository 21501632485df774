// What a visitor finds on a built site, on a host that adds `.html` or `/` and reads `_redirects`.
import fs from "node:fs";
import path from "node:path";
import { DomUtils, parseDocument } from "htmlparser2";
import { PAGE_MARK } from "./garden.js";
import { BASE } from "./sites.js";

const ORIGIN = "https://example.org";
const MAX_REDIRECTS = 5;

export class BuiltSite {
  #pages = new Map();
  #redirects;

  constructor(out) {
    for (const file of fs.readdirSync(out, { recursive: true, encoding: "utf8" })) {
      if (!file.endsWith(".html") || /(?:^|\/)(?:404|print|toc)\b/.test(file)) continue;
      if (!fs.statSync(path.join(out, file)).isFile()) continue;
      const html = fs.readFileSync(path.join(out, file), "utf8");
      const elements = DomUtils.findAll(() => true, parseDocument(html));
      const refresh = elements.find(({ attribs }) => attribs["http-equiv"] === "refresh")?.attribs.content;
      this.#pages.set(`${BASE}/${file}`, {
        url: `${BASE}/${file}`,
        html,
        ids: elements.map(({ attribs }) => attribs.id),
        links: elements.flatMap(({ name, attribs }) => (name === "a" && attribs.href) || []),
        redirect: refresh?.replace(/^.*?url=/i, ""),
      });
    }
    const list = path.join(out, "_redirects");
    const rules = fs.existsSync(list) ? fs.readFileSync(list, "utf8").split("\n") : [];
    this.#redirects = new Map(rules.map((rule) => rule.split(/\s+/)).map(([from, to]) => [from, to]));
  }

  /** Of its pages, and of its redirects if those are wanted. */
  urls(withRedirects) {
    const pages = [...this.#pages.values()].filter(({ html, redirect }) =>
      redirect ? withRedirects : html.includes(PAGE_MARK),
    );
    const fromList = [...this.#redirects.keys()].filter((url) => withRedirects && url.startsWith("/"));
    return [...pages.map(({ url }) => url.replace(/index\.html$/, "")), ...fromList];
  }

  serves(href, from = "/", redirects = 0) {
    const url = new URL(href, ORIGIN + from);
    if (url.origin !== ORIGIN) return true;
    const name = decodeURIComponent(url.pathname);
    const endings = name.endsWith("/") ? ["index.html"] : ["", ".html", "/index.html"];
    const page = endings.map((ending) => this.#pages.get(name + ending)).find(Boolean);
    const next = page ? page.redirect : this.#redirects.get(url.pathname.replace(/\.html$/, ""));
    if (next) return redirects < MAX_REDIRECTS && this.serves(next, page?.url ?? from, redirects + 1);
    return page !== undefined && (url.hash === "" || page.ids.includes(decodeURIComponent(url.hash.slice(1))));
  }

  /** `sidebar` is in the HTML of each page that has one. The home pages need none. */
  faults(sidebar = "") {
    const pages = [...this.#pages.values()].filter(({ html }) => html.includes(PAGE_MARK));
    return pages.flatMap(({ url, html, links }) => [
      ...links
        .filter((href) => !/print\.html$/.test(href) && !this.serves(href, url))
        .map((href) => `${url} links to ${href}`),
      ...(html.includes(sidebar) || /^\/\w+\/(?:de\/)?index/.test(url) ? [] : [`${url} has no sidebar`]),
    ]);
  }
}
