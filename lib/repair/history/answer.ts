// Turns a trace into a finder's answer.
import type { BrokenLink } from "../../checks/index.js";
import { indexOf, nameOf, THIS_FILE } from "../../project/index.js";
import { lastNameOf } from "../../util/paths.js";
import { isInOtherLanguage } from "../editions.js";
import type { Evidence } from "../evidence.js";
import { type Answer, NONE, type Place } from "../types.js";
import type { Survivor } from "./follow.js";
import type { OldPages } from "./old-pages.js";
import type { Timeline } from "./timeline.js";
import type { Trace } from "./trace.js";
import type { Address } from "./types.js";

export function answerFrom(trace: Trace | undefined, problem: BrokenLink, { timeline }: OldPages): Answer {
  if (!trace) return NONE;
  const placesOf = (addresses: Address[]): Place[] => addresses.flatMap((each) => placeToday(each, timeline) ?? []);
  const [fate] = trace.fates;
  if (fate?.kind === "deleted")
    return { kind: "deleted", commit: timeline.commitAt(fate.age), candidates: placesOf(fate.candidates) };

  const places = placesOf(trace.fates.flatMap((each) => (each.kind === "found" ? each.address : [])));
  const [target] = places;
  const isDisputed = places.some(({ file, section }) => file !== target?.file || section !== target.section);
  if (!fate || !target || isDisputed || mayMeanNamesake(trace, fate)) return { kind: "ambiguous", candidates: places };
  // A translation may be an old copy of its original, and the link stays in it all the same.
  if (
    problem.kind === "missing anchor" &&
    isInOtherLanguage(timeline.pathOf(target.file), timeline.pathOf(problem.file))
  )
    return NONE;
  return { kind: "found", target, evidence: evidenceFor(target, fate, problem), formerHeading: fate.lastSeen?.heading };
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

function evidenceFor({ file, section }: Place, { hasMoved }: Survivor, problem: BrokenLink): Evidence {
  if (problem.kind === "missing file" || file !== problem.file) return hasMoved ? "moved" : "link moved";
  const respellings = indexOf(problem.anchors).respellings(nameOf(problem.id));
  return respellings.some((each) => each.section === section) ? "spelling" : "renamed";
}
