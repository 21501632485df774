import { slug } from "github-slugger";
import { describe, expect, test } from "vitest";
import { details, fixes, lintIn, lintText } from "./helpers.ts";

const page = (text, ...titles) => `${text}\n\n${titles.map((title) => `## ${title}\n\n`).join("")}`;
const fixOf = (text, ...titles) => {
  const findings = lintText(page(text, ...titles));
  expect(findings).toHaveLength(1);
  return fixes(findings)[0];
};

describe("a typo", () => {
  test.each([
    ["tyepscript", "TypeScript"],
    ["handle-rrrors", "Handle errors"],
    ["bodylimt", "`bodyLimit`"],
    ["verview", "Overview"],
    ["overviex", "Overview"],
    ["how-t-begin", "How to begin"],
    ["serverstate-optons", "`server.state` options"],
    ["v110-relaese", "v1.10 release"],
    ["aip", "API"],
    ["instal", "Install"],
    ["confg", "Config"],
    ["instalation-giude", "Installation guide"],
    ["устаноква", "Установка"],
    ["εγκατάσαση", "Εγκατάσταση"],
    ["インストルー手順", "インストール手順"],
    ["quando-serve-unistanaz", "Quando serve un'istanza"],
  ])("#%s is fixed to %s", (typed, title) => {
    expect(fixOf(`[this](#${typed})`, "Other", title)).toBe(slug(title));
  });

  test("is fixed to an explicit id under a long title, among many like it", () => {
    const others = Array.from("abcdefgh", (letter) => `Destination ${letter}`);
    const title = '<a id="destination"></a>Where the lines go (Number | String | Object | Stream)';
    expect(fixOf("[this](#dedtination)", ...others, title)).toBe("destination");
  });

  test("keeps to the id that has the fragment's signs", () => {
    expect(fixOf("[a](#llogger-level)", '`logger.level` <a id="logger-level"></a>')).toBe("logger-level");
    expect(fixOf("[a](#compile-scehma)", "\\_compile schema", "compile schema")).toBe("compile-schema");
  });

  test("beats two typos", () => {
    expect(fixOf("[a](#stream-readder)", "Stream header", "Stream reader")).toBe("stream-reader");
  });

  test("is fixed beside words that the heading gained", () => {
    expect(fixOf("[a](#instalation-guide-for)", "Installation guide for Linux")).toBe("installation-guide-for-linux");
  });

  test("is fixed however many links repeat it", () => {
    const text = '[a](#verview) <a href="#verview">b</a>\n\n[c]: <#verview>';
    expect(fixes(lintText(page(text, "Overview")))).toEqual(["overview", "overview", "overview"]);
  });
});

describe("no typo", () => {
  test.each([
    ["a wrong letter in a short name", "jsonl", "JSONP"],
    ["a short name's last letter", "parse", "Parser"],
    ["a letter missing from a very short name", "chat", "Cheat"],
    ["another digit", "protocol-v2", "Protocol v3"],
    ["another grouping of digits", "verson-11.0", "Version 1.10"],
    ["another letter as a number", "appendix-c", "Appendix B"],
    ["another Roman number", "chapter-ii", "Chapter III"],
    ["another Chinese number", "第二章安装与配置", "第三章安装与配置"],
    ["a negation", "now-supported", "Not supported"],
    ["two edits side by side", "encryption-keys", "Decryption keys"],
    ["two edits a letter apart", "transactions", "Translations"],
    ["two edits in a name of nine letters", "gat-usxers", "Get users"],
  ])("%s", (_, typed, title) => {
    expect(fixOf(`[this](#${typed})`, title)).toBeUndefined();
  });

  test("where two ids are equally near", () => {
    expect(fixOf("[this](#socket-closd)", "Socket close", "Socket closed")).toBeUndefined();
  });
});

test("a misspelt negation is still one", () => {
  expect(fixOf("[this](#sampling-iwthout-replacement)", "Sampling without replacement")).toBe(
    "sampling-without-replacement",
  );
});

test.each([
  ["synchronous", "Asynchronous"],
  ["contact", "Contract"],
])("the English word #%s is no typo for %s", (typed, title) => {
  expect(fixOf(`[this](#${typed})`, title)).toBeUndefined();
});

describe("a word that the author uses", () => {
  test("is fixed only while nothing else has it", () => {
    expect(fixOf("[this](#zet-user)", "Set user")).toBe("set-user");
    expect(fixOf("We call it zet. [this](#zet-user)", "Set user")).toBeUndefined();
  });

  test.each([
    ["the link's text", "[how to get one](#get-user)", "Set user"],
    ["the link's text, as several words", "[Get user name](#getusername)", "`setUserName`"],
    ["the prose", "We get it. [this](#get-user)", "Set user"],
    ["the prose, where the id runs its words together", "We get it. [this](#appgetuserid)", "`app.setUser(id)`"],
    ["code", "`app.getUser()` [this](#getuser)", "`setUser`"],
    ["the link's text, as a plural", "[Links Object](#linksObject)", '<a id="linkObject"></a>Link Object'],
    [
      "the prose, where the heading has more words",
      "A context. [this](#context-menu-items)",
      "Content menu items list",
    ],
  ])("is meant, in %s", (_, text, title) => {
    expect(fixOf(text, title)).toBeUndefined();
  });

  test("is meant, in the page that the link leads into", () => {
    const lint = (prose) => lintIn({ "a.md": "[this](b.md#zet-user)\n", "b.md": page(prose, "Set user") }, "a.md");
    expect([fixes(lint("We zet it.")), fixes(lint("We have it."))]).toEqual([[undefined], ["set-user"]]);
  });

  test.each([
    ["the link's text has the heading's word", "We build. [built-in ones](#build-in-types)", "Built-in types"],
    ["it is the heading's singular", "A queue. [this](#queue)", "Queues"],
    ["it is a contents entry's singular", "- [Work queue](#work-queue)", "Work queues"],
  ])("is still a typo if %s", (_, text, title) => {
    expect(fixOf(text, title)).toBe(slug(title));
  });
});

describe("in a path", () => {
  const fixOfPath = (text, file) => fixes(lintIn({ "a.md": text, [file]: "# Top\n" }, "a.md", { all_links: true }));

  test.each([
    ["settings.md.md", "settings.md"],
    ["ettings.md", "settings.md"],
    ["bodylimt.md", "bodyLimit.md"],
    ["refrence/api.md", "reference/api.md"],
    ["diagarm.png.png", "diagram.png"],
  ])("%s is fixed to %s", (typed, file) => {
    expect(fixOfPath(`[this](${typed})`, file)).toEqual([file]);
  });

  test.each([
    ["We get it. [this](get-user.md)", "set-user.md"],
    ["[this](plugins.js)", "plugins.ts"],
  ])("%s is not fixed to %s", (text, file) => {
    expect(fixOfPath(text, file)).toEqual([undefined]);
  });
});

test("candidates come nearest first, and fix: nearest writes the first", () => {
  const text = page("The racelags. [this](#field-racelags)", "Field: Name", "Field: Body", "Field: `RaceFlags`");
  expect(details(lintText(text))[0]).toMatch(/mean #field-raceflags[,? ]/);
  const far = page("[this](#field-tracefgs)", "Field", "Field: Body", "Field: `TraceFlags`");
  expect(fixes(lintText(far, { fix: "nearest" }))).toEqual(["field-traceflags"]);
});
