// Microsoft Learn keeps a removed page alive by its source path, in files that the repository's root names.
import { folderOf, followPath, relativePath } from "../../util/paths.js";
import type { MovedSource } from "../layout.js";
import { listAt, textAt, textsAt } from "../settings/data.js";
import type { SiteFolder } from "../settings/site-folder.js";

const SETTINGS = ".openpublishing.publish.config.json";
const USUAL_FILE = ".openpublishing.redirection.json";

/** By the path in lower case, since Learn ignores case. */
export function learnRedirects(site: SiteFolder): Map<string, MovedSource> {
  const fromRoot = (file: string): string => relativePath(site.folder, file);
  const files = [USUAL_FILE, ...textsAt(site.data(fromRoot(SETTINGS)), "redirection_files")];
  return new Map(
    files.flatMap((file) =>
      listAt(site.data(fromRoot(file)), "redirections").flatMap((rule): [string, MovedSource][] => {
        const [relative, absolute] = [textAt(rule, "source_path"), textAt(rule, "source_path_from_root")];
        const source = relative === undefined ? followPath(absolute ?? "", "") : followPath(relative, folderOf(file));
        return source ? [[source.toLowerCase(), { cause: file, url: textAt(rule, "redirect_url") ?? "" }]] : [];
      }),
    ),
  );
}
