// Path arithmetic that never touches the disk. Each function takes the platform, so that tests can pass `path.win32`.
import path, { type PlatformPath } from "node:path";
import { percentDecode } from "../percent-encoding.js";

const MARKDOWN_EXTENSION = /\.(?:md|markdown|mdown|mdwn|mkd|mkdn|mkdown|mdx)$/i;
/** A URL, or a template whose value we cannot know. */
const NOT_A_PATH = /^[a-z][a-z\d+.-]*:|^[/\\]{2}|\{[{%]|\$[{(]|<%/i;

export const isMarkdown = (file: string): boolean => MARKDOWN_EXTENSION.test(file);
export const withoutExtension = (file: string): string => file.replace(MARKDOWN_EXTENSION, "");

export function isInside(folder: string, file: string, platform: PlatformPath = path): boolean {
  const relative = platform.relative(folder, file);
  return relative.split(platform.sep, 1)[0] !== ".." && !platform.isAbsolute(relative);
}

/** The folder itself and those above it, nearest first. */
export function foldersUpFrom(folder: string, platform: PlatformPath = path): string[] {
  const folders = [folder];
  for (let parent = platform.dirname(folder); parent !== folders.at(-1); parent = platform.dirname(parent)) {
    folders.push(parent);
  }
  return folders;
}

/** The decoded path in what precedes a link's `#`: empty for the same page, undefined if it is no path. */
export function pathOfLink(beforeHash: string): string | undefined {
  return NOT_A_PATH.test(beforeHash) ? undefined : percentDecode(beforeHash.split("?", 1)[0] ?? "");
}

/** Follows a link's path from a folder. Returns undefined if it climbs above `top` at any step. */
export function followPath(
  linkPath: string,
  from: string,
  top: string,
  platform: PlatformPath = path,
): string | undefined {
  if (!isInside(top, from, platform)) return undefined;
  const names = platform.relative(top, from).split(platform.sep).filter(Boolean);
  for (const name of linkPath.split("/")) {
    if (name === "..") {
      if (names.pop() === undefined) return undefined;
    } else if (name !== "" && name !== ".") {
      // In a link these are plain characters. Windows would take them for a separator, a drive or a stream.
      names.push(platform.sep === "\\" ? name.replace(/[\\:]/g, encodeURIComponent) : name);
    }
  }
  return platform.join(top, names.join(platform.sep));
}
