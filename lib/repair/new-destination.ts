import { type Check, checkLink, type MissingAnchor } from "../checks/index.js";
import type { Link } from "../markdown/index.js";
import type { Settings } from "../options.js";
import { type Project, THIS_FILE } from "../project/index.js";
import { keyOfUrl, type Spelling } from "../sites/index.js";
import { isSummary } from "../util/paths.js";
import { percentDecode } from "../util/percent-encoding.js";
import { lacksHistory } from "./evidence.js";
import type { Advice, DeadEnd, Suggestion } from "./types.js";

/** The link as a suggestion would leave it. Its ranges stay the old ones. */
export function linkAfter(link: Link, { url = "", path, id }: Suggestion): Link {
  return {
    ...link,
    path: path === undefined ? link.path : { ...link.path, value: url + path.replace(/[%?#:]/g, encodeURIComponent) },
    fragment: id === undefined ? link.fragment : { ...(link.fragment ?? link.path), value: id },
    list: undefined,
    hasRawSpace: false,
  };
}

/**
 * Completes a suggestion of another file with the path to write, and checks the link that would result.
 * If its fragment fails there, `repairFragment` may know where that went.
 */
export function withNewDestination(
  link: Link,
  suggestion: Suggestion,
  project: Project,
  settings: Settings,
  repairFragment?: (problem: MissingAnchor) => Advice,
): Suggestion {
  if (suggestion.asUrl || suggestion.asLabel) return suggestion;
  const takesWholeFile = link.include || link.setting?.takesFragment === false;
  if (takesWholeFile && suggestion.id) return { ...suggestion, path: suggestion.file, deadEnd: "whole file" };
  const full = project.pathTo(suggestion.file, link);
  const isUrl = full.kind === "path" && full.url !== undefined;
  const hasFragment = Boolean(link.fragment?.value || suggestion.id);
  const isSamePage = suggestion.file === THIS_FILE && hasFragment && !isUrl && !link.syntax.endsWith("template");
  const spelling: Spelling = isSamePage ? { kind: "path", path: "" } : full;
  if (spelling.kind === "unreachable") return { ...suggestion, path: suggestion.file, whyUnreachable: spelling.why };
  const moved = {
    ...suggestion,
    url: spelling.url,
    path: spelling.path,
    isRaw: isSummary(project.location?.file ?? ""),
  };
  const redirectFrom = link.setting?.redirectFrom;
  if (redirectFrom !== undefined && keyOfUrl(redirectFrom) === keyOfUrl(spelling.path))
    return { ...moved, deadEnd: "loop" };
  const check = checkLink(linkAfter(link, moved), project, { ...settings, all_links: true });
  // A page that has moved takes along the ids that we cannot see.
  const keepsDoubt =
    (check.kind === "unchecked" || (check.kind === "missing anchor" && check.doubt)) &&
    suggestion.id === undefined &&
    project.targetOf(check.link).kind === "page";
  if (check.kind === "works" || keepsDoubt) {
    // A section that has kept its id keeps the author's way of writing it.
    return suggestion.id === percentDecode(link.fragment?.value ?? "") ? { ...moved, id: undefined } : moved;
  }

  const advice = check.kind === "missing anchor" ? repairFragment?.(check) : undefined;
  const [next] = advice?.suggestions ?? [];
  if (!next || next.evidence === "candidate" || lacksHistory(next.evidence, advice?.historyFault))
    return { ...moved, deadEnd: deadEndOf(check) };
  const { evidence, reason } = suggestion;
  return withNewDestination(link, { ...next, evidence, reason, evidenceForFragment: next.evidence }, project, settings);
}

const deadEndOf = ({ kind }: Check): DeadEnd =>
  kind === "missing anchor" || kind === "missing lines" || kind === "unreadable file" ? kind : "unchecked";
