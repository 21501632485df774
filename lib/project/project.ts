import {
  bareUrlsOf,
  destinationsIn,
  type Link,
  type Page,
  readLintedPage,
  spacedLinksOf,
  type Wanted,
} from "../markdown/index.js";
import type { Settings } from "../options.js";
import type { Anchors } from "../renderers/index.js";
import { isAlias, NO_PAGE, rendererOf, type Site, type Source, type Spelling, type Target } from "../sites/index.js";
import { groupBy } from "../util/group-by.js";
import { cachedIn, memoize } from "../util/memoize.js";
import { once } from "../util/once.js";
import { lastNameOf } from "../util/paths.js";
import type { Files, Location, Read } from "../workspace/index.js";
import { anchorsWithIncludes, linkedAnchors, readFrom, withAnyId, withIdsOf } from "./anchors.js";
import { includeLinksOf, spellInclude, targetOfInclude } from "./include-links.js";
import type { LintedFile } from "./linted-file.js";
import { type Route, routeOf } from "./routes.js";

/** Stands for the linted file, which may have no path. */
export const THIS_FILE = ".";
const THIS_PAGE: Target = { kind: "page", file: THIS_FILE };

type LinkForm = Pick<Link, "kind" | "syntax" | "include">;

/** The linted page and the files around it, as one site sees them. Everything is worked out on first need. */
export interface Project {
  site: Site;
  page: Page;
  linted: LintedFile;
  /** Undefined if the text has no place on disk, or if other files are not to be read. */
  location: Location | undefined;
  targetOf(link: Link): Target;
  /** What a link would lead to if it stood in another file, which need not exist, or among the files of a commit. */
  targetIn(file: string, link: Link, commit?: Files): Target;
  /** The decoded path by which the linted file would link to a file, in the style of a link. */
  pathTo(file: string, like: Link): Spelling;
  ownAnchors(): Anchors;
  anchorsOf(file: string): Read<Anchors>;
  /** It is in `.git`, or git ignores it. The linted text never counts, since that is the user's own choice. */
  isPrivate(file: string): boolean;
  /** The same for a page or a file that it includes. Its ids may confirm a link, and are never shown or written. */
  hasPrivateText(page: string): boolean;
  /** The other pages that this one links to, with a fragment or without. */
  linkedPages(): string[];
  allFiles(): readonly string[];
  /** The files with this name, in any letter case and any folder. */
  filesNamed(name: string): string[];
}

/** The links that can get a finding. */
export function linksWanted({ all_links, own_urls, other_files, report_unchecked }: Settings): Wanted {
  if (own_urls.length > 0) return "all links";
  if (all_links) return "relative links";
  return other_files || report_unchecked ? "relative links with a fragment" : "links within the page";
}

const byLowerCaseName = memoize(
  (files: readonly string[]) => groupBy(files, (file) => [lastNameOf(file).toLowerCase()]),
  new WeakMap(),
);

/** `includer` is given to read the file as a part of a page that includes it. */
export function openProject(linted: LintedFile, site: Site, settings: Settings, includer?: Source): Read<Project> {
  const location = settings.other_files ? linted.location : undefined;
  const { rendering } = site;
  const renderer = rendererOf(rendering, location?.file);
  const read = readLintedPage(linted.document, renderer.dialect, linksWanted(settings));
  if (read.kind === "over limit") return { kind: "unreadable", reason: read.limit };
  const file = location?.file ?? "";
  const toFiles =
    settings.all_links && location
      ? [...includeLinksOf(read.page, file, rendering), ...(renderer.isFixed ? spacedLinksOf(read.page) : [])]
      : [];
  const moreLinks = [...toFiles, ...bareUrlsOf(read.page, settings.own_urls)];
  const page = moreLinks.length > 0 ? { ...read.page, links: [...read.page.links, ...moreLinks] } : read.page;
  const source = includer ?? { file, page: file };

  const ownAnchors = once(() => {
    const own = anchorsWithIncludes(page, file, rendering, readFrom(location?.files));
    const isLink = includer && includer.file !== file && !includer.isPasted;
    const outer = includer && !isLink && location ? linkedAnchors(includer.page, rendering, location.files) : undefined;
    if (includer && outer?.kind === "read") return withIdsOf(includer.page, outer.value, own);
    const isPartial =
      (linted.location && site.pages?.roleOf(linted.location.file) === "partial") ||
      (rendering.mayPastePages && page.headings.length === 0);
    return isPartial ? withAnyId(own, "the page that includes this file") : own;
  });

  const routeOfPath = (beforeHash: string): Route => routeOf(beforeHash, site, settings.own_urls, location);
  function resolve(beforeHash: string, { kind, syntax, include }: LinkForm, from: Source, commit?: Files): Target {
    if (include && location) return targetOfInclude(beforeHash, include, from.file, commit ?? location.files);
    const route = routeOfPath(beforeHash);
    if (route.kind === "unknown") return route;
    if (route.path === "") return { kind: "page", file: from.file };
    if (!location) return { kind: "unknown", reason: "not on disk" };
    const target = (commit ? route.site.at(commit, from.file, route.path) : route.site).resolve(
      { path: route.path, kind, syntax: route.isPublic ? "html" : syntax },
      route.isPublic ? NO_PAGE : from,
    );
    return target.kind === "missing" && isAlias(route.path) ? { kind: "unknown", reason: "alias" } : target;
  }
  const known = new Map<string, Target>();
  const knownIn = memoize((_files: object) => new Map<string, Target>(), new WeakMap());
  const targetAt = (beforeHash: string, form: LinkForm): Target =>
    cachedIn(form.include ? new Map() : known, `${form.kind} ${form.syntax} ${beforeHash}`, () => {
      const target = resolve(beforeHash, form, source);
      const isThisPage = target.kind === "page" && (target.file === file || beforeHash.startsWith("?"));
      return isThisPage ? { ...target, file: THIS_FILE } : target;
    });
  const allFiles = once(() => {
    const { files, top = "" } = location ?? {};
    return files?.all(top) ?? [];
  });

  const project: Project = {
    site,
    page,
    linted,
    location,
    targetOf: (link) => (link.path.value === "" ? THIS_PAGE : targetAt(link.path.value, link)),
    targetIn: (other, link, commit) =>
      cachedIn(
        link.include ? new Map() : knownIn(commit ?? project),
        `${link.kind} ${link.syntax} ${link.path.value}\0${other}`,
        () => resolve(link.path.value, link, { file: other, page: other }, commit),
      ),
    pathTo(wanted, { path, kind, syntax, include }) {
      const target = wanted === THIS_FILE ? file : wanted;
      if (include && location) return spellInclude(target, path.value, include, source.file, location.files);
      const route = routeOfPath(path.value);
      if (route.kind !== "path") return site.pathTo(target, source, { path: "", kind, syntax });
      const like = { path: route.path, kind, syntax: route.isPublic ? "html" : syntax };
      const spelling = route.site.pathTo(target, route.isPublic ? NO_PAGE : source, like);
      return spelling.kind === "path" ? { ...spelling, url: route.url } : spelling;
    },
    ownAnchors,
    anchorsOf: memoize((other): Read<Anchors> => {
      const files = other === THIS_FILE ? undefined : location?.files;
      return files ? linkedAnchors(other, rendering, files) : { kind: "read", value: ownAnchors() };
    }),
    isPrivate: (other) => other !== THIS_FILE && location?.files.isPrivate(other) === true,
    hasPrivateText(other) {
      const anchors = project.anchorsOf(other);
      return [other, ...((anchors.kind === "read" && anchors.value.included) || [])].some(project.isPrivate);
    },
    linkedPages: once(() => {
      if (!location) return [];
      const paths = new Set(destinationsIn(project.linted.text()).map((destination) => destination.replace(/#.*/, "")));
      const targets = [...paths].map((path) => targetAt(path, { kind: "link", syntax: "markdown" }));
      return [...new Set(targets.flatMap((target) => (target.kind === "page" ? target.file : [])))];
    }),
    allFiles,
    filesNamed: (name) => byLowerCaseName(allFiles()).get(name.toLowerCase()) ?? [],
  };
  return { kind: "read", value: project };
}
