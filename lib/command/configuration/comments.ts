// markdownlint's comments, such as `<!-- markdownlint-disable-next-line -->`.
import { inlineCommentStartRe } from "markdownlint-rule-helpers";
import { splitLines } from "../../util/text.js";
import { parseConfiguration } from "./files.js";
import { isOurs, merged, type Rules, rulesOf, type Source } from "./rules.js";

export const hasComments = (text: string): boolean => text.search(inlineCommentStartRe) >= 0;

function* commentsIn(text: string): Generator<{ action: string; rest: string }> {
  let end = 0;
  for (const { index, 1: start = "", 2: action = "" } of text.matchAll(inlineCommentStartRe)) {
    if (end < index + start.length) end = text.indexOf("-->", index + start.length);
    if (end < 0) return;
    yield { action: action.toLowerCase(), rest: text.slice(index + start.length, end) };
  }
}

/** What the `configure-file` comments say. markdownlint passes over one that it cannot parse. */
export function rulesInComments(text: string, source: Source): Rules {
  const all = [...commentsIn(text)].filter(({ action }) => action === "configure-file");
  const parsed = all.map(({ rest }) => parseConfiguration(rest));
  return merged(...parsed.map((each) => ("data" in each ? rulesOf(each.data, source) : undefined)));
}

/** For each line, whether the rule is on there. */
export function enabledLines(text: string, isOnAtFirst: boolean): boolean[] {
  const byLine = splitLines(text).map((line) =>
    [...commentsIn(line)]
      .filter(({ action, rest }) => !/able/.test(action) || !rest.trim() || rest.split(/\s+/).some(isOurs))
      .map(({ action }) => action),
  );
  const forFile = byLine.flat().findLast((action) => action === "enable-file" || action === "disable-file");
  let isOn = forFile ? forFile === "enable-file" : isOnAtFirst;
  let captured = isOn;
  return byLine.map((actions, index) => {
    for (const action of actions) {
      if (action === "capture") captured = isOn;
      if (action === "restore") isOn = captured;
      if (action === "enable" || action === "disable") isOn = action === "enable";
    }
    return isOn && !actions.includes("disable-line") && !byLine[index - 1]?.includes("disable-next-line");
  });
}
