// Links to the project's own address look external, so they are checked only under `own_urls`.
import { destinationsIn } from "../markdown/index.js";
import { shown } from "../report/index.js";
import { addressesOfSites } from "../sites/index.js";
import { memoize } from "../util/memoize.js";
import type { Root } from "./roots.js";
import { counted } from "./text.js";

/** `git@github.com:a/b.git` or `https://name:secret@github.com/a/b`. */
const REMOTE = /^(?:\w+:\/\/)?(?:[^@/]*@)?([\w.-]+\.\w+)(?::\d+\/|[:/])(.+?)(?:\.git)?\/?$/;
/** A link to a tag or a commit is not about today's files. */
const VIEWS = ["blob", "tree", "-/blob", "-/tree"].flatMap((view) =>
  ["main", "master", "HEAD"].map((ref) => `${view}/${ref}`),
);

const addressesOf = memoize((root: Root): string[] => {
  const repositories = root.remotes().flatMap((remote) => {
    const [, host, path] = REMOTE.exec(remote) ?? [];
    return host ? VIEWS.map((view) => `https://${host}/${path}/${view}`) : [];
  });
  return [...repositories, ...addressesOfSites(root.files)]
    .map((address) => `${address.toLowerCase()}/`)
    .sort((a, b) => b.length - a.length);
}, new WeakMap());

/** Each is cut from the page's own link, so nothing of git's settings is shown. */
export function ownUrlsIn(text: string, root: Root, configured: string[]): string[] {
  const urls = destinationsIn(text).filter(
    (each) => each.startsWith("https://") && !configured.some((url) => each.startsWith(url)),
  );
  return structuredClone(
    urls.flatMap((url) => {
      const address = addressesOf(root).find((each) => url.length > each.length && url.toLowerCase().startsWith(each));
      return address ? url.slice(0, address.length) : [];
    }),
  );
}

export function noteOnOwnUrls(all: string[]): string[] {
  const urls = [...new Set(all)].sort().map((url) => `"${shown(url)}"`);
  if (all.length === 0) return [];
  return [
    `Not checked: ${counted(all.length, "link")} to this project's own address. To check those, add this to the rule's options: "own_urls": [${urls.join(", ")}]`,
  ];
}
