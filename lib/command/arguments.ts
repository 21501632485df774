import { parseArgs } from "node:util";
import { shown } from "../report/index.js";

/** The user can mend this. Its message is one line, and the command exits with 2. */
export class UsageError extends Error {}

export interface Arguments {
  paths: string[];
  fix: boolean;
  diff: boolean;
  review: boolean;
  since: string | undefined;
  tracked: boolean;
  unchecked: boolean;
  json: boolean;
  help: boolean;
  version: boolean;
}

export const HELP = `Usage: valid-link-fragments [PATH...] [--fix | --review | --diff] [--since REF] [--tracked] [--unchecked] [--json]

Checks the internal links of Markdown files and of a site's navigation, and repairs the broken ones.
With no PATH, it takes the working directory.

  --fix        Write the proven repairs, and list them.
  --review     Do that, and then ask what to do about the other broken links and the suspects.
  --diff       Write nothing, and print the repairs as a patch for git apply.
  --since REF  Report only what broke after this branch left REF, and list the page URLs that it lost.
  --tracked    Take files that git does not track for missing, as a commit would.
  --unchecked  List all suspects, and the links that could not be checked.
  --json       Print one JSON object.
  --help       Print this.
  --version    Print the version.

It exits with 0 if nothing is left to report, with 1 if something is, and with 2 if it could not run.
`;

const FLAG = { type: "boolean" } as const;
const OPTIONS = {
  fix: FLAG,
  diff: FLAG,
  review: FLAG,
  since: { type: "string" },
  tracked: FLAG,
  unchecked: FLAG,
  json: FLAG,
  help: { ...FLAG, short: "h" },
  version: FLAG,
} as const;

export function readArguments(args: string[]): Arguments {
  // Node's own complaints take several lines.
  const { values, positionals, tokens } = parseArgs({ args, options: OPTIONS, strict: false, tokens: true });
  for (const { name, rawName, value } of tokens.filter((token) => token.kind === "option")) {
    if (!Object.hasOwn(OPTIONS, name)) throw new UsageError(`Unknown flag ${shown(rawName)}; --help lists the flags`);
    if (name === "since" && (!value || value.startsWith("-")))
      throw new UsageError("--since needs a git ref, such as origin/main");
    if (name !== "since" && value !== undefined)
      throw new UsageError(`${rawName} takes no value, but got "${shown(value)}"`);
  }
  if (values.fix && values.diff) throw new UsageError("Use either --fix or --diff");
  if (values.review && (values.diff || values.json))
    throw new UsageError("--review asks questions, so it does not go with --diff or --json");
  const has = (flag: keyof typeof OPTIONS): boolean => values[flag] === true;
  return {
    paths: positionals,
    fix: has("fix") || has("review"),
    review: has("review"),
    diff: has("diff"),
    since: values.since as string | undefined,
    tracked: has("tracked"),
    unchecked: has("unchecked"),
    json: has("json"),
    help: has("help"),
    version: has("version"),
  };
}
