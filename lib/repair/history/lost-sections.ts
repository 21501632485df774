// Finds the step in which a page lost an id, and what its section became in that step.
import { THIS_FILE } from "../../project/index.js";
import type { SectionText } from "./outline.js";
import type { PageDiff } from "./page-diff.js";
import type { PageVersions } from "./page-versions.js";
import { sectionNow } from "./present.js";
import { successorOfSection } from "./section-successor.js";
import { asAddresses, lostIn, onlyOneOf } from "./succession.js";
import { LIMITS, THRESHOLDS } from "./thresholds.js";
import type { Address, Change, LostTarget, Search, Succession, Version } from "./types.js";
import { shareKept } from "./word-pairs.js";

/** For an id that the page lacks now. Undefined if no step took it away. */
export function findLostSection(
  file: string,
  id: string,
  { inCommits }: Search,
  pages: PageVersions,
): LostTarget | undefined {
  const { versions, workTree } = pages.timeline;
  const change = workTree.changeTo(file);
  const uncommitted = { ...change, before: pages.beforeOf(change) };
  const committedName = uncommitted.before?.path ?? file;
  function searchCommits(): LostTarget | undefined {
    const change = commitThatLost(committedName, id, pages);
    return change && lostBy(change, committedName, id, pages);
  }

  let lost: LostTarget | undefined;
  if (isLostInWorkTree(uncommitted, id, pages)) lost = lostBy(uncommitted, file, id, pages);
  else if (inCommits) lost = versions.remember(["section", committedName, id], searchCommits);
  if (!lost || lost.successor) return lost;
  const copies = copiesOf(id, lost.lastSeenIn, pages);
  return copies.successor || lost.candidates.length === 0 ? { ...lost, ...copies } : lost;
}

function isLostInWorkTree({ path, before, after }: Change, id: string, { built, timeline }: PageVersions): boolean {
  if (!after) return built.hadId(before, id);
  built.noteThatItLacks(id, after);
  const mayDiffer =
    built.hasUnsavedIds(after) || !timeline.workTree.isSavedAsCommitted(path) || built.includedIn(after).length > 0;
  return mayDiffer && built.hadId(before, id);
}

function commitThatLost(file: string, id: string, pages: PageVersions): Change | undefined {
  const hadId = (version: Version | undefined): boolean => pages.built.hadId(version, id);
  // A branch keeps the id until it is merged with the one that lost it, whose commit may be older.
  let lastToKeep: Change | undefined;
  let changesSince = 0;
  for (const change of pages.changesTo(file)) {
    if (hadId(change.after)) lastToKeep ??= change;
    else if ([change.before, ...change.alsoBefore].every(hadId)) return change;
    if (lastToKeep && ++changesSince > LIMITS.changesOnOtherBranches) break;
  }
  // Only one branch had it, and the merge dropped it.
  return lastToKeep && { ...lastToKeep, before: lastToKeep.after, after: pages.timeline.versions.committed(file) };
}

/** `file` is the latest name of the page, which the change may know by an earlier one. */
function lostBy(change: Change, file: string, id: string, pages: PageVersions): LostTarget | undefined {
  const diff = pages.diffOf(change);
  const lost = diff && withId(id, diff.before);
  if (!diff || !lost) return undefined;
  const found = successorOfSection(lost, diff, () => otherPagesIn(change, diff, lost, pages));
  const addresses = asAddresses(found, (section) =>
    addressOf(section.file === change.after?.path ? { ...section, file } : section, id),
  );
  return { ...lostIn(change.step, change.before, addresses), heading: lost.section };
}

function withId(id: string, sections: SectionText[]): SectionText | undefined {
  const hasIt = (fold: (id: string) => string): SectionText | undefined =>
    sections.find(({ section }) => !section.lacksSpace && section.ids.some((each) => fold(each) === fold(id)));
  return hasIt((each) => each) ?? hasIt((each) => each.toLowerCase());
}

/** A section that has moved with its id keeps it. */
const addressOf = ({ file, section: { ids } }: SectionText, id: string): Address => ({
  file,
  id: ids.includes(id) ? id : ids[0],
});

/** The other pages that the step changed. Those with neither the section's id nor its text are not worth a parse. */
function otherPagesIn(change: Change, own: PageDiff, lost: SectionText, pages: PageVersions): PageDiff[] {
  const included = change.after ? pages.built.includedIn(change.after).map(({ path }) => path) : [];
  const texts = [lost.text(), lost.wholeText()];
  const mayHoldIt = (edit: Change): boolean =>
    (edit.after && pages.built.linesThatMayGive(lost.section.ids[0] as string, edit.after).length > 0) ||
    texts.some((text) => shareKept(text, pages.textAddedBy(edit), own.weightOf) >= THRESHOLDS.textElsewhere);
  // A part of a page that was split up is a new page, however much of its text is old.
  function beforeOf(edit: Change): Version | undefined {
    const before = pages.beforeOf(edit);
    return before?.path === lost.file ? undefined : before;
  }
  return pages
    .editsIn(change.step)
    .filter((edit) => edit.path !== own.after[0]?.file && !included.includes(edit.path) && mayHoldIt(edit))
    .flatMap((edit) => pages.diffOf({ ...edit, before: beforeOf(edit) }) ?? []);
}

/** A section may be copied to a linked page in one commit, and deleted in another. */
function copiesOf(id: string, lastSeenIn: Version | undefined, pages: PageVersions): Succession<Address> {
  const { versions } = pages.timeline;
  const holders = versions.project
    .linkedPages()
    .filter((file) => file !== THIS_FILE && file !== lastSeenIn?.path)
    .slice(0, LIMITS.filesInCommit)
    .flatMap((file) => versions.current(file) ?? [])
    .filter((page) => pages.built.linesThatMayGive(id, page) && sectionNow({ file: page.path, id }, versions));
  const lost = holders.length > 0 ? withId(id, pages.built.outlineOf(lastSeenIn) ?? []) : undefined;
  const isCopy = ({ title, wholeText }: SectionText): boolean =>
    title === lost?.title && shareKept(lost.wholeText(), wholeText()) >= THRESHOLDS.successor;
  const copies = holders.flatMap((page) => pages.built.outlineOf(page) ?? []).filter(isCopy);
  return onlyOneOf(copies.map((copy) => addressOf(copy, id)));
}
