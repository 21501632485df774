// The phrases that messages give as reasons.

import { PARSE_LIMITS } from "../markdown/index.js";
import { type DeadEnd, HISTORY_LIMITS, type Objection } from "../repair/index.js";
import type { Doubt } from "../sites/index.js";
import { type HistoryFault, MAX_FILE_MEGABYTES, MAX_LOG_ENTRIES, type Unreadable } from "../workspace/index.js";
import { shown } from "./shown.js";

/** One that is missing here needs no words: the message asks, and that says it. */
export const OBJECTIONS: Partial<Record<Objection, string>> = {
  conflict: "a merge conflict is not resolved yet",
  "test data": "this file looks like a test's data",
  redirected: "its page is redirected, and not every redirect keeps a fragment",
  "not editable": "it cannot be rewritten safely here",
  "unknown slugs": "this site makes its ids in a way that is not known",
  "unsure heading": "that heading has more than text in it, so its id is not certain",
  "standard input": "standard input may be a page of this project's site; set flavor",
  "not on all sites": "no one spelling works for every flavor",
  "not on all pages": "no one path works in every page that includes this file",
  "byte-order mark": "markdownlint misplaces fixes on line 1 after a byte-order mark",
  "file not UTF-8": "this file is not UTF-8, and markdownlint would damage it",
  "not decoded": "the link or the heading has text that is not UTF-8",
};

/** Why a link would still fail with its new path. `#` stands for its fragment. */
export const DEAD_ENDS: Record<DeadEnd, string> = {
  "whole file": "only a whole file can be named here, and not #",
  loop: "the redirect would lead to itself, so remove it",
  "missing anchor": "that page has no anchor #",
  "missing lines": "that file is too short for #",
  "unreadable file": "that file cannot be read",
  unchecked: "the new link could not be checked",
};

const OVER_LIMIT: Record<(HistoryFault & { kind: "over limit" })["limit"], string> = {
  commits: `the search ends after ${MAX_LOG_ENTRIES} changes`,
  versions: `the search ends after ${HISTORY_LIMITS.versions} versions of a page`,
  "files in a commit": `one change has more than ${HISTORY_LIMITS["files in a commit"]} files to search`,
  moves: `the search ends after ${HISTORY_LIMITS.moves} moves`,
  "old page": "a version of the page is too large",
};

export const SEARCH_FAILED = "the search for a repair failed, which is a bug in this rule";

export function describeHistoryFault(fault: HistoryFault): string {
  switch (fault.kind) {
    case "switched off":
      return "history or other_files is set to false";
    case "no git":
      return "git is not on the PATH";
    case "shallow":
      return "this clone is shallow; run git fetch --unshallow";
    case "over limit":
      return OVER_LIMIT[fault.limit];
    case "other owner":
      return "git refuses a repository of another owner; add it to safe.directory in git's global configuration";
    case "missing objects":
      return "this clone lacks old versions; clone it without --filter";
    case "bug":
      return SEARCH_FAILED;
    case "failed":
      return `git failed with "${shown(fault.message)}"; try again`;
  }
}

/** What a message says of one link, with `…` for the doubt's cause, and what a summary says of many. */
const DOUBTS: Record<Doubt["reason"], [ofOne: string, ofMany: string]> = {
  external: ["is on another site", "on another site"],
  template: ["has a template in it", "with a template"],
  alias: ["starts with an alias", "with an alias"],
  "not on disk": ["is in another file, and other files are not read here", "into other files"],
  "not checked out": [
    "is left out of this sparse checkout, or is in a submodule that is not checked out",
    "to files that are not checked out",
  ],
  outside: ["leads out of the repository or the site", "outside the repository or the site"],
  "shown elsewhere": [
    "starts at the issue or pull request that this template is used for",
    "in issue and pull request templates",
  ],
  "several pages": ["could mean several pages", "with several possible pages"],
  generated: ["names a page or a file that … may make", "to pages that may be generated"],
  "foreign place": ["is in a file for …, whose links this rule may misread", "in places that we may misread"],
  "never a page": [
    "is not known to have led to a source page, so a build may make it",
    "to pages that may be generated",
  ],
  ignored: ["names a path that git ignores, so a build may write it", "to paths that git ignores"],
  redirect: ["is redirected by …", "redirected"],
  "unknown URLs": ["is on a site whose URLs depend on …", "on a site with unknown URLs"],
  ending: [
    "has another ending than the page's URL, which some hosts accept",
    "with an ending that depends on the host",
  ],
  rewritten: ["works only if it is rewritten by …", "that need a plugin or a theme"],
  "not Markdown": ["is not in a Markdown file", "to a fragment of a file that is not Markdown"],
  "unseen id": ["names an id that … may make", "to ids that code may make"],
  "unsure heading": ["may lead to a heading that has an icon, a tag or braces in it", "to headings with unknown ids"],
  "other form": [
    "is in a form that GitHub does not use, so something else may publish this file",
    "in a form that GitHub does not use",
  ],
  "unknown slugs": ["names an id whose spelling depends on …", "to headings with unknown ids"],
};

export const describeDoubt = ({ reason, cause }: Doubt): string =>
  DOUBTS[reason][0].replace("…", () => shown(cause || "something unseen"));

export const summarizeDoubt = ({ reason }: Doubt): string => DOUBTS[reason][1];

const SPLIT_IT = "split it, or skip these links with ignored_pattern";
export const UNREADABLE: Record<Unreadable["reason"], string> = {
  "not a file": "is not a regular file",
  "link loop": "is a loop of symbolic links",
  "no access": "cannot be read",
  untracked: "is not tracked by git; add it, or remove the link",
  "too large": `is larger than ${MAX_FILE_MEGABYTES} MB; ${SPLIT_IT}`,
  headings: `has more than ${PARSE_LIMITS.headings} headings; ${SPLIT_IT}`,
  length: `has more than ${PARSE_LIMITS.length} characters of text in one line or paragraph; break that up`,
  markup: "has paragraphs with thousands of *, _, [ or ` marks; break them up, or put them in code blocks",
};
