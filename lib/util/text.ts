import { newLineRe } from "markdownlint-rule-helpers";

export const splitLines = (text: string): string[] => text.split(newLineRe);

/** Hosts differ on NUL, and a lone surrogate cannot be written to a file. */
export const wellFormed = (text: string): string => text.toWellFormed().replaceAll("\0", "\uFFFD");

export const collapseSpaces = (text: string): string => text.trim().replace(/\s+/g, " ");
