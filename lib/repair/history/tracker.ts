// Follows a section or a file from the last version in which it existed to the present.
import { indexOf, type Project } from "../../project/index.js";
import type { Section } from "../../renderers/index.js";
import { memoize } from "../../util/memoize.js";
import { isMarkdown, lastNameOf } from "../../util/paths.js";
import { type Heirs, heirsOfSection } from "./heirs.js";
import { findAmong, formerSelf, heirsOfFile, heirsOfFolder } from "./moved-files.js";
import { type Chapter, outlineOf } from "./outline.js";
import { type Revision, revisionOf } from "./revision.js";
import { LIMITS } from "./thresholds.js";
import type { Change, Step, Timeline, Version } from "./timeline.js";

/** A file or a folder, or a section of a file. */
export interface Place {
  file: string;
  id?: string | undefined;
}

/** What became of a place, and the step in which it was first lost. */
export interface Fate extends Heirs<Place> {
  lostIn: Step;
  /** The step that removed it, or that left several candidates. */
  endedIn: Step;
}

export class Tracker {
  readonly #timeline: Timeline;
  readonly #project: Project;

  constructor(timeline: Timeline, project: Project) {
    this.#timeline = timeline;
    this.#project = project;
  }

  /** Undefined if history has never seen the place. */
  fateOf(place: Place, moves: number = 0): Fate | undefined {
    const loss = moves < LIMITS.moves ? this.#lossOf(place) : undefined;
    if (!loss) return undefined;
    const { step, heir, candidates } = loss;
    const now = (each: Place): Fate | undefined =>
      this.existsNow(each) ? { heir: each, candidates: [], lostIn: step, endedIn: step } : this.fateOf(each, moves + 1);
    if (heir) {
      const fate = now(heir);
      return fate && { ...fate, lostIn: step };
    }
    return { heir, candidates: candidates.filter((each) => this.existsNow(each)), lostIn: step, endedIn: step };
  }

  existsNow({ file, id }: Place): boolean {
    const version = this.#timeline.current(file);
    if (id !== undefined) return version !== undefined && this.#sectionIn(version, id) !== undefined;
    return version !== undefined || this.#project.location()?.files.find(file).kind === "folder";
  }

  #lossOf({ file, id }: Place): (Heirs<Place> & { step: Step }) | undefined {
    return id === undefined ? this.#lossOfPath(file) : this.#lossOfSection(file, id);
  }

  #lossOfPath(path: string): (Heirs<Place> & { step: Step }) | undefined {
    const timeline = this.#timeline;
    for (const { step, before, after } of timeline.changesTo(path)) {
      // If the newest change did not delete the file, a merge did.
      const last = after ?? before;
      if (!last) continue;
      let heirs = heirsOfFile(last, step, timeline);
      // The file may have been copied in one commit and deleted in a later one.
      if (!heirs.heir && heirs.candidates.length === 0)
        heirs = findAmong(last, this.#currentFilesNamed(path), timeline);
      return { step, ...mapHeirs(heirs, ({ path: file }) => ({ file })) };
    }
    const step = timeline.lastStepBelow(path);
    return step && { step, ...mapHeirs(heirsOfFolder(path, step, timeline), (file) => ({ file })) };
  }

  #currentFilesNamed(path: string): Version[] {
    return this.#project.filesNamed(lastNameOf(path)).map((each) => ({ path: each, blob: undefined }));
  }

  #lossOfSection(file: string, id: string): (Heirs<Place> & { step: Step }) | undefined {
    for (const change of this.lineageOf(file)) {
      const section = change.before && this.#sectionIn(change.before, id);
      if (!section) continue;
      // If the section outlived its newest change, a merge took it.
      const outlived = change.after?.blob && this.#sectionIn(change.after, id);
      const last = outlived ? { ...change, before: change.after, after: this.#timeline.current(file) } : change;
      const page = this.#revisionOf(last);
      const lost = page?.before.find(({ section: { line } }) => line === (outlived || section).line);
      if (!page || !lost) return undefined;
      const heirs = heirsOfSection(lost, page, () =>
        this.#revisionsIn(change.step).filter((other) => other.before[0]?.file !== lost.file),
      );
      return { step: change.step, ...mapHeirs(heirs, (chapter) => placeOf(chapter, id)) };
    }
    return undefined;
  }

  /** The changes to a file, newest first, also under its earlier names. */
  *lineageOf(file: string): Generator<Change> {
    let [path, age]: [string | undefined, number] = [file, 0];
    for (let moves = 0; path !== undefined && moves < LIMITS.moves; moves++) {
      const changes: Iterable<Change> = this.#timeline.changesTo(path, age);
      path = undefined;
      for (const change of changes) {
        const before = change.before ?? this.#formerSelf(change);
        yield { ...change, before };
        if (change.before || !before) continue;
        [path, age] = [before.path, change.step.age + 1];
        break;
      }
    }
  }

  readonly #formerSelves = memoize((_step: Step) => new Map<string, Version | undefined>());

  #formerSelf(change: Change): Version | undefined {
    return memoize(() => formerSelf(change, this.#timeline), this.#formerSelves(change.step))(change.path);
  }

  #sectionIn(version: Version, id: string): Section | undefined {
    const anchors = this.#timeline.anchorsOf(version);
    return anchors && (anchors.ids.get(id) ?? anchors.ids.get(indexOf(anchors).inOtherCase(id) ?? id));
  }

  readonly #revisions = new Map<string, Revision | undefined>();

  /** A deleted file is compared with the one that it became. Undefined if a version cannot be read. */
  #revisionOf({ step, before, after }: Change): Revision | undefined {
    return memoize(() => {
      const now = after ?? (before && heirsOfFile(before, step, this.#timeline).heir);
      const [old, present] = [this.#outlineOf(before), this.#outlineOf(now)];
      return old && present && revisionOf(old, present);
    }, this.#revisions)(JSON.stringify([before, after]));
  }

  #outlineOf(version: Version | undefined): Chapter[] | undefined {
    if (!version) return [];
    const [anchors, text] = [this.#timeline.anchorsOf(version), this.#timeline.textOf(version)];
    return anchors && text !== undefined ? outlineOf(version.path, anchors, text) : undefined;
  }

  /** The pages that a step added or edited. One that it only moved has gained nothing. */
  readonly #revisionsIn = memoize((step: Step): Revision[] => {
    const changes = step
      .changes()
      .filter(({ path, after }) => after && isMarkdown(path))
      .slice(0, LIMITS.filesInCommit);
    this.#timeline.load(changes.flatMap(({ before, after }) => [before, after]));
    return changes.flatMap(
      (change) => this.#revisionOf({ ...change, before: change.before ?? this.#formerSelf(change) }) ?? [],
    );
  });
}

const mapHeirs = <From, To>({ heir, candidates }: Heirs<From>, convert: (each: From) => To): Heirs<To> => ({
  heir: heir === undefined ? undefined : convert(heir),
  candidates: candidates.map(convert),
});

/** A section that has moved with its id keeps it. */
const placeOf = ({ file, section: { ids } }: Chapter, oldId: string): Place => ({
  file,
  id: ids.includes(oldId) ? oldId : ids[0],
});
