// A step may move thousands of files, and each is looked for among the same ones.

import { groupBy } from "../../util/group-by.js";
import { cachedIn, memoize } from "../../util/memoize.js";
import { folderOf, isMarkdown, lastNameOf, sharedEnding } from "../../util/paths.js";
import { TextIndex } from "./text-index.js";
import type { Timeline } from "./timeline.js";
import type { Version } from "./types.js";
import { shareInCommon, WORD_PAIRS, type WordPairs } from "./word-pairs.js";

export const extensionOf = (path: string): string =>
  isMarkdown(path) ? "md" : lastNameOf(path.slice(path.lastIndexOf(".") + 1)).toLowerCase();

const stemsOf = (path: string): string[] => [lastNameOf(path), lastNameOf(path).replace(/(?<=.)\.\w+$/, "")];

/** `weigh.js` and `weigh.ts`, `LICENSE` and `LICENSE.md`, or `run.md` and `run.md.in`. */
export const differsInEnding = (a: string, b: string): boolean => stemsOf(a).some((stem) => stemsOf(b).includes(stem));

export const pairsIn = (version: Version | undefined, timeline: Timeline): WordPairs =>
  (version && timeline.read(version, WORD_PAIRS)) ?? new Set();

const lowerCaseNameOf = (path: string): string => lastNameOf(path).toLowerCase();

/** It gives only files that have a path's ending, or else its stem. */
class FileIndex {
  readonly #positions: Map<Version, number>;
  readonly #byEnding: Map<string, Version[]>;
  readonly #byStem: Map<string, Version[]>;
  readonly #byName: Map<string, Version[]>;
  readonly #byBlobOfEnding = new Map<string, Map<string, Version[]>>();
  readonly #textsOfEnding = new Map<string, TextIndex<Version>>();

  constructor(all: Version[]) {
    this.#positions = new Map(all.map((each, position) => [each, position]));
    this.#byEnding = groupBy(all, ({ path }) => [extensionOf(path)]);
    this.#byStem = groupBy(all, ({ path }) => stemsOf(path));
    this.#byName = groupBy(all, ({ path }) => [lowerCaseNameOf(path)]);
  }

  nearestTo(path: string, count: number): Version[] {
    const some = [...this.#named(path), ...this.#withStem(path), ...this.#withEnding(path).slice(0, count)];
    return this.sorted(some, path).slice(0, count);
  }

  ofNameOrFolder(path: string): Version[] {
    const isBeside = (each: Version): boolean => folderOf(each.path) === folderOf(path);
    return [...this.#named(path), ...[...this.#withStem(path), ...this.#withEnding(path)].filter(isBeside)];
  }

  identicalTo(wanted: Version, timeline: Timeline): Version[] {
    const byBlob = cachedIn(this.#byBlobOfEnding, extensionOf(wanted.path), () =>
      groupBy(this.#withEnding(wanted.path), (each) => timeline.blobsOf(each)),
    );
    return [
      ...timeline.blobsOf(wanted).flatMap((blob) => byBlob.get(blob) ?? []),
      ...this.#withStem(wanted.path).filter((each) => timeline.areIdentical(each, wanted)),
    ];
  }

  /** For a file of `nearestTo`: the share of text that it has in common with `wanted`. */
  textInCommonWith(wanted: Version, count: number, timeline: Timeline): (other: Version) => number {
    const texts = cachedIn(this.#textsOfEnding, extensionOf(wanted.path), () => {
      const some = this.#withEnding(wanted.path).slice(0, count);
      timeline.expect(some);
      return new TextIndex(some, (each) => pairsIn(each, timeline));
    });
    const text = pairsIn(wanted, timeline);
    const shareOf = texts.sharesInCommonWith(text);
    return (other) => shareOf(other) ?? shareInCommon(text, pairsIn(other, timeline));
  }

  /** Each once. Those whose paths end most like `path` come first. */
  sorted(some: Version[], path: string): Version[] {
    const nearness = new Map(this.#named(path).map((each) => [each, sharedEnding(each.path, path)]));
    const rankOf = (each: Version): number =>
      (this.#positions.get(each) ?? 0) - (nearness.get(each) ?? 0) * this.#positions.size;
    return [...new Set(some)].sort((a, b) => rankOf(a) - rankOf(b));
  }

  #named(path: string): Version[] {
    return this.#byName.get(lowerCaseNameOf(path)) ?? [];
  }

  #withEnding(path: string): Version[] {
    return this.#byEnding.get(extensionOf(path)) ?? [];
  }

  #withStem(path: string): Version[] {
    return stemsOf(path).flatMap((stem) => this.#byStem.get(stem) ?? []);
  }
}

export const fileIndexOf = memoize((all: Version[]) => new FileIndex(all), new WeakMap());
