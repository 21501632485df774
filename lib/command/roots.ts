// The paths that the user names, each as a path in its repository.
import fs from "node:fs";
import path from "node:path";
import { shown } from "../report/index.js";
import { memoize } from "../util/memoize.js";
import { once } from "../util/once.js";
import { type Checkout, createWorkspace, type Disk, type Files, realDisk, type Workspace } from "../workspace/index.js";
import { type Arguments, UsageError } from "./arguments.js";

/** A repository, or the folder that stands in for one. */
export interface Root extends Checkout {
  workspace: Workspace;
  /** Unlike `workspace`, it notices when files change. */
  liveWorkspace(): Workspace;
  /** Also those that `--tracked` hides from `files`, such as a package with a shared configuration. */
  filesOnDisk: Files;
  /** From the root. */
  workingFolder: string;
  systemPathOf(file: string): string;
  /** From the working directory, with `/` on every system. */
  relativePathOf(file: string): string;
  shownPathOf(file: string): string;
}

export interface Start {
  root: Root;
  path: string;
  isFolder: boolean;
  /** As the user typed it. Undefined for the working directory that was not named. */
  typed: string | undefined;
}

export function startsFor({ paths, tracked }: Arguments, workingFolder: string): Start[] {
  const here = fs.realpathSync.native(workingFolder);
  const rootAt = memoize((folder: string) => openRoot(folder, here, tracked));
  return (paths.length > 0 ? paths : [undefined]).map((typed) => {
    const real = realPathOf(typed ?? ".", here);
    const stats = fs.statSync(real);
    const isFolder = stats.isDirectory();
    // Reading a pipe might never end.
    if (!isFolder && !stats.isFile()) throw new UsageError(`${shown(typed ?? ".")} is neither a file nor a folder`);
    const root = rootAt(workspaceIn(here).projectAround(isFolder ? real : path.dirname(real)));
    return { root, path: pathFrom(root.folder, real), isFolder, typed };
  });
}

function realPathOf(typed: string, here: string): string {
  try {
    return fs.realpathSync.native(path.resolve(here, typed));
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    const hint = /[*?]/.test(typed) ? "; name a file or a folder, not a pattern" : "";
    throw new UsageError(`${shown(typed)} ${code === "ENOENT" ? `does not exist${hint}` : `cannot be read (${code})`}`);
  }
}

/** Takes paths of the system, and gives a relative one with `/`. */
export const pathFrom = (folder: string, file: string): string => path.relative(folder, file).replaceAll(path.sep, "/");

const workspaceIn = (folder: string, disk: Disk = realDisk, isOneRun: boolean = true): Workspace =>
  createWorkspace({ ...disk, workingFolder: () => folder }, { isOneRun });

function openRoot(folder: string, here: string, isOnlyTracked: boolean): Root {
  // Without a repository, the rule follows no link out of its working folder.
  const whole = workspaceIn(folder);
  const checkout = whole.checkoutAt(folder);
  const disk = isOnlyTracked ? checkout.trackedDisk() : undefined;
  if (isOnlyTracked && !disk) throw new UsageError("--tracked needs git, and a repository that it can read");
  const workspace = disk ? workspaceIn(folder, disk) : whole;
  const systemPathOf = (file: string): string => path.join(folder, file);
  const relativePathOf = (file: string): string => pathFrom(here, systemPathOf(file));
  const shownPathOf = (file: string): string => shownPath(relativePathOf(file));
  return {
    ...workspace.checkoutAt(folder),
    workspace,
    liveWorkspace: once(() => workspaceIn(folder, disk, false)),
    filesOnDisk: checkout.files,
    workingFolder: pathFrom(folder, here),
    systemPathOf,
    relativePathOf,
    shownPathOf,
  };
}

/** GitHub Actions takes a line that starts with `::` for a command. */
export const shownPath = (file: string): string => shown(file, Infinity).replace(/^(?=\s*::)/, "./");
