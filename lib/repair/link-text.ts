// With the option `link_text`, text that was a renamed heading or an old path follows it.

import type { Problem } from "../checks/index.js";
import { asLinkText, type Link } from "../markdown/index.js";
import { nameOf, type Project, THIS_FILE } from "../project/index.js";
import { type Section, withoutCounter } from "../renderers/index.js";
import { lastNameOf, namesIn, withoutExtension } from "../util/paths.js";
import { percentDecode } from "../util/percent-encoding.js";
import { collapseSpaces } from "../util/text.js";
import type { Evidence } from "./evidence.js";
import type { Suggestion } from "./types.js";

/** `{#id}`, or docsify's `:id=name`. */
const OWN_ID = /\s*(?:\{[^{}]*\}|:id=\S+)$/;
/** Nothing in it is Markdown. An underscore is safe only within a word. */
const PLAIN_PATH = /^(?:[\p{L}\p{N} ./@+-]|(?<=[\p{L}\p{N}])_(?=[\p{L}\p{N}]))+$/u;
const OF_A_RENAME: Evidence[] = ["text", "words", "place", "same fragment"];

const withoutOwnId = (text: string, { hasOwnId }: Section): string => (hasOwnId ? text.replace(OWN_ID, "") : text);

/** A changelog or a dated post, which says how things were at some time. */
const isRecord = (path: string): boolean =>
  /^(?:change-?log|changes|history|news|release[-_ ]?notes|releases)\b/i.test(lastNameOf(path)) ||
  /(?:^|\/)(?:_?posts|blog|changelogs?|releases|release[-_]notes)\/|(?:19|20)\d\d[-/]\d\d[-/]\d\d/i.test(path);

/** The Markdown to put in place of the link's text. Undefined if that is to stay. */
export function newTextFor(
  problem: Problem,
  { file, section, evidence, path, url }: Suggestion,
  former: Section | undefined,
  { page, location }: Project,
): string | undefined {
  if (problem.kind !== "missing anchor" && problem.kind !== "missing file") return undefined;
  const { link } = problem;
  if (!link.textPlace) return undefined;
  // New text in a heading would change that heading's id.
  if (page.headings.some(({ line, lastLine }) => line <= link.path.range.line && link.path.range.line <= lastLine))
    return undefined;
  if (file !== THIS_FILE && isRecord(location?.file ?? "")) return undefined;
  if (path && !url && link.text === percentDecode(link.path.value)) {
    const text = pathAsText(path, link.text);
    return text && link.textPlace.isCode ? `\`${text}\`` : text;
  }
  if (!section?.title) return undefined;
  const title = withoutOwnId(section.title, section);
  if (collapseSpaces(link.text) === collapseSpaces(title)) return undefined;
  const wasHeading = former
    ? collapseSpaces(link.text) === collapseSpaces(withoutOwnId(former.title, former))
    : OF_A_RENAME.includes(evidence) && isGeneratedEntry(link);
  if (!wasHeading) return undefined;
  const text = asLinkText(withoutOwnId(section.markup ?? section.title, section), title, link.textPlace);
  // The author put a plain heading in a code span.
  const keepsCode = link.textPlace.isCode && !former?.markup && !section.markup && !title.includes("`");
  return text && keepsCode ? `\`${link.textPlace.inTable ? title.replaceAll("|", "\\|") : title}\`` : text;
}

/** A file's name for a file's name, and a path for a path. Undefined if the old text is still true, or is neither. */
function pathAsText(path: string, old: string): string | undefined {
  const [names, oldNames] = [path, old].map((each) => namesIn(each).filter((name) => !/^\.+$/.test(name))) as [
    string[],
    string[],
  ];
  const end = names.slice(-oldNames.length).join("/");
  const isStillTrue = [end, withoutExtension(end)].includes(oldNames.join("/"));
  // `cache` and `next.js` name a topic or a package, wherever that lies.
  const isTopic = !old.includes("/") && !/\.(?!js$)[a-z]\w*$/.test(old);
  const text = /^[./]/.test(old) ? path : oldNames.length > 1 ? names.join("/") : end;
  return !isTopic && !isStillTrue && PLAIN_PATH.test(text) ? text : undefined;
}

/** Without history, only a list entry whose fragment was made from its text is surely the old heading. */
function isGeneratedEntry({ list, text, fragment }: Link): boolean {
  const id = percentDecode(fragment?.value ?? "");
  return list !== undefined && [id, withoutCounter(id)].some((each) => nameOf(each).key === nameOf(text).key);
}
