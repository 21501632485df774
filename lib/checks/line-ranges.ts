import type { Link } from "../markdown/index.js";
import { type Project, THIS_FILE } from "../project/index.js";
import { memoize } from "../util/memoize.js";
import type { Reader } from "../workspace/index.js";
import type { Check } from "./types.js";

/** A final line end starts no further line. */
const countLines = (text: string): number => text.split("\n").length - Number(text === "" || text.endsWith("\n"));

const ownLineCount = memoize((project: Project) => countLines(project.linted.text()), new WeakMap());
const LINE_COUNT: Reader<number> = { read: (text) => ({ kind: "read", value: countLines(text) }), sizeOf: () => 0 };

/** Compares a fragment such as `#L10-L20` with the length of its file. Returns undefined for any other fragment. */
export function checkLineRange(link: Link, file: string, project: Project): Check | undefined {
  const [, first, last = first] = project.site.rendering.renderer.lineRange?.exec(link.fragment?.value ?? "") ?? [];
  if (first === undefined) return undefined;
  const read = file === THIS_FILE ? undefined : project.location?.files.read(file, LINE_COUNT);
  if (read?.kind === "unreadable") return { kind: "skipped", link };
  const lineCount = read?.value ?? ownLineCount(project);
  const fits = Math.max(Number(first), Number(last)) <= lineCount;
  return fits ? { kind: "works", link, file, section: undefined } : { kind: "missing lines", link, lineCount };
}
