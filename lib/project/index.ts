export { audienceOf } from "./audience.js";
export { anchorReader } from "./linked-anchors.js";
export * from "./names.js";
export { linksWanted, type Project, THIS_FILE } from "./project.js";
export { ownUrlOf } from "./routes.js";
export { indexOf, MAX_WITH_ONE_NAME, type NamedSection, type SectionIndex } from "./section-index.js";
