// The facts about each link of a file, on one site where it is read.
import { type Check, checkPage, isProblem } from "../checks/index.js";
import type { Settings } from "../options.js";
import type { Readings } from "../project/index.js";
import { Historian, withDrift } from "../repair/index.js";

export interface Reading {
  readings: Readings;
  history: Historian;
  checks: Check[];
}

export function readLinks(near: Readings, settings: Settings): Reading {
  const first = checkPage(near, settings);
  // A link that works on GitHub is fine, so a distant site is looked for only when one does not.
  const distant = first.some(isProblem) ? near.distant?.() : undefined;
  const readings = { ...near, ...distant };
  const history = new Historian(readings.main);
  const checks = distant ? checkPage(readings, settings) : first;
  return {
    readings,
    history,
    checks: settings.drift ? withDrift(checks, readings.main, history, settings.since || undefined) : checks,
  };
}
