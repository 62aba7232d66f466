/** Formats a piece of Elixir that stands in prose, where failing to is a note and not an error. */
import type { FormatterOptions } from "../formatter/options";
import { UserError } from "../problems/problem";
import { ElixirSyntaxError } from "../tokenizer/error";
import type { LeftPiece, Settled } from "../verify/settle";

export interface SnippetFormatter {
  readonly options: FormatterOptions;
  /** Throws `ElixirSyntaxError` or `UserError`. */
  settle(code: string, lineLength?: number): Settled;
}

/** Why some lines were left as written. `index` counts lines from 0. */
export interface LineNote {
  readonly index: number;
  readonly message: string;
}

/** The lines that take the place of some others. */
export interface Rewritten {
  readonly lines: readonly string[];
  /** By the lines that were given. */
  readonly notes: readonly LineNote[];
}

export interface Snippet {
  /** `null` if the code cannot be formatted. */
  readonly lines: readonly string[] | null;
  readonly notes: readonly LineNote[];
}

/** `subject` starts the note if the code does not parse, as in "this example". */
export function formatSnippet(
  lines: readonly string[],
  formatter: SnippetFormatter,
  subject: string,
  lineLength?: number,
): Snippet {
  const noteAt = (line: number, message: string): LineNote => ({
    index: Math.max(Math.min(line, lines.length), 1) - 1,
    message,
  });
  try {
    const { text, left } = formatter.settle(lines.join("\n"), lineLength);
    const notes = left.map(({ line, message }) => noteAt(line, message));
    return { lines: text.replace(/\n$/, "").split("\n"), notes };
  } catch (error) {
    if (error instanceof ElixirSyntaxError) {
      const message = `${subject} is left as written, as it does not parse: ${error.message}`;
      return { lines: null, notes: [noteAt(error.line, message)] };
    }
    if (!(error instanceof UserError)) throw error;
    return { lines: null, notes: [noteAt(error.where.place?.line ?? 1, error.message)] };
  }
}

export function shifted(notes: readonly LineNote[], by: number): LineNote[] {
  return notes.map(({ index, message }) => ({ index: index + by, message }));
}

/** Puts each note at the start of its line's text. `lines` are those of the whole file. */
export function placed(notes: readonly LineNote[], lines: readonly string[]): LeftPiece[] {
  return notes.map(({ index, message }) => {
    return { line: index + 1, column: (lines[index] ?? "").search(/\S|$/) + 1, message };
  });
}

export function indented(line: string, margin: string): string {
  return line === "" ? "" : margin + line;
}

/** The line less up to `width` of the blanks that start it. */
export function dedented(line: string, width: number): string {
  return line.slice(Math.min(width, line.search(/[^ \t]|$/)));
}

export function sameLines(a: readonly string[], b: readonly string[]): boolean {
  return a.length === b.length && a.every((line, index) => line === b[index]);
}
