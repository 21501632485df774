// An editor may write the whole path that a file has on its author's machine.
import { namesIn } from "../util/paths.js";
import type { Files } from "../workspace/index.js";

/** `/Users/me/…`, `/home/me/…`, `C:\…` or `file:///…`. */
export const isOnAuthorsDisk = (path: string): boolean =>
  /^(?:file:\/|\/?[a-z]:[\\/]|\/(?:Users|home|mnt|workspaces?)\/)/i.test(path);

/** The longest end of such a path that is a file of the project. A bare `README.md` may be any project's. */
export function fileAtEndOf(path: string, files: Files): string | undefined {
  const names = namesIn(path.replaceAll("\\", "/"));
  const ends = names.slice(0, -1).map((_, start) => names.slice(start).join("/"));
  return ends.find((end) => !end.includes(":") && !namesIn(end).includes("..") && files.find(end).kind === "file");
}
