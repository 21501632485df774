import { type Problem, rangeOf } from "../checks/index.js";
import type { RuleError } from "../public-types.js";
import type { Suggestion } from "../repair/index.js";
import { isPercentEncoded, percentEncode } from "../util/percent-encoding.js";

/** Invisible characters, and those that can end or change a destination, an `href` or a table cell. */
const UNSAFE_IN_FRAGMENT = /[\p{C}\p{Z}\p{Default_Ignorable_Code_Point}()[\]{}<>"'`|&%#\\]/u;

/** A suggestion's id, with the renderer's prefix if the author wrote that. */
export function fragmentFor(problem: Problem, { id }: Suggestion): string {
  return problem.kind === "missing anchor" && !id.startsWith(problem.prefix) ? problem.prefix + id : id;
}

export function editFor(problem: Problem, suggestion: Suggestion): RuleError["fixInfo"] {
  const id = fragmentFor(problem, suggestion);
  const typed = problem.kind === "undefined reference" ? "" : (problem.link.fragment?.value ?? "");
  const fragment = UNSAFE_IN_FRAGMENT.test(id) || isPercentEncoded(typed) ? percentEncode(id) : id;
  const { column, length } = rangeOf(problem);
  if (problem.kind === "undefined reference") {
    return { editColumn: column, deleteCount: length, insertText: `(#${fragment})` };
  }
  // Replacing all the text after `#` makes the host drop MD051's edit to the same link. An insertion would add to it.
  return { editColumn: column + 1, deleteCount: length - 1, insertText: fragment };
}
