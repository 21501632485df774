/** One pattern that matches whatever any of its parts does, so that each part can have its own sample. */
export const anyOf = (flags: string, ...parts: RegExp[]): RegExp =>
  new RegExp(parts.map(({ source }) => source).join("|"), flags);

/** The parts, one after another. */
export const inOrder = (flags: string, ...parts: RegExp[]): RegExp =>
  new RegExp(parts.map(({ source }) => source).join(""), flags);
