// Code, comments and settings name pages too. These are the lines that still have a page's old path.
import { documentFromSettings } from "../markdown/index.js";
import { DEFAULT_SETTINGS } from "../options.js";
import { LintedFile, openProject } from "../project/index.js";
import { Historian } from "../repair/index.js";
import { wholeRepository } from "../sites/index.js";
import { memoize } from "../util/memoize.js";
import { folderOf, followPath } from "../util/paths.js";
import { splitLines } from "../util/text.js";
import { type Baseline, type Location, TEXT } from "../workspace/index.js";
import type { Root } from "./roots.js";

export interface Mention {
  /** From the working directory. */
  file: string;
  line: number;
  /** Paths from the repository's root. `to` is null if the page was deleted, or if it is not clear where it went. */
  from: string;
  to: string | null;
}

const END_OF_LONGER_PATH = /[\p{L}\p{N}_./-]{0,500}$/u;
const LONGER_NAME = /^\.?[\p{L}\p{N}_-]/u;

/** `isWanted` tests the paths that the pages had. */
export function oldPathsIn(
  root: Root,
  location: Location,
  baseline: Baseline,
  isWanted: (file: string) => boolean,
): Mention[] {
  const { files } = location;
  const gone = baseline.changedPages().filter((page) => isWanted(page) && files.find(page).kind === "missing");
  const linted = new LintedFile(documentFromSettings(""), location);
  const project = openProject(linted, wholeRepository(location), DEFAULT_SETTINGS);
  if (gone.length === 0 || project.kind !== "read") return [];
  const history = new Historian(project.value);
  const successorOf = memoize((page: string) => history.successorOfFile(page)?.file ?? null);

  /** `./docs/a.md` and `/blob/main/docs/a.md` name `docs/a.md`. `mydocs/a.md` and `old/docs/a.md`, if that exists, do not. */
  function names(page: string, before: string, after: string, file: string): boolean {
    const [start = ""] = END_OF_LONGER_PATH.exec(before.slice(-500)) ?? [];
    const isAtRoot = /^(?:\.{0,2}\/)*$/.test(start);
    const exists = (folder: string): boolean => files.find(followPath(start + page, folder) ?? page).kind === "file";
    const mayBeIt = isAtRoot || (start.endsWith("/") && page.includes("/"));
    return mayBeIt && !LONGER_NAME.test(after) && !["", folderOf(file)].some(exists);
  }
  function hasPath(text: string, page: string, file: string): boolean {
    for (let at = text.indexOf(page); at >= 0; at = text.indexOf(page, at + 1))
      if (names(page, text.slice(0, at), text.slice(at + page.length), file)) return true;
    return false;
  }

  return root.trackedFilesWith(gone).flatMap((file) => {
    const text = files.find(file).kind === "file" ? files.read(file, TEXT) : undefined;
    if (text?.kind !== "read") return [];
    const pages = gone.filter((page) => text.value.includes(page));
    return splitLines(text.value).flatMap((line, index) =>
      pages
        .filter((page) => hasPath(line, page, file))
        .map((from) => ({ file: root.relativePathOf(file), line: index + 1, from, to: successorOf(from) })),
    );
  });
}
