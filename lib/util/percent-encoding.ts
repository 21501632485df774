const ESCAPES = /(?:%[\da-f]{2})+/gi;

export const isPercentEncoded = (text: string): boolean => /%[\da-f]{2}/i.test(text);

/** Decodes what it can. A malformed escape stays as typed, and bytes that are not UTF-8 become U+FFFD. */
export function percentDecode(text: string): string {
  try {
    return text.includes("%") ? decodeURIComponent(text) : text;
  } catch {
    return text.replace(ESCAPES, (run) => Buffer.from(run.replaceAll("%", ""), "hex").toString());
  }
}

/** Also encodes the characters that `encodeURIComponent` leaves and that can end a Markdown destination or an `href`. */
export const percentEncode = (text: string): string =>
  encodeURIComponent(text).replace(/[()']/g, (character) => `%${character.charCodeAt(0).toString(16).toUpperCase()}`);
