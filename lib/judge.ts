// Gives each link of a file its verdict, on each site where the file is read.
import { checkPage, mayBeProblem, type Verdict } from "./checks/index.js";
import type { Settings } from "./options.js";
import type { Readings } from "./project/index.js";
import { Historian, withHistory } from "./repair/index.js";

export interface Judgement {
  readings: Readings;
  history: Historian;
  verdicts: Verdict[];
}

export function judge(near: Readings, settings: Settings): Judgement {
  const first = checkPage(near, settings);
  // A link that works on GitHub is fine, so a distant site is looked for only when one does not.
  const distant = first.some(mayBeProblem) ? near.distant?.() : undefined;
  const readings = { ...near, ...distant };
  const history = new Historian(readings.main);
  const checked = distant ? checkPage(readings, settings) : first;
  return { readings, history, verdicts: withHistory(checked, readings.main, history, settings) };
}
