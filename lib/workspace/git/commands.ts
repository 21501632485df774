// The git commands that we use, and their output. Each throws `UnreadableHistory` if git fails.
import type { Git, GitResult } from "../disk.js";
import type { FileChange } from "../types.js";
import { faultOf, UnreadableHistory } from "./failure.js";

function outputOf(result: GitResult): Buffer {
  if (result.kind === "done") return result.output;
  throw new UnreadableHistory(faultOf(result.kind === "failed" ? result.message : "git is no longer on the PATH"));
}

const fieldsOf = (result: GitResult, separator: string): string[] =>
  outputOf(result).toString().split(separator).slice(0, -1);

/** Regular files only: no symbolic links, no submodules. */
const blobOf = (mode: string | undefined, id: string | undefined): string | undefined =>
  mode?.startsWith("100") ? id : undefined;

export interface Head {
  commit: string;
  /** Where the files that name the current commit are. They differ in a worktree. */
  gitFolder: string;
  commonFolder: string;
}

/** Git says nothing where there is no commit yet, and the rest where `.git` is no repository. */
const NO_HISTORY = /^$|not a git repository \(or any|invalid gitfile/;

/** Undefined without git or a commit, or if the folder is not the top of a repository. */
export function headOf(git: Git): Head | undefined {
  const result = git(["rev-parse", "--show-prefix", "--git-dir", "--git-common-dir", "--verify", "--quiet", "HEAD"]);
  if (result.kind === "no git" || (result.kind === "failed" && NO_HISTORY.test(result.message))) return undefined;
  const [prefix, gitFolder, commonFolder, commit] = fieldsOf(result, "\n");
  return prefix === "" && gitFolder && commonFolder && commit ? { commit, gitFolder, commonFolder } : undefined;
}

/** The parents of each commit that `rev-list` names. */
function parentsIn(git: Git, count: number, args: string[]): Map<string, string[]> {
  const lines = fieldsOf(git(["rev-list", "--parents", `--max-count=${count}`, ...args]), "\n");
  return new Map(lines.map((line) => line.split(" ")).map(([commit = "", ...parents]) => [commit, parents]));
}

/** The parents of each commit. Children come first. */
export const parentsOfCommits = (git: Git, head: string, count: number): Map<string, string[]> =>
  parentsIn(git, count, ["--date-order", head, "--"]);

/** Newest first, back to the commit that added the paths. Each comes with the last before it that touched them. */
export const commitsTouching = (git: Git, starts: string[], paths: string[], count: number): Map<string, string[]> =>
  parentsIn(git, count, ["--remove-empty", ...starts, "--", ...paths]);

/** Also on a branch that added a file and deleted it again, which the log of one path leaves out. */
export const lastCommitTouching = (git: Git, head: string, path: string): string | undefined =>
  fieldsOf(git(["rev-list", "--full-history", "--no-merges", "--max-count=1", head, "--", path]), "\n")[0];

/** The blob of each file in a commit, or of some. */
export function filesOf(git: Git, commit: string, paths: string[] = []): Map<string, string> {
  const files = new Map<string, string>();
  for (const entry of fieldsOf(git(["ls-tree", "-r", "-z", commit, "--", ...paths]), "\0")) {
    const [, mode, id, path] = /^(\d+) \w+ (\w+)\t(.*)/s.exec(entry) ?? [];
    const blob = blobOf(mode, id);
    if (path && blob) files.set(path, blob);
  }
  return files;
}

/** The files that a sparse checkout leaves out. */
export const skippedFiles = (git: Git): string[] =>
  fieldsOf(git(["ls-files", "-t", "-z"]), "\0").flatMap((entry) => (entry.startsWith("S ") ? entry.slice(2) : []));

const DIFF_TREE = ["diff-tree", "--stdin", "-r", "-z", "--raw", "--no-renames", "--no-abbrev"];

/** What commits changed. For a merge, `-c` lists the files that differ from every parent. */
export const changesOf = (git: Git, commits: string[]): Map<string, FileChange[]> =>
  changesIn(git([...DIFF_TREE, "-c"], `${commits.join("\n")}\n`));

/** Undefined if there is too much to read. */
export function changesAgainstFirstParents(
  git: Git,
  parents: Map<string, string[]>,
): Map<string, FileChange[]> | undefined {
  const lines = Array.from(parents, ([commit, [parent]]) => (parent ? `${commit} ${parent}\n` : `${commit}\n`));
  const result = git([...DIFF_TREE, "--root"], lines.join(""));
  return result.kind === "failed" && result.message.includes("ENOBUFS") ? undefined : changesIn(result);
}

function changesIn(diff: GitResult): Map<string, FileChange[]> {
  const fields = fieldsOf(diff, "\0");
  const byCommit = new Map<string, FileChange[]>();
  let changes: FileChange[] = [];
  for (let index = 0; index < fields.length; index++) {
    const field = fields[index] as string;
    if (field.startsWith(":")) {
      changes.push(changeOf(field, fields[++index] as string));
    } else {
      changes = [];
      byCommit.set(field, changes);
    }
  }
  return byCommit;
}

/** `:100644 100644 BLOB BLOB M` has one more colon, mode and blob for each further parent. */
function changeOf(entry: string, path: string): FileChange {
  const words = entry.replace(/^:+/, "").split(" ");
  const sides = (words.length - 1) / 2;
  const blobs = words.slice(0, sides).map((mode, side) => blobOf(mode, words[sides + side]));
  return { path, inParents: blobs.slice(0, -1), after: blobs.at(-1) };
}

/** The contents of those blobs that the repository has. One that is larger than `maxBytes` has none. */
export function contentsOf(git: Git, blobs: string[], maxBytes: number): Map<string, Buffer | undefined> {
  const contents = new Map<string, Buffer | undefined>();
  const output = outputOf(git(["cat-file", "--batch", "--buffer"], `${blobs.join("\n")}\n`));
  let offset = 0;
  for (let end = output.indexOf("\n"); end >= 0; end = output.indexOf("\n", offset)) {
    const [id = "", type, size] = output.toString("latin1", offset, end).split(" ");
    offset = end + 1;
    if (type === "missing") continue;
    const content = output.subarray(offset, offset + Number(size));
    contents.set(id, content.length <= maxBytes ? content : undefined);
    offset += content.length + 1;
  }
  return contents;
}
