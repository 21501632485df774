// Links that one answer would settle: those to the same missing place, and those with the same mistake.
import type { Report } from "../report/index.js";
import { folderOf } from "../util/paths.js";

/** The same for all links of a group. */
export function groupOf({ missing = "", candidates: [likeliest] = [] }: Report, file: string): string {
  const mistake = likeliest && mistakeBetween(likeliest.from, likeliest.to);
  return mistake ? `${folderOf(file)}/: ${mistake}` : missing;
}

/** ` -> ../` for `care/a.md` and `../care/a.md`. Undefined unless only the start of the path differs. */
function mistakeBetween(from: string, to: string): string | undefined {
  const [before, after] = [from, to].map((destination) => destination.split("/")) as [string[], string[]];
  if (from.startsWith("#") || before.at(-1) !== after.at(-1)) return undefined;
  while (before.length > 0 && before.at(-1) === after.at(-1)) {
    before.pop();
    after.pop();
  }
  const startOf = (names: string[]): string => names.map((name) => `${name}/`).join("");
  return `${startOf(before)} -> ${startOf(after)}`;
}
