// Follows a section or a file from the last version in which it existed to the present.
import { TOP_OF_PAGE } from "../types.js";
import { findLostPath } from "./lost-files.js";
import { findLostSection } from "./lost-sections.js";
import type { PageVersions } from "./page-versions.js";
import { existsNow } from "./present.js";
import { asAddresses } from "./succession.js";
import { LIMITS } from "./thresholds.js";
import type { Address, LostTarget, Search, Succession } from "./types.js";

/** Where a link's target is now. */
export interface Outcome extends Succession<Address> {
  /** The step that broke the link. */
  brokenIn: Pick<LostTarget, "commit" | "lastSeenIn" | "heading">;
  /** The commit of its last move, or the one that removed it. Undefined for the work tree. */
  lastCommit: string | undefined;
}

/** For a target that does not exist now. Undefined if history has never seen it. */
export function followTarget(target: Address, search: Search, pages: PageVersions): Outcome | undefined {
  const outcome = follow(target, search, pages, 0);
  const file = { file: target.file };
  const triesFile =
    !outcome && search.orItsFile && target.id !== undefined && !existsNow(file, pages.timeline.versions);
  return triesFile ? follow(file, search, pages, 0) : outcome;
}

function follow({ file, id }: Address, search: Search, pages: PageVersions, moves: number): Outcome | undefined {
  const { timeline } = pages;
  const lost = id ? findLostSection(file, id, search, pages) : findLostPath(file, search, timeline);
  if (!lost) return undefined;
  const exists = (address: Address): boolean => existsNow(address, timeline.versions);
  const { commit } = lost;
  const { successor, candidates } = id === TOP_OF_PAGE ? asAddresses(lost, ({ file }) => ({ file, id })) : lost;
  if (!successor || exists(successor)) {
    return { successor, candidates: candidates.filter(exists), brokenIn: lost, lastCommit: commit };
  }
  const later = moves < LIMITS.moves ? follow(successor, search, pages, moves + 1) : undefined;
  return later && { ...later, brokenIn: lost };
}
