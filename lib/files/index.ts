export { MAX_FILE_MEGABYTES, type Problem, startsWithByteOrderMark } from "./disk.js";
export { linkedAnchors } from "./linked-anchors.js";
export { type Location, locate } from "./location.js";
export { pathOfLink } from "./paths.js";
export { type FoundSite, findSite } from "./site.js";
export { targetInRepository, targetInSite } from "./targets.js";
