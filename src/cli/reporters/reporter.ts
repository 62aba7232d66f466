/** What a command has to tell, apart from the form in which `--reporter` shows it. */
import type { Hunk } from "../../files/diff";
import type { FileFinding } from "../../problems/finding";
import type { Problem } from "../../problems/problem";

/** A file that differs from what the command makes of it. */
export interface Change {
  readonly path: string;
  /** Such as "not formatted". */
  readonly message: string;
  /** Empty when there is no diff to show, as for a file that was written. */
  readonly hunks: readonly Hunk[];
  readonly isWritten: boolean;
  /** The new path, if this change is a move. */
  readonly movedTo?: string;
}

export interface Reporter {
  change(change: Change): void;
  findings(findings: readonly FileFinding[]): void;
  error(problem: Problem): void;
  notice(problem: Problem): void;
  /** Called once, last. `counts` go into the JSON form, and `sentence` is for people. */
  finish(counts: Readonly<Record<string, number>>, sentence: string | null): void;
}
