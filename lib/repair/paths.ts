// Evidence from the names of files.
import type { MissingFile } from "../checks/index.js";
import type { Project } from "../project/index.js";
import { joinPath, namesIn } from "../util/paths.js";
import type { Files } from "../workspace/index.js";
import type { Suggestion } from "./types.js";

export function suggestFiles({ file }: MissingFile, project: Project): Suggestion[] {
  const files = project.location()?.files;
  const inOtherCase = files && pathInOtherCase(file, files);
  return inOtherCase ? [{ file: inOtherCase, evidence: "case" }] : [];
}

/** The one existing path that differs only in letter case. */
function pathInOtherCase(file: string, files: Files): string | undefined {
  let path = "";
  for (const name of namesIn(file)) {
    const folder = files.find(path);
    const spellings = folder.kind === "folder" ? files.spellingsIn(folder.path)(name) : [];
    if (!spellings.includes(name) && spellings.length !== 1) return undefined;
    path = joinPath(path, spellings.includes(name) ? name : (spellings[0] as string));
  }
  return path;
}
