// What the change in hand did to each link: the work tree against the last commit, or against `since`.
import type { Check, Problem } from "../checks/index.js";
import type { Settings } from "../options.js";
import type { LintedFile } from "../project/index.js";
import { once } from "../util/once.js";
import { type Baseline, UnreadableHistory } from "../workspace/index.js";
import type { OldLink } from "./old-links.js";
import { oldLinksOf } from "./pairing.js";
import type { Facts } from "./table.js";

export class Change {
  /** One for each baseline. Undefined if there is nothing to compare with, and every link is old. */
  readonly #pairs: () => Map<Check, OldLink>[] | undefined;
  readonly #hasSince: boolean;

  /** Without `since`, the last commit is read on first need. With it, a commit that can't be read throws. */
  constructor(checks: Check[], file: LintedFile, settings: Settings, since: Baseline[] | undefined) {
    this.#hasSince = since !== undefined;
    const pairsIn = (baselines: Baseline[]): Map<Check, OldLink>[] =>
      baselines.map((baseline) => oldLinksOf(checks, file, baseline, settings));
    this.#pairs = once(() => {
      if (since) return pairsIn(since);
      try {
        const baselines = settings.other_files ? file.location?.baselines() : undefined;
        return Array.isArray(baselines) ? pairsIn(baselines) : undefined;
      } catch (error) {
        if (error instanceof UnreadableHistory) return undefined;
        throw error;
      }
    });
  }

  /** During a merge, a link that fails in either parent is old. */
  of(problem: Problem): ReturnType<Facts["change"]> {
    const states = this.#oldLinksOf(problem)?.map(({ state }) => state);
    if (!states || states.some((state) => state.startsWith("failed"))) return "none";
    return states.includes("worked") ? "broke it" : states.length === 0 ? "wrote it" : "none";
  }

  /** Only with `since`. False for one that a plugin or a redirect may have kept alive, if that has gone. */
  hasFailedBefore(problem: Problem): boolean {
    if (!this.#hasSince) return false;
    const isAsNow = ({ state }: OldLink): boolean =>
      state === "failed" || (state === "failed in doubt" && problem.doubt !== undefined);
    return this.#oldLinksOf(problem)?.some(isAsNow) ?? false;
  }

  hasAddedDoubt(problem: Problem): boolean {
    const code = problem.doubt?.code;
    return code !== undefined && !this.#oldLinksOf(problem)?.some((old) => old.code.includes(code));
  }

  #oldLinksOf(problem: Problem): OldLink[] | undefined {
    const oldLinks = this.#pairs()?.flatMap((pairs) => pairs.get(problem) ?? []);
    // A link with a dead fragment did reach its page. Losing that is a new break, and fails a site's build.
    return oldLinks?.map((old) => (old.hadFile && problem.kind === "missing file" ? { ...old, state: "worked" } : old));
  }
}
