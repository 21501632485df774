// VS Code shows only `detail`, so each message says everything by itself.
import type { Problem, UncheckedReason, UndefinedReference } from "../checks/index.js";
import { type Link, PARSE_LIMITS } from "../markdown/index.js";
import type { Advice, Danger, Evidence, Finding, Suggestion } from "../repair/index.js";
import { percentDecode } from "../util/percent-encoding.js";
import { MAX_FILE_MEGABYTES, type Unreadable } from "../workspace/index.js";
import { fragmentFor } from "./edits.js";
import { shown } from "./shown.js";

const REASONS: Partial<Record<Evidence, string>> = {
  "link moved": " (the link was moved here from another file)",
  "linked file": " (this page links to that file)",
  depth: " (the path differs only in its depth)",
  "name and anchor": " (no other file has that name and that anchor)",
  definition: " (the definition is right below that heading)",
  text: " (the link's text matches that heading)",
  words: " (it has nearly the same words)",
  place: " (it is similar, and in this entry's place in the list)",
  "same fragment": " (a list entry with the same fragment is repaired to it)",
};

const DANGERS: Record<Danger, string> = {
  "custom slugs": "this site makes its ids in a way that is not known",
  "standard input": "standard input may be a page of this project's site; set flavor",
  "not on all sites": "no one spelling works for every flavor",
  "byte-order mark": "markdownlint misplaces fixes on line 1 after a byte-order mark",
  "file not UTF-8": "this file is not UTF-8, and markdownlint would damage it",
  "not decoded": "the link or the heading has text that is not UTF-8",
  "heading lacks space": "lacks the space after its #",
};

const UNCHECKED: Record<UncheckedReason, string> = {
  template: "has a template in it",
  "not on disk": "is in another file, and other files are not read here",
  outside: "leads out of the repository or the site",
  "no such route": "is no known page of the site",
  "several pages": "could mean several pages",
  "may be generated": "has no source file, but the site may generate it",
  "not Markdown": "is not in a Markdown file",
  "unseen id": "may be made by code or by content that cannot be read",
  "custom slugs": "may be how this site spells the heading",
};

const SPLIT_IT = "split it, or skip these links with ignored_pattern";
const UNREADABLE: Record<Unreadable["reason"], string> = {
  "not a file": "is not a regular file",
  "link loop": "is a loop of symbolic links",
  "no access": "cannot be read",
  "too large": `is larger than ${MAX_FILE_MEGABYTES} MB; ${SPLIT_IT}`,
  "impossible name": "is not a possible file name",
  headings: `has more than ${PARSE_LIMITS.headings} headings; ${SPLIT_IT}`,
  length: `has more than ${PARSE_LIMITS.length} characters of text in one line or paragraph; break that up`,
  markup: "has paragraphs with thousands of *, _, [ or ` marks; break them up, or put them in code blocks",
};

const destinationOf = ({ path, fragment }: Link): string => path.value + (fragment ? `#${fragment.value}` : "");
const pathOf = ({ path }: Link): string => shown(percentDecode(path.value));
const fragmentOf = ({ fragment }: Link): string => `#${shown(percentDecode(fragment?.value ?? ""))}`;
const listOf = (problem: Problem, suggestions: Suggestion[]): string =>
  suggestions
    .map(({ url = "", path, id }) => {
      const keptFragment = path !== undefined && problem.kind === "missing anchor" ? fragmentOf(problem.link) : "";
      return shown(url + (path ?? "")) + (id === undefined ? keptFragment : `#${shown(fragmentFor(problem, id))}`);
    })
    .join(", ");

export const describeContext = (problem: Problem): string =>
  shown(problem.kind === "undefined reference" ? `[${problem.reference.label}]` : destinationOf(problem.link));

export const describeUnreadablePage = ({ reason }: Unreadable): string =>
  `No links were checked: this file ${UNREADABLE[reason]}`;

export function describeFinding(finding: Finding): string {
  const { problem, suggestions, decision } = finding;
  const where = finding.site ? `On ${finding.site}: ` : "";
  const section = suggestions[0]?.section;
  if (decision.kind === "unsafe" && section?.lacksSpace) {
    const heading = `the heading "${"#".repeat(section.level)}${shown(section.title)}" on line ${section.line}`;
    return `${where}${describeProblem(problem, { suggestions: [] })}; ${heading} ${DANGERS[decision.reason]}`;
  }
  const fault =
    where + describeProblem(problem, decision.kind === "fix" ? { suggestions: [decision.suggestion] } : finding);
  return decision.kind === "unsafe" ? `${fault} (not fixed: ${DANGERS[decision.reason]})` : fault;
}

function describeProblem(problem: Problem, advice: Advice): string {
  if (problem.kind === "undefined reference") return describeReference(problem, advice.suggestions);
  const { link } = problem;
  const inFile = link.path.value && ` in ${pathOf(link)}`;
  const isCase = advice.suggestions[0]?.evidence === "case";
  const aboutFile = (state: string): string =>
    `${link.fragment?.value && link.kind !== "image" ? `Cannot look for ${fragmentOf(link)}: ` : ""}${pathOf(link)} ${state}`;
  switch (problem.kind) {
    case "missing anchor":
      return isCase
        ? `${fragmentOf(link)} differs only in case from ${listOf(problem, advice.suggestions)}${inFile}`
        : `No anchor ${fragmentOf(link)}${inFile}${describeAdvice(problem, advice)}`;
    case "missing file":
      return isCase
        ? `${pathOf(link)} differs only in case from ${listOf(problem, advice.suggestions)}`
        : aboutFile("does not exist") + describeAdvice(problem, advice);
    case "not checked":
      return `Not checked: ${shown(percentDecode(destinationOf(link)))} ${UNCHECKED[problem.reason]}`;
    case "missing lines":
      return `No lines ${fragmentOf(link)}${inFile}; the file ends at line ${problem.lineCount}`;
    case "unreadable file":
      return aboutFile(UNREADABLE[problem.reason]);
  }
}

function describeAdvice(problem: Problem, { suggestions, removal }: Advice): string {
  const named = listOf(problem, suggestions);
  const evidence = suggestions[0]?.evidence;
  if (removal) {
    const what = problem.kind === "missing anchor" ? "its section" : "it";
    const step = removal.commit?.slice(0, 7) ?? "an uncommitted change";
    return `; ${what} was removed in ${step}${named && `, and its text is now in ${named}`}`;
  }
  if (evidence === undefined) return "";
  if (evidence === "candidate") return `; closest: ${named}`;
  if (evidence === "renamed") return `; it was renamed to ${named}`;
  if (evidence === "moved") return `; it moved to ${named}`;
  return `; did you mean ${named}?${REASONS[evidence] ?? ""}`;
}

function describeReference(problem: UndefinedReference, suggestions: Suggestion[]): string {
  const fault = `No definition for [${shown(problem.reference.label.replaceAll("\n", " "))}]`;
  const named = listOf(problem, suggestions);
  return suggestions.length > 1
    ? `${fault}; several headings match: ${named}`
    : `${fault}; did you mean the heading ${named}?`;
}
