// Evidence from git: the last version in which a link worked, and where its target went from there.
import type { BrokenLink } from "../../checks/index.js";
import { destinationOf } from "../../markdown/index.js";
import type { Project } from "../../project/index.js";
import { cachedIn } from "../../util/memoize.js";
import { once } from "../../util/once.js";
import { type HistoryFault, UnreadableHistory } from "../../workspace/index.js";
import type { Advice } from "../types.js";
import { LinkHistory } from "./advice.js";
import { LinkOrigins } from "./link-origin.js";
import { PageVersions } from "./page-versions.js";
import { LIMITS } from "./thresholds.js";
import { Timeline } from "./timeline.js";
import { Versions } from "./versions.js";

export type HistoryAnswer =
  { kind: "advice"; advice: Advice } | { kind: "knows nothing" } | { kind: "unreadable"; fault: HistoryFault };

const KNOWS_NOTHING: HistoryAnswer = { kind: "knows nothing" };

/** Git is not run before the first question. */
export function askHistory(project: Project): (problem: BrokenLink) => HistoryAnswer {
  const open = once(() => {
    const { location } = project;
    const history = location?.history();
    if (!location || !history) return undefined;
    const pages = new PageVersions(new Timeline(new Versions(history, project, location)));
    return { pages, origins: new LinkOrigins(pages) };
  });

  function answer(problem: BrokenLink): HistoryAnswer {
    try {
      const opened = open();
      const advice = opened && new LinkHistory(problem, opened.pages, opened.origins).advice();
      return advice ? { kind: "advice", advice } : KNOWS_NOTHING;
    } catch (error) {
      if (error instanceof UnreadableHistory) return { kind: "unreadable", fault: error.fault };
      throw error;
    }
  }

  const answers = new Map<string, HistoryAnswer>();
  return (problem) =>
    cachedIn(answers, destinationOf(problem.link), () =>
      answers.size < LIMITS.links ? answer(problem) : KNOWS_NOTHING,
    );
}
