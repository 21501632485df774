// The redirects that a site's host makes, from the files that Netlify, Cloudflare Pages and Vercel read.
import { foldersUpFrom, joinPath, relativePath } from "../../util/paths.js";
import { percentDecode } from "../../util/percent-encoding.js";
import { splitLines } from "../../util/text.js";
import type { Layout, UrlPattern } from "../layout.js";
import { type Data, listAt, parseData, textAt } from "../settings/data.js";
import type { SiteFolder } from "../settings/site-folder.js";

interface RedirectRule {
  from: string | undefined;
  to: string | undefined;
  status: string | undefined;
}

/** `/*` or `/(.*)`. It only serves a "not found" page, and keeps no link alive. */
const CATCH_ALL = /^\/(?:\*|:\w+\*|(?::\w+)?\(.*)$/;

function dataIn(text: string, format: "toml" | "yaml"): Data {
  const parsed = text ? parseData(text, format) : { data: {} };
  return "data" in parsed ? parsed.data : {};
}

const READERS: Record<string, (text: string) => RedirectRule[]> = {
  _redirects: (text) =>
    splitLines(text)
      .map((line) => line.trim().split(/\s+/))
      .map(([from, ...rest]) => ({ from, to: rest[0], status: rest.find((word) => /^\d{3}/.test(word)) })),
  "netlify.toml": (text) =>
    listAt(dataIn(text, "toml"), "redirects").map((rule) => ({
      from: textAt(rule, "from"),
      to: textAt(rule, "to"),
      status: textAt(rule, "status"),
    })),
  "vercel.json": (text) => {
    const data = dataIn(text, "yaml");
    const rules = ["redirects", "rewrites"].flatMap((key) => listAt(data, key));
    return rules.map((rule) => ({
      from: textAt(rule, "source"),
      to: textAt(rule, "destination"),
      status: textAt(rule, "statusCode"),
    }));
  },
};

/** Where a site may have files for its host. */
export const hostFoldersOf = (site: SiteFolder, { contentFolders, staticFolders = [] }: Layout): string[] => [
  ...new Set([...foldersUpFrom(site.folder), ...staticFolders, ...contentFolders.slice(0, 1)]),
];

export function hostRedirects(site: SiteFolder, layout: Layout): UrlPattern[] {
  const { base = "" } = layout;
  return hostFoldersOf(site, layout).flatMap((folder) =>
    Object.entries(READERS).flatMap(([name, read]) => {
      const file = joinPath(folder, name);
      return read(site.text(relativePath(site.folder, file))).flatMap(({ from = "", to = "", status }) => {
        const pattern = percentDecode(from.startsWith(`${base}/`) ? from.slice(base.length) : from);
        const destination =
          to.startsWith(`${base}/`) && !to.startsWith("//") ? percentDecode(to.slice(base.length)) : undefined;
        return pattern.startsWith("/") && !CATCH_ALL.test(pattern) && !status?.startsWith("4")
          ? { pattern, cause: file, destination }
          : [];
      });
    }),
  );
}
