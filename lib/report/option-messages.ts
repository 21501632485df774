import type { OptionFault, Schema } from "../options.js";
import type { NoBaseline } from "../workspace/index.js";
import { describeHistoryFault } from "./reasons.js";
import { shown } from "./shown.js";

export function describeOptionFault(fault: OptionFault): string {
  switch (fault.kind) {
    case "not an object":
      return 'The options must be an object, such as { "ignore_case": true }, not a list';
    case "unknown":
      return `Unknown option "${shown(fault.name)}"; the options are ${fault.known.join(", ")}`;
    case "wrong value":
      return `Option "${fault.name}" must be ${describeSchema(fault.schema)}, not ${describeValue(fault.value)}`;
    case "no such root":
      return `Option "root_path" must name a folder in the repository, relative to its root, not "${shown(fault.value)}"`;
    case "no baseline":
      return `Cannot check since "${shown(fault.ref)}": ${describeNoBaseline(fault, shown(fault.ref))}`;
    case "bad pattern":
      return `Option "${fault.name}" must be a valid regular expression (${shown(fault.reason)})`;
  }
}

const IN_ACTIONS = "or set fetch-depth: 0 in GitHub Actions";

function describeNoBaseline({ lacks, fault }: NoBaseline, ref: string): string {
  const branch = ref.replace(/^origin\//, "");
  if (fault) return describeHistoryFault(fault) + (fault.kind === "shallow" ? `, ${IN_ACTIONS}` : "");
  if (lacks === "repository") return "this is no git repository, or it has no commit yet";
  return lacks === "ref"
    ? `git has no such ref; run git fetch origin ${branch}:${branch === ref ? ref : `refs/remotes/${ref}`}, ${IN_ACTIONS}`
    : "it has no commit in common with this branch";
}

function describeSchema({ type, enum: values, items, anyOf }: Schema): string {
  if (anyOf) return anyOf.map(describeSchema).join(", or ");
  if (items) return `a list of ${items.enum ? "those" : items.pattern ? "URLs" : "strings"}`;
  return type === "string" && !values
    ? "a string"
    : `one of ${(values ?? [true, false]).map(describeValue).join(", ")}`;
}

function describeValue(value: unknown): string {
  if (typeof value === "string") return `"${shown(value)}"`;
  if (Array.isArray(value))
    return shown(
      `[${value
        .slice(0, 10)
        .map((each) => (Array.isArray(each) ? "…" : describeValue(each)))
        .join(", ")}]`,
    );
  return value && typeof value === "object" ? "an object" : shown(String(value));
}
