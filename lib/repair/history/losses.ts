// Finds the step in which a file or a section was lost, and what it became in that step.
import { indexOf, type Project, THIS_FILE } from "../../project/index.js";
import type { Section } from "../../renderers/index.js";
import { lastNameOf } from "../../util/paths.js";
import { type Heirs, heirsOfSection } from "./heirs.js";
import { absorberOf, findAmong, heirsOfFile, heirsOfFolder } from "./moved-files.js";
import type { Chapter } from "./outline.js";
import type { Pages } from "./pages.js";
import { shareKept } from "./passages.js";
import type { Revision } from "./revision.js";
import { LIMITS, THRESHOLDS } from "./thresholds.js";
import type { Step, Timeline, Version } from "./timeline.js";

/** A file or a folder, or a section of a file. */
export interface Place {
  file: string;
  id?: string | undefined;
}

export interface Loss extends Heirs<Place> {
  step: Step;
}

export interface Past {
  timeline: Timeline;
  pages: Pages;
  project: Project;
}

export function sectionIn(version: Version, id: string, timeline: Timeline): Section | undefined {
  const anchors = timeline.anchorsOf(version);
  return anchors && (anchors.ids.get(id) ?? anchors.ids.get(indexOf(anchors).inOtherCase(id) ?? id));
}

export function lossOfPath(path: string, { timeline, project }: Past): Loss | undefined {
  const [deletion] = timeline.changesTo(path);
  // If the newest change did not delete the file, a merge did.
  const last = deletion?.after ?? deletion?.before;
  if (!deletion || !last) {
    const step = timeline.lastStepBelow(path);
    return step && lossIn(step, heirsOfFolder(path, step, timeline), (file) => ({ file }));
  }

  const { step } = deletion;
  function* searches(deleted: Version): Generator<Heirs<Version>> {
    yield heirsOfFile(deleted, step, timeline);
    // A moved file often leaves a note behind, which is deleted later.
    const [, second, third, fourth] = timeline.changesTo(path);
    for (const earlier of [second, third, fourth])
      if (earlier?.before) yield heirsOfFile(earlier.before, earlier.step, timeline);
    // Or it is copied in one commit, and deleted in another.
    const sameName = project.filesNamed(lastNameOf(path)).flatMap((each) => timeline.current(each) ?? []);
    yield findAmong(deleted, sameName, timeline);
    yield absorberOf(deleted, step, timeline);
  }
  return lossIn(step, firstWithHeir(searches(last)), ({ path: file }) => ({ file }));
}

export function lossOfSection(file: string, id: string, past: Past): Loss | undefined {
  const { timeline, pages } = past;
  for (const change of pages.lineageOf(file)) {
    const section = change.before && sectionIn(change.before, id, timeline);
    if (!section) continue;
    // If the section outlived its newest change, a merge took it.
    const outlived = change.after?.blob ? sectionIn(change.after, id, timeline) : undefined;
    const page = pages.revisionOf(
      outlived ? { ...change, before: change.after, after: timeline.current(file) } : change,
    );
    const lost = page?.before.find((each) => each.section.line === (outlived ?? section).line);
    if (!page || !lost) return undefined;

    const others = (): Revision[] =>
      pages.revisionsIn(change.step).filter(({ after }) => after[0]?.file !== page.after[0]?.file);
    const heirs = heirsOfSection(lost, page, others);
    // A section that has moved with its id keeps it.
    const placeOf = ({ file, section: { ids } }: Chapter): Place => ({ file, id: ids.includes(id) ? id : ids[0] });
    return lossIn(change.step, heirs.heir ? heirs : firstWithHeir([heirs, copiesOf(lost, past)]), placeOf);
  }
  return undefined;
}

/** A section may be copied to a linked page in one commit, and deleted in another. */
function copiesOf(lost: Chapter, { project, pages, timeline }: Past): Heirs<Chapter> {
  const copies = project
    .linkedPages()
    .filter((file) => file !== THIS_FILE && file !== lost.file)
    .slice(0, LIMITS.filesInCommit)
    .flatMap((file) => timeline.current(file) ?? [])
    .filter((version) => sectionIn(version, lost.section.ids[0] as string, timeline))
    .flatMap((version) => pages.outlineOf(version) ?? [])
    .filter(
      ({ title, wholeText }) => title === lost.title && shareKept(lost.wholeText(), wholeText()) >= THRESHOLDS.heir,
    );
  return copies.length === 1 ? { heir: copies[0], candidates: [] } : { heir: undefined, candidates: copies };
}

/** Failing an heir, the first candidates that were found. */
function firstWithHeir<Heir>(searches: Iterable<Heirs<Heir>>): Heirs<Heir> {
  let candidates: Heir[] = [];
  for (const found of searches) {
    if (found.heir) return found;
    if (candidates.length === 0) candidates = found.candidates;
  }
  return { heir: undefined, candidates };
}

function lossIn<Heir>(step: Step, { heir, candidates }: Heirs<Heir>, placeOf: (heir: Heir) => Place): Loss {
  return { step, heir: heir === undefined ? undefined : placeOf(heir), candidates: candidates.map(placeOf) };
}
