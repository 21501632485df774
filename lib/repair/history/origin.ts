// A link also breaks when it moves itself, with its file or with its paragraph.
import { destinationOf, destinationsIn, type Link } from "../../markdown/index.js";
import { isMarkdown, lastNameOf } from "../../util/paths.js";
import type { Reader } from "../../workspace/index.js";
import { LIMITS } from "./thresholds.js";
import type { Change, Timeline, Version } from "./timeline.js";

function countDestinations(text: string): Map<string, number> {
  const counts = new Map<string, number>();
  for (const destination of destinationsIn(text)) counts.set(destination, (counts.get(destination) ?? 0) + 1);
  return counts;
}

const DESTINATIONS: Reader<Map<string, number>> = {
  read: (text) => ({ kind: "read", value: structuredClone(countDestinations(text)) }),
  sizeOf: ({ size }) => 150 * size,
};

/** The files that held a link before the linted one did, newest first. The search stops at `maxAge`. */
export function* formerHomesOf(link: Link, file: string, maxAge: number, timeline: Timeline): Generator<string> {
  const [destination = ""] = destinationOf(link).split(/[\s()<>"']/);
  const countIn = (version: Version | undefined): number =>
    (version && timeline.read(version, DESTINATIONS)?.get(destination)) || 0;

  let [home, age] = [file, 0];
  for (let moves = 0; moves < LIMITS.moves; moves++) {
    let arrival: Change | undefined;
    for (const change of timeline.changesTo(home, age)) {
      if (change.step.age > maxAge) break;
      if (countIn(change.before) === 0) arrival = change;
      if (arrival || change.step.age === maxAge) break;
    }
    if (!arrival) return;

    const others = arrival.step.changes().filter(({ path, before }) => before && path !== home && isMarkdown(path));
    const lostIt = (changes: Change[]): Change[] => {
      const searched = changes.slice(0, LIMITS.filesInCommit);
      timeline.loadSides(searched);
      return searched.filter(({ before, after }) => countIn(before) > countIn(after));
    };
    const sameName = lostIt(others.filter(({ path, after }) => !after && lastNameOf(path) === lastNameOf(home)));
    const source = sameName.length > 0 ? sameName : lostIt(others);
    const [first] = source;
    if (!first) return;
    yield* source.map(({ path }) => path);
    [home, age] = [first.path, arrival.step.age + 1];
  }
}
