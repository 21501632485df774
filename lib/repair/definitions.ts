// Some authors give each heading a label, as in `## Rationale` with `[why]: #rationale` below it.
// When the heading is renamed, the definition's place still says which one it means.
import type { Check } from "../checks/index.js";
import { type Link, linesThatUse, type Page } from "../markdown/index.js";
import { indexOf, nameOf, type Project, THIS_FILE } from "../project/index.js";
import type { Section } from "../renderers/index.js";
import { groupBy } from "../util/group-by.js";
import { type Finder, found, NONE } from "./types.js";

/** A definition that has a heading to itself. */
interface Label {
  link: Link;
  heading: Section;
  /** The line of the next heading. */
  sectionEnd: number;
  /** It is on the very next line, and is not the end of the file, where definitions go anyway. */
  isAttached: boolean;
}

export function findByDefinition(checks: Check[], project: Project): Finder {
  if (!checks.some((each) => each.kind === "missing anchor" && isOwnDefinition(each.link))) return () => NONE;
  const { page } = project;
  const labels = new Map(labelsIn(page, project.ownAnchors().sections).map((label) => [label.link, label]));
  const working = checks.filter(
    (each) => each.kind === "works" && each.section && each.section === labels.get(each.link)?.heading,
  );
  const isHabit = working.length > 0 || [...labels.values()].filter(({ isAttached }) => isAttached).length > 1;

  return (problem) => {
    const label = labels.get(problem.link);
    if (!label || problem.kind !== "missing anchor") return NONE;
    if (!isHabit && (!label.isAttached || servesItsOwnSection(label, page))) return NONE;
    const { heading } = label;
    const titled = indexOf(problem.anchors).titled(nameOf(problem.link.text));
    if (titled.length > 0 && !titled.some(({ section }) => section === heading)) return NONE;
    return found({ file: THIS_FILE, id: heading.ids[0], section: heading }, "definition");
  };
}

const isOwnDefinition = ({ kind, path }: Link): boolean => kind === "definition" && path.value === "";

/** A definition that only its own section uses is kept near its use, and leads somewhere else. */
function servesItsOwnSection({ link, heading, sectionEnd }: Label, page: Page): boolean {
  const uses = linesThatUse(link, page);
  return uses.length > 0 && uses.every((line) => line >= heading.line && line < sectionEnd);
}

function labelsIn(page: Page, sections: Section[]): Label[] {
  const definitions = page.links.filter(({ kind }) => kind === "definition");
  const byLine = groupBy(definitions, ({ path }) => [path.range.line]);
  const headings = new Map(sections.filter(({ level }) => level > 0).map((section) => [section.line, section]));

  return page.headings.flatMap(({ line, lastLine }, position) => {
    const run: Link[] = [];
    let next = lastLine + 1;
    for (; byLine.has(next) || page.lines[next - 1]?.trim() === ""; next++) run.push(...(byLine.get(next) ?? []));
    const [link, ...others] = run;
    const heading = headings.get(line);
    if (!heading || !link || !isOwnDefinition(link) || others.some(isOwnDefinition)) return [];
    const sectionEnd = page.headings[position + 1]?.line ?? Infinity;
    return { link, heading, sectionEnd, isAttached: byLine.has(lastLine + 1) && next <= page.lines.length };
  });
}
