/** Moves a syntax error from a piece of text to the text that the piece came from. */
import type { SourceText } from "../../quoted/positions/source-text";
import { ElixirSyntaxError, syntaxError } from "../../tokenizer/error";

/** Runs `work`. The offsets of a syntax error that it throws go through `toOuter` into `outer`. */
export function placedIn<Result>(
  outer: SourceText,
  toOuter: (offset: number) => number,
  work: () => Result,
): Result {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof ElixirSyntaxError)) throw error;
    const { offset, message, related } = error;
    const other = related
      ? { offset: toOuter(related.offset), message: related.message }
      : undefined;
    throw syntaxError(outer, toOuter(offset), message, other);
  }
}
