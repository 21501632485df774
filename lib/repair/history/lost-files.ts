// Finds the step in which a file or a folder was deleted, and what it became.
import { groupBy } from "../../util/group-by.js";
import { copyOf, pageThatTookIn, successorLeavingNote, successorOfFile } from "./file-successor.js";
import { asAddresses, firstSuccessful, lostIn } from "./succession.js";
import { LIMITS } from "./thresholds.js";
import type { Timeline } from "./timeline.js";
import type { Address, Change, LostTarget, Search, Step, Succession, Version } from "./types.js";
import { parentOf, type Versions } from "./versions.js";

const SAMPLED_FILES = 10;

/** For a path that does not exist now. Undefined if no step deleted it. */
export function findLostPath(path: string, search: Search, timeline: Timeline): LostTarget | undefined {
  const uncommitted = timeline.workTree.changeTo(path);
  const deletion = uncommitted.before ? uncommitted : search.inCommits ? timeline.deletionOf(path) : undefined;
  const deleted = deletion?.after ?? deletion?.before;
  return deletion && deleted ? lostFile(deleted, deletion, timeline) : findLostFolder(path, search, timeline);
}

function lostFile(deleted: Version, { step }: Change, timeline: Timeline): LostTarget {
  const { versions } = timeline;
  const found = firstSuccessful(
    () => successorOfFile(deleted, step, versions),
    // A moved file often leaves a note behind, which is deleted later.
    () => successorBeforeNote(deleted.path, step, timeline),
    // Or it is copied in one commit, and deleted in another.
    () => copyOf(deleted, step, versions),
    () => pageThatTookIn(deleted, step, timeline),
  );
  return lostIn(
    step,
    deleted,
    asAddresses(found, ({ path }) => ({ file: path })),
  );
}

function successorBeforeNote(path: string, deletion: Step, timeline: Timeline): Succession<Version> {
  const searches: (() => Succession<Version>)[] = [];
  for (const change of timeline.changesTo([path], parentOf(deletion.commit))) {
    searches.push(() => successorLeavingNote(change, timeline.versions));
    if (!change.before || searches.length === LIMITS.noteVersions) break;
  }
  return firstSuccessful(...searches);
}

function findLostFolder(folder: string, { inCommits }: Search, timeline: Timeline): LostTarget | undefined {
  const { versions, workTree } = timeline;
  const isBelow = ({ path }: Version): boolean => path.startsWith(`${folder}/`);
  const isUncommitted = workTree.filesBefore().some(isBelow);
  const commit = inCommits && !isUncommitted ? versions.history.lastCommitTo(folder) : undefined;
  const step = isUncommitted ? workTree : commit === undefined ? undefined : timeline.stepOf(commit);
  return step && lostIn(step, undefined, successorOfFolder(folder, step.filesBefore().filter(isBelow), step, versions));
}

/** The folder that most of a deleted folder's files went to. */
function successorOfFolder(folder: string, files: Version[], step: Step, versions: Versions): Succession<Address> {
  const sample = files.slice(0, SAMPLED_FILES);
  const votes = groupBy(sample, (file) => {
    const inFolder = file.path.slice(folder.length);
    const path = successorOfFile(file, step, versions).successor?.path;
    return path?.endsWith(inFolder) ? [path.slice(0, -inFolder.length)] : [];
  });
  const winner = [...votes].find(([, voters]) => voters.length > sample.length / 2)?.[0];
  const folders = [...votes.keys()].map((file) => ({ file }));
  return winner === undefined
    ? { successor: undefined, candidates: folders }
    : { successor: { file: winner }, candidates: [] };
}
