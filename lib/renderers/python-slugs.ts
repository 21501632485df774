// The slug functions of Python-Markdown and pymdown-extensions.

export interface Slugs {
  kind: "ascii" | "unicode" | "pymdownx" | "pymdownx cased";
  separator: string;
}

export function slugOf(text: string, { kind, separator }: Slugs): string {
  if (kind === "ascii" || kind === "unicode") {
    const kept =
      kind === "ascii" ? text.normalize("NFKD").replace(/[^\w \t\n-]/g, "") : text.replace(/[^\p{L}\p{N}_\s-]/gu, "");
    const spaced = kept
      .trim()
      .toLowerCase()
      .replaceAll(separator || " ", " ");
    return spaced.split(/\s+/).join(separator);
  }
  const trimmed = text.normalize().trim().replace(/\s+/g, " ");
  return (kind === "pymdownx" ? trimmed.toLowerCase() : trimmed)
    .replace(/[^\p{L}\p{N}_ -]/gu, "")
    .split(" ")
    .join(separator);
}

/** While an id is empty or taken, its `_N` goes up by one, or `_1` is added. */
export function counterFrom(explicitIds: string[]): (slug: string) => string {
  const taken = new Set(explicitIds);
  // For a taken id, where the last search through it ended, so that no run of ids is walked twice.
  const shortcuts = new Map<string, string>();
  return (base) => {
    const passed: string[] = [];
    let id = base;
    while (!id || taken.has(id)) {
      passed.push(id);
      const [, stem = id, number = "0"] = /^(.*)_(\d{1,100})$/.exec(id) ?? [];
      id = shortcuts.get(id) ?? `${stem}_${BigInt(number) + 1n}`;
    }
    taken.add(id);
    for (const each of passed) shortcuts.set(each, id);
    return id;
  };
}
