// A fence that is not closed, or a tag with no blank line below it, turns the headings after it into text.
import type { MissingAnchor } from "../checks/index.js";
import { readLinkedPage } from "../markdown/index.js";
import { nameOf, type Project, THIS_FILE } from "../project/index.js";
import { rendererOf } from "../sites/index.js";
import { splitLines } from "../util/text.js";
import { TEXT } from "../workspace/index.js";
import type { Advice, HiddenHeading } from "./types.js";

/** Undefined if the search has found where the link belongs. */
export function hiddenHeadingFor(
  { file, id }: MissingAnchor,
  { removal, suggestions: [best] }: Advice,
  project: Project,
): HiddenHeading | undefined {
  if (best && best.evidence !== "candidate") return undefined;
  const { location, linted, site } = project;
  const read = file === THIS_FILE || project.isPrivate(file) ? undefined : location?.files.read(file, TEXT);
  const text = file === THIS_FILE ? linted.source() : read?.kind === "read" ? read.value : "";
  const { key } = nameOf(id);
  // In code, a single `#` usually starts a comment.
  const isIt = ({ 1: marks = "", 2: title = "" }: RegExpExecArray): boolean =>
    (removal !== undefined || marks.length > 1) && nameOf(title).key === key;
  const found = key ? [...text.matchAll(/^ {0,3}(#{1,6}) +(.{1,300})$/gm)].find(isIt) : undefined;
  const parsed =
    found && readLinkedPage(text, rendererOf(site.rendering, file === THIS_FILE ? location?.file : file).dialect);
  if (!found || parsed?.kind !== "page") return undefined;
  const line = splitLines(text.slice(0, found.index)).length;
  const { headings, code, frontMatter } = parsed.page;
  if (line <= frontMatter.length || headings.some((each) => each.line === line)) return undefined;
  return { line, fenceLine: code.find((each) => each.line < line && line <= each.lastLine)?.line };
}
