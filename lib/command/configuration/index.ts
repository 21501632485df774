// What a project's markdownlint and markdownlint-cli2 configuration says about each file.
import type { Ignore } from "ignore";
import { ignore } from "../../util/globs.js";
import { memoize } from "../../util/memoize.js";
import { folderOf, foldersUpFrom, isMarkdown, joinPath, lastNameOf, relativePath } from "../../util/paths.js";
import type { Root } from "../roots.js";
import { type Cli2Options, ConfigurationFiles, type FolderConfiguration } from "./files.js";
import { negationOf, passesFilter } from "./globs.js";
import { merged, type Rules } from "./rules.js";

export { enabledLines, hasComments, rulesInComments } from "./comments.js";
export { quoting } from "./files.js";
export { merged, type RuleSetting, settingIn } from "./rules.js";

export interface FileConfiguration extends Pick<Cli2Options, "noInlineConfig" | "frontMatter"> {
  rules: Rules;
  /** All that the folders above the file say, nearest first. */
  otherRules: Rules[];
}

export class Configuration {
  readonly #root: Root;
  readonly #files: ConfigurationFiles;

  constructor(root: Root) {
    this.#root = root;
    this.#files = new ConfigurationFiles(root);
  }

  get notes(): string[] {
    return this.#files.notes;
  }

  /** As markdownlint-cli2 works it out. A `.markdownlintrc` lies below that, as it does for markdownlint-cli. */
  of(file: string): FileConfiguration {
    const folders = this.#configuredAbove(file);
    const [nearest] = folders;
    const { config, overrides, noInlineConfig, frontMatter } = optionsOf(folders);
    const path = relativePath(nearest?.folder ?? "", file);
    const override = overrides?.find(({ filter }) => passesFilter(path, filter));
    const ofCli2 = override ? merged(override.merges ? config : undefined, override.rules) : config;
    // A file of rules replaces `config`, but only in its own folder if a `config` lies on the way to it.
    const ruling = folders.find(
      ({ rules }, index) => rules && (index === 0 || !optionsOf(folders.slice(0, index + 1)).config),
    );
    return {
      rules: merged(folders.find(({ baseRules }) => baseRules)?.baseRules, ruling?.rules ?? ofCli2),
      otherRules: folders.map(({ baseRules, cli2, rules }) => merged(baseRules, cli2?.config, rules)),
      noInlineConfig,
      frontMatter,
    };
  }

  /** The setting that leaves a file out, as a summary names it. */
  whyIgnored(file: string): string | undefined {
    const { shownPathOf, workingFolder } = this.#root;
    const folders = this.#configuredAbove(file);
    // These count only in the folder where markdownlint-cli2 is run.
    for (const { folder, cli2 } of folders.filter((each) => each.folder === "" || each.folder === workingFolder)) {
      const { globs, ignores, gitignore } = cli2 ?? {};
      const path = relativePath(folder, file);
      if (globs && negationOf(path, globs.patterns)) return `globs in ${shownPathOf(globs.file)}`;
      if (ignores && negationOf(path, negated(ignores.patterns))) return `ignores in ${shownPathOf(ignores.file)}`;
      const isIgnoreFile = (each: string): boolean =>
        passesFilter(relativePath(folder, each), gitignore?.patterns ?? []);
      if (gitignore?.patterns.length && this.#ignoreFileFor(file, isIgnoreFile))
        return `gitignore in ${shownPathOf(gitignore.file)}`;
    }
    const { ignores } = optionsOf(folders);
    const path = relativePath(folders[0]?.folder ?? "", file);
    if (ignores?.patterns.length && !passesFilter(path, negated(ignores.patterns)))
      return `ignores in ${shownPathOf(ignores.file)}`;
    const ignoreFile = this.#ignoreFileFor(file, isMarkdownlintIgnore);
    return ignoreFile && shownPathOf(ignoreFile);
  }

  /** Nearest first. */
  #configuredAbove(file: string): FolderConfiguration[] {
    return foldersUpFrom(folderOf(file))
      .reverse()
      .map(this.#in)
      .filter(({ rules, baseRules, cli2 }) => rules || baseRules || cli2)
      .reverse();
  }

  readonly #in = memoize((folder: string) => this.#files.in(folder));

  /** As with `.gitignore`, the nearest file that says anything decides. But for the hosts, letter case does not count. */
  #ignoreFileFor(file: string, isIgnoreFile: (path: string) => boolean): string | undefined {
    for (const folder of foldersUpFrom(folderOf(file))) {
      for (const each of this.#otherFilesIn(folder).filter(isIgnoreFile)) {
        const { ignored, unignored } = this.#patternsIn(each).test(relativePath(folder, file));
        if (ignored || unignored) return ignored ? each : undefined;
      }
    }
    return undefined;
  }

  readonly #otherFilesIn = memoize((folder: string) =>
    this.#root.filesOnDisk
      .list(folder)
      .filter((name) => !isMarkdown(name))
      .map((name) => joinPath(folder, name)),
  );

  readonly #patternsIn = memoize(
    (file: string): Ignore => ignore()({ allowRelativePaths: true }).add(this.#files.textOf(file) ?? ""),
  );
}

const isMarkdownlintIgnore = (path: string): boolean => lastNameOf(path) === ".markdownlintignore";

const negated = (globs: string[]): string[] => globs.map((glob) => `!${glob}`);

/** A folder's options replace those above it, except that `config` is merged. */
function optionsOf(nearestFirst: FolderConfiguration[]): Cli2Options {
  const all = nearestFirst.flatMap(({ cli2 }) => cli2 ?? []).reverse();
  const configs = all.flatMap(({ config }) => config ?? []);
  return Object.assign({}, ...all, { config: configs.length > 0 ? merged(...configs) : undefined });
}
