// The project as it was before the change in hand.
import { isMarkdown } from "../util/paths.js";
import { commitNamed, commonAncestorOf } from "./git/commands.js";
import { isOnDisk } from "./git/commit-files.js";
import { UnreadableHistory } from "./git/failure.js";
import type { Repository } from "./git/repository.js";
import type { Baseline, History, Location, NoBaseline } from "./types.js";

const BYTES_PER_PATH = 300;

export function baselinesOf(now: Location, repository: Repository | undefined, ref?: string): Baseline[] | NoBaseline {
  try {
    const history = now.history();
    if (!repository || (!history && ref !== undefined)) return { lacks: "repository" };
    if (!history) return [];
    const remembered = (key: string, compute: () => History | NoBaseline): History | NoBaseline =>
      now.files.remember(baselinesOf, `${history.id} ${key}`, {
        compute,
        sizeOf: () => BYTES_PER_PATH * history.blobsAt(1).size,
      });
    const start = ref === undefined ? history : remembered(`since ${ref}`, () => forkFrom(ref, repository, history));
    const merged = repository.mergeHead();
    const all = [start, ...(merged ? [remembered(merged, () => repository.historyBehind(merged))] : [])];
    return "lacks" in start ? start : all.flatMap((each) => ("lacks" in each ? [] : baselineAt(each, now)));
  } catch (error) {
    if (error instanceof UnreadableHistory) return { lacks: "history", fault: error.fault };
    throw error;
  }
}

/** The history up to where this branch left a ref. */
function forkFrom(ref: string, repository: Repository, { isShallow }: History): History | NoBaseline {
  repository.watchRef(ref);
  const other = commitNamed(repository.git, ref);
  if (!other) return { lacks: "ref" };
  const commit = commonAncestorOf(repository.git, other, "HEAD");
  if (commit) return repository.historyBehind(commit);
  return { lacks: "common commit", fault: isShallow ? { kind: "shallow" } : undefined };
}

function baselineAt(history: History, now: Location): Baseline {
  const files = history.filesAt(1);
  function findChanged(): string[] {
    const changed = [...history.blobsAt(1)].filter(
      ([path, blob]) => isMarkdown(path) && !isOnDisk(path, blob, now.files, history),
    );
    history.expect(changed.map(([, blob]) => blob));
    return changed.map(([path]) => path);
  }
  return {
    files,
    locate: (file) => ({ ...now, files, file, history: () => history }),
    changedPages: () =>
      files.remember(baselineAt, "", { compute: findChanged, sizeOf: ({ length }) => BYTES_PER_PATH * length }),
  };
}
