import { frontMatterRe } from "markdownlint-rule-helpers";
import { splitLines } from "../util/text.js";

/** The helpers' pattern also matches in the middle of a file, where looking for it takes quadratic time. */
const FRONT_MATTER = new RegExp(frontMatterRe, `${frontMatterRe.flags}y`);

/** The lines that the host would remove as front matter, with the blank lines after it. */
export function frontMatterOf(text: string, stickyPattern: RegExp = FRONT_MATTER): string[] {
  stickyPattern.lastIndex = 0;
  const lines = splitLines(stickyPattern.exec(text)?.[0] ?? "");
  return lines.at(-1) === "" ? lines.slice(0, -1) : lines;
}
