// Every message. VS Code shows only `detail`, so each says everything by itself.
import { MAX_FILE_MEGABYTES, type Problem } from "./files/index.js";
import type { BrokenLink, Finding, HeadingReference } from "./findings.js";
import type { OptionFault } from "./options.js";
import { percentDecode } from "./percent-encoding.js";
import type { Evidence } from "./repair/index.js";

const MAX_SHOWN_LENGTH = 200;
const INVISIBLE = /[\p{C}\p{Default_Ignorable_Code_Point}]|[^\P{Z} ]/gu;

export const WORDING = {
  byteOrderMark: " (not fixed: markdownlint misplaces fixes on line 1 after a byte-order mark)",
  complexPage: "No links were checked: this file is too complex to parse",
};

const REASONS: Record<Evidence, string> = {
  case: "",
  spelling: "",
  typo: "",
  text: " (the link's text matches that heading)",
  words: " (it has nearly the same words)",
  place: " (it is similar, and in this entry's place in the list)",
  twin: " (a list entry with the same fragment is repaired to it)",
};

const PROBLEMS: Record<Problem, string> = {
  missing: "does not exist",
  "not a file": "is not a regular file",
  "link loop": "is a loop of symbolic links",
  unreadable: "cannot be read",
  "too large": `is larger than ${MAX_FILE_MEGABYTES} MB`,
  "impossible name": "is not a possible file name",
  "too complex": "is too complex to parse",
};

/** Users' text, cut to length and with what is invisible in it escaped. */
function shown(text: string): string {
  const cut = text.length > MAX_SHOWN_LENGTH ? `${text.slice(0, MAX_SHOWN_LENGTH).replace(/\p{Cs}$/u, "")}…` : text;
  return cut.replace(INVISIBLE, (character) => `\\u{${character.codePointAt(0)?.toString(16).toUpperCase()}}`);
}

const anchor = (id: string): string => `#${shown(id)}`;

export const describeContext = (finding: Finding): string =>
  shown("link" in finding ? `${finding.link.path}#${finding.link.fragment}` : `[${finding.reference.label}]`);

export function describeFinding(finding: Finding): string {
  if (!finding.onSite) return describeFault(finding);
  const { site, outcome } = finding.onSite;
  const where = `the ${site.flavor.title} site that ${site.marker} marks`;
  const advice = `set "flavor": "${site.name}"`;
  return outcome === "works" && "link" in finding
    ? `${shown(percentDecode(`${finding.link.path}#${finding.link.fragment}`))} does not work on GitHub, but works on ${where}; ${advice}`
    : `${describeFault(finding)} (not fixed: ${where} may differ from GitHub; ${advice})`;
}

function describeFault(finding: Finding): string {
  if (finding.kind === "heading reference") return describeReference(finding);
  const fragment = anchor(percentDecode(finding.link.fragment));
  const file = shown(percentDecode(finding.link.path));
  if (finding.kind === "unreadable target") return `Cannot look for ${fragment}: ${file} ${PROBLEMS[finding.problem]}`;
  return describeBrokenLink(finding, fragment, file && ` in ${file}`);
}

function describeBrokenLink({ evidence, candidates }: BrokenLink, fragment: string, inFile: string): string {
  const named = candidates.map(anchor).join(", ");
  if (evidence === "case") return `${fragment} differs only in case from ${named}${inFile}`;
  const fault = `No anchor ${fragment}${inFile}`;
  if (evidence) return `${fault}; did you mean ${named}?${REASONS[evidence]}`;
  return named ? `${fault}; closest: ${named}` : fault;
}

function describeReference({ reference, candidates }: HeadingReference): string {
  const fault = `No definition for [${shown(reference.label.replaceAll("\n", " "))}]`;
  const named = candidates.map(anchor).join(", ");
  return candidates.length > 1
    ? `${fault}; several headings match: ${named}`
    : `${fault}; did you mean the heading ${named}?`;
}

export function describeOptionFault(fault: OptionFault): string {
  switch (fault.kind) {
    case "not an object":
      return 'The options must be an object, such as { "ignore_case": true }, not a list';
    case "unknown":
      return `Unknown option "${shown(fault.name)}"; the options are ${fault.known.join(", ")}`;
    case "wrong value": {
      const allowed = fault.allowed === "string" ? "a string" : `one of ${fault.allowed.map(describeValue).join(", ")}`;
      return `Option "${fault.name}" must be ${allowed}, not ${describeValue(fault.value)}`;
    }
    case "no such root":
      return `Option "root_path" must name a folder in the repository, relative to its root, not "${shown(fault.value)}"`;
    case "bad pattern":
      return `Option "${fault.name}" must be a valid regular expression (${shown(fault.reason)})`;
  }
}

function describeValue(value: unknown): string {
  if (typeof value === "string") return `"${shown(value)}"`;
  if (Array.isArray(value)) return "a list";
  return value && typeof value === "object" ? "an object" : shown(String(value));
}
