// Only plumbing commands are run. They read objects, and use no pager, filter, text conversion or signature check.
import { lazyImport } from "../../util/lazy-import.js";
import { attempt, type Disk, pathInside } from "../disk.js";

const childProcess = lazyImport<typeof import("node:child_process")>("node:child_process");

const MAX_OUTPUT_BYTES = 128 * 1024 * 1024;
const SAFE_OPTIONS = ["--no-pager", "--no-optional-locks", "-c", "core.fsmonitor=", "-c", "protocol.allow=never"];
/** A partial clone would otherwise fetch the objects that it lacks. */
const OFFLINE = { GIT_NO_LAZY_FETCH: "1", GIT_ALLOW_PROTOCOL: "", GIT_TERMINAL_PROMPT: "0" };

/** Returns what git printed, even if it then failed. */
export function runGit(disk: Disk, root: string, args: readonly string[], input: string): Buffer {
  const { path } = disk;
  // A hook's GIT_DIR and GIT_INDEX_FILE may be about another repository. The user's own configuration still counts.
  const inherited = Object.entries(process.env).filter(([name]) => !/^(?:GIT_(?!CONFIG_)|PATH$)/i.test(name));
  const folders = (process.env.PATH ?? "").split(path.delimiter).filter((folder) => isTrusted(disk, root, folder));
  const git = folders
    .map((folder) => path.join(folder, path.sep === "/" ? "git" : "git.exe"))
    .find((file) => isTrusted(disk, root, file) && attempt(() => disk.stat(disk.realPath(file)))?.kind === "file");
  if (!git) return Buffer.alloc(0);

  const env = { ...Object.fromEntries(inherited), ...OFFLINE, PATH: folders.join(path.delimiter) };
  const options = { cwd: root, env, input, maxBuffer: MAX_OUTPUT_BYTES, windowsHide: true };
  return attempt(() => childProcess().spawnSync(git, [...SAFE_OPTIONS, ...args], options).stdout) ?? Buffer.alloc(0);
}

/** The project could supply a `git` of its own: npm puts node_modules/.bin on the PATH, and Windows looks in `.` first. */
function isTrusted(disk: Disk, root: string, file: string): boolean {
  const real = disk.path.isAbsolute(file) && !file.includes("node_modules") && attempt(() => disk.realPath(file));
  return (
    Boolean(real) && [disk.path.resolve(file), String(real)].every((each) => pathInside(disk, root, each) === undefined)
  );
}
