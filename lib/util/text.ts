import { newLineRe } from "markdownlint-rule-helpers";

export const splitLines = (text: string): string[] => text.split(newLineRe);

/** Hosts differ on NUL, and a lone surrogate cannot be written to a file. */
export const wellFormed = (text: string): string => text.toWellFormed().replaceAll("\0", "\uFFFD");

export const collapseSpaces = (text: string): string => text.trim().replace(/\s+/g, " ");

export const capitalsIn = (text: string): string => text.replace(/\P{Lu}/gu, "");

/** The offset at which each line of `splitLines` starts. */
export const lineStartsOf = (text: string): number[] => [
  0,
  ...Array.from(text.matchAll(newLineRe), ({ index, 0: { length } }) => index + length),
];
