// The ids that slug functions which we don't know may make of a page's headings.

import { indexOf, nameOf } from "../project/index.js";
import { type Anchors, type Renderer, type Section, withoutCounter } from "../renderers/index.js";
import { memoize } from "../util/memoize.js";
import { capitalsIn } from "../util/text.js";

/** What some functions write for a sign: as HTML escapes it, as slugify does, and as GitBook does. */
const NAMES_OF_SIGNS: Record<string, string>[] = [
  { "&": "amp", "<": "lt", ">": "gt", "+": "p" },
  { "&": "and", "<": "less", ">": "greater", "+": "plus", "@": "at", $: "dollar", "%": "percent", "|": "or" },
  { "&": "and", "<": "less than", ">": "greater than", $: "usd", "|": "or" },
];

export function mayBeSlug(id: string, anchors: Anchors, renderer: Renderer): boolean {
  // An id that starts with a digit may get a prefix, as GitBook's `id-1-dig` does.
  const stems = [id, withoutCounter(id), id.replace(/^[a-z]{1,7}[-_](?=\d)/, "")];
  return stems.some((stem) => isRespelt(stem, anchors, renderer) || otherKeysOf(anchors).has(nameOf(stem).key));
}

function isRespelt(id: string, anchors: Anchors, { keepsCase }: Renderer): boolean {
  const index = indexOf(anchors);
  const alike = [
    anchors.ids.get(index.inOtherCase(id) ?? id),
    ...index.respellings(nameOf(id)).map(({ section }) => section),
  ];
  return alike.some(
    (each) =>
      each &&
      !each.hasOwnId &&
      (!keepsCase || capitalsIn(each.title.normalize("NFKD")) === capitalsIn(id.normalize("NFKD"))),
  );
}

/** The letters of each title with its signs spelt out, and after the titles of its parents, as in `options-port`. */
const otherKeysOf = memoize(({ ids, sections }: Anchors): Set<string> => {
  const open: Section[] = [];
  const titles = sections
    .filter(({ level, hasOwnId }) => level > 0 && !hasOwnId)
    .flatMap((section) => {
      while ((open.at(-1)?.level ?? 0) >= section.level) open.pop();
      open.push(section);
      const paths = open.slice(0, -1).map((_, start) =>
        open
          .slice(start)
          .map(({ title }) => title)
          .join(" "),
      );
      const spelt = NAMES_OF_SIGNS.map((names) => section.title.replace(/[^\w\s]/g, (sign) => names[sign] ?? sign));
      return [...paths, ...spelt.filter((title) => title !== section.title)];
    });
  // That is what several generators call a heading with no letters.
  const hasBlank = ids.has("") || sections.some(({ level, title }) => level > 0 && nameOf(title).key === "");
  return new Set([...titles.map((title) => nameOf(title).key), ...(hasBlank ? ["section"] : [])]);
}, new WeakMap());
