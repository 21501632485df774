// Searches the past of a page for an id that it lacks now, or the log for a file.

import { formerVersionOf } from "./file-successor.js";
import type { OldPages } from "./old-pages.js";
import { stepAt } from "./steps.js";
import { LIMITS, overLimit } from "./thresholds.js";
import type { Timeline } from "./timeline.js";
import { type Address, NOW, type Version } from "./types.js";

/** An address, at an age at which it existed. */
export interface Sighting {
  address: Address;
  age: number;
}

/** The newest sighting between two ages, also under the page's earlier names. */
export function lastSeen({ file, id }: Address, newest: number, oldest: number, pages: OldPages): Sighting | undefined {
  const today = pages.timeline.versionAt(file, NOW);
  // `#rate-limits` may have been typed for an old `#ratelimits`. One that is still there is for another finder.
  const mayRespell = id && !(today && pages.respellingIn(today, id));
  const search = (): Sighting | undefined => {
    for (const version of versionsOf(file, newest, oldest, pages)) {
      const idThen = !id || pages.has(version, id) ? id : mayRespell ? pages.respellingIn(version, id) : undefined;
      if (!id || idThen) return { address: { file: version.path, id: idThen }, age: version.age };
    }
    return undefined;
  };
  return pages.timeline.remember(["seen", file, id, mayRespell, newest, oldest], search);
}

/** Newest first. A change to a file that the page includes makes a version too. */
export function* versionsOf(file: string, newest: number, oldest: number, pages: OldPages): Generator<Version> {
  let count = 0;
  for (const version of underAllNames(file, newest, oldest, pages)) {
    if (++count > LIMITS.versions) throw overLimit("versions");
    yield version;
  }
}

function* underAllNames(file: string, newest: number, oldest: number, pages: OldPages): Generator<Version> {
  const { timeline } = pages;
  const latest = timeline.versionAt(file, newest);
  if (latest) yield latest;
  const parts = pages.includedIn(latest).map(({ path }) => path);
  const changes = timeline
    .stepsBetween([file, ...parts], newest, oldest)
    .map((age) => ({ age, ...timeline.changeAt(file, age) }));
  timeline.expect(changes.slice(0, LIMITS.versions).map(({ before }) => before));
  for (const { age, before, after } of changes) {
    const renamed = !before && after && formerVersionOf(after, stepAt(age, timeline), timeline);
    if (renamed) return yield* underAllNames(renamed.path, age + 1, oldest, pages);
    if (before) yield before;
  }
}

/** A page's path, and those that it had before. */
export function* formerPathsOf(page: string, timeline: Timeline, newest: number = NOW): Generator<string> {
  yield page;
  const changes = timeline.stepsBetween([page], newest, Infinity).map((age) => timeline.changeAt(page, age));
  const added = changes.find(({ before }) => !before)?.after;
  const former = added && formerVersionOf(added, stepAt(added.age, timeline), timeline);
  if (former) yield* formerPathsOf(former.path, timeline, former.age);
}
