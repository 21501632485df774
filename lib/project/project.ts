import { type HostDocument, type Link, type Page, readLintedPage } from "../markdown/index.js";
import { type Anchors, anchorsOf } from "../renderers/index.js";
import { pathOfLink, type Site, type Target } from "../sites/index.js";
import { memoize } from "../util/memoize.js";
import { once } from "../util/once.js";
import type { Location, Read } from "../workspace/index.js";
import { anchorReader } from "./linked-anchors.js";

/** Stands for the linted file, which may have no path. Links within the page thus never touch the disk. */
export const THIS_FILE = ".";

/** The linted page and the files around it, as one site sees them. */
export interface Project {
  site: Site;
  page: Page;
  /** Undefined if the text has no place on disk, or if other files are not to be read. */
  location(): Location | undefined;
  targetOf(link: Link): Target;
  /** The decoded path by which the linted file would link to a file, in the style of a link. */
  pathTo(file: string, like: Link): string;
  ownAnchors(): Anchors;
  anchorsOf(file: string): Read<Anchors>;
}

export function openProject(document: HostDocument, site: Site, location: Project["location"]): Read<Project> {
  const read = readLintedPage(document, site.renderer.dialect, "relative links with a fragment");
  if (read.kind === "over limit") return { kind: "unreadable", reason: read.limit };
  const { page } = read;
  const ownAnchors = once(() => anchorsOf(page, site.renderer));

  const resolve = memoize((beforeHash: string): Target => {
    const path = pathOfLink(beforeHash);
    if (path === "") return { kind: "page", file: THIS_FILE };
    const from = path === undefined ? undefined : location()?.file;
    if (path === undefined || from === undefined) return { kind: "unknown" };
    const target = site.resolve(path, from);
    return target.kind === "page" && target.file === from ? { kind: "page", file: THIS_FILE } : target;
  });

  const project: Project = {
    site,
    page,
    location,
    targetOf: (link) => resolve(link.path.value),
    pathTo(file, like) {
      const from = location()?.file ?? "";
      return site.pathTo(file === THIS_FILE ? from : file, from, pathOfLink(like.path.value) ?? "");
    },
    ownAnchors,
    anchorsOf: memoize((file): Read<Anchors> => {
      const files = file === THIS_FILE ? undefined : location()?.files;
      return files ? files.read(file, anchorReader(site.renderer)) : { kind: "read", value: ownAnchors() };
    }),
  };
  return { kind: "read", value: project };
}
