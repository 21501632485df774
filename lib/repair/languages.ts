// The language that a path names, as `README.zh-CN.md`, `docs/de/guide.md` and `README.german.md` do.
import { groupBy } from "../util/group-by.js";
import { memoize } from "../util/memoize.js";
import { once } from "../util/once.js";
import { folderOf, foldersUpFrom, isFolderPage, isMarkdown, joinPath, lastNameOf } from "../util/paths.js";

/** A folder's name, or the end of a file's. */
const TAG =
  /(?<=[._-])[a-z]{2}(?:[_-][a-z]{2,4})?(?=\.\w+$)|(?<=\.)[a-z]{4,}(?:-[a-z]+)?(?=\.\w+$)|(?<=^|\/)[a-z]{2}(?:[_-][a-z]{2,4})?(?=\/)/gi;
/** Countries' codes that people use for the language. */
const COUNTRIES: Record<string, string> = { cn: "zh", tw: "zh", jp: "ja", kr: "ko", ua: "uk", vn: "vi", cz: "cs" };
const ALPHABET = [..."abcdefghijklmnopqrstuvwxyz"];

const codes = once(
  () => new Set(Intl.Collator.supportedLocalesOf(ALPHABET.flatMap((a) => ALPHABET.map((b) => a + b)))),
);

const codesByName = once(() => {
  const names = new Intl.DisplayNames("en", { type: "language" });
  return new Map(Array.from(codes(), (code) => [names.of(code)?.toLowerCase(), code]));
});

/** `pt` for `pt-BR` and for `brazilian-portuguese`. Undefined for `go`. */
export const languageNamed = memoize((tag: string): string | undefined => {
  const words = tag.toLowerCase().split(/[_-]/);
  const [first = ""] = words;
  if (first.length === 2) return COUNTRIES[first] ?? (codes().has(first) ? first : undefined);
  return codesByName().get(words.at(-1));
});

export const withoutLanguage = (path: string): string => withTag(path, "\0").replace(/\0\/|[._-]\0/g, "");
const withTag = (path: string, tag: string): string => path.replace(TAG, (each) => (languageNamed(each) ? tag : each));

/** The tags under which a project has some page twice. A README may be in any folder. */
const tagsInUse = memoize((paths: readonly string[]): Set<string> => {
  const pages = paths.filter((path) => isMarkdown(path));
  const editions = [...groupBy(pages, (path) => [withoutLanguage(path)]).values()].filter(({ length }) => length > 1);
  return new Set(editions.flat().flatMap((path) => (isFolderPage(path) ? [] : (path.match(TAG) ?? []))));
}, new WeakMap());

/** `a.de.md` and `pt-BR/` name a language. `how-to.md` and `ml/` do only where `allPaths` show it, if given. */
export function languageOf(path: string, allPaths?: () => readonly string[]): string | undefined {
  const isTag = ({ 0: tag, index }: RegExpExecArray): boolean =>
    languageNamed(tag) !== undefined &&
    (path[index - 1] === "." || /[_-][A-Z]/.test(tag) || !allPaths || tagsInUse(allPaths()).has(tag));
  const [tag] = [...path.matchAll(TAG)].findLast(isTag) ?? [];
  return tag && languageNamed(tag);
}

/** Where the original of a translation may be: at its path without the language, or with English in its place. */
export function originalPathsOf(path: string): string[] {
  const plain = withoutLanguage(path);
  // The translations of a project's README often lie in `docs/`.
  const above = foldersUpFrom(folderOf(plain)).map((folder) => joinPath(folder, lastNameOf(plain)));
  return plain === path ? [] : [plain, withTag(path, "en"), ...above.slice(1)].filter((each) => each !== path);
}
