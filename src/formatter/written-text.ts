/** A stretch of source as a document that prints it as it was written. */
import { type Doc, concat, join, line, lineAtMargin, text } from "../algebra/doc";
import { type Node, type Quoted, isNode } from "../quoted/node";
import type { SourceText } from "../quoted/positions/source-text";
import { rebuild } from "../quoted/walking/rebuild";
import { isHeredoc } from "./strings";

/** The offsets of some source text. `end` is just after its last character. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export const contains = (outer: Span, inner: Span): boolean =>
  outer.start <= inner.start && inner.end <= outer.end;

interface QuotedText extends Span {
  readonly isHeredoc: boolean;
}

interface Line {
  readonly text: string;
  /** The strings that the line starts inside of. */
  readonly strings: readonly QuotedText[];
}

const indentOf = (written: string): number => written.search(/[^ \t]|$/);
const isBlank = (written: string): boolean => /^[ \t]*\r?$/.test(written);

function quotedTextOf(node: Node): QuotedText | null {
  if (node.kind === "remoteCall") {
    return { start: node.anchor, end: node.form.end, isHeredoc: false };
  }
  if (node.spelling === "" || node.kind === "integer" || node.kind === "float") return null;
  return { start: node.start, end: node.end, isHeredoc: isHeredoc(node.spelling) };
}

function linesOf(source: SourceText, { start, end }: Span, items: readonly Quoted[]): Line[] {
  const firstLine = source.lineAt(start);
  const lines = source.text
    .slice(start, end)
    .split("\n")
    .map((written) => ({ text: written, strings: [] as QuotedText[] }));
  const note = (quoted: Quoted): Quoted => {
    const found = isNode(quoted) ? quotedTextOf(quoted) : null;
    if (!found) return quoted;
    const last = source.lineAt(found.end - 1);
    for (let number = source.lineAt(found.start) + 1; number <= last; number++) {
      lines[number - firstLine].strings.push(found);
    }
    return quoted;
  };
  rebuild(items, note, null);
  // A carriage return is part of the line end, except inside a string.
  lines.forEach((each, index) => {
    if (lines[index + 1]?.strings.length === 0) each.text = each.text.replace(/\r$/, "");
  });
  return lines;
}

/** The least indentation of the lines of code, or `column` if that is less. */
function marginOf(lines: readonly Line[], column: number): number {
  return lines
    .filter((each) => each.strings.length === 0 && !/^\s*(?:#|$)/.test(each.text))
    .reduce((least, each) => Math.min(least, indentOf(each.text)), column);
}

/** The strings whose value would change if their lines lost `margin` columns and were indented anew. */
function immovableStrings(lines: readonly Line[], margin: number): Set<QuotedText> {
  return new Set(
    lines.flatMap(({ text: written, strings }) => {
      const isOutdented = !isBlank(written) && indentOf(written) < margin;
      return strings.filter((string) => isOutdented || !string.isHeredoc);
    }),
  );
}

/**
 * `items` are the expressions in `span`. The later lines keep their distance from `column`, which
 * becomes the document's indentation. With `null` they stay where they are.
 */
export function writtenText(
  source: SourceText,
  span: Span,
  items: readonly Quoted[],
  column: number | null,
): Doc {
  const [first, ...later] = linesOf(source, span, items);
  const margin = column === null ? 0 : marginOf(later, column);
  const immovable = immovableStrings(later, margin);
  const docs = later.map(({ text: written, strings }) => {
    if (column === null || strings.some((string) => immovable.has(string))) {
      return concat(lineAtMargin, text(written));
    }
    const rest = written.slice(Math.min(margin, indentOf(written)));
    return concat(rest === "" || rest === "\r" ? lineAtMargin : line, text(rest));
  });
  return concat(text(first.text), join(docs));
}
