/** `--interactive`: shows each change on standard error, and reads the answer from standard input. */
import { readSync } from "node:fs";
import { hunksBetween } from "../../files/diff";
import { whenReady } from "../../files/read";
import { nameOf, printable } from "../../problems/wording";
import type { Finding } from "../../rewrite/run";
import type { Reviewer } from "../../runner/rewrite-task";
import { stderr } from "../output";
import { unifiedDiff } from "../unified-diff";

/** One byte at a time, so that no later answer is read early. `null` at the end of the input. */
function readLine(): string | null {
  const byte = Buffer.alloc(1);
  let line = "";
  while (whenReady(() => readSync(0, byte)) === 1) {
    if (byte[0] === 0x0a) return line;
    line += String.fromCharCode(byte[0]);
  }
  return line === "" ? null : line;
}

export class Asker implements Reviewer {
  /** Set by "all" and by "quit", which keeps the changes accepted before it. */
  private standingAnswer: boolean | null = null;

  /** With `isAllOrNothing`, the first "no" is the answer to every change. */
  constructor(private readonly isAllOrNothing: boolean) {}

  get isCancelled(): boolean {
    return this.isAllOrNothing && this.standingAnswer === false;
  }

  accepts(path: string, { rule, range }: Finding, before: string, after: () => string): boolean {
    if (this.standingAnswer !== null) return this.standingAnswer;
    const name = nameOf(path);
    stderr.write(`\n${unifiedDiff(name, hunksBetween(before, after()), stderr)}`);
    const no = this.isAllOrNothing ? "[n]o (cancels every change)" : "[n]o";
    for (;;) {
      stderr.write(
        `${printable(`${name}:${range.start.line}: apply ${rule}?`)} [y]es, ${no}, [a]ll, [q]uit: `,
      );
      const answer = (readLine() ?? "quit").trim().toLowerCase();
      const choice = ["yes", "no", "all", "quit"].find(
        (word) => word === answer || word[0] === answer,
      );
      if (choice === undefined) continue;
      if (choice === "all" || choice === "quit" || (choice === "no" && this.isAllOrNothing))
        this.standingAnswer = choice === "all";
      if (!stderr.isTerminal) stderr.write("\n");
      return choice === "yes" || choice === "all";
    }
  }
}
