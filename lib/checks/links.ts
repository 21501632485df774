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
import type { BrokenLink, MissingAnchor, Verdict } from "./types.js";
import { mayBeSlug } from "./unknown-slugs.js";

/** The top of the page, and a text fragment. */
const KNOWN_TO_BROWSERS = /^top$|:~:/;
const TEMPLATE = /\{[{%]|\$\{|<%/;

/** `www.example.org` or `example.org/tool`, which a browser takes for a path. */
export const isBareAddress = (path: string): boolean =>
  /^(?:www\.[\w-]+\.\w|[\w-]+(?:\.[\w-]+)*\.(?:com|org|net)\/)/.test(path);

export const skipped = (link: Link): Verdict => ({ kind: "skipped", link });
const inDoubt = (link: Link, doubt: Doubt, suspectedProblem?: BrokenLink): Verdict => ({
  kind: "in doubt",
  link,
  doubt,
  suspectedProblem,
});

export function checkLink(link: Link, project: Project, settings: Settings): Verdict {
  const typed = link.kind === "image" ? "" : (link.fragment?.value ?? "");
  if (!typed && !settings.all_links) return skipped(link);

  const target = project.targetOf(link);
  // Words in brackets are only text, unless they name a file.
  if (link.hasRawSpace)
    return target.kind === "page" || target.kind === "asset"
      ? { kind: "missing file", link, file: target.file, meant: target.file }
      : skipped(link);
  if (target.kind === "unknown" && settings.all_links && project.location && isBareAddress(link.path.value))
    return { kind: "missing file", link, file: link.path.value };
  if (target.kind === "unknown") {
    const { reason, suspectedProblem: missing } = target;
    const isAsked = missing && !TEMPLATE.test(typed) && (settings.all_links || namesPage(missing));
    return reason === "external"
      ? skipped(link)
      : inDoubt(link, target, isAsked ? { ...missing, kind: "missing file", link } : undefined);
  }
  if (TEMPLATE.test(typed)) return inDoubt(link, { reason: "template" });
  if (!namesPage(target) && !settings.all_links) return inDoubt(link, { reason: "not Markdown" });
  if (target.kind === "missing" && isUntracked(target, project))
    return { kind: "unreadable file", link, reason: "untracked" };
  if (target.kind === "missing")
    return { ...target, kind: "missing file", link, isInRepository: namesFile(link, project) };
  if (target.kind === "unreadable") return { kind: "unreadable file", link, reason: target.reason };

  const { file, doubt } = target;
  const lineRange = settings.all_links ? checkLineRange(link, file, project) : undefined;
  if (lineRange) return lineRange;
  if (!typed) return { kind: "works", link, file, section: undefined, doubt };
  if (!namesPage(target)) return { kind: "works", link, file, section: undefined, doubt: { reason: "not Markdown" } };
  const anchors = project.anchorsOf(file);
  if (anchors.kind === "unreadable") return { kind: "unreadable file", link, reason: anchors.reason };
  const verdict = checkFragment(link, file, anchors.value, project, settings);
  return verdict.kind === "works" && doubt ? { ...verdict, doubt } : verdict;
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

function checkFragment(link: Link, file: string, anchors: Anchors, project: Project, settings: Settings): Verdict {
  const fragment = percentDecode(link.fragment?.value ?? "");
  const { site } = project;
  const { renderer, unknownSlugs } = site.rendering;
  const doubt: Doubt | undefined = unknownSlugs ? { reason: "unknown slugs", cause: unknownSlugs } : undefined;
  const { idPrefix = "", generatedIds, lineRange } = renderer;
  const prefix = fragment.startsWith(idPrefix) ? idPrefix : "";
  const id = fragment.slice(prefix.length);
  const match =
    matchOf(id, link, anchors, renderer) ?? (settings.ignore_case ? indexOf(anchors).inOtherCase(id) : undefined);
  const section = anchors.ids.get(match ?? "");
  if (match !== undefined)
    return { kind: "works", link, file, section, doubt: section?.title && !section.hasOwnId ? doubt : undefined };
  const path = file === THIS_FILE ? (project.location?.file ?? "") : file;
  const isKnown = KNOWN_TO_BROWSERS.test(id) || lineRange?.test(id) || generatedIds?.test(fragment);
  if (isKnown || site.knowsFragment(id, path, link.path.value === ""))
    return { kind: "works", link, file, section: undefined };

  if (doubt && mayBeSlug(id, anchors, renderer)) return inDoubt(link, doubt);
  const fitsIt = ({ idPattern }: Section): boolean =>
    idPattern !== undefined && [id, withoutCounter(id)].some((each) => fitsPattern(each, idPattern));
  if (anchors.sections.some(fitsIt)) return inDoubt(link, { reason: "unsure heading" });
  const maker = anchors.unseen && codeThatMayMake(id, anchors.unseen);
  const missing: MissingAnchor = { kind: "missing anchor", link, file, anchors, id, prefix };
  if (!maker || isRespelling(missing)) return missing;
  const isShown = settings.report_unchecked && !project.hasPrivateText(file);
  return inDoubt(link, { reason: "unseen id", cause: isShown ? maker : "code on that page" }, missing);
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
export function isRespelling({ id, anchors }: MissingAnchor): boolean {
  const index = indexOf(anchors);
  return index.inOtherCase(id) !== undefined || index.respellings(nameOf(id)).length > 0;
}
