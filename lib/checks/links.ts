import type { Link } from "../markdown/index.js";
import type { Settings } from "../options.js";
import { indexOf, nameOf, type Project, THIS_FILE } from "../project/index.js";
import {
  type Anchors,
  codeThatMayMake,
  fitsPattern,
  type Renderer,
  type Section,
  withoutCounter,
} from "../renderers/index.js";
import { type Doubt, isAsset, type Missing, type Target } from "../sites/index.js";
import { folderOf, followPath, isMarkdown } from "../util/paths.js";
import { percentDecode } from "../util/percent-encoding.js";
import { checkLineRange } from "./line-ranges.js";
import type { Check, MissingAnchor } from "./types.js";
import { mayBeSlug } from "./unknown-slugs.js";

/** The top of the page, and a text fragment. */
const KNOWN_TO_BROWSERS = /^top$|:~:/;
const TEMPLATE = /\{[{%]|\$\{|<%/;

/** `www.example.org` or `example.org/tool`, which a browser takes for a path. */
export const isBareAddress = (path: string): boolean =>
  /^(?:www\.[\w-]+\.\w|[\w-]+(?:\.[\w-]+)*\.(?:com|org|net)\/)/.test(path);

/** The destination of `[a]([b](c))`, `[a]([https://c)` or `[a]((c))`. */
export const isNestedLink = (destination: string): boolean => /^\[.*(?:\]\(|:\/\/)|^\(.*\)$/.test(destination);

export const skipped = (link: Link): Check => ({ kind: "skipped", link });
export const unchecked = (link: Link, doubt: Doubt): Check => ({ kind: "unchecked", link, doubt });

export function checkLink(link: Link, project: Project, settings: Settings): Check {
  const typed = link.kind === "image" ? "" : (link.fragment?.value ?? "");
  if (!typed && !settings.all_links) return skipped(link);

  const target = project.targetOf(link);
  // Words in brackets are only text, unless they name a file.
  if (link.hasRawSpace)
    return target.kind === "page" || target.kind === "asset"
      ? { kind: "missing file", link, file: target.file, meant: target.file }
      : skipped(link);
  const leadsNowhere = target.kind === "unknown" || target.kind === "missing";
  if (leadsNowhere && settings.all_links && project.location && isBareAddress(link.path.value))
    return { kind: "missing file", link, file: target.kind === "missing" ? target.file : link.path.value };
  if (target.kind === "unknown") return target.reason === "external" ? skipped(link) : unchecked(link, target);
  if (TEMPLATE.test(typed)) return unchecked(link, { reason: "template" });
  if (!namesPage(target) && !settings.all_links) return unchecked(link, { reason: "not Markdown" });
  if (target.kind === "missing") return checkMissing(link, target, project);
  if (target.kind === "unreadable") return { kind: "unreadable file", link, reason: target.reason };

  const { file, doubt } = target;
  const lineRange = settings.all_links ? checkLineRange(link, file, project) : undefined;
  if (lineRange) return lineRange;
  if (!typed || !namesPage(target)) return { kind: "works", link, file, section: undefined, doubt };
  const anchors = project.anchorsOf(file);
  if (anchors.kind === "unreadable") return { kind: "unreadable file", link, reason: anchors.reason };
  const check = checkFragment(link, file, anchors.value, project, settings);
  return check.kind === "works" ? { ...check, doubt } : check;
}

function checkMissing(link: Link, target: Missing, project: Project): Check {
  if (isUntracked(target, project)) return { kind: "unreadable file", link, reason: "untracked" };
  // A site's settings often name drafts, which its build leaves out.
  if (link.setting && target.whyUnpublished) return skipped(link);
  return { ...target, kind: "missing file", link, isInRepository: namesFile(link, project) };
}

function isUntracked({ file, orFiles = [], key }: Missing, { location, site }: Project): boolean {
  const sources = key === undefined ? [] : (site.pages?.likelyFilesFor(key) ?? []);
  return [file, ...orFiles, ...sources].some((each) => location?.files.isUntracked(each));
}

function namesFile({ path }: Link, { location }: Project): boolean {
  const file =
    location && followPath(percentDecode(path.value), path.value.startsWith("/") ? "" : folderOf(location.file));
  return file !== undefined && location?.files.find(file).kind === "file";
}

function namesPage(target: Exclude<Target, { kind: "unknown" }>): boolean {
  const isPageUrl = target.kind === "missing" && target.key !== undefined && !isAsset(target.key);
  return target.kind === "page" || isPageUrl || isMarkdown(target.file);
}

function checkFragment(link: Link, file: string, anchors: Anchors, project: Project, settings: Settings): Check {
  const fragment = percentDecode(link.fragment?.value ?? "");
  const { site } = project;
  const { renderer } = site.rendering;
  const { idPrefix = "", generatedIds, lineRange } = renderer;
  const prefix = fragment.startsWith(idPrefix) ? idPrefix : "";
  const id = fragment.slice(prefix.length);
  const match =
    matchOf(id, link, anchors, renderer) ?? (settings.ignore_case ? indexOf(anchors).inOtherCase(id) : undefined);
  const section = anchors.ids.get(match ?? "");
  if (match !== undefined) return { kind: "works", link, file, section };
  const path = file === THIS_FILE ? (project.location?.file ?? "") : file;
  const isKnown = KNOWN_TO_BROWSERS.test(id) || lineRange?.test(id) || generatedIds?.test(fragment);
  if (isKnown || site.knowsFragment(id, path, link.path.value === ""))
    return { kind: "works", link, file, section: undefined };

  return { kind: "missing anchor", link, file, anchors, id, prefix, doubt: doubtAboutId(id, file, anchors, project) };
}

function doubtAboutId(id: string, file: string, anchors: Anchors, project: Project): Doubt | undefined {
  const { renderer, unknownSlugs } = project.site.rendering;
  // `#/guide` is a route, and `#!` keeps a script's link from doing anything.
  if (/^[/!]/.test(id) && !isRespelling({ id, anchors })) return { reason: "other form" };
  if (unknownSlugs && mayBeSlug(id, anchors, renderer)) return { reason: "unknown slugs", cause: unknownSlugs };
  const fitsIt = ({ idPattern }: Section): boolean =>
    idPattern !== undefined && [id, withoutCounter(id)].some((each) => fitsPattern(each, idPattern));
  if (anchors.sections.some(fitsIt)) return { reason: "unsure heading" };
  const maker = anchors.unseen && codeThatMayMake(id, anchors.unseen());
  if (!maker) return undefined;
  return { reason: "unseen id", code: "unseen id", cause: project.hasPrivateText(file) ? "code on that page" : maker };
}

function matchOf(
  id: string,
  { path, fragment }: Link,
  { ids }: Anchors,
  { idPrefix = "", rewriteFragment }: Renderer,
): string | undefined {
  if (ids.has(id)) return id;
  // Browsers try the fragment undecoded too.
  return [idPrefix + id, fragment?.value ?? "", rewriteFragment?.(id, path.value !== "") ?? id].find((each) =>
    ids.has(each),
  );
}

/** The fragment is an id or a heading, but for letter case, punctuation and the like. */
export function isRespelling({ id, anchors }: Pick<MissingAnchor, "id" | "anchors">): boolean {
  const index = indexOf(anchors);
  return index.inOtherCase(id) !== undefined || index.respellings(nameOf(id)).length > 0;
}
