import { memoize } from "../../util/memoize.js";
import { folderOf, joinPath, namesIn } from "../../util/paths.js";
import type { Entry, Form, Layout } from "../layout.js";
import { Literal } from "../settings/literal.js";
import type { SiteFolder } from "../settings/site-folder.js";
import { entryFor } from "./entries.js";
import { urls } from "./forms.js";

// The TOML parser tells no positions, so only the usual way to write this table is read.
const TABLE = /^\[output\.html\.redirect\][\s\S]*?(?=^\[|(?![\s\S]))/m;
const REDIRECT = /^[ \t]*"([^"\\\r\n]+)"[ \t]*=[ \t]*"([^"\\\r\n]+)"/dgm;

/** The destinations in `[output.html.redirect]`. Each starts at the folder of the URL that it redirects. */
export function mdbookEntries(site: SiteFolder, layout: Layout, content: string): Entry[] {
  const { 0: table = "", index = 0 } = TABLE.exec(site.text()) ?? {};
  const links = urls({ ...layout, hrefOf: ({ path }) => ({ url: path }) }, "html");
  const formIn = memoize(
    (folder: string): Form => ({ ...links, page: joinPath(content, ...namesIn(folder), "index.md") }),
  );
  return [...table.matchAll(REDIRECT)].flatMap(({ 1: from = "", 2: to = "", indices }) => {
    const start = index + (indices?.[2]?.[0] ?? 0);
    const place = { file: site.at(site.marker ?? "") ?? "", start, end: start + to.length, quote: '"' };
    return entryFor(new Literal(to, { ...place, syntax: "program" }), formIn(folderOf(from)));
  });
}
