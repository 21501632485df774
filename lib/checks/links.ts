import type { Link } from "../markdown/index.js";
import type { Settings } from "../options.js";
import { indexOf, nameOf, type Project } from "../project/index.js";
import type { Anchors } from "../renderers/index.js";
import { isMarkdown } from "../util/paths.js";
import { percentDecode } from "../util/percent-encoding.js";
import type { Verdict } from "./types.js";

/** The top of the page, a range of lines, and a text fragment. */
const ALWAYS_VALID = /^(?:top|L\d+(?:C\d+)?(?:-L\d+(?:C\d+)?)?)$|:~:/;
const TEMPLATE = /\{[{%]|\$\{|<%/;
const UNCHECKED: Verdict = { kind: "unchecked" };

export function checkLink(link: Link, project: Project, settings: Settings): Verdict {
  const typed = link.fragment?.value;
  if (!typed || link.kind === "image" || TEMPLATE.test(typed)) return UNCHECKED;
  if (settings.ignored?.test(percentDecode(typed))) return UNCHECKED;

  const target = project.targetOf(link);
  if (target.kind === "unknown" || target.kind === "asset") return UNCHECKED;
  if (target.kind !== "page" && !isMarkdown(target.file)) return UNCHECKED;
  if (target.kind === "missing") return { kind: "missing file", link, file: target.file };
  const anchors = target.kind === "unreadable" ? target : project.anchorsOf(target.file);
  if (anchors.kind === "unreadable") return { kind: "unreadable file", link, reason: anchors.reason };
  return checkFragment(link, target.file, anchors.value, project, settings);
}

function checkFragment(link: Link, file: string, anchors: Anchors, { site }: Project, settings: Settings): Verdict {
  const typed = link.fragment?.value ?? "";
  const fragment = percentDecode(typed);
  const { idPrefix = "", generatedIds } = site.renderer;
  const prefix = fragment.startsWith(idPrefix) ? idPrefix : "";
  const id = fragment.slice(prefix.length);
  // Browsers try the fragment undecoded too.
  const match =
    [id, idPrefix + id, typed].find((each) => anchors.ids.has(each)) ??
    (settings.ignore_case ? indexOf(anchors).inOtherCase(id) : undefined);
  if (match !== undefined) return { kind: "works", link, file, section: anchors.ids.get(match) };
  if (ALWAYS_VALID.test(id) || generatedIds?.test(fragment)) return { kind: "works", link, file, section: undefined };

  if (anchors.isIncomplete && !isRespelling(id, anchors)) return UNCHECKED;
  const withoutCounter = id.replace(/[-_]\d+$/, "");
  if (site.hasCustomSlugs && (isRespelling(id, anchors) || isRespelling(withoutCounter, anchors))) return UNCHECKED;
  return { kind: "missing anchor", link, file, anchors, id, prefix };
}

function isRespelling(id: string, anchors: Anchors): boolean {
  const index = indexOf(anchors);
  return index.inOtherCase(id) !== undefined || index.respellings(nameOf(id)).length > 0;
}
