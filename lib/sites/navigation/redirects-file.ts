import { joinPath, relativePath } from "../../util/paths.js";
import type { Entry, Layout } from "../layout.js";
import { hostFoldersOf } from "../published/index.js";
import { Literal } from "../settings/literal.js";
import type { SiteFolder } from "../settings/site-folder.js";
import { urls } from "./forms.js";

/** The second path of `/old /new 301`, unless it has a placeholder such as `:splat`. Parameters may lie between the two. */
const DESTINATION = /^[ \t]*([^\s#]\S*)(?:[ \t]+\w+=\S+)*[ \t]+(\/[^\s:*/][^\s:*]*)(?!\S)/dgm;

export function redirectsFileEntries(site: SiteFolder, layout: Layout): Entry[] {
  const form = urls(layout, "html");
  return hostFoldersOf(site, layout).flatMap((folder) => {
    const file = joinPath(folder, "_redirects");
    return Array.from(
      site.text(relativePath(site.folder, file)).matchAll(DESTINATION),
      ({ 1: redirectFrom, 2: url = "", indices }) => {
        const [start = 0, end = 0] = indices?.[2] ?? [];
        return {
          literal: new Literal(url, { file, start, end, quote: "", syntax: "encoded URL" }),
          form,
          redirectFrom,
        };
      },
    );
  });
}
