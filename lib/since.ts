// With the option `since`, tells the links that a branch broke from those that were broken before it.
import { doubtAbout, isProblem, type Problem, type Verdict } from "./checks/index.js";
import { judge } from "./judge.js";
import { destinationOf, documentFromSettings, documentFromText } from "./markdown/index.js";
import type { Settings } from "./options.js";
import { LintedFile, openProjects } from "./project/index.js";
import { groupBy } from "./util/group-by.js";
import { isMarkdown, lastNameOf, sharedEnding } from "./util/paths.js";
import { type Baseline, TEXT } from "./workspace/index.js";

const BYTES_PER_LINK = 500;

/** What a link is recognised by in another version of its page. Plain data, so that it can be cached. */
interface LinkRecord {
  line: string;
  text: string;
  destination: string;
  wasBroken: boolean;
}

type Sign = (link: LinkRecord) => string;

/** The part of a dead link that stays when `../` is added to it. */
const endOf: Sign = ({ destination }) => /#.*/.exec(destination)?.[0] ?? lastNameOf(destination);

/** What two links may have in common, from the surest sign that they are one to the weakest. */
const ACROSS_PAGES: Sign[] = [
  ({ destination, line }) => `${destination} ${line}`,
  ({ destination, text }) => `${destination} ${text}`,
  (link) => `${endOf(link)} ${link.text}`,
];
/** On its own page, a link may also have got a new text. */
const ON_ONE_PAGE: Sign[] = [...ACROSS_PAGES, ({ destination }) => destination];

/** The problems whose links were broken at the baseline too. Each old link stands for one of today's. */
export function olderProblems(
  verdicts: Verdict[],
  file: LintedFile,
  baseline: Baseline,
  settings: Settings,
): Problem[] {
  const path = file.location?.file ?? "";
  const open = new Map(verdicts.map((verdict) => [verdict, recordOf(verdict, file)]));
  const older: Problem[] = [];
  function pairWith(oldLinks: LinkRecord[], signs: Sign[]): void {
    const free = new Set(oldLinks);
    for (const signOf of signs) {
      const bySign = groupBy(free, (link) => [signOf(link)]);
      for (const [verdict, record] of open) {
        const old = bySign.get(signOf(record))?.shift();
        if (!old) continue;
        open.delete(verdict);
        free.delete(old);
        if (old.wasBroken && isProblem(verdict)) older.push(verdict);
      }
    }
  }

  pairWith(linksAt(baseline, path, settings), ON_ONE_PAGE);
  const arrivals = [...open].filter(([verdict]) => isProblem(verdict)).map(([, record]) => record);
  if (arrivals.length === 0) return older;
  // A link that is new on its page may have come along with the page, or with a section.
  const sources = baseline
    .changedPages()
    .filter((page) => page !== path)
    .sort((a, b) => sharedEnding(b, path) - sharedEnding(a, path));
  const departed = sources.flatMap((page) => linksThatLeft(page, arrivals, file, baseline, settings));
  pairWith(departed, ACROSS_PAGES);
  return older;
}

/** The old links of a page that end as one of `arrivals` does, if the page has fewer of them now. */
function linksThatLeft(
  page: string,
  arrivals: LinkRecord[],
  { location }: LintedFile,
  baseline: Baseline,
  settings: Settings,
): LinkRecord[] {
  const [then = "", now = ""] = [baseline.files, location?.files].map((files) => {
    const text = files?.find(page).kind === "file" ? files.read(page, TEXT) : undefined;
    return text?.kind === "read" ? text.value : "";
  });
  const fewer = new Set(arrivals.map(endOf).filter((end) => then.split(end).length > now.split(end).length));
  return fewer.size > 0 ? linksAt(baseline, page, settings).filter((link) => fewer.has(endOf(link))) : [];
}

function linksAt(baseline: Baseline, page: string, settings: Settings): LinkRecord[] {
  function compute(): LinkRecord[] {
    const text = baseline.files.find(page).kind === "file" ? baseline.files.read(page, TEXT) : undefined;
    if (text?.kind !== "read") return [];
    const file = new LintedFile(
      (isMarkdown(page) ? documentFromText : documentFromSettings)(text.value),
      baseline.locate(page),
    );
    const opened = openProjects(file, settings);
    const verdicts = opened.kind === "read" ? opened.value.flatMap((each) => judge(each, settings).verdicts) : [];
    // The copy frees the file's text, which slices of it would keep alive.
    return structuredClone(verdicts.map((verdict) => recordOf(verdict, file)));
  }
  const key = JSON.stringify([page, settings]);
  return baseline.files.remember(linksAt, key, { compute, sizeOf: ({ length }) => BYTES_PER_LINK * length });
}

function recordOf(verdict: Verdict, { document: { lines, frontMatterLines } }: LintedFile): LinkRecord {
  const [text, destination, { line }] =
    verdict.kind === "undefined reference"
      ? [verdict.reference.label, `[${verdict.reference.label}]`, verdict.reference.range]
      : [verdict.link.text, destinationOf(verdict.link), verdict.link.path.range];
  // A commit has no ignored files and no submodules, so we can't tell that a link into one ever worked.
  const { reason } = doubtAbout(verdict) ?? {};
  const wasBroken = isProblem(verdict) || reason === "ignored" || reason === "not checked out";
  return { line: lines[line - 1 - frontMatterLines.length]?.trim() ?? "", text, destination, wasBroken };
}
