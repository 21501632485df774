// Finds the sites on which the links of the linted file must work.
import type { Settings } from "../options.js";
import { namedSite, type Site, siteOfFile } from "../sites/index.js";
import { once } from "../util/once.js";
import type { Read } from "../workspace/index.js";
import type { LintedFile } from "./linted-file.js";
import { openProject, type Project } from "./project.js";

export interface Projects {
  /** A link must work in each of these. */
  all: Project[];
  /** With `flavor` unset, a link on a site's page is also fine if it works on GitHub. */
  onGitHub(): Project | undefined;
}

export function openProjects(file: LintedFile, settings: Settings): Read<Projects> {
  const { flavors, other_files: mayRead } = settings;
  const open = (site: Site): Read<Project> => openProject(file, site, settings);
  const github = (): Site => namedSite("github", file.location, mayRead);
  const ownSite = flavors || !file.location ? undefined : siteOfFile(file.location, mayRead);
  const sites = flavors?.map((name) => namedSite(name, file.location, mayRead)) ?? [ownSite ?? github()];

  const all: Project[] = [];
  for (const opened of sites.map(open)) {
    if (opened.kind === "unreadable") return opened;
    all.push(opened.value);
  }
  const onGitHub = once(() => {
    const opened = ownSite && open(github());
    return opened?.kind === "read" ? opened.value : undefined;
  });
  return { kind: "read", value: { all, onGitHub } };
}
