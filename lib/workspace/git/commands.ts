// The git commands that we use, and their output. No name from the project is ever an argument.
import type { FileChange } from "../types.js";

export type Git = (args: readonly string[], input?: string) => Buffer;

/** Regular files only: no symbolic links, no submodules. */
const blobOf = (mode: string | undefined, id: string | undefined): string | undefined =>
  mode?.startsWith("100") ? id : undefined;

const linesOf = (output: Buffer): string[] => output.toString().split("\n").filter(Boolean);

export interface Head {
  commit: string;
  /** Where the files that name the current commit are. They differ in a worktree. */
  gitFolder: string;
  commonFolder: string;
}

/** Undefined if there is no commit, or if the folder is not the top of a repository. */
export function headOf(git: Git): Head | undefined {
  const output = git(["rev-parse", "--show-prefix", "--git-dir", "--git-common-dir", "--verify", "--quiet", "HEAD"]);
  const [prefix, gitFolder, commonFolder, commit] = output.toString().split("\n");
  return prefix === "" && gitFolder && commonFolder && commit ? { commit, gitFolder, commonFolder } : undefined;
}

/** Newest first. A merge only repeats the changes of other commits. */
export const commitsUpTo = (git: Git, head: string, count: number): string[] =>
  linesOf(git(["rev-list", "--no-merges", `--max-count=${count}`, head, "--"]));

/** The blob of each file in a commit. */
export function filesOf(git: Git, commit: string): Map<string, string> {
  const files = new Map<string, string>();
  for (const entry of git(["ls-tree", "-r", "-z", commit]).toString().split("\0")) {
    const [, mode, id, path] = /^(\d+) \w+ (\w+)\t(.*)/s.exec(entry) ?? [];
    const blob = blobOf(mode, id);
    if (path && blob) files.set(path, blob);
  }
  return files;
}

export function changesOf(git: Git, commits: string[]): Map<string, FileChange[]> {
  const byCommit = new Map(commits.map((commit): [string, FileChange[]] => [commit, []]));
  const output = git(
    ["diff-tree", "--stdin", "-r", "-z", "--raw", "--no-renames", "--no-abbrev"],
    `${commits.join("\n")}\n`,
  );
  const fields = output.toString().split("\0");
  let changes: FileChange[] | undefined;
  for (let index = 0; index < fields.length - 1; index++) {
    const field = fields[index] as string;
    if (field.startsWith(":")) {
      const [oldMode, newMode, oldId, newId] = field.slice(1).split(" ");
      changes?.push({ path: fields[++index] as string, before: blobOf(oldMode, oldId), after: blobOf(newMode, newId) });
    } else {
      changes = byCommit.get(field);
    }
  }
  return byCommit;
}

/** The contents of those blobs that the repository has, and that are no larger than `maxBytes`. */
export function contentsOf(git: Git, blobs: string[], maxBytes: number): Map<string, Buffer> {
  const contents = new Map<string, Buffer>();
  const output = git(["cat-file", "--batch"], `${blobs.join("\n")}\n`);
  let offset = 0;
  for (let end = output.indexOf("\n"); end >= 0; end = output.indexOf("\n", offset)) {
    const [id = "", type, size] = output.toString("latin1", offset, end).split(" ");
    offset = end + 1;
    if (type === "missing") continue;
    const content = output.subarray(offset, offset + Number(size));
    // The copy lets the whole output be freed.
    if (content.length === Number(size) && content.length <= maxBytes) contents.set(id, Buffer.from(content));
    offset += content.length + 1;
  }
  return contents;
}
