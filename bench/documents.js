// Generated documents for the benchmark. They are the same on every run.

const SYLLABLES = "ba con de fi gra hu jo ka lin mor nu pe qua ri sto tu ver wi xe zo".split(" ");

function randomWords(seed) {
  let state = seed;
  const below = (limit) => {
    state = (state * 48271) % 2147483647;
    return state % limit;
  };
  const word = () => Array.from({ length: 2 + below(2) }, () => SYLLABLES[below(SYLLABLES.length)]).join("");
  return (count) => Array.from({ length: count }, word).join(" ");
}

const slug = (title) => title.replaceAll(" ", "-");
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

/** Each link is broken: half have a typo, and half resemble nothing. */
export function brokenLinks(count, path = "") {
  const words = randomWords(1);
  const titles = times(count, () => words(3));
  const fragment = (title, index) => (index % 2 ? slug(title).replace(/.$/, "$&$&") : slug(words(3)));
  return {
    headings: titles.map((title) => `## ${title}\n\n`).join(""),
    links: titles.map((title, index) => `See [this](${path}#${fragment(title, index)}).\n\n`).join(""),
  };
}

/** A page of about 500 bytes a section, in which one link in 20 is broken. */
export function manual(sectionCount, seed = 1) {
  const words = randomWords(seed);
  const titles = times(sectionCount, () => words(3));
  const section = (title, index) => {
    const fragment = slug(titles[(index * 7) % sectionCount]) + (index % 20 === 19 ? "s" : "");
    return `## ${title}\n\n${words(25)} *${words(2)}* \`${words(1)}\`.\n\n${words(25)} [${words(2)}](#${fragment}).\n\n- ${words(3)}\n- ${words(3)}\n\n`;
  };
  return { text: titles.map(section).join(""), ids: titles.map(slug) };
}

export function manyIntoOne(fileCount) {
  const { text, ids } = manual(1000);
  const linking = times(fileCount, (index) => [`page-${index}.md`, `# Page\n\nSee [this](target.md#${ids[index]}).\n`]);
  return Object.fromEntries([...linking, ["target.md", text]]);
}

/** Files that each link into the next. */
export function ring(fileCount, sectionCount) {
  const pages = times(fileCount, (index) => manual(sectionCount, index + 1));
  return Object.fromEntries(
    pages.map(({ text }, index) => {
      const next = (index + 1) % fileCount;
      return [`page-${index}.md`, `${text}[next](page-${next}.md#${pages[next].ids[0]})\n`];
    }),
  );
}

const upTo = (bytes, make) => {
  let text = "";
  for (let index = 0; text.length < bytes; index++) text += make(index);
  return text;
};

/** Ordinary files of the given size. Each has the anchor `#v7`. */
export const LARGE_TARGETS = {
  changelog: (bytes) =>
    upTo(
      bytes,
      (n) =>
        `## [v${n}] <a id="v${n}"></a>\n\n### Fixes\n\n- **core:** mend \`part_${n}\` ([#${n}](https://example.org/${n}))\n\n[v${n}]: https://example.org/v${n}\n\n`,
    ),
  "Markdown table": (bytes) =>
    `| a | b | c |\n| - | - | - |\n${upTo(bytes, (n) => `| <a id="v${n}"></a>\`f${n}\` | *int* | [docs](#v${n}) |\n`)}`,
  "HTML table": (bytes) =>
    `<table>\n${upTo(bytes, (n) => `<tr id="v${n}"><td><a href="#v${n}">f${n}</a></td><td>a &amp; b</td></tr>\n`)}</table>\n`,
  "one paragraph": (bytes) => upTo(bytes, (n) => `<a id="v${n}"></a> **f${n}** [docs](#v${n})<br>\n`),
};

/** Shapes on which a careless step takes quadratic time, each with the options that reach that step. */
export const GROWING = {
  "MkDocs headings that end in _N": (n) => [
    `${times(n, (index) => `## a_${index}\n\n`)
      .join("")
      .repeat(2)}[x](#b)\n`,
    { flavor: "mkdocs" },
  ],
  "a long numbered title": (n) => [
    `# 1. ${"word ".repeat(n * 5)}\n\n# 2. End\n\n${times(n, (index) => `[x](#word-${index})\n\n`).join("")}`,
    {},
  ],
  "fixes in a page outside Latin-1": (n) => [`# Ω\n\n${`${"word ".repeat(20)}[x](#Ω)\n\n`.repeat(n)}`, {}],
  "lines past the page's end": (n) => ["[x](#L99999)\n\n".repeat(n), { all_links: true }],
  "comments in one line": (n) => [`# $a$\n\nx ${"<!-- note --> ".repeat(n)}[x](#b)\n`, {}],
};

const link = "\n\n[x](#missing)\n";

export const STRAIN = {
  "10,000 nested quotes": `${">".repeat(10_000)} # Deep [a](#dep)${link}`,
  "a 100 KB heading": `# ${"word ".repeat(20_000)}\n\n[x](#${"word-".repeat(19_000)})${link}`,
  "a 100 KB fragment": `# Word\n\n[x](#${"w%20".repeat(25_000)})${link}`,
  "5,000 identical headings": `${"## Same\n\n".repeat(5000)}${"- [Same](#sames)\n".repeat(1000)}`,
  "5,000 tags in one HTML block": `<div>\n${times(5000, (index) => `<a id="a${index}" href="#b${index}">x</a>\n`).join("")}</div>${link}`,
  "5,000 unclosed tags": `${"<div><h2><a href='#x' ".repeat(5000)}${link}`,
  "lone surrogates and NUL": `${"## a\uD800 b\0\n\n[x](#a\uDC00\0%FF)\n\n".repeat(2000)}`,
};
