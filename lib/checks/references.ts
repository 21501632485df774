import { slug } from "github-slugger";
import { definesLabel, type Reference } from "../markdown/index.js";
import type { Project, Readings } from "../project/index.js";
import type { Section } from "../renderers/index.js";
import { groupBy } from "../util/group-by.js";
import { collapseSpaces } from "../util/text.js";
import { TEXT } from "../workspace/index.js";
import type { UndefinedReference } from "./types.js";

/** The hyphens that emoji and punctuation leave in a slug are no part of a heading's name. */
const slugOfName = (text: string): string => slug(text).split("-").filter(Boolean).join("-");

/** Finds the undefined references that name a heading of the page. */
export function checkReferences(readings: Readings): UndefinedReference[] {
  const { page, site, ownAnchors } = readings.main;
  const { references } = page;
  const { renderer, pageCode } = site.rendering;
  // A hook may add the definitions.
  if (references.length === 0 || renderer.linksHeadingReferences || pageCode) return [];

  const { ids, sections } = ownAnchors();
  const headings = sections.filter(({ title, lacksSpace }) => title && !lacksSpace);
  // A custom id such as `{#id}` is part of the text on GitHub, but no part of the heading's name.
  const labelOf = ({ title }: Section): string => collapseSpaces(title.replace(/\{#[^{}]*\}$/, ""));
  const byText = groupBy(headings, (heading) => [labelOf(heading)]);
  const bySlug = groupBy(headings, (heading) => [slugOfName(labelOf(heading))].filter(Boolean));

  const nextHeadingLine = new Map(headings.map((heading, index) => [heading, headings[index + 1]?.line ?? Infinity]));

  function headingsNamed({ label, labelIsCode, hasText, range }: Reference): Section[] {
    const text = collapseSpaces(label);
    const exact = byText.get(text);
    if (exact || labelIsCode) return exact ?? [];
    const withId = ids.get(text);
    const alike = bySlug.get(slugOfName(text)) ?? (withId?.title ? [withId] : []);
    // In the section "Plan2", `[a proposal][plan2]` is a link to that proposal which has lost its URL.
    const { line } = range;
    const isOwn = (heading: Section): boolean => heading.line <= line && line < (nextHeadingLine.get(heading) ?? 0);
    return hasText && !text.includes(" ") && alike.length === 1 && alike.some(isOwn) ? [] : alike;
  }

  return references.flatMap((reference) => {
    const named = headingsNamed(reference);
    return named.length > 0 && !mayBeDefinedElsewhere(reference, [readings.main, ...readings.included()])
      ? { kind: "undefined reference", reference, headings: named }
      : [];
  });
}

/** A file that the page includes may hold the definition, or one that includes the page. */
function mayBeDefinedElsewhere({ label }: Reference, readings: Project[]): boolean {
  return readings.some(({ ownAnchors, location }) => {
    const { included = [], hasGaps } = ownAnchors();
    const texts = included.map((file) => location?.files.read(file, TEXT));
    return hasGaps || texts.some((text) => text?.kind === "read" && definesLabel(text.value, label));
  });
}
