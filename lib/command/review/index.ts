// Asks a person about what is not proven. It judges no link: the rule says what can be done, and what works.
import { createInterface } from "node:readline";
import { shown, withoutLogCommands } from "../../report/index.js";
import { groupBy } from "../../util/group-by.js";
import type { Arguments } from "../arguments.js";
import { writeFixes } from "../fixes.js";
import { type Group, questionsAbout, reportsIn } from "../groups.js";
import type { run } from "../run.js";
import type { Terminal } from "../terminal.js";
import { fixedLines, lineAt, type Paint, paintFor } from "../text.js";
import { exitCodeFor, HAS_CHANGED, type Signal, untilInterrupted } from "../write.js";
import {
  answersTo,
  type Effect,
  placeOfLink,
  type Question,
  questionFor,
  sendingTo,
  textOfQuestion,
  unlinking,
} from "./question.js";

type Check = (args: Arguments) => ReturnType<typeof run>;

/** Writes the proven fixes, asks about the rest, and returns what a check finds afterwards. */
export async function review(args: Arguments, check: Check, terminal: Terminal): ReturnType<Check> {
  const first = await check(args);
  const lines = fixedLines(first.result, paintFor(terminal.stdout)).map((line) => `${line}\n`);
  terminal.stdout.write(withoutLogCommands(lines.join("")));
  // An open input would keep the process waiting.
  if (first.exitCode > 1) return first;
  const dialogue = new Dialogue(terminal);
  const signal = await dialogue.ask(questionsAbout(reportsIn(first.checked))).finally(() => dialogue.close());
  const last = dialogue.settled + first.result.counts.fixed > 0 ? await check({ ...args, fix: false }) : first;
  const fixed = first.result.counts.fixed + dialogue.settled;
  const { counts, notes } = last.result;
  const result = {
    ...last.result,
    counts: { ...counts, broken: last === first ? counts.broken : counts.broken + fixed, fixed },
    notes: [...new Set([...first.result.notes, ...notes])],
  };
  return { ...last, result, exitCode: signal ? exitCodeFor(signal) : last.exitCode };
}

class Dialogue {
  readonly paint: Paint;
  /** The links that answers have changed. */
  settled = 0;
  readonly #terminal: Terminal;
  readonly #reader: ReturnType<typeof createInterface>;
  readonly #lines: AsyncIterator<string>;

  constructor(terminal: Terminal) {
    this.#terminal = terminal;
    this.paint = paintFor(terminal.stdout);
    // The terminal itself edits the line, and Ctrl-C ends the command as usual.
    this.#reader = createInterface({ input: terminal.input(), terminal: false, crlfDelay: Infinity });
    this.#lines = this.#reader[Symbol.asyncIterator]();
  }

  close(): void {
    this.#reader.close();
    this.#say("\n");
  }

  /** Returns the signal that interrupted a write, if one did. */
  async ask(groups: Group[]): Promise<Signal | undefined> {
    const left = [...groups];
    for (let group = left.shift(); group; group = left.shift()) {
      const question = questionFor(group);
      if (!question) continue;
      this.#say(`\n${textOfQuestion(question, this.paint)}\n\n`);
      const answer = await this.#answerTo(question, left.length + 1);
      if (answer === "quit") break;
      if (answer === "each") left.unshift(...group.byPlace.map((place) => ({ name: "", byPlace: [place] })));
      if (typeof answer === "string") continue;
      const { signal, hasChanged } = await this.#write(question, answer);
      if (signal) return signal;
      if (hasChanged) left.unshift(group);
    }
    return undefined;
  }

  async #answerTo(question: Question, left: number): Promise<Effect | "skip" | "each" | "quit"> {
    const {
      links: [first],
      candidates,
      hasSeveralPlaces,
      canUnlink,
    } = question;
    for (;;) {
      this.#say(`[${left} left] ${answersTo(question)}: `);
      const { value, done } = await this.#lines.next();
      const typed = done ? "q" : value.trim();
      if (done || !this.#terminal.input().isTTY) this.#say(`${shown(typed)}\n`);
      const word = typed.toLowerCase();
      const candidate = /^\d+$/.test(word) ? candidates[Number(word) - 1] : undefined;
      if (word === "q") return "quit";
      if (word === "s" || word === "") return "skip";
      if (word === "e" && hasSeveralPlaces) return "each";
      if (word === "u" && canUnlink) return unlinking(this.paint);
      if (candidate)
        return sendingTo(({ likeliest }) => (hasSeveralPlaces ? likeliest : candidate)?.target, this.paint);
      const destination = hasSeveralPlaces ? undefined : /^=\s*(.+)/.exec(typed)?.[1];
      const target = destination === undefined ? "That is none of the answers" : first.editor.targetAt(destination);
      if (typeof target !== "string" && first.editor.fixTo(target)) return sendingTo(() => target, this.paint);
      this.#say(
        `${this.paint("red", `${typeof target === "string" ? target : "This link cannot be made to lead there"}.`)}\n`,
      );
    }
  }

  /** `hasChanged` says that a file was edited while the question was open, so that it is to be asked again. */
  async #write({ links }: Question, effect: Effect): Promise<{ signal: Signal | undefined; hasChanged: boolean }> {
    let hasChanged = false;
    const signal = await untilInterrupted([...groupBy(links, ({ page }) => [page])], ([page, inPage]) => {
      const effects = inPage.map((link) => ({ link, done: effect(link) }));
      const edits = effects.flatMap(({ done }) => done?.edits ?? []);
      const obstacle = edits.length > 0 ? writeFixes(page, edits) : undefined;
      hasChanged ||= obstacle === HAS_CHANGED;
      for (const { link, done } of effects) {
        const why = done ? obstacle : "that cannot be done to this link";
        const said = done && !why ? done.said : this.paint("red", `Left as it was: ${why}.`);
        this.#say(`${lineAt(placeOfLink(link), said, this.paint)}\n`);
        if (!why) this.settled++;
      }
    });
    return { signal, hasChanged };
  }

  #say(text: string): void {
    this.#terminal.stdout.write(withoutLogCommands(text));
  }
}
