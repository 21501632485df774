import type { Anchors, Section } from "./anchors.js";
import type { Problem } from "./files/index.js";
import type { Settings } from "./options.js";
import type { Link } from "./page/index.js";
import { percentDecode } from "./percent-encoding.js";
import { idInOtherCase, isRespelling } from "./repair/index.js";
import type { View } from "./view.js";

export type Verdict =
  | { kind: "works"; anchors?: Anchors; section?: Section | undefined }
  | { kind: "unknown" }
  | { kind: "unreadable"; problem: Problem }
  | { kind: "broken"; anchors: Anchors; prefix: string; id: string };

/** The top of the page, a range of lines, and a text fragment. */
const ALWAYS_VALID = /^(?:top|L\d+(?:C\d+)?(?:-L\d+(?:C\d+)?)?)$|:~:/;
const TEMPLATE = /\{[{%]|\$\{|<%/;

export function judge(link: Link, view: View, settings: Settings): Verdict {
  const fragment = percentDecode(link.fragment);
  if (!fragment || settings.ignored?.test(fragment) || TEMPLATE.test(link.fragment)) return { kind: "unknown" };
  const anchors = view.anchorsAt(link.path);
  if (!anchors) return { kind: "unknown" };
  if (typeof anchors === "string") return { kind: "unreadable", problem: anchors };

  const { idPrefix = "", generatedIds } = view.flavor;
  const prefix = fragment.startsWith(idPrefix) ? idPrefix : "";
  const id = fragment.slice(prefix.length);
  // Browsers try the fragment undecoded too.
  const match =
    [id, idPrefix + id, link.fragment].find((each) => anchors.ids.has(each)) ??
    (settings.ignore_case ? idInOtherCase(id, anchors) : undefined);
  if (match !== undefined) return { kind: "works", anchors, section: anchors.ids.get(match) };
  if (ALWAYS_VALID.test(id) || generatedIds?.test(fragment)) return { kind: "works" };

  if (anchors.isIncomplete && !isRespelling(id, anchors)) return { kind: "unknown" };
  if (view.site?.hasCustomSlugs && [id, id.replace(/[-_]\d+$/, "")].some((each) => isRespelling(each, anchors))) {
    return { kind: "unknown" };
  }
  return { kind: "broken", anchors, prefix, id };
}
