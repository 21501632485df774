// Follows a section or a file from the last version in which it existed to the present.
import type { Heirs } from "./heirs.js";
import { lossOfPath, lossOfSection, type Past, type Place, sectionIn } from "./losses.js";
import { LIMITS } from "./thresholds.js";
import type { Step } from "./timeline.js";

/** Where a place is now. */
export interface Fate extends Heirs<Place> {
  lostIn: Step;
  /** The step of its last move, or the one that removed it. */
  endedIn: Step;
}

/** Undefined if history has never seen the place. */
export function fateOf({ file, id }: Place, past: Past, moves: number = 0): Fate | undefined {
  const loss = id === undefined ? lossOfPath(file, past) : lossOfSection(file, id, past);
  if (!loss) return undefined;
  const { step, heir } = loss;
  if (heir && !existsNow(heir, past)) {
    const fate = moves < LIMITS.moves ? fateOf(heir, past, moves + 1) : undefined;
    return fate && { ...fate, lostIn: step };
  }
  return { heir, candidates: loss.candidates.filter((each) => existsNow(each, past)), lostIn: step, endedIn: step };
}

export function existsNow({ file, id }: Place, { timeline, project }: Past): boolean {
  const version = timeline.current(file);
  if (id !== undefined) return version !== undefined && sectionIn(version, id, timeline) !== undefined;
  return version !== undefined || project.location?.files.find(file).kind === "folder";
}
