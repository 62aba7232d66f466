/** The text that a tree was parsed from, and the lines and columns of its offsets. */
import { eachLongCluster, isAscii } from "../../algebra/width";

/** A place in the source. `offset` counts UTF-16 code units from 0; the others count from 1. */
export interface Point {
  readonly offset: number;
  readonly line: number;
  readonly column: number;
}

/** `end` is the place just after the last character. */
export interface Range {
  readonly start: Point;
  readonly end: Point;
}

const SHORT_LINE = 200;
const SURROGATE_PAIR = /[\ud800-\udbff][\udc00-\udfff]/g;

/** How many of the ascending `values` are less than `bound`. */
export function countBelow(values: readonly number[], bound: number): number {
  let low = 0;
  let high = values.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (values[middle] < bound) low = middle + 1;
    else high = middle;
  }
  return low;
}

export class SourceText {
  /** Start and end of each piece of string content that is not ASCII, from the tokenizer. */
  readonly wideStrings: [number, number][] = [];
  private lineStarts: number[] | null = null;
  private columnless: number[] | null = null;

  constructor(
    readonly text: string,
    /** A text with the same line breaks, whose table of lines is shared. */
    private readonly outer?: SourceText,
  ) {}

  /** The offset where a line starts. */
  lineStart(line: number): number {
    return this.starts()[line - 1] ?? this.text.length;
  }

  lineAt(offset: number): number {
    return countBelow(this.starts(), offset + 1);
  }

  pointAt(offset: number): Point {
    const line = this.lineAt(offset);
    const lineStart = this.lineStart(line);
    const length = offset - lineStart;
    // Most places have only ASCII before them on their line, which spares a look at the whole text.
    if (!this.columnless && length < SHORT_LINE && isAscii(this.text.slice(lineStart, offset)))
      return { offset, line, column: length + 1 };
    const skipped = (this.columnless ??= this.findColumnless());
    const column = length + 1 - countBelow(skipped, offset) + countBelow(skipped, lineStart);
    return { offset, line, column };
  }

  rangeOf(start: number, end: number): Range {
    return { start: this.pointAt(start), end: this.pointAt(end) };
  }

  private starts(): number[] {
    if (this.lineStarts) return this.lineStarts;
    if (this.outer) return this.outer.starts();
    const starts = [0];
    for (let at = this.text.indexOf("\n"); at >= 0; at = this.text.indexOf("\n", at + 1)) {
      starts.push(at + 1);
    }
    return (this.lineStarts = starts);
  }

  /** Elixir gives a column to each grapheme inside a string, and to each code point elsewhere. */
  private findColumnless(): number[] {
    if (isAscii(this.text)) return [];
    const offsets = new Set<number>();
    for (const { index } of this.text.matchAll(SURROGATE_PAIR)) offsets.add(index + 1);
    for (const [from, to] of this.wideStrings) {
      eachLongCluster(this.text.slice(from, to), (start, end) => {
        for (let unit = start + 1; unit < end; unit++) offsets.add(from + unit);
      });
    }
    return [...offsets].sort((a, b) => a - b);
  }
}
