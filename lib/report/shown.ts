const MAX_SHOWN_LENGTH = 200;
const INVISIBLE = /[\p{C}\p{Default_Ignorable_Code_Point}]|[^\P{Z} ]/gu;

/** Users' text, cut to length and with what is invisible in it escaped. */
export function shown(text: string, maxLength: number = MAX_SHOWN_LENGTH): string {
  const cut = text.length > maxLength ? `${text.slice(0, maxLength).replace(/\p{Cs}$/u, "")}…` : text;
  return cut.replace(INVISIBLE, (character) => `\\u{${character.codePointAt(0)?.toString(16).toUpperCase()}}`);
}

/** CI services take `##[error]` or `##vso[…]` anywhere in a line of a log for a command. */
export const withoutLogCommands = (message: string, escapedBracket: string = "\\u{5B}"): string =>
  message.replace(/(?<=##[a-z]{0,20})\[/gi, escapedBracket);
