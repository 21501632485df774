import { lazyImport } from "../util/lazy-import.js";

const emojis = lazyImport<{ default: Record<string, string> }>("markdown-it-emoji/lib/data/full.mjs");

/** Drops the shortcodes that become pictures: the known emoji, and the names that `icons` matches. */
export const withoutEmoji = (text: string, icons?: RegExp): string =>
  text.replace(/:([\w+-]+):/g, (shortcode, name: string) =>
    icons?.test(name) || Object.hasOwn(emojis().default, name) ? "" : shortcode,
  );
