/** Whether the Elixir in a template still says what it did. */
import { parseInStyle } from "../../formatter/format";
import { migrate } from "../../formatter/migrations";
import { parseSource } from "../../parser/parse";
import { type Judge, equalBy, unwrap } from "../../quoted/equal";
import { ElixirSyntaxError } from "../../tokenizer/error";
import { T } from "../../tokenizer/token";
import { sameComments } from "../../verify/code";
import { respell } from "../layout/respell";
import type { HeexOptions } from "../options";
import { scanFragment } from "../parse/fragment";

/** `judge` compares the `~H` sigils in the code. False if either text does not parse. */
export function sameCode(
  before: string,
  after: string,
  options: HeexOptions,
  judge: Judge | null,
): boolean {
  if (before === after) return true;
  try {
    const old = parseInStyle(before, options);
    const { quoted, comments } = parseInStyle(after, options);
    const expected = migrate(respell(old.quoted, options, "meaning"), options);
    return equalBy(expected, quoted, judge) && sameComments(old.comments, comments);
  } catch (error) {
    if (error instanceof ElixirSyntaxError) return false;
    throw error;
  }
}

/** Whether `code` is nothing but a string whose value is `text`. */
export function isStringOf(code: string, text: string): boolean {
  const { quoted, comments } = parseSource(code);
  return comments.length === 0 && unwrap(quoted) === text;
}

/** Compares code that is not whole, such as `if ok do`. */
export function sameTokens(before: string, after: string): boolean {
  if (before === after) return true;
  const [old, fresh] = [before, after].map((code) =>
    scanFragment(code)
      ?.tokens.filter(({ kind }) => kind !== T.Newline)
      .map(({ start, end }) => code.slice(start, end))
      .join("\0"),
  );
  return old !== undefined && old === fresh;
}
