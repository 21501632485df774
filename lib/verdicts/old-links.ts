// The links of a page as they were in a commit, each with how it fared there.
import { type Check, isProblem } from "../checks/index.js";
import { destinationOf, documentFromSettings, documentFromText } from "../markdown/index.js";
import type { Settings } from "../options.js";
import { LintedFile, openProjects, type Project, THIS_FILE } from "../project/index.js";
import { codeThatMayMake } from "../renderers/index.js";
import { isMarkdown } from "../util/paths.js";
import { percentDecode } from "../util/percent-encoding.js";
import { type Baseline, type Files, TEXT, textOrEmpty } from "../workspace/index.js";
import { readLinks } from "./reading.js";

const BYTES_PER_LINK = 500;

/** What a link is recognised by in another version of its page. */
export interface LinkRecord {
  line: number;
  lineText: string;
  text: string;
  destination: string;
}

/** Plain data, so that it can be cached. */
export interface OldLink extends LinkRecord {
  state: "worked" | "failed" | "failed in doubt" | "unknown";
  /** Only its fragment failed. */
  hadFile: boolean;
  /** What could have cast doubt on it then, each as `Doubt.code` gives it. */
  code: string[];
}

export function recordOf(check: Check, file: LintedFile): LinkRecord {
  const [text, destination, { line }] =
    check.kind === "undefined reference"
      ? [check.reference.label, `[${check.reference.label}]`, check.reference.range]
      : [check.link.text, destinationOf(check.link), check.link.path.range];
  return { line, lineText: file.lineAt(line).trim(), text, destination };
}

/** Empty if there is no such file. */
export function textIn(files: Files | undefined, page: string): string {
  return textOrEmpty(files?.find(page).kind === "file" ? files.read(page, TEXT) : undefined);
}

export function linksAt(baseline: Baseline, page: string, settings: Settings): OldLink[] {
  function compute(): OldLink[] {
    const text = textIn(baseline.files, page);
    if (text === "") return [];
    const file = new LintedFile(
      (isMarkdown(page) ? documentFromText : documentFromSettings)(text),
      baseline.locate(page),
    );
    const opened = openProjects(file, settings);
    const links = (opened.kind === "read" ? opened.value : []).flatMap((near) => {
      const {
        readings: { main },
        checks,
      } = readLinks(near, settings);
      const ofSite = main.site.code();
      return checks.map((check) => ({
        ...recordOf(check, file),
        state: stateOf(check),
        hadFile: check.kind === "missing anchor",
        code: [...ofSite, ...codeAt(check, main)],
      }));
    });
    // The copy frees the file's text, which slices of it would keep alive.
    return links.map(({ code, ...link }) => ({ ...structuredClone(link), code }));
  }
  const key = JSON.stringify([page, settings]);
  return baseline.files.remember(linksAt, key, { compute, sizeOf: ({ length }) => BYTES_PER_LINK * length });
}

function stateOf(check: Check): OldLink["state"] {
  const reason = "doubt" in check ? check.doubt?.reason : undefined;
  // A commit has no ignored files, so we can't tell that a link to one ever worked.
  if (reason === "ignored" || reason === "not checked out") return "failed";
  if (isProblem(check)) return reason ? "failed in doubt" : "failed";
  return check.kind === "unchecked" ? "unknown" : "worked";
}

/** The doubts that would have arisen had its target been missing, besides those of its site. */
function codeAt(check: Check, project: Project): string[] {
  if (check.kind !== "works") return [];
  const id = percentDecode(check.link.fragment?.value ?? "");
  const anchors = check.section && project.anchorsOf(check.file);
  const unseen = anchors?.kind === "read" ? anchors.value.unseen?.() : undefined;
  return [
    ...(unseen && codeThatMayMake(id, unseen) ? ["unseen id"] : []),
    ...(check.file !== THIS_FILE && project.location?.files.isIgnored(check.file) ? ["ignored"] : []),
  ];
}
