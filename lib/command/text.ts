// The result as people read it.
import { styleText } from "node:util";
import { type Fix, shown, withoutLogCommands } from "../report/index.js";
import { groupBy } from "../util/group-by.js";
import type { Arguments } from "./arguments.js";
import type { LostUrls } from "./lost-urls.js";
import type { Located, Result } from "./result.js";
import { shownPath } from "./roots.js";
import type { Output } from "./terminal.js";

const MAIN_CAUSES = 3;
const MAX_SUSPECTS_SHOWN = 10;
const MAX_MENTIONS_SHOWN = 50;

type Colour = "cyan" | "green" | "red" | "yellow" | "dim";
export type Paint = (colour: Colour, text: string) => string;

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;

export const placeOf = ({ file, line, column }: Omit<Located, "message">): string =>
  `${shownPath(file)}:${line}:${column}`;

export const paintFor =
  (output: Output): Paint =>
  (colour, text) =>
    output.hasColors?.() ? styleText(colour, text, { validateStream: false }) : text;

export const fixedText = ({ from, to, newText }: Pick<Fix, "from" | "to" | "newText">, paint: Paint): string =>
  `${paint("green", "Fixed")} ${shown(from)} -> ${shown(to)}${newText === undefined ? "" : `, with the text "${shown(newText)}"`}`;

export const lineAt = (place: string, text: string, paint: Paint): string => `${paint("cyan", place)} ${text}`;

export const fixedLines = ({ fixed }: Result, paint: Paint): string[] =>
  fixed.flatMap(({ fix, ...entry }) => (fix ? lineAt(placeOf(entry), fixedText(fix, paint), paint) : []));

export function textOfResult(result: Result, args: Arguments, paint: Paint): string {
  const lineFor = (entry: Located, text: string): string => lineAt(placeOf(entry), text, paint);

  const fixed = fixedLines(result, paint);
  const findings = result.findings.map((entry) =>
    lineFor(entry, (entry.severity === "warning" ? `${paint("yellow", "Warning:")} ` : "") + entry.message),
  );
  // With `report_unchecked`, they are findings already.
  const listed = new Set(result.findings.map((entry) => lineFor(entry, entry.message)));
  const dimmed = (entries: Located[]): string[] =>
    entries
      .filter((entry) => !listed.has(lineFor(entry, entry.message)))
      .map((entry) => lineFor(entry, paint("dim", entry.message)));
  const suspects = dimmed(args.unchecked ? result.suspects : sampleOf(result.suspects));
  const unchecked = dimmed(args.unchecked ? result.unchecked : []);
  const summary = [
    countsLine(result, args, paint),
    ...causesLine(counted(result.suspects.length, "suspect"), result.suspects, args, true),
    ...causesLine(`${result.unchecked.length} not checked`, result.unchecked, args),
    ...leftOutLine(result),
    ...result.notes.map((note) => paint("yellow", note)),
  ];
  const blocks = [
    ...(args.review ? [] : [suspects, unchecked, fixed, findings]),
    ...result.lostUrls.flatMap(adviceOn),
    mentionLines(result, paint),
    summary,
  ].filter(({ length }) => length > 0);
  return `${withoutLogCommands(blocks.map((lines) => lines.join("\n")).join("\n\n"))}\n`;
}

function adviceOn({ site, urls, redirects: { place, lines } }: LostUrls): string[][] {
  const indented = (line: string): string => `  ${shown(line, Infinity)}`;
  const lost = urls.map(({ from, to, canRedirect }) =>
    to === null
      ? `${from} (no page took its place)`
      : `${from} -> ${to}${canRedirect ? "" : " (only the host can redirect it)"}`,
  );
  return [
    [`The ${site} site no longer serves ${counted(urls.length, "URL")}:`, ...lost.map(indented)],
    lines.length > 0 ? [`To redirect the old URLs, add this to ${place}:`, ...lines.map(indented)] : [],
  ];
}

function mentionLines({ mentions }: Result, paint: Paint): string[] {
  if (mentions.length === 0) return [];
  const lines = mentions.slice(0, MAX_MENTIONS_SHOWN).map(({ file, line, from, to }) => {
    const fate = to === null ? "(no page took its place)" : `-> ${shown(to)}`;
    return `  ${paint("cyan", `${shownPath(file)}:${line}`)} ${shown(from)} ${fate}`;
  });
  const rest = mentions.length - lines.length;
  return [
    "These lines still have the old path of a page:",
    ...lines,
    ...(rest > 0 ? [`  and ${rest} more, which --json lists`] : []),
  ];
}

function countsLine({ counts, findings }: Result, { fix, diff }: Arguments, paint: Paint): string {
  const fixable = findings.filter((each) => each.fix).length;
  const broken = paint(counts.broken > counts.fixed ? "red" : "green", `${counts.broken} broken`);
  return [
    `${counted(counts.files, "file")}, ${counted(counts.links, "internal link")}: ${broken}, ${counts.fixed} fixed.`,
    fixable > 0 && !fix && `${diff ? "The patch repairs" : "--fix would repair"} ${fixable}.`,
    counts.questions > 0 && `--review would ask ${counted(counts.questions, "question")}.`,
    counts.older > 0 && `Not shown: ${counted(counts.older, "link")} that failed before this branch.`,
  ]
    .filter(Boolean)
    .join(" ");
}

/** Some sites have a thousand suspects that are all fine. */
const sampleOf = (suspects: Result["suspects"]): Located[] =>
  [...groupBy(suspects, ({ group, candidates }) => (candidates.length > 0 ? [group] : [])).values()]
    .sort((a, b) => b.length - a.length)
    .slice(0, MAX_SUSPECTS_SHOWN)
    .flatMap((group) => group.slice(0, 1));

function causesLine(
  title: string,
  all: (Located & { cause: string })[],
  args: Arguments,
  withExample: boolean = false,
): string[] {
  if (all.length === 0) return [];
  const causes = [...groupBy(all, ({ cause }) => [cause])].sort(([, a], [, b]) => b.length - a.length);
  const main = causes
    .slice(0, MAIN_CAUSES)
    .map(
      ([cause, { length, 0: first }]) =>
        `${length} ${cause}${withExample && first ? ` (first at ${placeOf(first)})` : ""}`,
    );
  const others = causes.slice(MAIN_CAUSES).flatMap(([, entries]) => entries).length;
  const parts = [...main, ...(others > 0 ? [counted(others, "other")] : [])];
  return [`${title}: ${parts.join(", ")}.${args.unchecked ? "" : " --unchecked lists them."}`];
}

function leftOutLine({ leftOut }: Result): string[] {
  const total = leftOut.reduce((sum, { files }) => sum + files, 0);
  const parts = leftOut.map(({ by, files }) => `${files} by ${by}`);
  return total > 0 ? [`${counted(total, "file")} left out: ${parts.join(", ")}.`] : [];
}
