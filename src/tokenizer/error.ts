import type { Point, SourceText } from "../quoted/positions/source-text";

/** A second place that explains an error, such as where a bracket should have been closed. */
export interface RelatedPlace extends Point {
  readonly message: string;
}

/** Source that is not Elixir. `line` is the one that Elixir itself reports. */
export class ElixirSyntaxError extends Error {
  override readonly name = "ElixirSyntaxError";
  readonly line: number;
  readonly column: number;
  readonly offset: number;

  constructor(
    message: string,
    place: Point,
    readonly related: RelatedPlace | null = null,
  ) {
    super(message);
    this.line = place.line;
    this.column = place.column;
    this.offset = place.offset;
  }
}

export function syntaxError(
  source: SourceText,
  offset: number,
  message: string,
  related?: { offset: number; message: string },
): ElixirSyntaxError {
  const place = related ? { ...source.pointAt(related.offset), message: related.message } : null;
  return new ElixirSyntaxError(message, source.pointAt(offset), place);
}

/**
 * How deep expressions may nest. The parser and the formatter recurse once for each level, so
 * this keeps them well inside Node's stack. Operator chains and lists do not count.
 */
export const MAX_NESTING = 500;
export const TOO_DEEP = `this is nested more than ${MAX_NESTING} levels deep, which is exfmt's limit`;

const CHARACTER_NAMES = new Map([
  [0x00, "null byte"],
  [0x0b, "vertical tab"],
  [0x0c, "form feed"],
  [0x0d, "carriage return (CR) with no line feed after it"],
  [0x85, "next-line character"],
  [0xa0, "no-break space"],
  [0x200b, "zero-width space"],
  [0x2018, "curly quote ‘"],
  [0x2019, "curly quote ’"],
  [0x201c, "curly quote “"],
  [0x201d, "curly quote ”"],
  [0x2028, "line separator"],
  [0x2029, "paragraph separator"],
  [0x202f, "narrow no-break space"],
  [0xfeff, "byte-order mark"],
]);

/** Characters that reorder the text around them on screen. */
export function isBidiControl(code: number): boolean {
  return (code >= 0x202a && code <= 0x202e) || (code >= 0x2066 && code <= 0x2069);
}

/** Names a character so that the reader can find it even when it is invisible. */
export function describeCharacter(code: number): string {
  const hex = `U+${code.toString(16).toUpperCase().padStart(4, "0")}`;
  const name = isBidiControl(code) ? "bidirectional control" : CHARACTER_NAMES.get(code);
  if (name) return `${name} (${hex})`;
  if (code > 0x20 && code < 0x7f) return `\`${String.fromCharCode(code)}\``;
  return code < 0xa0
    ? `control character ${hex}`
    : `character ${String.fromCodePoint(code)} (${hex})`;
}
