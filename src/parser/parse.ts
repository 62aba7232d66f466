/** Source text to a tree and its comment table. */
import type { CommentEntry, SourceComment } from "../quoted/comment";
import type { Node } from "../quoted/node";
import { type Range, SourceText } from "../quoted/positions/source-text";
import { parseProgram } from "./blocks";
import { Parser } from "./parser";
import { Scanner } from "../tokenizer/scanner";
import { scanTokens } from "../tokenizer/tokenizer";

export interface ParsedSource {
  readonly quoted: Node;
  readonly comments: readonly SourceComment[];
  readonly source: SourceText;
}

export interface SourceOptions {
  /** Where the code starts, if it is embedded in other text. */
  readonly from?: { readonly offset: number; readonly line: number };
  /** Reads a pattern's `$name` and `$$$name` as variables. */
  readonly hasHoles?: boolean;
}

export function parseSource(text: string, { from, hasHoles }: SourceOptions = {}): ParsedSource {
  const source = new SourceText(text);
  const scanner = new Scanner(source, hasHoles);
  if (from) {
    scanner.at = from.offset;
    scanner.line = from.line;
  }
  const quoted = parseProgram(new Parser(source, scanTokens(scanner), 0));
  return { quoted, comments: scanner.comments, source };
}

export interface Comment extends CommentEntry {
  readonly column: number;
  readonly range: Range;
}

export interface Parsed {
  readonly quoted: Node;
  readonly comments: Comment[];
}

/** The quoted form of `text`, with literals wrapped in `__block__`. Throws `ElixirSyntaxError`. */
export function parse(text: string): Parsed {
  const { quoted, comments, source } = parseSource(text);
  return {
    quoted,
    comments: comments.map(({ start, ...comment }) => {
      const range = source.rangeOf(start, start + comment.text.length);
      return { ...comment, column: range.start.column, range };
    }),
  };
}
