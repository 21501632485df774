// What `--since` tells beside the findings.
import { DEFAULT_SETTINGS } from "../options.js";
import { describeOptionFaults } from "../report/index.js";
import { isInside } from "../util/paths.js";
import { type NoBaseline, UnreadableHistory } from "../workspace/index.js";
import { UsageError } from "./arguments.js";
import { lostUrls } from "./lost-urls.js";
import { oldPathsIn } from "./mentions.js";
import type { Result } from "./result.js";
import type { Root, Start } from "./roots.js";

/** For the pages that lay at or below the starts. */
export function adviceSince(ref: string, root: Root, starts: Start[]): Pick<Result, "lostUrls" | "mentions">[] {
  // A location is that of a page, which need not exist.
  const location = root.workspace.locate(root.systemPathOf("any page.md"), () => [], DEFAULT_SETTINGS);
  if (location.kind !== "on disk") return [];
  const fail = (why: NoBaseline): UsageError =>
    new UsageError(describeOptionFaults([{ kind: "no baseline", ref, ...why }]));
  const baselines = location.baselines(ref);
  if ("lacks" in baselines) throw fail(baselines);
  const isWanted = (file: string): boolean => starts.some((start) => start.root === root && isInside(start.path, file));
  try {
    return baselines.slice(0, 1).map((baseline) => ({
      lostUrls: lostUrls(location, baseline, DEFAULT_SETTINGS, isWanted),
      mentions: oldPathsIn(root, location, baseline, isWanted),
    }));
  } catch (error) {
    throw error instanceof UnreadableHistory ? fail({ lacks: "history", fault: error.fault }) : error;
  }
}
