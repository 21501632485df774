// A generated repository with a long history, for the benchmark. It is the same on every run.
import { execFileSync } from "node:child_process";
import path from "node:path";
import { manual } from "./documents.js";

export const HISTORY = { commits: 10_000, versionsOfThePage: 200 };
export const BROKEN_LINK = "\nSee [this](#nowhere).\n";

/** Returns the path of a page of 50 KB, which has the broken link if `isCommitted` is set. */
export function repositoryWithHistory(root, isCommitted) {
  // The manual's own broken links would be further questions for history.
  const { text, ids } = manual(100);
  const clean = text.replace(/\(#([\w-]+)\)/g, (link, id) => (ids.includes(id) ? link : "(#top)"));
  const step = HISTORY.commits / HISTORY.versionsOfThePage;
  const commits = Array.from({ length: HISTORY.commits }, (_, index) => {
    const [file, content] =
      index % step === 0
        ? ["manual.md", `${clean}\n## Release ${index}\n${isCommitted ? BROKEN_LINK : ""}`]
        : [`src/part-${index % 20}/file-${index % 500}.js`, `// ${index}\n`];
    const header = `commit refs/heads/main\ncommitter bench <bench@example.org> ${1e9 + index} +0000\ndata 0\n`;
    return `${header}M 644 inline ${file}\ndata ${content.length}\n${content}\n`;
  });
  const git = (args, input) => execFileSync("git", args, { cwd: root, input });
  git(["init", "--quiet"]);
  git(["fast-import", "--quiet"], commits.join(""));
  git(["checkout", "--quiet", "main"]);
  return path.join(root, "manual.md");
}
