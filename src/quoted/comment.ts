/** Comments are not nodes. They sit in a table beside the tree, under Elixir's key names. */

/** What the formatter needs to place a comment. */
export interface CommentEntry {
  readonly line: number;
  /** Newlines between the code or comment before it and this one; 0 when it follows code. */
  readonly previous_eol_count: number;
  readonly next_eol_count: number;
  /** From the `#` to the end of the line. */
  readonly text: string;
}

/** A comment as the tokenizer finds it. */
export interface SourceComment extends CommentEntry {
  /** The offset of its `#`. */
  readonly start: number;
}
