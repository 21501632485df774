import fs from "node:fs";
import path from "node:path";
import type { Disk } from "./disk.js";
import { gitIn } from "./git/run.js";

export const realDisk: Disk = {
  path,
  workingFolder: () => process.cwd(),
  stat(file) {
    const stats = fs.lstatSync(file, { throwIfNoEntry: false });
    if (!stats) return undefined;
    const { ino, size, mtimeMs, ctimeMs } = stats;
    const kind = stats.isFile() ? "file" : stats.isDirectory() ? "folder" : stats.isSymbolicLink() ? "link" : "other";
    return { kind, size, version: `${ino}:${size}:${mtimeMs}:${ctimeMs}`, isCoarse: ctimeMs % 1000 === 0 };
  },
  realPath: (file) => fs.realpathSync.native(file),
  readLink: (file) => fs.readlinkSync(file),
  list: (folder) => fs.readdirSync(folder),
  read: (file) => fs.readFileSync(file),
  gitIn: (root) => gitIn(realDisk, root),
};
