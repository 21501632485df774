import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import type { Disk, Stat } from "./disk.js";
import { gitIn } from "./git/run.js";

function kindOf(entry: fs.Stats | fs.Dirent): Stat["kind"] {
  if (entry.isFile()) return "file";
  if (entry.isDirectory()) return "folder";
  return entry.isSymbolicLink() ? "link" : "other";
}

export const realDisk: Disk = {
  path,
  workingFolder: () => process.cwd(),
  settingsFolder: () => process.env.XDG_CONFIG_HOME || path.join(os.homedir(), ".config"),
  stat(file) {
    const stats = fs.lstatSync(file, { throwIfNoEntry: false });
    if (!stats) return undefined;
    const { ino, size, mtimeMs, ctimeMs } = stats;
    return {
      kind: kindOf(stats),
      size,
      version: `${ino}:${size}:${mtimeMs}:${ctimeMs}`,
      isCoarse: ctimeMs % 1000 === 0,
    };
  },
  realPath: (file) => fs.realpathSync.native(file),
  readLink: (file) => fs.readlinkSync(file),
  list: (folder) =>
    fs.readdirSync(folder, { withFileTypes: true }).map((entry) => {
      const { name } = entry;
      // Windows lists a file in a cloud folder as a link.
      const stats = entry.isSymbolicLink() ? fs.lstatSync(path.join(folder, name), { throwIfNoEntry: false }) : entry;
      return { name, kind: kindOf(stats ?? entry) };
    }),
  read: (file) => fs.readFileSync(file),
  gitIn: (root) => gitIn(realDisk, root),
};
