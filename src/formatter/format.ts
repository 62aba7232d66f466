/** The formatter's entry points: a tree to a document, and source to source. */
import type { Doc } from "../algebra/doc";
import { render } from "../algebra/render";
import { isAscii } from "../algebra/width";
import type { CommentEntry } from "../quoted/comment";
import { NO_LINE, type Quoted } from "../quoted/node";
import { type ParsedSource, parseSource } from "../parser/parse";
import { styleOf } from "../styles/style";
import { formatBlock } from "./blocks";
import { Formatter } from "./formatter";
import { migrate } from "./migrations";
import { asParsedIn } from "./older-tree";
import { DEFAULT_LINE_LENGTH, type FormatterOptions } from "./options";
import { type SourceToFormat, WrittenPieces } from "./written";

/** `tree` must be normalized, as a parsed one is. */
export function toDocument(
  tree: Quoted,
  comments: readonly CommentEntry[],
  options: FormatterOptions,
  isAllAscii = false,
  written: WrittenPieces | null = null,
): Doc {
  const formatter = new Formatter(options, comments, isAllAscii, written);
  const migrated = migrate(tree, options, written);
  return formatBlock(formatter, asParsedIn(formatter.style.elixir, migrated, written), 0, NO_LINE);
}

/** One pass. The text ends in a newline unless it is empty. With `kept`, it needs `locateKept`. */
export function formatParsed(parsed: SourceToFormat, options: FormatterOptions): string {
  const written = WrittenPieces.of(parsed);
  const { comments } = written ?? parsed;
  const isWritten = (quoted: Quoted): boolean => written?.has(quoted) ?? false;
  const tree = options.reshape?.(parsed.quoted, parsed.comments, isWritten) ?? parsed.quoted;
  const doc = toDocument(tree, comments, options, isAscii(parsed.source.text), written);
  const text = render(doc, options.lineLength ?? DEFAULT_LINE_LENGTH);
  return text === "" ? "" : `${text}\n`;
}

/** Parses `text` as the Elixir of the options' style would, where the releases read it differently. */
export function parseInStyle(text: string, options: FormatterOptions): ParsedSource {
  return parseSource(text, { style: styleOf(options).elixir });
}

export function formatSource(text: string, options: FormatterOptions): string {
  return formatParsed(parseInStyle(text, options), options);
}
