// Where the links of the linted file must work.
import type { HostDocument } from "../markdown/index.js";
import type { Settings } from "../options.js";
import { namedSite, type Site, siteOfFile } from "../sites/index.js";
import { once } from "../util/once.js";
import type { Location, Read } from "../workspace/index.js";
import { openProject, type Project } from "./project.js";

export interface Audience {
  /** A link must work in each of these. */
  projects: Read<Project>[];
  /** With `flavor` unset, a link on a site's page is also fine if it works on GitHub. */
  onGitHub(): Project | undefined;
}

export function audienceOf(document: HostDocument, settings: Settings, locate: () => Location | undefined): Audience {
  const { flavors, other_files: mayRead } = settings;
  const open = (site: Site): Read<Project> => openProject(document, site, mayRead ? locate : () => undefined, settings);
  if (flavors)
    return { projects: flavors.map((name) => open(namedSite(name, locate, mayRead))), onGitHub: () => undefined };

  const github = (): Read<Project> => open(namedSite("github", locate, mayRead));
  const location = locate();
  const site = location && siteOfFile(location, mayRead);
  if (!site) return { projects: [github()], onGitHub: () => undefined };
  const onGitHub = once(() => {
    const opened = github();
    return opened.kind === "read" ? opened.value : undefined;
  });
  return { projects: [open(site)], onGitHub };
}
