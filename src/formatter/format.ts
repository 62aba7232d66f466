/** The formatter's entry points: a tree to a document, and source to source. */
import type { Doc } from "../algebra/doc";
import { render } from "../algebra/render";
import { isAscii } from "../algebra/width";
import type { CommentEntry } from "../quoted/comment";
import { NO_LINE, type Quoted } from "../quoted/node";
import { type ParsedSource, parseSource } from "../parser/parse";
import { formatBlock } from "./blocks";
import { Formatter } from "./formatter";
import { migrate } from "./migrations";
import { DEFAULT_LINE_LENGTH, type FormatterOptions } from "./options";

/** `tree` must be normalized, as a parsed one is. */
export function toDocument(
  tree: Quoted,
  comments: readonly CommentEntry[],
  options: FormatterOptions,
  isAllAscii = false,
): Doc {
  const formatter = new Formatter(options, comments, isAllAscii);
  return formatBlock(formatter, migrate(tree, options), 0, NO_LINE);
}

/** One pass. The text ends in a newline unless it is empty. */
export function formatParsed(
  { quoted, comments, source }: ParsedSource,
  options: FormatterOptions,
): string {
  const doc = toDocument(quoted, comments, options, isAscii(source.text));
  const text = render(doc, options.lineLength ?? DEFAULT_LINE_LENGTH);
  return text === "" ? "" : `${text}\n`;
}

export function formatSource(text: string, options: FormatterOptions): string {
  return formatParsed(parseSource(text), options);
}
