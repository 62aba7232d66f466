/** The check that formatting changed only layout, made before any file is written. */
import type { CommentEntry } from "../quoted/comment";
import { type Judge, equalBy } from "../quoted/equal";
import type { ParsedSource } from "../parser/parse";
import { tidyComment } from "../formatter/comments";
import { migrate } from "../formatter/migrations";
import type { FormatOptions } from "../formatter/options";
import { type SourceToFormat, WrittenPieces } from "../formatter/written";
import { styleOf } from "../styles/style";

/** The formatter may move a comment above the code that it followed, so order is left aside. */
export function sameComments(
  before: readonly CommentEntry[],
  after: readonly CommentEntry[],
): boolean {
  const texts = (comments: readonly CommentEntry[]): string =>
    comments
      .map(({ text }) => tidyComment(text))
      .sort()
      .join("\n");
  if (before.length !== after.length) return false;
  return (
    before.every(({ text }, index) => text === after[index].text) || texts(before) === texts(after)
  );
}

/** The parser is that of the newest Elixir, so it cannot see this difference in an older one's code. */
export function changesEllipsis(before: string, after: string, options: FormatOptions): boolean {
  if (styleOf(options).elixir.ellipsisIsOperator || !before.includes("...")) return false;
  const sums = (text: string): string => String(text.match(/\.\.\.(?:[ \t]+[+-]\s|[+-])/g));
  return sums(before) !== sums(after);
}

/**
 * What `after` has lost or changed of `before` as `options` migrate it, or `null` if nothing.
 * `judge` compares the sigils that a plugin formats.
 */
export function findDamage(
  before: SourceToFormat,
  after: ParsedSource,
  options: FormatOptions,
  judge: Judge | null = null,
): "code" | "comments" | null {
  const expected = migrate(before.quoted, options, WrittenPieces.of(before));
  if (!equalBy(expected, after.quoted, judge)) return "code";
  if (changesEllipsis(before.source.text, after.source.text, options)) return "code";
  return sameComments(before.comments, after.comments) ? null : "comments";
}
