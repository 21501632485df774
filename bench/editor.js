// What an editor does in a fresh process: a first lint of a file with one broken link, and then keystrokes.
import fs from "node:fs";
import { lint } from "markdownlint/sync";
import { BROKEN_LINK } from "./history.js";

const [file] = process.argv.slice(2);
const saved = fs.readFileSync(file, "utf8");
const isCommitted = saved.includes(BROKEN_LINK);
const text = isCommitted ? saved : saved + BROKEN_LINK;
/** A new link grows. Beside an old one, other text does. */
const keystrokes = Array.from({ length: 10 }, (_, index) => "x".repeat(index + 1)).map((typed) =>
  isCommitted ? `${text}\n${typed}\n` : text.replace("#nowhere", `#nowhere${typed}`),
);

/** Elapsed time, since that includes git's and is what a person waits for. */
function timed(work) {
  const start = performance.now();
  work();
  return performance.now() - start;
}

const byHost = (each) => lint({ strings: { [file]: each } });
byHost(text);
const hostProcess = performance.now();
const hostKeystrokes = timed(() => keystrokes.forEach(byHost));

const { default: rule } = await import("../dist/index.js");
let spent = 0;
const watched = {
  ...rule,
  function(params, onError) {
    spent += timed(() => rule.function(params, onError));
  },
};
const byRule = (each) =>
  lint({ strings: { [file]: each }, customRules: [watched], config: { default: false, [rule.names[0]]: true } });

if (byRule(text)[file].length !== 1) throw new Error("The page should have one finding");
const first = spent;
keystrokes.forEach(byRule);
console.log(JSON.stringify({ first: first / hostProcess, keystroke: (spent - first) / hostKeystrokes }));
