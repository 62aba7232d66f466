/** Source text to a tree and its comment table. */
import type { CommentEntry, SourceComment } from "../quoted/comment";
import type { Node } from "../quoted/node";
import { type Range, SourceText } from "../quoted/positions/source-text";
import { parseProgram } from "./blocks";
import { Parser } from "./parser";
import { Scanner, type SyntaxStyle } from "../tokenizer/scanner";
import type { Token } from "../tokenizer/token";
import { scanTokens } from "../tokenizer/tokenizer";
import type { UnreadCode } from "../tokenizer/unread-code";

export interface ParsedSource {
  readonly quoted: Node;
  readonly comments: readonly SourceComment[];
  readonly source: SourceText;
}

export interface SourceOptions {
  /** Where the code starts, if it is embedded in other text. */
  readonly from?: { readonly offset: number; readonly line: number; readonly within?: SourceText };
  /** Reads a pattern's `$name` and `$$$name` as variables. */
  readonly hasHoles?: boolean;
  /** How deeply the code is nested already, which counts towards the limit. */
  readonly depth?: number;
  /** Passes over the code that a search has no use for. */
  readonly unread?: UnreadCode;
  /** The Elixir whose reading to follow where releases differ. By default it is the newest. */
  readonly style?: SyntaxStyle;
}

/** How much text this thread has tokenized. The runner judges by it how much work a run has. */
export const workDone = { characters: 0 };

/** A text's tokens and comments, and its tree once that is asked for. Both steps throw `ElixirSyntaxError`. */
export class ScannedSource {
  readonly source: SourceText;
  readonly tokens: readonly Token[];
  readonly comments: readonly SourceComment[];
  private readonly depth: number;
  private parsed: ParsedSource | null = null;

  constructor(text: string, { from, hasHoles, depth = 0, style, unread }: SourceOptions = {}) {
    this.source = new SourceText(text, from?.within);
    const scanner = new Scanner(this.source, hasHoles, style, from);
    scanner.unread = unread;
    this.tokens = scanTokens(scanner);
    workDone.characters += text.length - (from?.offset ?? 0);
    this.comments = scanner.comments;
    this.depth = depth;
  }

  get tree(): ParsedSource {
    const { source, tokens, comments, depth } = this;
    return (this.parsed ??= {
      quoted: parseProgram(new Parser(source, tokens, depth)),
      comments,
      source,
    });
  }
}

export function parseSource(text: string, options?: SourceOptions): ParsedSource {
  return new ScannedSource(text, options).tree;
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
