// Follows a section, a file or a folder through every later change.

import type { Section } from "../../renderers/index.js";
import { isMarkdown } from "../../util/paths.js";
import { pairsIn } from "./file-index.js";
import { successorOfFolder } from "./file-successor.js";
import type { OldPages } from "./old-pages.js";
import { keepsText } from "./outline.js";
import { parentsInCommon } from "./repeats.js";
import { stepAt } from "./steps.js";
import { successorOf } from "./successor.js";
import { LIMITS, overLimit, THRESHOLDS } from "./thresholds.js";
import type { Timeline } from "./timeline.js";
import { type Address, HEAD, NOW, type Version } from "./types.js";
import { shareKept } from "./word-pairs.js";

/** What became of an address. Plain data, so that it can be cached. */
export type Fate = Survivor | { kind: "deleted"; commit: string | undefined; candidates: Address[] };

export interface Survivor {
  kind: "found";
  address: Address;
  hasMoved?: boolean;
  /** The last version in which a file or a section had its first address, and the section's heading there. */
  lastSeen?: { version: Version; heading: Section | undefined } | undefined;
  leftItsPage?: boolean | undefined;
  hasWidened?: boolean | undefined;
  /** On its way it was split, merged or rewritten, or had a rival. */
  isChanged?: boolean | undefined;
}

/**
 * First the fate of what was at an address. If "Setup" moved and a new "Setup" was written, then that one's too.
 * There is none if the trail is lost.
 */
export function follow(address: Address, from: number, pages: OldPages): Fate[] {
  const start: Survivor = { kind: "found", address };
  const committed = pages.timeline.remember(["fate", address, from], () =>
    structuredClone(followBetween(start, from, HEAD, pages)),
  );
  return committed.flatMap((fate) =>
    fate.kind === "found" ? followBetween(fate, Math.min(from, HEAD), NOW, pages) : fate,
  );
}

export function followBetween(start: Survivor, from: number, to: number, pages: OldPages): Fate[] {
  const { timeline } = pages;
  const stubs: Fate[] = [];
  let [found, age] = [start, from];
  for (let moves = 0; moves < LIMITS.moves; moves++) {
    const { address } = found;
    const next = age > to ? nextChangeTo(address, age, to, pages) : undefined;
    if (!next) return [found, ...stubs];
    const { before } = next;
    age = next.age;
    const move = before && successorOf(address, before, stepAt(age, timeline), pages);
    if (!move) return [];
    const { successor, candidates, stub, leftItsPage, hasWidened, isChanged } = move;
    if (!successor) return [{ kind: "deleted", commit: timeline.commitAt(age), candidates }, ...stubs];
    // The link went on working and led to the new text, so it may mean that by now.
    if (stub && !found.lastSeen) stubs.push(...followBetween({ kind: "found", address: stub }, age, to, pages));
    const hasMoved = successor.file !== address.file || successor.id !== address.id;
    const heading = address.id ? pages.sectionIn(before, address.id)?.section : undefined;
    const lastSeen = found.lastSeen ?? (hasMoved ? { version: before, heading } : undefined);
    found = {
      kind: "found",
      address: successor,
      hasMoved: lastSeen !== undefined,
      lastSeen,
      leftItsPage: found.leftItsPage || leftItsPage,
      hasWidened: found.hasWidened || hasWidened,
      isChanged: found.isChanged || isChanged,
    };
  }
  throw overLimit("moves");
}

/** The step after which an address is not plainly the same thing as at the age `from`. */
function nextChangeTo(
  { file, id }: Address,
  from: number,
  to: number,
  pages: OldPages,
): { age: number; before: Version | undefined } | undefined {
  const { timeline } = pages;
  const versionAt = (age: number): Version | undefined => timeline.versionAt(file, age);
  const first = versionAt(from);
  const parts = id ? [first, versionAt(to)].flatMap((each) => pages.includedIn(each)) : [];
  const ages = [from, ...timeline.stepsBetween([file, ...parts.map(({ path }) => path)], to, from).reverse()];
  const last = timeline.bisectAges(
    file,
    ages,
    (age) => first !== undefined && isSame(id, first, versionAt(age), pages),
  );
  const age = ages[ages.indexOf(last) + 1];
  return age === undefined ? undefined : { age, before: versionAt(last) };
}

const isSame = (id: string | undefined, first: Version, later: Version | undefined, pages: OldPages): boolean =>
  later !== undefined && (id ? isSameSection(id, first, later, pages) : isSameFile(first, later, pages.timeline));

function isSameSection(id: string, first: Version, later: Version, pages: OldPages): boolean {
  const now = pages.sectionIn(later, id);
  const old = now && pages.sectionIn(first, id);
  if (!old || old.title !== now.title || !keepsText(old, now, THRESHOLDS.unchanged)) return false;
  const isRepeated = (version: Version): boolean =>
    pages.outlineOf(version).filter(({ title }) => title === old.title).length > 1;
  return parentsInCommon(old, now) === 1 || !(isRepeated(first) || isRepeated(later));
}

function isSameFile(first: Version, later: Version, timeline: Timeline): boolean {
  if (!isMarkdown(first.path) || timeline.areIdentical(first, later)) return true;
  const text = pairsIn(first, timeline);
  return text.size === 0 || shareKept(text, pairsIn(later, timeline)) >= THRESHOLDS.unchanged;
}

/** For a folder that does not exist now. Undefined if it never did. */
export function followFolder(folder: string, timeline: Timeline, moves: number = 0): Fate | undefined {
  if (moves === LIMITS.moves) throw overLimit("moves");
  const { history, location } = timeline;
  const age = history.filesAt(HEAD).find(folder).kind === "folder" ? NOW : history.lastChangeBelow(folder);
  if (age === undefined) return undefined;
  const { successor, candidates } = successorOfFolder(folder, stepAt(age, timeline), timeline);
  if (successor === undefined)
    return { kind: "deleted", commit: timeline.commitAt(age), candidates: candidates.map((file) => ({ file })) };
  const exists = location.files.find(successor).kind === "folder";
  return exists
    ? { kind: "found", address: { file: successor }, hasMoved: true }
    : followFolder(successor, timeline, moves + 1);
}
