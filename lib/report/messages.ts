// VS Code shows only `detail`, so each message says everything by itself.
import { type Check, isBareAddress, isProblem, type MissingFile, type Problem } from "../checks/index.js";
import { destinationOf, type Link } from "../markdown/index.js";
import { EVIDENCE, type Evidence, type Finding, type Suggestion } from "../repair/index.js";
import type { Doubt } from "../sites/index.js";
import { percentDecode } from "../util/percent-encoding.js";
import type { Unreadable } from "../workspace/index.js";
import { fragmentFor, withFragment } from "./edits.js";
import { DEAD_ENDS, describeDoubt, describeHistoryFault, OBJECTIONS, SEARCH_FAILED, UNREADABLE } from "./reasons.js";
import { shown } from "./shown.js";

const AS_FACT: Partial<Record<Evidence, string>> = {
  drift: ", now",
  renamed: "; it was renamed to",
  rewritten: "; its section became",
  moved: "; it moved to",
  merged: "; its text went to",
};
/** Their reasons go without saying. */
const OBVIOUS: Evidence[] = ["case", "spelling", "typo", "form", "scheme", "label", "candidate"];

const pathOf = ({ path }: Link): string => shown(percentDecode(path.value));
const fragmentOf = ({ fragment }: Link): string => `#${shown(percentDecode(fragment?.value ?? ""))}`;
const inFileOf = (link: Link): string => link.path.value && ` in ${pathOf(link)}`;

export const describeContext = (check: Check): string =>
  shown(check.kind === "undefined reference" ? `[${check.reference.label}]` : destinationOf(check.link));

export const describeUnchecked = (check: Check, doubt: Doubt): string =>
  `Not checked: ${"link" in check ? shown(percentDecode(destinationOf(check.link))) : describeContext(check)} ${describeDoubt(doubt)}`;

export const describeUnreadablePage = ({ reason }: Unreadable): string =>
  `No links were checked: this file ${UNREADABLE[reason]}`;

export const describeUnloadableLibrary = (name: string): string =>
  `No links were checked: the library ${name} could not be loaded. It must be installed, and needs Node 20.19 or 22.12 ` +
  "and up, which VS Code has from 1.100. Yarn Plug'n'Play needs Node 22.15";

/** A suspect has a doubt. */
export function describeFinding(finding: Finding, doubt?: Doubt): string {
  const { site, isUnusedDefinition, newText } = finding;
  const problem = describeCase(finding) ?? describeProblem(finding.problem) + describeAdvice(finding);
  if (doubt) return `Suspect: ${site ? `On ${site}: ` : ""}${problem} (it may work: it ${describeDoubt(doubt)})`;
  return [
    site && `On ${site}:`,
    problem + (finding.decision.kind === "fix" && !namesTheFix(finding) ? "; --fix updates the link" : ""),
    newText !== undefined && `and the link's text becomes "${shown(newText)}"`,
    isUnusedDefinition && "(no link uses this definition)",
    describeRefusal(finding),
    describeGap(finding),
  ]
    .filter(Boolean)
    .join(" ");
}

/** What is wrong and what history knows, for a question that lists the candidates itself. */
export function describeKnown(finding: Finding, doubt: Doubt | undefined): string {
  const {
    problem,
    removal,
    suggestions: [best],
  } = finding;
  const isExplained = removal || (best && (best.evidence in AS_FACT || best.section?.lacksSpace));
  const known = describeCase(finding) ?? describeProblem(problem) + (isExplained ? describeAdvice(finding) : "");
  const facts = [known, describeGap(finding)].filter(Boolean).join(" ");
  return doubt ? `${facts}\nIt may work after all: it ${describeDoubt(doubt)}.` : facts;
}

/** Why a destination that a person has typed will not do. */
export function describeFailure(check: Check): string {
  if (isProblem(check)) return describeProblem(check);
  return `${describeContext(check)} ${check.kind === "unchecked" ? describeDoubt(check.doubt) : "cannot be checked"}`;
}

/** The others name the new place as a fact, as in "it was renamed to #b". */
function namesTheFix(finding: Finding): boolean {
  const evidence = suggestionsOf(finding)[0]?.evidence;
  return !describeCase(finding) && (evidence === undefined || !(evidence in AS_FACT));
}

/** Users know that they have switched history off, so that is told only where it costs a fix. */
function describeGap({ historyFault, decision }: Finding): string | undefined {
  const costsFix = decision.kind === "withheld" && decision.reason === "history unreadable";
  if (!historyFault || decision.kind === "fix" || (historyFault.kind === "switched off" && !costsFix)) return undefined;
  return `(history is incomplete: ${describeHistoryFault(historyFault)})`;
}

function describeRefusal({ decision, suggestions: [best], problem, hasFailed }: Finding): string | undefined {
  if (hasFailed) return `(${SEARCH_FAILED})`;
  if (decision.kind === "fix") return undefined;
  if (decision.kind === "no fix" || decision.reason === "heading lacks space") return "(--fix leaves it)";
  if (decision.reason === "unreachable") return `(--fix leaves it: that file ${best?.whyUnreachable})`;
  if (decision.reason !== "dead end") return `(--fix leaves it: ${OBJECTIONS[decision.reason]})`;
  const fragment = best?.id ? `#${shown(best.id)}` : "link" in problem ? fragmentOf(problem.link) : "";
  return `(--fix leaves it: ${DEAD_ENDS[best?.deadEnd ?? "unchecked"].replace("#", () => fragment)})`;
}

function destinationFor({ url = "", path, id, asUrl, asLabel }: Suggestion, problem: Problem): string {
  if (asUrl) return shown(asUrl);
  if (asLabel) return `[${describeContext(problem)}]`;
  if (path && "link" in problem && problem.link.hasRawSpace) return shown(path.replaceAll(" ", "%20"));
  const file = shown(url + (path ?? ""));
  if (id !== undefined) return withFragment(file, shown(fragmentFor(problem, id)));
  // Without its fragment, a link to the linted file itself would be shown as nothing.
  const showsFragment = problem.kind === "missing anchor" || (problem.kind === "missing file" && file === "");
  return showsFragment ? file + fragmentOf(problem.link) : file;
}

const suggestionsOf = ({ decision, suggestions }: Finding): Suggestion[] =>
  decision.kind === "fix" ? [decision.suggestion] : suggestions;

function describeCase(finding: Finding): string | undefined {
  const { problem, suggestions } = finding;
  const [best] = suggestionsOf(finding);
  // To serve several sites, a fix may have taken another id of the section.
  if (
    best?.evidence !== "case" ||
    (best.evidenceForFragment ?? "case") !== "case" ||
    best.id !== suggestions[0]?.id ||
    problem.kind === "undefined reference"
  )
    return undefined;
  const { link } = problem;
  const [typed, real] = [
    problem.kind === "missing file" ? pathOf(link) : fragmentOf(link),
    destinationFor(best, problem),
  ];
  // `é` may be one character, or an `e` and an accent.
  const difference = typed.normalize() === real.normalize() ? "its Unicode form" : "case";
  return `${typed} differs only in ${difference} from ${real}${problem.kind === "missing file" ? "" : inFileOf(link)}`;
}

function describeProblem(problem: Problem): string {
  if (problem.kind === "undefined reference")
    return `No definition for [${shown(problem.reference.label.replaceAll("\n", " "))}]`;
  const { link } = problem;
  const lookingFor = link.fragment?.value && link.kind !== "image" ? `Cannot look for ${fragmentOf(link)}: ` : "";
  switch (problem.kind) {
    case "missing anchor":
      return `No anchor ${fragmentOf(link)}${inFileOf(link)}`;
    case "missing file":
      return `${lookingFor}${pathOf(link)} ${describeMissing(problem)}`;
    case "unreadable file":
      return `${lookingFor}${pathOf(link)} ${UNREADABLE[problem.reason]}`;
    case "wrong section":
      return `${fragmentOf(link)}${inFileOf(link)} now leads to ${shown(problem.leadsTo)}; it was written for ${shown(problem.writtenFor)}`;
    case "missing lines":
      return `No lines ${fragmentOf(link)}${inFileOf(link)}; the file ends at line ${problem.lineCount}`;
  }
}

function describeMissing({ whyUnpublished, key, meant, link, isInRepository, doubt }: MissingFile): string {
  if (doubt?.reason === "outside") return "is outside the repository or the site";
  if (link.hasRawSpace) return "has a space in it, so this is no link";
  if (link.include) return "cannot be included, since it does not exist";
  if (isBareAddress(link.path.value)) return "is read as a path, since it lacks https://";
  if (/^[\w.+-]+@[\w-]+\.[a-z.]+$/i.test(link.path.value) && link.kind !== "image")
    return "is read as a path, since it lacks mailto:";
  if (whyUnpublished) return `is not published: the file ${whyUnpublished}`;
  if (key !== undefined || meant !== undefined) return "leads to nothing on the site";
  return isInRepository ? "is in the repository, but this link does not reach it on the site" : "does not exist";
}

function describeAdvice(finding: Finding): string {
  const { problem, removal, decision } = finding;
  const suggestions = suggestionsOf(finding);
  const named = suggestions.map((each) => destinationFor(each, problem)).join(", ");
  const [best] = suggestions;
  if (removal && decision.kind !== "fix") {
    const moved = removal.pageMovedTo === undefined ? "" : `the page moved to ${shown(removal.pageMovedTo)}, but `;
    const what = moved + (problem.kind === "missing anchor" || removal.isOfSection ? "its section" : "it");
    const step = removal.commit?.slice(0, 7) ?? "an uncommitted change";
    return `; ${what} was removed in ${step}${named && `, and its text is now in ${named}`}`;
  }
  if (!best) return "";
  if (best.section?.lacksSpace) {
    const { level, title, line } = best.section;
    return `; the heading "${"#".repeat(level)}${shown(title)}" on line ${line} ${OBJECTIONS["heading lacks space"]}`;
  }
  if (AS_FACT[best.evidence]) return `${AS_FACT[best.evidence]} ${named}`;
  if (decision.kind === "fix") {
    const reason = finding.newText === undefined && !OBVIOUS.includes(best.evidence) && EVIDENCE[best.evidence].reason;
    return `; --fix ${problem.kind === "undefined reference" ? "links" : "changes"} it to ${named}${reason ? ` (${reason})` : ""}`;
  }
  return problem.kind === "undefined reference" && suggestions.length > 1
    ? `; several headings match: ${named}`
    : `; closest: ${named}`;
}
