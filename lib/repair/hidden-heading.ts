// A fence that is not closed, or a tag with no blank line below it, turns the headings after it into text.
import type { MissingAnchor } from "../checks/index.js";
import { readLinkedPage } from "../markdown/index.js";
import { nameOf, type Project, THIS_FILE } from "../project/index.js";
import { rendererOf } from "../sites/index.js";
import { groupBy } from "../util/group-by.js";
import { memoize } from "../util/memoize.js";
import { once } from "../util/once.js";
import { splitLines } from "../util/text.js";
import { type Reader, TEXT } from "../workspace/index.js";
import type { Advice, HiddenHeading } from "./types.js";

const BYTES_PER_HEADING = 200;

/** The lines that look like a heading, by their names. */
type Lookalikes = Map<string, { line: number; level: number }[]>;

function lookalikesIn(text: string): Lookalikes {
  const all = splitLines(text).flatMap((source, index) => {
    const [, marks, title] = /^ {0,3}(#{1,6}) +(.{1,300})$/.exec(source) ?? [];
    return marks && title ? { line: index + 1, level: marks.length, key: nameOf(title).key } : [];
  });
  return groupBy(all, ({ key }) => (key ? [key] : []));
}

const LOOKALIKES: Reader<Lookalikes> = {
  read: (text) => ({ kind: "read", value: structuredClone(lookalikesIn(text)) }),
  sizeOf: ({ size }) => BYTES_PER_HEADING * size,
};

/** A page may have thousands of broken links, so each file is looked at once. */
const filesOf = memoize(
  ({ location, linted, site, isPrivate }: Project) =>
    memoize((file: string) => {
      function read<Value>(reader: Reader<Value>): Value | undefined {
        const found = file === THIS_FILE ? reader.read(linted.source()) : location?.files.read(file, reader);
        return found?.kind === "read" ? found.value : undefined;
      }
      const { dialect } = rendererOf(site.rendering, file === THIS_FILE ? location?.file : file);
      return {
        lookalikes: isPrivate(file) ? undefined : read(LOOKALIKES),
        parsed: once(() => readLinkedPage(read(TEXT) ?? "", dialect)),
      };
    }),
  new WeakMap(),
);

/** Undefined if the search has found where the link belongs. */
export function hiddenHeadingFor(
  { file, id }: MissingAnchor,
  { removal, suggestions: [best] }: Advice,
  project: Project,
): HiddenHeading | undefined {
  if (best && best.evidence !== "candidate") return undefined;
  const { lookalikes, parsed } = filesOf(project)(file);
  // In code, a single `#` usually starts a comment.
  const { line } = lookalikes?.get(nameOf(id).key)?.find(({ level }) => removal || level > 1) ?? {};
  const read = line === undefined ? undefined : parsed();
  if (line === undefined || read?.kind !== "page") return undefined;
  const { headings, code, frontMatter } = read.page;
  if (line <= frontMatter.length || headings.some((each) => each.line === line)) return undefined;
  return { line, fenceLine: code.find((each) => each.line < line && line <= each.lastLine)?.line };
}
