import { isUtf8 } from "node:buffer";
import { CachedDisk } from "./cached-disk.js";
import { attempt, type Disk } from "./disk.js";
import { locate } from "./locate.js";
import type { Workspace } from "./types.js";

export { MAX_FILE_MEGABYTES } from "./cached-disk.js";
export { type Disk, realDisk } from "./disk.js";
export type * from "./types.js";

export function createWorkspace(disk: Disk): Workspace {
  const cached = new CachedDisk(disk);
  return {
    locate: (name, lines, rootPath) => locate(cached, name, lines, rootPath),
    encodingOf(name) {
      const bytes = attempt(() => {
        const file = disk.realPath(disk.path.resolve(disk.workingFolder(), name));
        return disk.stat(file)?.kind === "file" ? disk.read(file) : undefined;
      });
      if (bytes && !isUtf8(bytes)) return "other";
      return bytes?.toString("utf8", 0, 3) === "\uFEFF" ? "UTF-8 with byte-order mark" : "UTF-8";
    },
  };
}
