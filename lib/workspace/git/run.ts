// Only plumbing commands are run. They read objects, and use no pager, filter, text conversion or signature check.
import { lazyImport } from "../../util/lazy-import.js";
import { attempt, type Disk, type Git, pathInside } from "../disk.js";

const childProcess = lazyImport<typeof import("node:child_process")>("node:child_process");

const MAX_OUTPUT_BYTES = 128 * 1024 * 1024;
const SAFE_OPTIONS = ["--no-pager", "--no-optional-locks", "-c", "core.fsmonitor=", "-c", "protocol.allow=never"];
const ENVIRONMENT = {
  // A partial clone would otherwise fetch the objects that it lacks.
  GIT_NO_LAZY_FETCH: "1",
  GIT_ALLOW_PROTOCOL: "",
  GIT_TERMINAL_PROMPT: "0",
  // A file may be called `:(glob)*`.
  GIT_LITERAL_PATHSPECS: "1",
  // One write for each commit would double the cost of a log.
  GIT_FLUSH: "0",
  // We read its complaints.
  LC_ALL: "C",
};

export function gitIn(disk: Disk, root: string): Git {
  const { path } = disk;
  // A hook's GIT_DIR and GIT_INDEX_FILE may be about another repository. The user's own configuration still counts.
  const inherited = Object.entries(process.env).filter(([name]) => !/^(?:GIT_(?!CONFIG_)|PATH$)/i.test(name));
  const folders = (process.env.PATH ?? "").split(path.delimiter).filter((folder) => isTrusted(disk, root, folder));
  const git = folders
    .map((folder) => path.join(folder, path.sep === "/" ? "git" : "git.exe"))
    .find((file) => isTrusted(disk, root, file) && attempt(() => disk.stat(disk.realPath(file)))?.kind === "file");
  if (!git) return () => ({ kind: "no git" });

  // `git commit a.md` keeps what it is about to commit in an index of its own, beside the usual one.
  const index = path.resolve(root, process.env.GIT_INDEX_FILE ?? "");
  const ownIndex = path.dirname(index) === path.join(root, ".git") ? { GIT_INDEX_FILE: index } : {};
  const env = { ...Object.fromEntries(inherited), ...ENVIRONMENT, ...ownIndex, PATH: folders.join(path.delimiter) };
  return (args, input = "", enoughBytes = undefined) => {
    const options = { cwd: root, env, input, maxBuffer: enoughBytes ?? MAX_OUTPUT_BYTES, windowsHide: true };
    try {
      const { status, signal, stdout, stderr, error } = childProcess().spawnSync(
        git,
        [...SAFE_OPTIONS, ...args],
        options,
      );
      const hasEnough = enoughBytes !== undefined && stdout?.length >= enoughBytes;
      if (hasEnough || (status === 0 && !error)) return { kind: "done", output: stdout };
      return { kind: "failed", message: stderr?.toString().trim() || error?.message || signal || "" };
    } catch (error) {
      return { kind: "failed", message: (error as Error).message };
    }
  };
}

/** The project could supply a `git` of its own: npm puts node_modules/.bin on the PATH, and Windows looks in `.` first. */
function isTrusted(disk: Disk, root: string, file: string): boolean {
  const real = disk.path.isAbsolute(file) && !file.includes("node_modules") && attempt(() => disk.realPath(file));
  return (
    Boolean(real) && [disk.path.resolve(file), String(real)].every((each) => pathInside(disk, root, each) === undefined)
  );
}
