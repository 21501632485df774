const CLOSERS = new Map([
  ["---", ["---"]],
  ["+++", ["+++", "..."]],
  ["{", ["}"]],
]);

/** How many lines the host would remove as front matter, counting the blank lines after it. */
export function frontMatterLength(lines: readonly string[]): number {
  const closers = CLOSERS.get(lines[0]?.trimEnd() ?? "");
  if (!closers) return 0;
  let length = lines.findIndex((line, index) => index > 0 && closers.includes(line.trimEnd())) + 1;
  while (length > 0 && lines[length]?.trim() === "") length++;
  return length;
}
