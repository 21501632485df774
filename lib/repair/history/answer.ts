// Turns a trace into a finder's answer.
import type { BrokenLink } from "../../checks/index.js";
import { indexOf, nameOf, THIS_FILE } from "../../project/index.js";
import { folderOf, isFolderPage, lastNameOf } from "../../util/paths.js";
import { isFrozenAsRelease, isInOtherLanguage } from "../editions.js";
import type { Evidence } from "../evidence.js";
import { type Answer, NONE, type Place } from "../types.js";
import type { Survivor } from "./follow.js";
import type { OldPages } from "./old-pages.js";
import type { Timeline } from "./timeline.js";
import type { Trace } from "./trace.js";
import type { Address } from "./types.js";

export function answerFrom(trace: Trace | undefined, problem: BrokenLink, { timeline }: OldPages): Answer {
  if (!trace) return NONE;
  const placesOf = (addresses: Address[], reason: string): Place[] =>
    addresses.flatMap((each) => placeToday(each, timeline) ?? []).map((place) => ({ ...place, reason }));
  const [fate] = trace.fates;
  if (fate?.kind === "deleted")
    return {
      kind: "deleted",
      commit: fate.commit,
      mayHaveMoved: fate.candidates.length > 0,
      candidates: placesOf(fate.candidates, "some of the old text is there"),
    };

  const places = placesOf(
    trace.fates.flatMap((each) => (each.kind === "found" ? each.address : [])),
    "the link may have been written for it",
  );
  const [target] = places;
  const isDisputed = places.some(({ file, section }) => file !== target?.file || section !== target.section);
  if (!fate || !target || isDisputed || mayMeanNamesake(trace, fate)) return { kind: "ambiguous", candidates: places };
  // A translation may be an old copy of its original, and the link stays in it all the same.
  if (
    problem.kind === "missing anchor" &&
    isInOtherLanguage(timeline.pathOf(target.file), timeline.pathOf(problem.file), timeline.project.allFiles)
  )
    return NONE;
  const past = {
    heading: fate.lastSeen?.heading,
    leftItsPage: fate.leftItsPage === true,
    hasWidened: fate.hasWidened === true,
  };
  return {
    kind: "found",
    target: { ...target, reason: undefined },
    evidence: evidenceFor(target, fate, problem),
    past,
  };
}

/** `a.md#setup` was typed after "Setup" had moved to `b.md`. Its author may have meant some other "Setup". */
function mayMeanNamesake({ hasWorked, wasLongGone }: Trace, { leftItsPage, lastSeen, address }: Survivor): boolean {
  const isRenamedFile = lastSeen !== undefined && lastNameOf(lastSeen.version.path) !== lastNameOf(address.file);
  return !hasWorked && Boolean(leftItsPage || (wasLongGone && isRenamedFile));
}

export function placeToday({ file: path, id }: Address, { location, project }: Timeline): Place | undefined {
  const file = path === location.file ? THIS_FILE : path;
  if (file !== THIS_FILE && !("path" in location.files.find(path))) return undefined;
  if (!id) return { file, id };
  const anchors = project.anchorsOf(file);
  if (anchors.kind !== "read") return undefined;
  const exact = anchors.value.ids.has(id) ? id : (indexOf(anchors.value).inOtherCase(id) ?? id);
  const section = anchors.value.ids.get(exact);
  return section && { file, id: exact, section };
}

function evidenceFor(
  { file, section }: Place,
  { hasMoved, isChanged: hasChangedText, lastSeen }: Survivor,
  problem: BrokenLink,
): Evidence {
  // A link to a folder is about more than its README.
  const isOnlyItsReadme = lastSeen && folderOf(lastSeen.version.path) === problem.file && !isFolderPage(file);
  if (isOnlyItsReadme) return "merged";
  const oldName = lastSeen?.heading?.title ?? lastNameOf(problem.file);
  const isChanged =
    hasChangedText || isFrozenAsRelease(oldName, (lastSeen?.heading && section?.title) || lastNameOf(file));
  if (problem.kind === "missing file" || file !== problem.file)
    return isChanged ? "merged" : hasMoved ? "moved" : "led there";
  const respellings = indexOf(problem.anchors).respellings(nameOf(problem.id));
  if (respellings.some((each) => each.section === section)) return "spelling";
  return isChanged ? "rewritten" : "renamed";
}
