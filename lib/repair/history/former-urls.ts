// Finds the file that was served at a URL before it moved or its front matter changed.
import type { SitePages } from "../../sites/index.js";
import { isMarkdown, lastNameOf } from "../../util/paths.js";
import { linksTo } from "./mentions.js";
import { LIMITS } from "./thresholds.js";
import type { Timeline } from "./timeline.js";
import type { Version } from "./types.js";
import { type Versions, versionsIn } from "./versions.js";

/** `destination` is that of a committed link to it in the linted file. For a new link, only the work tree counts. */
export function fileOnceAt(key: string, destination: string | undefined, timeline: Timeline): string | undefined {
  const { versions } = timeline;
  const { pages } = versions.project.site;
  if (!pages) return undefined;
  const inCommit = (commit: string | undefined): string | undefined =>
    commit && versions.remember(["URL", key, commit], () => fileInCommit(key, commit, pages, versions));
  const uncommitted = inCommit(versions.history.head);
  if (uncommitted !== undefined || destination === undefined) return uncommitted;
  return (
    versions.remember(["deleted URL", key], () => deletedFileAt(key, pages, timeline)) ??
    inCommit(commitThatWrote(destination, timeline))
  );
}

/** Only a file that has changed since can have lost its URL. */
function fileInCommit(key: string, commit: string, pages: SitePages, versions: Versions): string | undefined {
  const { history } = versions;
  const all = versionsIn(commit === history.head ? history.files() : history.filesIn(commit), commit);
  const hasChanged = ({ path, blob }: Version): boolean => {
    const now = versions.current(path);
    return !now || (isMarkdown(path) && !versions.hasBlob(now, blob));
  };
  const isByPath = ({ path }: Version): boolean => pages.keyOf(path, "") === key;
  const onSite = all.filter(({ path }) => pages.keyOf(path, "") !== undefined);
  const byPath = onSite.filter(isByPath).find((version) => keyThen(version, pages, versions) === key);
  if (byPath || !pages.readsFrontMatter) return byPath?.path;

  const changed = onSite.filter((each) => isMarkdown(each.path) && hasChanged(each)).slice(0, LIMITS.indexedPages);
  versions.load(changed);
  const namesIt = (version: Version): boolean =>
    `${version.path}\n${versions.savedTextOf(version)}`.toLowerCase().includes(lastNameOf(key).toLowerCase());
  return changed.find((version) => namesIt(version) && keyThen(version, pages, versions) === key)?.path;
}

const keyThen = (version: Version, pages: SitePages, versions: Versions): string | undefined =>
  pages.keyOf(
    version.path,
    (isMarkdown(version.path) && pages.readsFrontMatter && versions.savedTextOf(version)) || "",
  );

function deletedFileAt(key: string, pages: SitePages, timeline: Timeline): string | undefined {
  return pages.likelyFilesFor(key).find((path) => {
    const deleted = timeline.versions.current(path) ? undefined : timeline.deletionOf(path)?.before;
    return deleted && keyThen(deleted, pages, timeline.versions) === key;
  });
}

/** A link most likely worked when it was written. */
function commitThatWrote(destination: string, timeline: Timeline): string | undefined {
  const { versions } = timeline;
  const { file } = versions.location;
  return versions.remember(["written", file, destination], () => {
    for (const { step, before } of timeline.changesToRead([file])) {
      if (!linksTo(before, destination, versions)) return step.commit;
    }
    return timeline.oldestCommitTo(file);
  });
}
