export { anchorReader, anchorsWithIncludes, type BuiltPart, builtPartsOf, plainAnchorReader } from "./anchors.js";
export { fileAtEndOf, isOnAuthorsDisk } from "./authors-disk.js";
export type { ReadFile } from "./includes.js";
export { LintedFile } from "./linted-file.js";
export * from "./names.js";
export { openProjects } from "./open.js";
export { linksWanted, openProject, type Project, THIS_FILE } from "./project.js";
export type { Readings } from "./readings.js";
export { type IndexedSection, indexOf, MAX_WITH_ONE_NAME, type SectionIndex } from "./section-index.js";
