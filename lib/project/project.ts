import { type HostDocument, type Link, type Page, readLintedPage } from "../markdown/index.js";
import type { Settings } from "../options.js";
import { type Anchors, anchorsOf } from "../renderers/index.js";
import type { Site, Target } from "../sites/index.js";
import { groupBy } from "../util/group-by.js";
import { memoize } from "../util/memoize.js";
import { once } from "../util/once.js";
import { isInside, lastNameOf } from "../util/paths.js";
import type { Location, Read } from "../workspace/index.js";
import { anchorReader } from "./linked-anchors.js";
import { routeOf } from "./routes.js";

/** Stands for the linted file, which may have no path. Links within the page thus never touch the disk. */
export const THIS_FILE = ".";

/** The linted page and the files around it, as one site sees them. Everything is worked out on first need. */
export interface Project {
  site: Site;
  page: Page;
  text(): string;
  /** Undefined if the text has no place on disk, or if other files are not to be read. */
  location(): Location | undefined;
  targetOf(link: Link): Target;
  /** The file that a link would name if it stood in another file. Neither need exist. */
  fileMeantIn(file: string, link: Link): string | undefined;
  /** The decoded path by which the linted file would link to a file, in the style of a link. */
  pathTo(file: string, like: Link): string;
  ownAnchors(): Anchors;
  anchorsOf(file: string): Read<Anchors>;
  /** The other pages that this one links to, with a fragment or without. */
  linkedPages(): string[];
  allFiles(): string[];
  /** The files with this name, in any letter case and any folder. */
  filesNamed(name: string): string[];
}

export function openProject(
  document: HostDocument,
  site: Site,
  location: Project["location"],
  settings: Settings,
): Read<Project> {
  const { dialect } = site.renderer;
  const needsAllLinks = settings.all_links || settings.own_urls.length > 0;
  const read = readLintedPage(document, dialect, needsAllLinks ? "all links" : "relative links with a fragment");
  if (read.kind === "over limit") return { kind: "unreadable", reason: read.limit };
  const { page } = read;
  const ownAnchors = once(() => anchorsOf(page, site.renderer));

  const resolve = memoize((beforeHash: string): Target => {
    const route = routeOf(beforeHash, site, settings.own_urls, location);
    if (route?.path === "") return { kind: "page", file: THIS_FILE };
    const from = route && location()?.file;
    if (!route || from === undefined) return { kind: "unknown" };
    const target = route.site.resolve(route.path, from);
    return target.kind === "page" && target.file === from ? { kind: "page", file: THIS_FILE } : target;
  });
  const allFiles = once(() => {
    const { files, top = "" } = location() ?? {};
    return files?.all()?.filter((file) => isInside(top, file)) ?? [];
  });
  const filesByName = once(() => groupBy(allFiles(), (file) => [lastNameOf(file).toLowerCase()]));

  const project: Project = {
    site,
    page,
    text: once(() => [...document.frontMatterLines, ...document.lines].join("\n")),
    location,
    targetOf: (link) => resolve(link.path.value),
    fileMeantIn(file, link) {
      const route = routeOf(link.path.value, site, settings.own_urls, location);
      const target = route?.path ? route.site.resolve(route.path, file) : undefined;
      return route?.path === "" ? file : target?.kind === "unknown" ? undefined : target?.file;
    },
    pathTo(file, like) {
      const from = location()?.file ?? "";
      const route = routeOf(like.path.value, site, settings.own_urls, location);
      return (route?.site ?? site).pathTo(file === THIS_FILE ? from : file, from, route?.path ?? "");
    },
    ownAnchors,
    anchorsOf: memoize((file): Read<Anchors> => {
      const files = file === THIS_FILE ? undefined : location()?.files;
      return files ? files.read(file, anchorReader(site.renderer)) : { kind: "read", value: ownAnchors() };
    }),
    linkedPages: once(() => {
      const whole = needsAllLinks || !location() ? read : readLintedPage(document, dialect, "all links");
      const targets = (whole.kind === "page" ? whole.page : page).links.map(project.targetOf);
      return [...new Set(targets.flatMap((target) => (target.kind === "page" ? target.file : [])))];
    }),
    allFiles,
    filesNamed: (name) => filesByName().get(name.toLowerCase()) ?? [],
  };
  return { kind: "read", value: project };
}
