// The git commands that we use, and their output. Each throws `UnreadableHistory` if git fails.
import type { Git, GitResult } from "../disk.js";
import type { Commit, FileChange, TreeEntry } from "../types.js";
import { faultOf, UnreadableHistory } from "./failure.js";

function outputOf(result: GitResult): Buffer {
  if (result.kind === "done") return result.output;
  throw new UnreadableHistory(result.kind === "failed" ? faultOf(result.message) : { kind: "no git" });
}

const fieldsOf = (result: GitResult, separator: string): string[] =>
  outputOf(result).toString().split(separator).slice(0, -1);

const KINDS: Record<string, TreeEntry["kind"]> = { "100": "file", "120": "link", "160": "submodule" };

function entryOf(mode: string = "", id: string = ""): TreeEntry | undefined {
  const kind = KINDS[mode.slice(0, 3)];
  return kind && { kind, id };
}

export const blobOf = (entry: TreeEntry | undefined): string | undefined =>
  entry?.kind === "file" ? entry.id : undefined;

export interface Head {
  commit: string;
  /** Where the files that name the current commit are. They differ in a worktree. */
  gitFolder: string;
  commonFolder: string;
}

/** Git says nothing where there is no commit yet, and the rest where `.git` is no repository. */
const NO_HISTORY = /^$|not a git repository \(or any|invalid gitfile/;

/** Undefined without a commit, or if the folder is not the top of a repository. */
export function headOf(git: Git): Head | undefined {
  const result = git(["rev-parse", "--show-prefix", "--git-dir", "--git-common-dir", "--verify", "--quiet", "HEAD"]);
  if (result.kind === "failed" && NO_HISTORY.test(result.message)) return undefined;
  const [prefix, gitFolder, commonFolder, commit] = fieldsOf(result, "\n");
  return prefix === "" && gitFolder && commonFolder && commit ? { commit, gitFolder, commonFolder } : undefined;
}

/** Undefined if there is no such ref. */
export function commitNamed(git: Git, ref: string): string | undefined {
  return idOrNothing(git(["rev-parse", "--verify", "--quiet", "--end-of-options", `${ref}^{commit}`]));
}

export const commonAncestorOf = (git: Git, a: string, b: string): string | undefined =>
  idOrNothing(git(["merge-base", a, b]));

/** Git fails without a word if the answer is "none". */
const idOrNothing = (result: GitResult): string | undefined =>
  result.kind === "failed" && result.message === "" ? undefined : fieldsOf(result, "\n")[0];

/** How many commits a merged branch has of its own, along its first parents. */
export const lengthOfBranch = (git: Git, tip: string, mergedInto: string): number =>
  Number(fieldsOf(git(["rev-list", "--count", "--first-parent", tip, `^${mergedInto}`, "--"]), "\n")[0]);

type Parentage = Pick<Commit, "id" | "parents">;

/** Newest first. */
export function firstParentsFrom(git: Git, start: string, count: number): Parentage[] {
  const lines = fieldsOf(git(["rev-list", "--first-parent", "--parents", `--max-count=${count}`, start, "--"]), "\n");
  return lines.map((line) => line.split(" ")).map(([id = "", ...parents]) => ({ id, parents }));
}

export function treeOf(git: Git, commit: string): Map<string, TreeEntry> {
  const tree = new Map<string, TreeEntry>();
  for (const line of fieldsOf(git(["ls-tree", "-r", "-z", commit]), "\0")) {
    const [, mode, id, path] = /^(\d+) \w+ (\w+)\t(.*)/s.exec(line) ?? [];
    const entry = entryOf(mode, id);
    if (path && entry) tree.set(path, entry);
  }
  return tree;
}

/** The files that a sparse checkout leaves out. */
export const skippedFiles = (git: Git): string[] =>
  fieldsOf(git(["ls-files", "-t", "-z"]), "\0").flatMap((entry) => (entry.startsWith("S ") ? entry.slice(2) : []));

/** The files and submodules in the index. */
export const trackedFiles = (git: Git): string[] => fieldsOf(git(["ls-files", "-z"]), "\0");

/** The tracked text files that have any of some texts in them. Git fails without a word if there are none. */
export function trackedFilesWith(git: Git, texts: string[]): string[] {
  const result = git(
    ["grep", "-I", "-l", "-z", "-F", "--no-color", "--no-recurse-submodules", "-f", "-"],
    texts.join("\n"),
  );
  return result.kind === "failed" && result.message === "" ? [] : fieldsOf(result, "\0");
}

/** The files that git tracks or would track. One that has a conflict is listed several times. */
export const trackableFiles = (git: Git): string[] => [
  ...new Set(fieldsOf(git(["ls-files", "-z", "--cached", "--others", "--exclude-standard"]), "\0")),
];

/** Whether an attribute is on or off, for those of the paths that `.gitattributes` says so of. */
export function attributeOf(git: Git, name: string, paths: string[]): Map<string, boolean> {
  const fields = fieldsOf(git(["check-attr", "-z", "--stdin", name], paths.map((path) => `${path}\0`).join("")), "\0");
  // Each path has three fields, of which the last is the value.
  const values = paths.map((path, index) => [path, fields[3 * index + 2]] as const);
  const named = values.filter(([, value]) => value !== "unspecified");
  return new Map(named.map(([path, value]) => [path, value !== "unset" && value !== "false"]));
}

/** The path of `core.excludesFile`, if that is set. */
export function excludesFileOf(git: Git): string | undefined {
  const result = git(["config", "--path", "--get", "core.excludesFile"]);
  return result.kind === "done" ? fieldsOf(result, "\n")[0] : undefined;
}

export function remotesOf(git: Git): string[] {
  const result = git(["config", "--get-regexp", String.raw`^remote\..*\.url$`]);
  return result.kind === "done" ? fieldsOf(result, "\n").map((line) => line.slice(line.indexOf(" ") + 1)) : [];
}

/** What commits changed against their first parents. */
export function changesOf(git: Git, commits: Parentage[]): Map<string, FileChange[]> {
  const byCommit = new Map(commits.map(({ id }): [string, FileChange[]] => [id, []]));
  if (commits.length === 0) return byCommit;
  const input = commits.map(({ id, parents }) => `${id} ${parents[0]}\n`).join("");
  const fields = fieldsOf(
    git(["diff-tree", "--stdin", "-r", "-z", "--raw", "--no-renames", "--no-abbrev"], input),
    "\0",
  );
  let changes: FileChange[] | undefined;
  for (let index = 0; index < fields.length; index++) {
    const field = fields[index] as string;
    if (field.startsWith(":")) changes?.push(changeOf(field, fields[++index] as string));
    else changes = byCommit.get(field);
  }
  return byCommit;
}

/** An entry reads `:100644 100644 BLOB BLOB M`. */
function changeOf(entry: string, path: string): FileChange {
  const start = ":100644 100644 ".length;
  return { path, before: entryOf(entry.slice(1, 4), entry.slice(start, entry.indexOf(" ", start))) };
}

/** The contents of as many of the blobs as fit in `inAll` bytes. One that is larger than `each` has none. */
export function contentsOf(
  git: Git,
  blobs: string[],
  maxBytes: { each: number; inAll: number },
): Map<string, Buffer | undefined> {
  const contents = new Map<string, Buffer | undefined>();
  const output = outputOf(git(["cat-file", "--batch", "--buffer"], `${blobs.join("\n")}\n`, maxBytes.inAll));
  let offset = 0;
  for (let end = output.indexOf("\n"); end >= 0; end = output.indexOf("\n", offset)) {
    const [id = "", type, digits] = output.toString("latin1", offset, end).split(" ");
    offset = end + 1;
    if (type === "missing") continue;
    const size = Number(digits);
    if (size > maxBytes.each) contents.set(id, undefined);
    else if (offset + size <= output.length) contents.set(id, output.subarray(offset, offset + size));
    offset += size + 1;
  }
  return contents;
}
