import { slug } from "github-slugger";
import type { Section } from "./anchors.js";
import type { HeadingReference } from "./findings.js";
import { groupBy } from "./group-by.js";
import type { Settings } from "./options.js";
import type { Reference } from "./page/index.js";
import { MAX_CANDIDATES } from "./repair/index.js";
import type { View } from "./view.js";

const collapseSpaces = (text: string): string => text.trim().replace(/\s+/g, " ");
/** The hyphens that emoji and punctuation leave in a slug are no part of a heading's name. */
const slugOfName = (text: string): string => slug(text).split("-").filter(Boolean).join("-");

/** Finds the undefined references that name a heading of the page. */
export function checkReferences(view: View, settings: Settings): HeadingReference[] {
  const { references } = view.page;
  if (references.length === 0 || !settings.heading_references || view.flavor.linksHeadingReferences) return [];

  const { ids, sections } = view.ownAnchors();
  const headings = sections.filter(({ title }) => title);
  // A custom id such as `{#id}` is part of the text on GitHub, but no part of the heading's name.
  const nameOf = ({ title }: Section): string => collapseSpaces(title.replace(/\{#[^{}]*\}$/, ""));
  const byText = groupBy(headings, (heading) => [nameOf(heading)]);
  const bySlug = groupBy(headings, (heading) => [slugOfName(nameOf(heading))].filter(Boolean));

  function headingsNamed({ label, labelIsCode }: Reference): Section[] {
    const text = collapseSpaces(label);
    const exact = byText.get(text);
    if (exact || labelIsCode) return exact ?? [];
    const withId = ids.get(text);
    return bySlug.get(slugOfName(text)) ?? (withId?.title ? [withId] : []);
  }

  const mayFix = view.fixLevel === "confident" || view.fixLevel === "nearest";
  return references.flatMap((reference) => {
    const named = headingsNamed(reference);
    if (named.length === 0) return [];
    const candidates = named.slice(0, MAX_CANDIDATES).flatMap((heading) => heading.ids.slice(0, 1));
    const fix = mayFix && reference.editable && named.length === 1 ? candidates[0] : undefined;
    return { kind: "heading reference", reference, candidates, fix };
  });
}
