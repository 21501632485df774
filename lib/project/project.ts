import { destinationsIn, type Link, type Page, readLintedPage, type Template, type Wanted } from "../markdown/index.js";
import type { Settings } from "../options.js";
import type { Anchors } from "../renderers/index.js";
import { rendererOf, type Site, type Target } from "../sites/index.js";
import { groupBy } from "../util/group-by.js";
import { cachedIn, memoize } from "../util/memoize.js";
import { once } from "../util/once.js";
import { lastNameOf } from "../util/paths.js";
import type { Location, Read } from "../workspace/index.js";
import { anchorsWithIncludes, linkedAnchors, readFrom } from "./anchors.js";
import type { LintedFile } from "./linted-file.js";
import { type Route, routeOf } from "./routes.js";

/** Stands for the linted file, which may have no path. */
export const THIS_FILE = ".";
const THIS_PAGE: Target = { kind: "page", file: THIS_FILE };

/** The linted page and the files around it, as one site sees them. Everything is worked out on first need. */
export interface Project {
  site: Site;
  page: Page;
  linted: LintedFile;
  /** Undefined if the text has no place on disk, or if other files are not to be read. */
  location: Location | undefined;
  targetOf(link: Link): Target;
  /** The file that a link would name if it stood in another file. Neither need exist. */
  fileMeantIn(file: string, link: Link): string | undefined;
  /** The decoded path by which the linted file would link to a file, in the style of a link. */
  pathTo(file: string, like: Link): string;
  ownAnchors(): Anchors;
  anchorsOf(file: string): Read<Anchors>;
  /** The other pages that this one links to, with a fragment or without. */
  linkedPages(): string[];
  allFiles(): readonly string[];
  /** The files with this name, in any letter case and any folder. */
  filesNamed(name: string): string[];
}

/** The links that can get a finding. */
export function linksWanted({ all_links, own_urls, other_files, report_unchecked }: Settings): Wanted {
  if (all_links || own_urls.length > 0) return "all links";
  return other_files || report_unchecked ? "relative links with a fragment" : "links within the page";
}

const byLowerCaseName = memoize(
  (files: readonly string[]) => groupBy(files, (file) => [lastNameOf(file).toLowerCase()]),
  new WeakMap(),
);

export function openProject(linted: LintedFile, site: Site, settings: Settings): Read<Project> {
  const location = settings.other_files ? linted.location : undefined;
  const { rendering } = site;
  const { dialect } = rendererOf(rendering, location?.file);
  const read = readLintedPage(linted.document, dialect, linksWanted(settings));
  if (read.kind === "over limit") return { kind: "unreadable", reason: read.limit };
  const { page } = read;
  const ownAnchors = once(() => anchorsWithIncludes(page, location?.file ?? "", rendering, readFrom(location?.files)));

  const routeOfPath = (beforeHash: string): Route => routeOf(beforeHash, site, settings.own_urls, location);
  function resolve(beforeHash: string, template: Template | undefined, from: string | undefined): Target {
    const route = routeOfPath(beforeHash);
    if (route.kind === "unknown") return route;
    if (route.path === "") return THIS_PAGE;
    if (from === undefined) return { kind: "unknown", reason: "not on disk" };
    const target = route.site.resolve(route.path, from, template);
    return target.kind === "page" && target.file === from ? THIS_PAGE : target;
  }
  const known = new Map<string, Target>();
  const targetAt = (beforeHash: string, template: Template | undefined): Target =>
    cachedIn(known, `${template} ${beforeHash}`, () => resolve(beforeHash, template, location?.file));
  const allFiles = once(() => {
    const { files, top = "" } = location ?? {};
    return files?.all(top) ?? [];
  });

  const project: Project = {
    site,
    page,
    linted,
    location,
    targetOf: ({ path, template }) => (path.value === "" ? THIS_PAGE : targetAt(path.value, template)),
    fileMeantIn(file, link) {
      const target = resolve(link.path.value, link.template, file);
      return target.kind === "unknown" ? undefined : target.file === THIS_FILE ? file : target.file;
    },
    pathTo(file, like) {
      const from = location?.file ?? "";
      const route = routeOfPath(like.path.value);
      return route.kind === "path"
        ? route.site.pathTo(file === THIS_FILE ? from : file, from, route.path, like.template)
        : file;
    },
    ownAnchors,
    anchorsOf: memoize((file): Read<Anchors> => {
      const files = file === THIS_FILE ? undefined : location?.files;
      return files ? linkedAnchors(file, rendering, files) : { kind: "read", value: ownAnchors() };
    }),
    linkedPages: once(() => {
      if (!location) return [];
      const paths = new Set(destinationsIn(project.linted.text).map((destination) => destination.replace(/#.*/, "")));
      const targets = [...paths].map((path) => targetAt(path, undefined));
      return [...new Set(targets.flatMap((target) => (target.kind === "page" ? target.file : [])))];
    }),
    allFiles,
    filesNamed: (name) => byLowerCaseName(allFiles()).get(name.toLowerCase()) ?? [],
  };
  return { kind: "read", value: project };
}
