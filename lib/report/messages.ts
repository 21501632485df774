// VS Code shows only `detail`, so each message says everything by itself.
import { type Check, isBareAddress, isNestedLink, isProblem, type MissingFile, type Problem } from "../checks/index.js";
import { destinationOf, type Link } from "../markdown/index.js";
import { EVIDENCE, type Evidence, type Finding, type Suggestion } from "../repair/index.js";
import type { Doubt } from "../sites/index.js";
import { percentDecode } from "../util/percent-encoding.js";
import type { Unreadable } from "../workspace/index.js";
import { fragmentFor, withFragment } from "./edits.js";
import { DEAD_ENDS, describeDoubt, describeHistoryFault, OBJECTIONS, SEARCH_FAILED, UNREADABLE } from "./reasons.js";
import { shown } from "./shown.js";

/** What history shows, with the new place after it if there is a fix, and by itself if there is none. */
const FACTS: Partial<Record<Evidence, [withPlace: string, alone: string]>> = {
  drift: [", now", ""],
  renamed: ["; it was renamed to", "; its heading was renamed"],
  rewritten: ["; its section became", "; its section has changed"],
  moved: ["; it moved to", "; it moved"],
  merged: ["; its text went to", "; its content went elsewhere"],
};

/** Their reasons go without saying. */
const OBVIOUS: Evidence[] = ["case", "spelling", "typo", "form", "scheme", "label", "candidate"];

const shownPathOf = ({ path }: Link): string => shown(percentDecode(path.value));
const fragmentOf = ({ fragment }: Link): string => `#${shown(percentDecode(fragment?.value ?? ""))}`;
const inFileOf = (link: Link): string => link.path.value && ` in ${shownPathOf(link)}`;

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
  const { site, decision } = finding;
  const start = (doubt ? "Suspect: " : "") + (site ? `On ${site}: ` : "");
  if (decision.kind === "fix") return start + describeFix(finding, decision.suggestion) + noteOnDefinition(finding);
  return (
    start + sentences(describeFacts(finding), askAbout(finding), describeObstacle(finding), ...caveats(finding, doubt))
  );
}

/** For a question that lists the candidates itself. */
export const describeKnown = (finding: Finding, doubt: Doubt | undefined): string =>
  sentences(describeFacts(finding), ...caveats(finding, doubt));

/** As in markdownlint's own messages, the last has no full stop. */
const sentences = (...all: (string | undefined)[]): string =>
  all.filter((each) => each !== undefined).reduce((text, next) => `${text}${text.endsWith("?") ? "" : "."} ${next}`);

const noteOnDefinition = ({ isUnusedDefinition }: Finding): string =>
  isUnusedDefinition ? " (no link uses this definition)" : "";

function caveats({ historyFault, hasFailed }: Finding, doubt: Doubt | undefined): (string | undefined)[] {
  // Users know that they have switched history off.
  const gap = historyFault?.kind === "switched off" ? undefined : historyFault;
  return [
    doubt && `It may work, since it ${describeDoubt(doubt)}`,
    hasFailed ? `There is no advice: ${SEARCH_FAILED}` : gap && `History is incomplete: ${describeHistoryFault(gap)}`,
  ];
}

/** Why a destination that a person has typed will not do. */
export function describeFailure(check: Check): string {
  if (isProblem(check)) return describeProblem(check);
  return `${describeContext(check)} ${check.kind === "unchecked" ? describeDoubt(check.doubt) : "cannot be checked"}`;
}

function describeFix(finding: Finding, fix: Suggestion): string {
  const { problem, newText } = finding;
  const destination = destinationFor(fix, problem);
  const text = newText === undefined ? "" : ` and the link's text becomes "${shown(newText)}"`;
  const [fact] = FACTS[fix.evidence] ?? [];
  const known = describeCase(finding, fix) ?? (fact && `${describeProblem(problem)}${fact} ${destination}`);
  if (known) return `${known}; --fix updates the link${text}`;
  const reason = text || OBVIOUS.includes(fix.evidence) ? text : ` (${EVIDENCE[fix.evidence].reason})`;
  const verb = problem.kind === "undefined reference" ? "links" : "changes";
  return `${describeProblem(problem)}; --fix ${verb} it to ${destination}${reason}`;
}

/** What is wrong, and what is known about why. */
function describeFacts(finding: Finding): string {
  const [best] = finding.suggestions;
  const facts = (best && describeCase(finding, best)) ?? describeProblem(finding.problem) + describeCause(finding);
  return facts + noteOnDefinition(finding);
}

function describeCause({ problem, removal, hiddenHeading, suggestions: [best] }: Finding): string {
  if (hiddenHeading) {
    const { line, fenceLine } = hiddenHeading;
    const around = fenceLine ? `the code block that starts on line ${fenceLine}` : "HTML or a comment";
    return `; the heading on line ${line} is inside ${around}`;
  }
  if (best?.section?.lacksSpace) {
    const { level, title, line } = best.section;
    return `; the heading "${"#".repeat(level)}${shown(title)}" on line ${line} lacks the space after its #`;
  }
  if (!removal) return (best && FACTS[best.evidence]?.[1]) ?? "";
  const { pageMovedTo, isOfSection, mayHaveMoved, hasNamesake, commit } = removal;
  if (hasNamesake) return "";
  const page = pageMovedTo === undefined ? "" : `the page moved to ${shown(pageMovedTo)}, but `;
  const what = problem.kind === "missing anchor" || isOfSection ? "its section" : "it";
  const step = commit?.slice(0, 7) ?? "an uncommitted change";
  return `; ${page}${what} was ${mayHaveMoved ? "moved or removed" : "removed"} in ${step}`;
}

function askAbout(finding: Finding): string | undefined {
  const { problem, suggestions } = finding;
  const [best] = suggestions;
  if (!best || finding.hiddenHeading || best.section?.lacksSpace || describeCase(finding, best)) return undefined;
  const names = suggestions
    .filter((each) => !each.whyUnreachable && !each.section?.lacksSpace)
    .map((each) => {
      // Beside `a.md#b`, a bare `#c` would be taken for an anchor of `a.md`.
      const leavesFile = each.path === "" && "link" in problem && problem.link.path.value !== "";
      return destinationFor(each, problem) + (leavesFile ? " on this page" : "");
    });
  const [last, ...others] = [...new Set(names)].reverse();
  return last && `Did you mean ${others.length > 0 ? `${others.reverse().join(", ")} or ` : ""}${last}?`;
}

/** Why the likeliest place gets no fix, if that is more than a lack of proof. */
function describeObstacle({ decision, removal, suggestions: [best], problem }: Finding): string | undefined {
  if (best?.whyUnreachable && (best.evidence !== "candidate" || removal))
    return `The project's file ${shown(best.path ?? "")} ${best.whyUnreachable}`;
  if (decision.kind !== "withheld") return undefined;
  if (decision.reason !== "dead end") {
    const objection = OBJECTIONS[decision.reason];
    return objection && `There is no fix, since ${objection}`;
  }
  const fragment = best?.id ? `#${shown(best.id)}` : "link" in problem ? fragmentOf(problem.link) : "";
  return `But ${DEAD_ENDS[best?.deadEnd ?? "unchecked"].replace("#", () => fragment)}`;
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

function describeCase({ problem, suggestions }: Finding, best: Suggestion): string | undefined {
  // To serve several sites, a fix may have taken another id of the section.
  if (
    best.evidence !== "case" ||
    (best.evidenceForFragment ?? "case") !== "case" ||
    best.id !== suggestions[0]?.id ||
    problem.kind === "undefined reference"
  )
    return undefined;
  const { link } = problem;
  const [typed, real] = [
    problem.kind === "missing file" ? shownPathOf(link) : fragmentOf(link),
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
  switch (problem.kind) {
    case "missing anchor":
      return `No anchor ${fragmentOf(link)}${inFileOf(link)}`;
    case "missing file":
      return isNestedLink(destinationOf(link))
        ? `${describeContext(problem)} is no address: a link was pasted inside a link, or its brackets are doubled`
        : `${shownPathOf(link)} ${describeMissing(problem)}`;
    case "unreadable file":
      return `${shownPathOf(link)} ${UNREADABLE[problem.reason]}`;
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
  if (isInRepository) return "is in the repository, but this link does not reach it on the site";
  return key !== undefined || meant !== undefined ? "leads to nothing on the site" : "does not exist";
}
