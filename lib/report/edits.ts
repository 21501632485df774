import type { Problem } from "../checks/index.js";
import { isOnePiece, type Link, type TextPlace } from "../markdown/index.js";
import type { RuleError } from "../public-types.js";
import { type Choice, type Suggestion, TOP_OF_PAGE } from "../repair/index.js";
import { isPercentEncoded, percentDecode, percentEncode } from "../util/percent-encoding.js";

/** Invisible characters, and those that can end or change a destination, an `href` or a table cell. */
const UNSAFE = /[\p{C}\p{Z}\p{Default_Ignorable_Code_Point}()[\]{}<>"'`|&%#\\]/u;
const UNSAFE_IN_PATH = new RegExp(`${UNSAFE.source}|[?:]`, "gu");

/** A suggestion's id, with the renderer's prefix if the author wrote that. */
export function fragmentFor(problem: Problem, id: string): string {
  return problem.kind === "missing anchor" && id && !id.startsWith(problem.prefix) ? problem.prefix + id : id;
}

/** The top of a page is `page.md`, or `#` from within it. */
export const withFragment = (path: string, fragment: string): string =>
  path && fragment === TOP_OF_PAGE ? path : `${path}#${fragment}`;

const encodeFragment = (id: string, like: string): string =>
  UNSAFE.test(id) || isPercentEncoded(like) ? percentEncode(id) : id;

/** Letters outside ASCII are encoded if the author's were. */
function encodePath(path: string, { path: { value: like } }: Link): string {
  const safe = path.replace(UNSAFE_IN_PATH, percentEncode);
  return /%[89a-f][\da-f]/i.test(like) ? safe.replace(/[^\0-\x7F]+/g, percentEncode) : safe;
}

/** Markdown needs no escape for brackets that come in pairs. */
const escapePath = (path: string): string =>
  path
    .replace(/\([^()<>\\&]*\)|[()<>\\&]/g, (found) => (found.length > 1 ? found : `\\${found}`))
    .replace(/[\s%#?]/g, percentEncode);

const queryOf = ({ path }: Link): string => /\?.*/.exec(path.value)?.[0].replace(/[\s()<>"'|]/g, percentEncode) ?? "";

type Edit = Required<NonNullable<RuleError["fixInfo"]>>;

export interface Fix {
  edit: Edit;
  /** The text that the edit deletes. */
  replaced: string;
  /** The destination as it is typed, and as it will be. */
  from: string;
  to: string;
  /** Set if the link's text changes too. */
  newText: string | undefined;
}

/** `line` is the text of the link's line. */
export function fixFor(problem: Problem, { suggestion, newText }: Choice, line: string): Fix {
  const edit = editOfDestination(problem, suggestion, line);
  const link = "link" in problem ? problem.link : undefined;
  const textPlace = newText === undefined ? undefined : link?.textPlace;
  const whole = textPlace ? withText(edit, newText ?? "", textPlace, line) : edit;
  return {
    ...destinationsAround(edit, link, line),
    edit: whole,
    replaced: line.slice(whole.editColumn - 1, whole.editColumn - 1 + whole.deleteCount),
    newText: textPlace && newText,
  };
}

function destinationsAround(edit: Edit, link: Link | undefined, line: string): Pick<Fix, "from" | "to"> {
  const [start, end] = [edit.editColumn - 1, edit.editColumn - 1 + edit.deleteCount];
  const parts = link && isOnePiece(link) ? [link.path.range, (link.fragment ?? link.path).range] : [];
  const before = line.slice(Math.min(start, ...parts.map(({ column }) => column - 1)), start);
  const after = line.slice(end, Math.max(end, ...parts.map(({ column, length }) => column - 1 + length)));
  return { from: before + line.slice(start, end) + after, to: before + edit.insertText + after };
}

const withText = (edit: Edit, text: string, { column, end }: TextPlace, line: string): Edit => ({
  editColumn: column,
  deleteCount: edit.editColumn + edit.deleteCount - column,
  insertText: text + line.slice(end - 1, edit.editColumn - 1) + edit.insertText,
});

function editOfDestination(problem: Problem, suggestion: Suggestion, line: string): Edit {
  const { id, path, url = "", asUrl, asLabel, isRaw } = suggestion;
  if (problem.kind === "undefined reference") {
    const { column, length } = problem.reference.range;
    return { editColumn: column, deleteCount: length, insertText: `(#${encodeFragment(id ?? "", "")})` };
  }
  const { link } = problem;
  const fragment = id === undefined ? undefined : encodeFragment(fragmentFor(problem, id), link.fragment?.value ?? "");
  const { column, length } = link.path.range;
  const fragmentLength = link.fragment?.range.length ?? 0;
  const typed = line.slice(column - 1, column - 1 + length);
  if (asUrl && !link.setting)
    return {
      editColumn: column,
      deleteCount: length + fragmentLength,
      insertText: asUrl.replace(/[\s()<>"'|]/g, percentEncode),
    };
  if (asLabel) return { editColumn: column - 1, deleteCount: length + 2, insertText: `[${typed}]` };
  if (link.setting) {
    const newPath = link.setting.isUrl ? path && url + encodePath(path, link) + queryOf(link) : path;
    if (asUrl)
      return { editColumn: column, deleteCount: length + fragmentLength, insertText: link.setting.escape(asUrl) };
    const [oldPath, newFragment] = [link.path.value, fragment ?? link.fragment?.value ?? TOP_OF_PAGE];
    const value = withFragment(newPath ?? (link.setting.isUrl ? oldPath : percentDecode(oldPath)), newFragment);
    return { editColumn: column, deleteCount: length + fragmentLength, insertText: link.setting.escape(value) };
  }
  if (link.include) return { editColumn: column, deleteCount: length, insertText: path ?? typed };
  if (path === undefined) {
    // Replacing all the text after `#` makes the host drop MD051's edit to the same link. An insertion would add to it.
    return {
      editColumn: (link.fragment?.range.column ?? column) + 1,
      deleteCount: fragmentLength - 1,
      insertText: fragment ?? "",
    };
  }
  // Jekyll compares the path in its tags with the names of files.
  const isFileName = link.closing !== undefined && link.syntax !== "url template";
  const newPath = url + (isFileName ? path : isRaw ? escapePath(path) : encodePath(path, link)) + queryOf(link);
  if (fragment === undefined) return { editColumn: column, deleteCount: length, insertText: newPath };
  const closing = line.slice(column - 1 + length).slice(0, link.closing?.length ?? 0);
  return {
    editColumn: column,
    deleteCount: length + closing.length + fragmentLength,
    insertText: withFragment(newPath + closing, fragment),
  };
}
