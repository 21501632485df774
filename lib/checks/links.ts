import type { Link } from "../markdown/index.js";
import type { Settings } from "../options.js";
import { indexOf, nameOf, type Project } from "../project/index.js";
import type { Anchors } from "../renderers/index.js";
import { isMarkdown } from "../util/paths.js";
import { percentDecode } from "../util/percent-encoding.js";
import { checkLineRange } from "./line-ranges.js";
import { isProblem, type Verdict } from "./types.js";

/** The top of the page, and a text fragment. */
const KNOWN_TO_BROWSERS = /^top$|:~:/;
const TEMPLATE = /\{[{%]|\$\{|<%/;
const UNCHECKED: Verdict = { kind: "unchecked" };

export function checkLink(link: Link, project: Project, settings: Settings): Verdict {
  const verdict = checkDestination(link, project, settings);
  // The pattern comes last, so that a slow one costs nothing on a link that works.
  const isIgnored = isProblem(verdict) && link.fragment && settings.ignored?.test(percentDecode(link.fragment.value));
  return isIgnored ? UNCHECKED : verdict;
}

function checkDestination(link: Link, project: Project, settings: Settings): Verdict {
  const typed = link.kind === "image" ? "" : (link.fragment?.value ?? "");
  if ((!typed && !settings.all_links) || TEMPLATE.test(typed)) return UNCHECKED;

  const target = project.targetOf(link);
  if (target.kind === "unknown") return UNCHECKED;
  const { file } = target;
  if (target.kind !== "page" && !isMarkdown(file) && !settings.all_links) return UNCHECKED;
  if (target.kind === "missing") return { kind: "missing file", link, file };
  if (target.kind === "unreadable") return { kind: "unreadable file", link, reason: target.reason };

  const lineRange = settings.all_links ? checkLineRange(link, file, project) : undefined;
  if (lineRange) return lineRange;
  if (!typed || (target.kind !== "page" && !isMarkdown(file))) return { kind: "works", link, file, section: undefined };
  const anchors = project.anchorsOf(file);
  if (anchors.kind === "unreadable") return { kind: "unreadable file", link, reason: anchors.reason };
  return checkFragment(link, file, anchors.value, project, settings);
}

function checkFragment(link: Link, file: string, anchors: Anchors, { site }: Project, settings: Settings): Verdict {
  const typed = link.fragment?.value ?? "";
  const fragment = percentDecode(typed);
  const { idPrefix = "", generatedIds, lineRange } = site.renderer;
  const prefix = fragment.startsWith(idPrefix) ? idPrefix : "";
  const id = fragment.slice(prefix.length);
  // Browsers try the fragment undecoded too.
  const match =
    [id, idPrefix + id, typed].find((each) => anchors.ids.has(each)) ??
    (settings.ignore_case ? indexOf(anchors).inOtherCase(id) : undefined);
  if (match !== undefined) return { kind: "works", link, file, section: anchors.ids.get(match) };
  if (KNOWN_TO_BROWSERS.test(id) || lineRange?.test(id) || generatedIds?.test(fragment))
    return { kind: "works", link, file, section: undefined };

  if (anchors.isIncomplete && !isRespelling(id, anchors)) return UNCHECKED;
  const withoutCounter = id.replace(/[-_]\d+$/, "");
  if (site.hasCustomSlugs && (isRespelling(id, anchors) || isRespelling(withoutCounter, anchors))) return UNCHECKED;
  return { kind: "missing anchor", link, file, anchors, id, prefix };
}

function isRespelling(id: string, anchors: Anchors): boolean {
  const index = indexOf(anchors);
  return index.inOtherCase(id) !== undefined || index.respellings(nameOf(id)).length > 0;
}
