// One question: the links of a group as they are now, and what can be done about them.
import { type Candidate, type LineEdit, type LinkEditor, type Report, shown, type Target } from "../../report/index.js";
import { memoize } from "../../util/memoize.js";
import { type CheckedFile, checkFile } from "../check-file.js";
import type { Group } from "../groups.js";
import { counted, fixedText, type Paint, placeOf } from "../text.js";

const MAX_LINES_SHOWN = 5;
const CHARACTERS_AROUND = 50;

export interface OpenLink {
  page: CheckedFile;
  report: Report;
  editor: LinkEditor;
  /** The likeliest candidate for its missing place. */
  likeliest: Candidate | undefined;
}

export interface Question {
  links: [OpenLink, ...OpenLink[]];
  /** Its links have one mistake, and lead to several missing places. */
  hasSeveralPlaces: boolean;
  candidates: Candidate[];
  canUnlink: boolean;
}

/** What an answer does to one link, with a line that says so. Undefined if it cannot be done there. */
export type Effect = (link: OpenLink) => { edits: LineEdit[]; said: string } | undefined;

/** An earlier answer or another window may have changed the files. Undefined if nothing is left to ask. */
export function questionFor({ byPlace }: Group): Question | undefined {
  const checkAgain = memoize((page: CheckedFile) => checkFile(page, true));
  const places = byPlace
    .map((place) => {
      const isWanted = ({ verdict, missing }: Report): boolean =>
        verdict === place[0]?.report.verdict && missing === place[0].report.missing;
      const pages = [...new Set(place.map(({ page }) => checkAgain(page)))];
      const found = pages.flatMap((page) => page.reports.filter(isWanted).map((report) => ({ page, report })));
      const likeliest = found[0]?.report.candidates?.[0];
      return found.flatMap((each): OpenLink | [] =>
        each.report.editor ? { ...each, editor: each.report.editor, likeliest } : [],
      );
    })
    .filter(({ length }) => length > 0);
  const [first, ...others] = places.flat();
  if (!first) return undefined;
  return {
    links: [first, ...others],
    hasSeveralPlaces: places.length > 1,
    candidates: (first.report.candidates ?? []).slice(0, places.length > 1 ? 1 : undefined),
    canUnlink: places.flat().some(({ editor }) => editor.unlinking),
  };
}

const isSameTarget = (a: Target, b: Target): boolean => a.file === b.file && a.id === b.id && a.asUrl === b.asUrl;

/** Each link is written in the form that it needs from its own file. */
export const sendingTo =
  (targetOf: (link: OpenLink) => Target | undefined, paint: Paint): Effect =>
  (link) => {
    const {
      report: { candidates = [], range },
      editor,
    } = link;
    const target = targetOf(link);
    const fix = target && (candidates.find((each) => isSameTarget(each.target, target)) ?? editor.fixTo(target));
    return fix && range && { edits: [{ ...fix, line: range.line }], said: fixedText(fix, paint) };
  };

export const unlinking =
  (paint: Paint): Effect =>
  ({ editor, report }) =>
    editor.unlinking && { edits: editor.unlinking, said: `${paint("green", "Unlinked")} ${report.context}` };

export const placeOfLink = ({ page: { root, file }, report: { range } }: OpenLink): string =>
  placeOf({ file: root.relativePathOf(file), line: range?.line ?? 1, column: range?.column ?? 1 });

export function textOfQuestion(question: Question, paint: Paint): string {
  const { links, candidates, hasSeveralPlaces } = question;
  const [{ report, editor }] = links;
  const noun = report.verdict === "broken" ? "broken link" : "suspect";
  const lines = links
    .slice(0, MAX_LINES_SHOWN)
    .map((link) => `  ${paint("cyan", placeOfLink(link))} ${excerptOf(link)}`);
  const numbered = candidates.map(({ to, title, reason }, index) => {
    const others = hasSeveralPlaces ? ", and likewise for the others" : "";
    return `  ${paint("yellow", String(index + 1))}  ${shown(to)}${title && title !== to ? ` "${shown(title)}"` : ""}${others} ${paint("dim", `(${reason})`)}`;
  });
  return [
    `${counted(links.length, noun)}${hasSeveralPlaces ? " with one mistake, such as" : ""}: ${editor.problem}`,
    ...lines,
    ...(links.length > lines.length ? [`  and ${links.length - lines.length} more`] : []),
    ...(numbered.length > 0 ? ["", ...numbered] : []),
  ].join("\n");
}

function excerptOf({ report: { range }, editor: { lineText } }: OpenLink): string {
  const { column = 1, length = 0 } = range ?? {};
  const start = Math.max(0, column - 1 - CHARACTERS_AROUND);
  return (start > 0 ? "…" : "") + shown(lineText.slice(start).trim(), 2 * CHARACTERS_AROUND + length);
}

/** Only what can be done. */
export function answersTo({ candidates, hasSeveralPlaces, canUnlink }: Question): string {
  return [
    candidates.length > 0 && (candidates.length > 1 ? `1-${candidates.length}` : "1"),
    hasSeveralPlaces ? "e for each by itself" : "=DESTINATION",
    canUnlink && "u to unlink",
    "s to skip",
    "q to quit",
  ]
    .filter(Boolean)
    .join(", ");
}
