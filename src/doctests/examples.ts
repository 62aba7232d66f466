/**
 * Finds the examples in the text of a doc, as the DoctestFormatter plugin divides them.
 *
 *     iex> [1, 2]           <- the code is all the lines with a prompt, of either kind
 *     ...> |> Enum.sum()
 *     3                     <- the result goes on to a blank line or the next `iex>`
 */

const FIRST_PROMPT = /^\s*iex(?:\((\d*)\))?>/;
const PROMPT = /^\s*(?:iex|\.\.\.)(?:\(\d*\))?>\s?/;

export interface Example {
  /** The index of its first line. */
  readonly start: number;
  /** The indentation of the first prompt, which all its lines get. */
  readonly margin: string;
  /** The `(1)` of `iex(1)>`, or nothing. */
  readonly counter: string;
  /** The lines with a prompt, and those of the result, as they are written. */
  readonly prompted: readonly string[];
  readonly result: readonly string[];
}

export function withoutPrompt(line: string): string {
  return line.replace(PROMPT, "");
}

export function examplesIn(lines: readonly string[]): Example[] {
  const endOf = (from: number, holds: (line: string) => boolean): number => {
    while (from < lines.length && holds(lines[from])) from++;
    return from;
  };
  const examples: Example[] = [];
  for (let start = 0; start < lines.length;) {
    const first = FIRST_PROMPT.exec(lines[start]);
    if (!first) {
      start++;
      continue;
    }
    const codeEnd = endOf(start, (line) => PROMPT.test(line));
    const end = endOf(codeEnd, (line) => line.trim() !== "" && !FIRST_PROMPT.test(line));
    examples.push({
      start,
      margin: /^(?: +|\t+)/.exec(lines[start])?.[0] ?? "",
      counter: first[1] ? `(${BigInt(first[1])})` : "",
      prompted: lines.slice(start, codeEnd),
      result: lines.slice(codeEnd, end),
    });
    start = end;
  }
  return examples;
}
