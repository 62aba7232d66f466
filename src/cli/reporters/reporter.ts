/** What a command has to tell, apart from the form in which `--reporter` shows it. */
import type { Hunk } from "../../project/diff";
import type { Problem } from "../../project/problem";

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

/** A place in a file: a match of `search`, or code that a codemod left. */
export interface Finding {
  readonly path: string;
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  /** Just after the last character. */
  readonly endColumn: number;
  /** The source text there. */
  readonly text: string;
  /** The codemod's name and its reason. A match has neither. */
  readonly rule?: string;
  readonly message?: string;
  /** The source text of each hole of a pattern. */
  readonly holes?: Readonly<Record<string, string>>;
}

export interface Reporter {
  change(change: Change): void;
  finding(finding: Finding): void;
  error(problem: Problem): void;
  notice(problem: Problem): void;
  /** Called once, last. `counts` go into the JSON form, and `sentence` is for people. */
  finish(counts: Readonly<Record<string, number>>, sentence: string | null): void;
}
