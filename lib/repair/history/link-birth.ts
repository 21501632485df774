// Finds the commit in which a link was written. Reflowing or lightly editing its paragraph does not make it new.
import { groupBy } from "../../util/group-by.js";
import { cachedIn } from "../../util/memoize.js";
import { isSameMention, type Mention, mentionsIn } from "./mentions.js";
import type { Timeline } from "./timeline.js";
import type { Version } from "./types.js";

export class LinkBirths {
  readonly #timeline: Timeline;
  readonly #mentionsByText = new Map<string | undefined, Map<string, Mention[]>>();

  constructor(timeline: Timeline) {
    this.#timeline = timeline;
  }

  /** For a link in the linted file. Undefined if it is newer than the last commit. */
  commitOf(mention: Mention): string | undefined {
    const { versions, workTree } = this.#timeline;
    const { file } = versions.location;
    const { before, after } = workTree.changeTo(file);
    // Links that look alike can't be told apart, so all of them count as new once any has changed.
    const lookalikesIn = (version: Version | undefined): string =>
      (this.#mentionsOf(version).get(mention.text) ?? [])
        .filter((each) => isSameMention(each, mention))
        .map(({ destination }) => destination)
        .join(" ");
    const now = lookalikesIn(after);
    const isIn = (version: Version | undefined): boolean => lookalikesIn(version) === now;
    if (!isIn(before)) return undefined;

    return versions.remember(["birth", file, now, mention.text, [...mention.context()]], () => {
      for (const change of this.#timeline.changesToRead([file])) {
        if (isIn(change.after) && ![change.before, ...change.alsoBefore].some(isIn)) return change.step.commit;
      }
      return this.#timeline.oldestCommitTo(file);
    });
  }

  #mentionsOf(version: Version | undefined): Map<string, Mention[]> {
    if (!version) return new Map();
    return cachedIn(this.#mentionsByText, version.blob, () =>
      groupBy(mentionsIn(this.#timeline.versions.textOf(version) ?? ""), ({ text }) => [text]),
    );
  }
}
