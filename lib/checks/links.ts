import type { Link } from "../markdown/index.js";
import type { Settings } from "../options.js";
import { indexOf, nameOf, type Project, THIS_FILE } from "../project/index.js";
import { type Anchors, mayExistUnseen, type Renderer } from "../renderers/index.js";
import { isMarkdown } from "../util/paths.js";
import { percentDecode } from "../util/percent-encoding.js";
import { checkLineRange } from "./line-ranges.js";
import { isProblem, type UncheckedReason, type Verdict } from "./types.js";

/** The top of the page, and a text fragment. */
const KNOWN_TO_BROWSERS = /^top$|:~:/;
const TEMPLATE = /\{[{%]|\$\{|<%/;

const unchecked = (link: Link, reason?: UncheckedReason): Verdict => ({ kind: "unchecked", link, reason });

export function checkLink(link: Link, project: Project, settings: Settings): Verdict {
  const verdict = checkDestination(link, project, settings);
  // The pattern comes last, so that a slow one costs nothing on a link that works.
  const isIgnored =
    (isProblem(verdict) || (settings.report_unchecked && verdict.kind === "unchecked")) &&
    link.fragment &&
    settings.ignored?.test(percentDecode(link.fragment.value));
  return isIgnored ? unchecked(link) : verdict;
}

function checkDestination(link: Link, project: Project, settings: Settings): Verdict {
  const typed = link.kind === "image" ? "" : (link.fragment?.value ?? "");
  if (!typed && !settings.all_links) return unchecked(link);

  const target = project.targetOf(link);
  if (target.kind === "unknown") return unchecked(link, target.reason === "external" ? undefined : target.reason);
  if (TEMPLATE.test(typed)) return unchecked(link, "template");
  const { file } = target;
  if (target.kind !== "page" && !isMarkdown(file) && !settings.all_links) return unchecked(link, "not Markdown");
  if (target.kind === "missing") return { kind: "missing file", link, file };
  if (target.kind === "unreadable") return { kind: "unreadable file", link, reason: target.reason };

  const lineRange = settings.all_links ? checkLineRange(link, file, project) : undefined;
  if (lineRange) return lineRange;
  if (!typed || (target.kind !== "page" && !isMarkdown(file))) return { kind: "works", link, file, section: undefined };
  const anchors = project.anchorsOf(file);
  if (anchors.kind === "unreadable") return { kind: "unreadable file", link, reason: anchors.reason };
  return checkFragment(link, file, anchors.value, project, settings);
}

function checkFragment(link: Link, file: string, anchors: Anchors, project: Project, settings: Settings): Verdict {
  const typed = link.fragment?.value ?? "";
  const fragment = percentDecode(typed);
  const { site } = project;
  const { renderer } = site.rendering;
  const { idPrefix = "", generatedIds, lineRange } = renderer;
  const prefix = fragment.startsWith(idPrefix) ? idPrefix : "";
  const id = fragment.slice(prefix.length);
  const match =
    matchOf(id, typed, anchors, renderer) ?? (settings.ignore_case ? indexOf(anchors).inOtherCase(id) : undefined);
  if (match !== undefined) return { kind: "works", link, file, section: anchors.ids.get(match) };
  const path = file === THIS_FILE ? (project.location?.file ?? "") : file;
  const isKnown = KNOWN_TO_BROWSERS.test(id) || lineRange?.test(id) || generatedIds?.test(fragment);
  if (isKnown || site.knowsFragment(id, path, link.path.value === ""))
    return { kind: "works", link, file, section: undefined };

  const withoutCounter = id.replace(/[-_]\d+$/, "");
  if (site.rendering.hasCustomSlugs && (isRespelling(id, anchors) || isRespelling(withoutCounter, anchors))) {
    return unchecked(link, "custom slugs");
  }
  if (anchors.unseen && mayExistUnseen(id, anchors.unseen) && !isRespelling(id, anchors))
    return unchecked(link, "unseen id");
  return { kind: "missing anchor", link, file, anchors, id, prefix };
}

function matchOf(
  id: string,
  typed: string,
  { ids }: Anchors,
  { idPrefix = "", rewriteFragment }: Renderer,
): string | undefined {
  if (ids.has(id)) return id;
  // Browsers try the fragment undecoded too.
  return [idPrefix + id, typed, rewriteFragment?.(id) ?? id].find((each) => ids.has(each));
}

function isRespelling(id: string, anchors: Anchors): boolean {
  const index = indexOf(anchors);
  return index.inOtherCase(id) !== undefined || index.respellings(nameOf(id)).length > 0;
}
