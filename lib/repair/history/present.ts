// Whether an address from the past works today.
import { THIS_FILE } from "../../project/index.js";
import type { Section } from "../../renderers/index.js";
import { sectionWith } from "./built-pages.js";
import type { Address } from "./types.js";
import type { Versions } from "./versions.js";

export function sectionNow({ file, id }: Address, versions: Versions): Section | undefined {
  if (!id || !versions.current(file)) return undefined;
  const anchors = versions.project.anchorsOf(file === versions.location.file ? THIS_FILE : file);
  return anchors.kind === "read" ? sectionWith(id, anchors.value) : undefined;
}

export function existsNow(address: Address, versions: Versions): boolean {
  if (address.id) return sectionNow(address, versions) !== undefined;
  return versions.current(address.file) !== undefined || versions.location.files.find(address.file).kind === "folder";
}
