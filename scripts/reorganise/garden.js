// The files of a sample site, and what an author may do to them. No step mends a link.
import { posix } from "node:path";

export const PAGE_MARK = "GARDENPAGE";
const STEMS = ["guide/soil", "guide/beds", "guide/tools", "care/pests", "care/weeds", "care/water"];
const TITLES = ["Spring", "Summer", "Autumn"];
const NEW_NAMES = ["earth", "notes", "Raised beds (old)", "café", "deep/roots", "Mulch"];
const NEW_FOLDERS = ["manual", "garden/basics", "yard"];

const nameOf = (stem) => posix.basename(stem);
const headingOf = (stem, title) => `${title} ${nameOf(stem)}`;
const sectionsOf = (text) => text.split(/^(?=## )/m);

export class Garden {
  files;
  /** What was done, in words. */
  log = [];
  #site;
  #random;
  #stems = [...STEMS];
  #folders = ["guide", "care"];
  #part;

  /** `random` gives numbers from 0 up to 1. The site is the same for any, and only the steps differ. */
  constructor(site, random) {
    this.#site = site;
    this.#random = random;
    this.#part = site.part;
    const translated = ["index", ...STEMS.filter((stem) => site.translatesAll || stem.startsWith("guide/"))];
    this.files = {
      ...site.settings(
        STEMS,
        translated.map((stem) => `de/${stem}`),
      ),
      [site.part]: `${this.#proseFor("note")}\n`,
    };
    for (const stem of ["index", ...STEMS]) this.#addPage(stem, "", STEMS);
    for (const stem of translated) this.#addPage(stem, "de", translated.slice(1));
  }

  /** Words that no other section has. */
  #proseFor(key) {
    const letters = (index) =>
      Buffer.from(`${index}${key}`)
        .toString("base64")
        .replace(/[^a-z]/gi, "");
    return Array.from({ length: 40 }, (_, index) => letters(index).toLowerCase()).join(" ");
  }

  #addPage(stem, language, targets) {
    const { fileOf, links, include, start = (title) => `# ${title}\n` } = this.#site;
    const from = fileOf(stem, language);
    const others = targets.filter((each) => each !== stem);
    let count = STEMS.indexOf(stem) + 1;
    const link = (title) => {
      const target = others[++count % others.length];
      const fragment = title ? `#${headingOf(target, title).toLowerCase().replace(" ", "-")}` : "";
      const to = fileOf(target, language);
      return `[this](${links[(count >> 1) % links.length]({ from, to, stem: target, language, fragment })})`;
    };
    const sections = TITLES.map(
      (title) =>
        `## ${headingOf(stem, title)}\n\n${this.#proseFor(language + stem + title)} See ${link(title)} and ${link()}.\n\n`,
    );
    const introduction = [start(nameOf(stem), stem, language), stem === "guide/beds" && include(from, language)];
    this.files[from] = `${[...introduction, PAGE_MARK].filter(Boolean).join("\n\n")}\n\n${sections.join("")}`;
  }

  #pick(list) {
    return list[Math.floor(this.#random() * list.length)];
  }

  #languagesOf(stem) {
    return ["", "de"].filter((language) => this.#site.fileOf(stem, language) in this.files);
  }

  #newStem(folder) {
    const free = NEW_NAMES.filter((name) => !this.#stems.some((stem) => stem.includes(`/${name.split(" (")[0]}`)));
    const name = this.#pick(free);
    return `${folder}/${this.#site.failsOnBrackets ? name.replace(/[()]/g, "") : name}`;
  }

  #moveFile(from, to) {
    this.files[to] = this.files[from];
    delete this.files[from];
  }

  #replaceEverywhere(before, after) {
    for (const [file, text] of Object.entries(this.files)) this.files[file] = text.replace(before, after);
  }

  /** Returns false if that step cannot be taken now. */
  step() {
    const steps = [
      ...[this.#movePage, this.#movePage, this.#moveFolder, this.#renameHeading],
      ...[this.#splitPage, this.#mergePages, this.#movePart, this.#changeUrls],
    ];
    const done = this.#pick(steps).call(this, this.#pick(this.#stems));
    if (done) this.log.push(done);
    return Boolean(done);
  }

  #movePage(stem) {
    const { fileOf } = this.#site;
    const to = this.#newStem(this.#pick(this.#folders));
    for (const language of this.#languagesOf(stem)) this.#moveFile(fileOf(stem, language), fileOf(to, language));
    this.#stems[this.#stems.indexOf(stem)] = to;
    return `move ${stem} to ${to}`;
  }

  #moveFolder() {
    const folder = this.#pick(this.#folders);
    const to = this.#pick(NEW_FOLDERS.filter((each) => !this.#folders.includes(each)));
    for (const language of ["", "de"]) {
      const [before, after] = [folder, to].map((each) => `${posix.dirname(this.#site.fileOf(`${each}/a`, language))}/`);
      for (const file of Object.keys(this.files).filter((each) => each.startsWith(before)))
        this.#moveFile(file, after + file.slice(before.length));
    }
    this.#stems = this.#stems.map((stem) => (stem.startsWith(`${folder}/`) ? to + stem.slice(folder.length) : stem));
    this.#folders[this.#folders.indexOf(folder)] = to;
    return `move the folder ${folder} to ${to}`;
  }

  #renameHeading(stem) {
    for (const file of this.#languagesOf(stem).map((language) => this.#site.fileOf(stem, language)))
      this.files[file] = this.files[file].replace(/^## \w+/m, "## Work in early");
    return `rename a heading of ${stem}`;
  }

  #splitPage(stem) {
    const { fileOf, entryFor, listsTranslations, start = (title) => `# ${title}\n` } = this.#site;
    if (sectionsOf(this.files[fileOf(stem, "")]).length < 3) return undefined;
    const to = this.#newStem(this.#pick(this.#folders));
    for (const language of this.#languagesOf(stem)) {
      const sections = sectionsOf(this.files[fileOf(stem, language)]);
      this.files[fileOf(to, language)] = `${start("More", to, language)}\n${PAGE_MARK}\n\n${sections.pop()}`;
      this.files[fileOf(stem, language)] = sections.join("");
      if (entryFor && (!language || listsTranslations))
        this.#replaceEverywhere(/^.*NAVIGATION/m, `${entryFor(language ? `de/${to}` : to)}\n$&`);
    }
    this.#stems.push(to);
    return `split ${to} off ${stem}`;
  }

  /** The author takes the page out of the navigation, and drops the links to it from the page that takes it in. */
  #mergePages(stem) {
    const { fileOf } = this.#site;
    const isAlike = (other) => String(this.#languagesOf(other)) === String(this.#languagesOf(stem));
    const into = this.#pick(this.#stems.filter((other) => other !== stem && isAlike(other)));
    if (!into || !["guide/tools", "care/weeds"].includes(stem)) return undefined;
    for (const language of this.#languagesOf(stem)) {
      const sections = sectionsOf(this.files[fileOf(stem, language)]).slice(1);
      const whole = `${this.files[fileOf(into, language)]}## ${nameOf(stem)}\n\n${sections.map((each) => `#${each}`).join("")}`;
      const takenIn = Array.from(whole.matchAll(/^## (\w+)$/gm), ([, name]) => name).join("|");
      const linkToIt = new RegExp(String.raw`\[this\]\([^)]*/(?:${takenIn})\b[^)]*\)`, "g");
      this.files[fileOf(into, language)] = whole.replace(linkToIt, "below");
      delete this.files[fileOf(stem, language)];
    }
    this.#replaceEverywhere(new RegExp(`^(?: +|- ).*${stem}\\b.*\\n`, "gm"), "");
    this.#stems.splice(this.#stems.indexOf(stem), 1);
    return `merge ${stem} into ${into}`;
  }

  #movePart() {
    if (this.#part !== this.#site.part) return undefined;
    this.#part = this.#part.replace("note", "remark");
    this.#moveFile(this.#site.part, this.#part);
    return "rename the included file";
  }

  #changeUrls() {
    const { otherUrls } = this.#site;
    if (!otherUrls || this.log.includes(`set ${otherUrls[1]}`)) return undefined;
    this.#replaceEverywhere(...otherUrls);
    return `set ${otherUrls[1]}`;
  }
}
