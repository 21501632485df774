// What is not committed yet. `git status` would run the repository's filters, so we compare for ourselves.
import { destinationsIn } from "../../markdown/index.js";
import { groupBy } from "../../util/group-by.js";
import { once } from "../../util/once.js";
import { folderOf, isMarkdown, lastNameOf } from "../../util/paths.js";
import { LIMITS } from "./thresholds.js";
import type { Change, Step, Version } from "./types.js";
import { type Versions, versionsIn } from "./versions.js";

const BYTES_PER_PATH = 150;
const sizeOfList = ({ length }: unknown[]): number => BYTES_PER_PATH * length;

export class WorkTree implements Step {
  readonly commit = undefined;
  readonly #versions: Versions;

  constructor(versions: Versions) {
    this.#versions = versions;
  }

  changeTo(path: string): Change {
    const [before, after] = [this.#versions.committed(path), this.#versions.current(path)];
    return { step: this, path, before, alsoBefore: [], after };
  }

  /** Then the file on disk can be read in place of the committed one, without git. */
  isSavedAsCommitted(path: string): boolean {
    const { before, after } = this.changeTo(path);
    return after !== undefined && this.#versions.hasBlob(after, before?.blob);
  }

  readonly filesBefore = once((): Version[] => versionsIn(this.#versions.history.files(), this.#versions.history.head));

  readonly addedFiles = once((): Version[] => {
    const { history, location } = this.#versions;
    const isNew = (path: string): boolean => !history.files().has(path);
    const findSaved = (): string[] => location.files.all(location.top)?.filter(isNew) ?? [];
    const saved = this.#versions.remember(["added", location.top], findSaved, sizeOfList);
    return [...new Set([...saved, location.file])].filter(isNew).flatMap((path) => this.#versions.current(path) ?? []);
  });

  /** Only folders are looked at, since an editor asks on each keystroke. */
  readonly deletedPages = once((): Version[] => {
    const { files } = this.#versions.location;
    const isGone = ({ path }: Version): boolean => {
      const folder = files.find(folderOf(path));
      return folder.kind !== "folder" || !files.spellingsIn(folder.path)(lastNameOf(path)).includes(lastNameOf(path));
    };
    return this.#versions.remember(["deleted"], () => this.#committedPages().filter(isGone), sizeOfList);
  });

  /** The linted text may not be saved, so it always counts as changed. */
  readonly changedPages = once((): Change[] => {
    const { files, file: lintedFile } = this.#versions.location;
    const isEdited = ({ path }: Version): boolean => files.find(path).kind === "file" && !this.isSavedAsCommitted(path);
    const edited = this.#versions.remember(["edited"], () => this.#committedPages().filter(isEdited), sizeOfList);
    const paths = [...edited, ...this.addedFiles()].map(({ path }) => path).filter(isMarkdown);
    return [...new Set([lintedFile, ...paths])].sort().map((path) => this.changeTo(path));
  });

  /** An index of the committed links answers this, so that a link being typed costs no look at the disk. */
  pagesThatLinkedTo(destination: string): Change[] {
    const buildIndex = (): Map<string, Version[]> => {
      const pages = this.#committedPages().slice(0, LIMITS.indexedPages);
      this.#versions.load(pages);
      // The copies free the texts, which slices of them would keep alive.
      return groupBy(pages, (page) => structuredClone(destinationsIn(this.#versions.textOf(page) ?? "")));
    };
    const index = this.#versions.remember(["links"], buildIndex, ({ size }) => BYTES_PER_PATH * size);
    return (index.get(destination) ?? []).map(({ path }) => this.changeTo(path));
  }

  /** Without those that a sparse checkout leaves out, which nobody has changed. */
  #committedPages(): Version[] {
    const { files } = this.#versions.location;
    return this.filesBefore().filter(({ path }) => isMarkdown(path) && !files.isLeftOut(path));
  }
}
