import path from "node:path";

/**
 * A disk that holds `files`, by their paths from `root`. The object may be edited later.
 * `calls` records what was asked of it, such as `read docs/a.md`.
 */
export function memoryDisk(
  files,
  { platform = path.posix, root = "/repo", ignoresCase = false, isCoarse = false } = {},
) {
  const calls = [];
  const fold = (name) => (ignoresCase ? name.toLowerCase() : name);
  const all = () => Object.entries(files).map(([name, content]) => [platform.resolve(root, name), content]);
  const contentOf = (file) => all().find(([name]) => fold(name) === fold(file))?.[1];
  function namesIn(folder) {
    const prefix = platform.join(folder, platform.sep);
    const below = all().filter(([name]) => fold(name).startsWith(fold(prefix)));
    return [...new Set(below.map(([name]) => name.slice(prefix.length).split(platform.sep)[0]))];
  }
  const kindOf = (file) => (contentOf(file) === undefined ? "folder" : "file");
  const recorded = (verb, call) => (file) => {
    calls.push(`${verb} ${platform.relative(root, file).replaceAll(platform.sep, "/")}`);
    return call(file);
  };
  return {
    calls,
    at: (name) => platform.resolve(root, name),
    path: platform,
    workingFolder: () => root,
    settingsFolder: () => platform.resolve(root, "../settings"),
    // As in a repository that has no commit yet.
    gitIn: recorded("git", () => () => ({ kind: "failed", message: "" })),
    realPath: (file) => file,
    list: recorded("list", (folder) =>
      namesIn(folder).map((name) => ({ name, kind: kindOf(platform.join(folder, name)) })),
    ),
    read: recorded("read", (file) => {
      if (contentOf(file) instanceof Error) throw contentOf(file);
      return Buffer.from(contentOf(file));
    }),
    stat: recorded("stat", (file) => {
      const [content, names] = [contentOf(file), namesIn(file)];
      if (content === undefined && names.length === 0) return undefined;
      const version = isCoarse ? "" : String(content ?? names);
      return { kind: kindOf(file), size: content?.length ?? 0, version, isCoarse };
    }),
  };
}
