/** Why a history that exists cannot be read, or not all of it. */
export type HistoryFault =
  | { kind: "switched off" | "no git" | "other owner" | "missing objects" | "shallow" | "bug" }
  | { kind: "over limit"; limit: "commits" | "versions" | "files in a commit" | "moves" | "old page" }
  | { kind: "failed"; message: string };

/** Thrown past every cache, so that a failure is never kept as an answer. */
export class UnreadableHistory extends Error {
  readonly fault: HistoryFault;

  constructor(fault: HistoryFault) {
    super(fault.kind);
    this.fault = fault;
  }
}

const OTHER_OWNER = /dubious ownership|unsafe repository/;
const MISSING_OBJECTS = /promisor|lazy fetch|unable to read tree/;

/** What git's complaint means. */
export function faultOf(complaint: string): HistoryFault {
  if (OTHER_OWNER.test(complaint)) return { kind: "other owner" };
  if (MISSING_OBJECTS.test(complaint)) return { kind: "missing objects" };
  return { kind: "failed", message: complaint.split("\n", 1)[0] || "git gave no reason" };
}
