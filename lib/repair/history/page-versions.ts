import { cachedIn, memoize } from "../../util/memoize.js";
import { replayable } from "../../util/replayable.js";
import { splitLines } from "../../util/text.js";
import { LOG_LIMITS } from "../../workspace/index.js";
import { BuiltPages } from "./built-pages.js";
import { formerVersionOf, successorOfFile } from "./file-successor.js";
import { diffPages, type PageDiff } from "./page-diff.js";
import { LIMITS } from "./thresholds.js";
import type { Timeline } from "./timeline.js";
import type { Change, Step, Version } from "./types.js";
import { parentOf } from "./versions.js";
import { type WordPairs, wordPairsOf } from "./word-pairs.js";

/** The versions of pages, joined up across renames of their files. */
export class PageVersions {
  readonly timeline: Timeline;
  readonly built: BuiltPages;
  readonly #formerVersions = new Map<string, Version | undefined>();
  readonly #diffs = new Map<string, PageDiff | undefined>();

  constructor(timeline: Timeline) {
    this.timeline = timeline;
    this.built = new BuiltPages(timeline.versions);
  }

  /** The page before a change, also if that gave it another name. */
  beforeOf({ step, path, before, after }: Change): Version | undefined {
    const find = (): Version | undefined => after && formerVersionOf(after, step, this.timeline.versions);
    return before ?? cachedIn(this.#formerVersions, `${step.commit} ${path}`, find);
  }

  /** The commits that changed a page, or a file that it now includes. Newest first, also under its earlier names. */
  readonly changesTo = memoize((file: string) => replayable(() => this.#changesTo(file)));

  *#changesTo(file: string): Generator<Change> {
    const newest = this.timeline.versions.committed(file);
    const included = newest ? this.built.includedIn(newest).map(({ path }) => path) : [];
    const deletion = newest ? undefined : this.timeline.deletionOf(file);
    if (newest || deletion) yield* this.#changesUnder(file, included, deletion?.step.commit, LOG_LIMITS.versions);
  }

  *#changesUnder(name: string, included: string[], start: string | undefined, count: number): Generator<Change> {
    for (const change of this.timeline.changesToRead([name, ...included], start)) {
      if (count-- === 0) return;
      if (change.path !== name) {
        yield* this.#asChangeTo(name, change);
        continue;
      }
      const before = this.beforeOf(change);
      yield { ...change, before };
      if (change.before) continue;
      // A page with no earlier name and few versions may be a note, put where a deleted page used to be.
      const mayBeNote = LOG_LIMITS.versions - count <= LIMITS.noteVersions;
      if (before || mayBeNote)
        yield* this.#changesUnder(before?.path ?? name, included, parentOf(change.step.commit), count);
      return;
    }
  }

  /** A part that was added or deleted came or went with a change to the page itself. */
  #asChangeTo(page: string, { step, before, after }: Change): Change[] {
    const pageBeside = ({ commit }: Version): Version | undefined => this.timeline.versions.inCommit([page], commit)[0];
    return before && after
      ? [{ step, path: page, before: pageBeside(before), alsoBefore: [], after: pageBeside(after) }]
      : [];
  }

  /** A deleted page is compared with the one that it became. Undefined if a version cannot be read. */
  diffOf({ step, before, after }: Change): PageDiff | undefined {
    return cachedIn(this.#diffs, JSON.stringify([before, after]), () => {
      const now = after ?? (before && successorOfFile(before, step, this.timeline.versions).successor);
      const oldSections = this.built.outlineOf(before);
      const newSections = this.built.outlineOf(now, { isNew: !before });
      return oldSections && newSections && diffPages(oldSections, newSections);
    });
  }

  readonly textAddedBy = memoize(({ before, after }: Change): WordPairs => {
    const linesOf = (version: Version | undefined): string[] =>
      splitLines((version && this.timeline.versions.textOf(version)) ?? "");
    const old = new Set(linesOf(before));
    return wordPairsOf(
      linesOf(after)
        .filter((line) => !old.has(line))
        .join("\n"),
    );
  });

  /** The pages that a step added or edited. One that it only moved has gained nothing. */
  readonly editsIn = memoize((step: Step): Change[] => {
    const deleted = new Set(step.deletedPages().map(({ blob }) => blob));
    const edits = step.changedPages().filter(({ after }) => !deleted.has(after?.blob));
    return this.timeline.loaded(edits.slice(0, LIMITS.filesInCommit));
  });
}
