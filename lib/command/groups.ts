// Links that one answer settles: those to the same missing place, and those with the same mistake.
import type { Report } from "../report/index.js";
import { groupBy } from "../util/group-by.js";
import type { CheckedFile } from "./check-file.js";

export interface LinkInFile {
  report: Report;
  page: CheckedFile;
}

export interface Group {
  name: string;
  /** One list for each missing place. */
  byPlace: LinkInFile[][];
}

export const reportsIn = (checked: CheckedFile[]): LinkInFile[] =>
  checked.flatMap((page) => page.reports.map((report) => ({ report, page })));

/** The largest come first. */
export function groupsOf(links: LinkInFile[]): Group[] {
  const places = [
    ...groupBy(links, ({ report: { missing }, page }) =>
      missing === undefined ? [] : [`${page.root.folder}\0${missing}`],
    ).values(),
  ];
  return Array.from(
    groupBy(places, (place) => [mistakeOf(place[0]?.report)]),
    ([name, byPlace]) => ({
      name: byPlace.length > 1 ? name : (byPlace[0]?.[0]?.report.missing ?? ""),
      byPlace,
    }),
  ).sort((a, b) => b.byPlace.flat().length - a.byPlace.flat().length);
}

/** First the broken links that have no fix, and then the suspects that have a candidate. */
export const questionsAbout = (links: LinkInFile[]): Group[] => [
  ...groupsOf(links.filter(({ report }) => report.verdict === "broken" && !report.fix)),
  ...groupsOf(links.filter(({ report }) => report.verdict === "suspect" && report.candidates?.length)),
];

/** `docs -> .` for a link to `docs/care/a.md` that probably means `care/a.md`. Failing a mistake, the missing place. */
function mistakeOf({ missing = "", candidates: [likeliest] = [] }: Partial<Report> = {}): string {
  if (!likeliest) return missing;
  const { file, id, asUrl } = likeliest.target;
  if (asUrl) return "an address that is read as a path";
  const fragment = id && `#${id}`;
  if (missing.includes("#") !== (id !== "") || !missing.endsWith(fragment)) return missing;
  const [before, after] = [missing.slice(0, missing.length - fragment.length).split("/"), file.split("/")];
  while (before.length > 0 && before.at(-1) === after.at(-1)) {
    before.pop();
    after.pop();
  }
  return before.length + after.length > 0 ? `${before.join("/") || "."} -> ${after.join("/") || "."}` : missing;
}
