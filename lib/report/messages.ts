// VS Code shows only `detail`, so each message says everything by itself.
import type { MissingAnchor, MissingFile, Problem, UndefinedReference } from "../checks/index.js";
import { type Link, PARSE_LIMITS } from "../markdown/index.js";
import type { Danger, Evidence, Finding, Suggestion } from "../repair/index.js";
import { percentDecode } from "../util/percent-encoding.js";
import { MAX_FILE_MEGABYTES, type Unreadable } from "../workspace/index.js";
import { fragmentFor } from "./edits.js";
import { shown } from "./shown.js";

const REASONS: Partial<Record<Evidence, string>> = {
  definition: " (the definition is right below that heading)",
  text: " (the link's text matches that heading)",
  words: " (it has nearly the same words)",
  place: " (it is similar, and in this entry's place in the list)",
  "same fragment": " (a list entry with the same fragment is repaired to it)",
};

const DANGERS: Record<Danger, string> = {
  "byte-order mark": "markdownlint misplaces fixes on line 1 after a byte-order mark",
  "file not UTF-8": "this file is not UTF-8, and markdownlint would damage it",
  "not decoded": "the link or the heading has text that is not UTF-8",
  "heading lacks space": "lacks the space after its #",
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
    .map(({ path = "", id }) => shown(path) + (id === undefined ? "" : `#${shown(fragmentFor(problem, id))}`))
    .join(", ");

export const describeContext = (problem: Problem): string =>
  shown(problem.kind === "undefined reference" ? `[${problem.reference.label}]` : destinationOf(problem.link));

export const describeUnreadablePage = ({ reason }: Unreadable): string =>
  `No links were checked: this file ${UNREADABLE[reason]}`;

export function describeFinding({ problem, suggestions, decision }: Finding): string {
  const fault = describeProblem(problem, suggestions);
  if (decision.kind === "fix" || decision.kind === "no fix") return fault;
  if (decision.kind === "unsafe") {
    const section = suggestions[0]?.section;
    if (!section?.lacksSpace) return `${fault} (not fixed: ${DANGERS[decision.reason]})`;
    return `${describeProblem(problem, [])}; the heading "${"#".repeat(section.level)}${shown(section.title)}" on line ${section.line} ${DANGERS[decision.reason]}`;
  }
  const { generator, marker, flavor } = decision.site;
  const site = `the ${generator.title} site that ${marker} marks`;
  const advice = `set "flavor": "${flavor}"`;
  return decision.kind === "works on site" && problem.kind !== "undefined reference"
    ? `${shown(percentDecode(destinationOf(problem.link)))} does not work on GitHub, but works on ${site}; ${advice}`
    : `${fault} (not fixed: ${site} may differ from GitHub; ${advice})`;
}

function describeProblem(problem: Problem, suggestions: Suggestion[]): string {
  switch (problem.kind) {
    case "missing anchor":
      return describeMissingAnchor(problem, suggestions);
    case "missing file":
      return describeMissingFile(problem, suggestions);
    case "unreadable file":
      return `Cannot look for ${fragmentOf(problem.link)}: ${pathOf(problem.link)} ${UNREADABLE[problem.reason]}`;
    case "undefined reference":
      return describeReference(problem, suggestions);
  }
}

function describeMissingAnchor(problem: MissingAnchor, suggestions: Suggestion[]): string {
  const { link } = problem;
  const inFile = link.path.value && ` in ${pathOf(link)}`;
  const named = listOf(problem, suggestions);
  const evidence = suggestions[0]?.evidence;
  if (evidence === "case") return `${fragmentOf(link)} differs only in case from ${named}${inFile}`;
  const fault = `No anchor ${fragmentOf(link)}${inFile}`;
  if (evidence === undefined) return fault;
  return evidence === "candidate"
    ? `${fault}; closest: ${named}`
    : `${fault}; did you mean ${named}?${REASONS[evidence] ?? ""}`;
}

function describeMissingFile(problem: MissingFile, suggestions: Suggestion[]): string {
  const fault = `Cannot look for ${fragmentOf(problem.link)}: ${pathOf(problem.link)} does not exist`;
  if (suggestions.length === 0) return fault;
  const named = listOf(problem, suggestions);
  return suggestions[0]?.evidence === "case"
    ? `${pathOf(problem.link)} differs only in case from ${named}`
    : `${fault}; did you mean ${named}?`;
}

function describeReference(problem: UndefinedReference, suggestions: Suggestion[]): string {
  const fault = `No definition for [${shown(problem.reference.label.replaceAll("\n", " "))}]`;
  const named = listOf(problem, suggestions);
  return suggestions.length > 1
    ? `${fault}; several headings match: ${named}`
    : `${fault}; did you mean the heading ${named}?`;
}
