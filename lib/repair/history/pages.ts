import { cachedIn, memoize } from "../../util/memoize.js";
import { isMarkdown } from "../../util/paths.js";
import { formerSelf, heirsOfFile } from "./moved-files.js";
import { type Chapter, outlineOf } from "./outline.js";
import { type Revision, revisionOf } from "./revision.js";
import { LIMITS } from "./thresholds.js";
import type { Change, Step, Timeline, Version } from "./timeline.js";

/** The versions of pages, joined up across renames of their files. */
export class Pages {
  readonly #timeline: Timeline;
  readonly #formerSelves = new Map<string, Version | undefined>();
  readonly #revisions = new Map<string, Revision | undefined>();

  constructor(timeline: Timeline) {
    this.#timeline = timeline;
  }

  /** The changes to a file, newest first, also under its earlier names. */
  *lineageOf(file: string, age: number = 0, moves: number = 0): Generator<Change> {
    for (const change of this.#timeline.changesTo(file, age)) {
      const before = this.#beforeOf(change);
      yield { ...change, before };
      if (!before || before.path === file) continue;
      if (moves < LIMITS.moves) yield* this.lineageOf(before.path, change.step.age + 1, moves + 1);
      return;
    }
  }

  /** A deleted file is compared with the one that it became. Undefined if a version cannot be read. */
  revisionOf({ step, before, after }: Change): Revision | undefined {
    const compare = (): Revision | undefined => {
      const now = after ?? (before && heirsOfFile(before, step, this.#timeline).heir);
      const [old, present] = [this.outlineOf(before), this.outlineOf(now)];
      return old && present && revisionOf(old, present);
    };
    return cachedIn(this.#revisions, JSON.stringify([before, after]), compare);
  }

  /** The pages that a step added or edited. One that it only moved has gained nothing. */
  readonly revisionsIn = memoize((step: Step): Revision[] => {
    const deleted = new Set(step.changes().flatMap(({ before, after }) => (!after && before?.blob) || []));
    const changes = step
      .changes()
      .filter(({ path, after }) => after && isMarkdown(path) && !deleted.has(after.blob ?? ""))
      .slice(0, LIMITS.filesInCommit);
    this.#timeline.loadSides(changes);
    return changes.flatMap((change) => this.revisionOf({ ...change, before: this.#beforeOf(change) }) ?? []);
  });

  outlineOf(version: Version | undefined): Chapter[] | undefined {
    if (!version) return [];
    const [anchors, text] = [this.#timeline.anchorsOf(version), this.#timeline.textOf(version)];
    return anchors && text !== undefined ? outlineOf(version.path, anchors, text) : undefined;
  }

  #beforeOf(change: Change): Version | undefined {
    const find = (): Version | undefined => formerSelf(change, this.#timeline);
    return change.before ?? cachedIn(this.#formerSelves, `${change.step.age} ${change.path}`, find);
  }
}
