/**
 * Lays out the examples of a doc as the DoctestFormatter plugin does.
 *
 *     iex>Enum.map([1,2],          iex> Enum.map(
 *     iex> &(&1+1))                ...>   [1, 2],
 *     [2,3]                        ...>   &(&1 + 1)
 *                                  ...> )
 *                                  [2, 3]
 *
 * Like the plugin, it formats the text as it is written in the file, with its escapes unresolved.
 */
import { DEFAULT_LINE_LENGTH } from "../formatter/options";
import { unescapeText } from "../quoted/spelling/escapes";
import { type Example, examplesIn, withoutPrompt } from "./examples";
import { isFence, isPrinted, keepsMeaning } from "./meaning";
import type { LineNote, Rewritten, Snippet, SnippetFormatter } from "./snippet";
import { dedented, formatSnippet, indented, sameLines, shifted } from "./snippet";

/** A result with `#Name<...>` anywhere in it is not Elixir, though it may parse as a comment. */
const HOLDS_INSPECTED = /#[\w.]*<.*>/;

const NEEDS_RAW_DOC = "it parses only once its escapes are resolved; write the doc with ~S";
const TOUCHES_FENCE = "a fence follows it directly; put a blank line between them";
const WOULD_CHANGE = "formatting it would change what it tests";

class DocFormatter {
  constructor(
    private readonly formatter: SnippetFormatter,
    /** False under `~S`. */
    private readonly hasEscapes: boolean,
  ) {}

  example(example: Example): Rewritten {
    const { prompted, result: written } = example;
    const [code, result] = [this.code(example), this.result(example)];
    const notes = [...code.notes, ...shifted(result.notes, prompted.length)];
    const whole = [...code.lines, ...result.lines];
    if (this.isSafe(example, whole)) return { lines: whole, notes };
    const codeAlone = [...code.lines, ...written];
    if (this.isSafe(example, codeAlone)) {
      const note = leftBecause("this result", WOULD_CHANGE, prompted.length);
      return { lines: codeAlone, notes: [...code.notes, note] };
    }
    return { lines: [...prompted, ...written], notes: [leftBecause("this example", WOULD_CHANGE)] };
  }

  private code({ prompted, margin, counter }: Example): Rewritten {
    const written = prompted.map(withoutPrompt);
    const { lines, notes } = this.snippet(written, "this example", `${margin}iex${counter}> `);
    const withPrompt = (line: string, index: number): string =>
      `${margin}${index === 0 ? "iex" : "..."}${counter}>${indented(line, " ")}`;
    return { lines: (lines ?? written).map(withPrompt), notes };
  }

  private result({ result, margin }: Example): Rewritten {
    if (result.length === 0 || isFence(result[0])) return { lines: result, notes: [] };
    const text = result.join("\n");
    if (isPrinted(text) || HOLDS_INSPECTED.test(text)) {
      return { lines: [margin + result[0].trimStart(), ...result.slice(1)], notes: [] };
    }
    const fence = result.findIndex(isFence);
    const written = (fence < 0 ? result : result.slice(0, fence)).map((line) =>
      dedented(line, margin.length),
    );
    const { lines, notes } = this.snippet(written, "this result", margin);
    if (lines === null) return { lines: result, notes };
    const formatted = lines.map((line) => indented(line, margin));
    if (fence < 0) return { lines: formatted, notes };
    // The plugin takes the fence for a part of the result, which it then cannot parse.
    const isTidy = sameLines(formatted, result.slice(0, fence));
    return { lines: result, notes: isTidy ? notes : [leftBecause("this result", TOUCHES_FENCE)] };
  }

  /** `prefix` is what will stand before the code on its first line. */
  private snippet(written: readonly string[], subject: string, prefix: string): Snippet {
    const { lineLength = DEFAULT_LINE_LENGTH } = this.formatter.options;
    const width = Math.max(lineLength - prefix.length, 0);
    const snippet = formatSnippet(written, this.formatter, subject, width);
    if (snippet.lines !== null) return snippet;
    const resolved = this.valueOf(written).split("\n");
    const { lines } = formatSnippet(resolved, this.formatter, subject, width);
    if (lines === null) return snippet;
    const notes = sameLines(lines, resolved) ? [] : [leftBecause(subject, NEEDS_RAW_DOC)];
    return { lines: null, notes };
  }

  private isSafe({ prompted, result }: Example, lines: readonly string[]): boolean {
    const written = [...prompted, ...result];
    return (
      sameLines(written, lines) ||
      keepsMeaning(this.valueOf(written), this.valueOf(lines), this.formatter.options)
    );
  }

  private valueOf(lines: readonly string[]): string {
    const value = this.hasEscapes ? unescapeText(lines.join("\n")) : lines.join("\n");
    return typeof value === "string" ? value : Buffer.from(value.bytes).toString("latin1");
  }
}

function leftBecause(subject: string, reason: string, index = 0): LineNote {
  return { index, message: `${subject} is left as written, as ${reason}` };
}

export function formatExamples(
  written: readonly string[],
  hasEscapes: boolean,
  formatter: SnippetFormatter,
): Rewritten {
  const doc = new DocFormatter(formatter, hasEscapes);
  const pieces: (readonly string[])[] = [];
  const notes: LineNote[] = [];
  let copied = 0;
  for (const example of examplesIn(written)) {
    const { start, prompted, result } = example;
    const rewritten = doc.example(example);
    pieces.push(written.slice(copied, start), rewritten.lines);
    notes.push(...shifted(rewritten.notes, start));
    copied = start + prompted.length + result.length;
  }
  return { lines: [...pieces, written.slice(copied)].flat(), notes };
}
