// Finds the link that each of today's was in a commit: by its place in its page, or by text that moved.
import { type Check, isProblem } from "../checks/index.js";
import { withoutDestinations } from "../markdown/index.js";
import type { Settings } from "../options.js";
import type { LintedFile } from "../project/index.js";
import { filesWithNavigation } from "../sites/index.js";
import { groupBy } from "../util/group-by.js";
import { lastNameOf, sharedEnding } from "../util/paths.js";
import { splitLines } from "../util/text.js";
import type { Baseline } from "../workspace/index.js";
import { type LinkRecord, linksAt, type OldLink, recordOf, textIn } from "./old-links.js";

/** Two links with the same sign are one. */
type Sign = (link: LinkRecord, isOld: boolean) => string;

/** The part of a dead link that stays when `../` is added to it. */
const endOf = ({ destination }: LinkRecord): string => /#.*/.exec(destination)?.[0] ?? lastNameOf(destination);

const SAME_LINK: Sign[] = [
  ({ destination, lineText }) => `${destination} ${lineText}`,
  ({ destination, text }) => `${destination} ${text}`,
];
const MOVED_WITH_NEW_PATH: Sign = (link) => `${endOf(link)} ${withoutDestinations(link.lineText)}`;

/** Each old link stands for one of today's. */
export function oldLinksOf(
  checks: Check[],
  file: LintedFile,
  baseline: Baseline,
  settings: Settings,
): Map<Check, OldLink> {
  const path = file.location?.file ?? "";
  const open = new Map(checks.map((check) => [check, recordOf(check, file)]));
  const pairs = new Map<Check, OldLink>();
  const unpaired = (): LinkRecord[] => [...open].filter(([check]) => isProblem(check)).map(([, record]) => record);
  function pairWith(oldLinks: OldLink[], signs: Sign[]): void {
    const free = new Set(oldLinks);
    for (const signOf of signs) {
      if (unpaired().length === 0) return;
      const bySign = groupBy(free, (link) => [signOf(link, true)]);
      for (const [check, record] of open) {
        const old = bySign.get(signOf(record, false))?.shift();
        if (!old) continue;
        open.delete(check);
        free.delete(old);
        pairs.set(check, old);
      }
    }
  }

  pairWith(linksAt(baseline, path, settings), [...SAME_LINK, ...signsOfPlace(textIn(baseline.files, path), file)]);
  const arrivals = unpaired();
  if (arrivals.length === 0) return pairs;
  // A link that is new on its page may have come along with the page, or with a section.
  const ends = [...new Set(arrivals.map(endOf))];
  const sources = lostLinesOf(baseline, file)
    .flatMap(({ page, lost }) => (page !== path && ends.some((end) => lost.includes(end)) ? page : []))
    .sort((a, b) => sharedEnding(b, path) - sharedEnding(a, path));
  const departed = sources.flatMap((page) => linksThatLeft(page, arrivals, file, baseline, settings));
  pairWith(departed, [...SAME_LINK, MOVED_WITH_NEW_PATH]);
  return pairs;
}

/** The lines that each page or file of navigation has lost since a baseline. */
function lostLinesOf(baseline: Baseline, { location, document }: LintedFile): { page: string; lost: string }[] {
  function lostFrom(page: string): string {
    const now = groupBy(splitLines(textIn(location?.files, page)).entries(), ([, line]) => [line]);
    return splitLines(textIn(baseline.files, page))
      .filter((line) => !now.get(line)?.pop())
      .join("\n");
  }
  return baseline.files.remember(lostLinesOf, String(document.isSettings), {
    compute: () =>
      (document.isSettings ? filesWithNavigation(baseline.files) : baseline.changedPages())
        .map((page) => ({ page, lost: lostFrom(page) }))
        .filter(({ lost }) => lost !== ""),
    sizeOf: (pages) => pages.reduce((sum, { lost }) => sum + lost.length, 0),
  });
}

/** A link whose text was edited has the same destination, and the same unchanged line above it or below it. */
function signsOfPlace(oldText: string, file: LintedFile): Sign[] {
  const [old, now] = [splitLines(oldText), [...file.document.frontMatterLines, ...file.document.source()]];
  const [inOld, inNow] = [new Set(old), new Set(now)];
  return [-1, 1].map((direction) => ({ destination, line }, isOld) => {
    const [lines, others] = isOld ? [old, inNow] : [now, inOld];
    const isKept = (text: string | undefined): boolean =>
      text === undefined || (text.trim() !== "" && others.has(text));
    let index = line - 1 + direction;
    while (!isKept(lines[index])) index += direction;
    return `${destination} ${lines[index]}`;
  });
}

/** The old links of a page that end as one of `arrivals` does, if the page has fewer of them now. */
function linksThatLeft(
  page: string,
  arrivals: LinkRecord[],
  { location }: LintedFile,
  baseline: Baseline,
  settings: Settings,
): OldLink[] {
  const [then, now] = [textIn(baseline.files, page), textIn(location?.files, page)];
  const fewer = new Set(arrivals.map(endOf).filter((end) => then.split(end).length > now.split(end).length));
  return fewer.size > 0 ? linksAt(baseline, page, settings).filter((link) => fewer.has(endOf(link))) : [];
}
