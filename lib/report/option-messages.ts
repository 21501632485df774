import type { OptionFault } from "../options.js";
import { shown } from "./shown.js";

export function describeOptionFault(fault: OptionFault): string {
  switch (fault.kind) {
    case "not an object":
      return 'The options must be an object, such as { "ignore_case": true }, not a list';
    case "unknown":
      return `Unknown option "${shown(fault.name)}"; the options are ${fault.known.join(", ")}`;
    case "wrong value": {
      const allowed = Array.isArray(fault.allowed)
        ? `one of ${fault.allowed.map(describeValue).join(", ")}`
        : fault.allowed;
      return `Option "${fault.name}" must be ${allowed}, not ${describeValue(fault.value)}`;
    }
    case "no such root":
      return `Option "root_path" must name a folder in the repository, relative to its root, not "${shown(fault.value)}"`;
    case "bad pattern":
      return `Option "${fault.name}" must be a valid regular expression (${shown(fault.reason)})`;
  }
}

function describeValue(value: unknown): string {
  if (typeof value === "string") return `"${shown(value)}"`;
  if (Array.isArray(value)) return "a list";
  return value && typeof value === "object" ? "an object" : shown(String(value));
}
