/** Elixir's metadata, and how a parsed node's offsets turn into it. */
import { Flag, type Mark, type Node, type Quoted, isNode } from "./node";
import type { SourceText } from "./positions/source-text";
import type { Atom, Pair } from "./values";

export interface Position {
  readonly line?: number;
  readonly column?: number;
}

export interface Meta extends Position {
  readonly end_of_expression?: Position & { readonly newlines?: number };
  readonly assoc?: Position;
  readonly parens?: Position & { readonly closing?: Position };
  readonly do?: Position;
  readonly end?: Position;
  readonly from_brackets?: boolean;
  readonly from_interpolation?: boolean;
  readonly newlines?: number;
  readonly closing?: Position;
  readonly last?: Position;
  readonly token?: string;
  readonly delimiter?: string;
  readonly indentation?: number;
  readonly format?: "keyword" | "atom";
  readonly no_parens?: boolean;
  readonly ambiguous_op?: null;
  /** Keys that Elixir lists a second time, such as the inner `parens` of `((a))`. */
  readonly shadowed?: Meta;
  /** A tool's own keys. */
  readonly [key: string]: unknown;
}

type Entry = [key: string, value: unknown];

/** Metadata from entries in Elixir's order, where the first of a key is the one that counts. */
export function metaFromEntries(entries: readonly Entry[]): Meta {
  const meta: Record<string, unknown> = {};
  const repeated: Entry[] = [];
  for (const entry of entries) {
    if (Object.hasOwn(meta, entry[0])) repeated.push(entry);
    else meta[entry[0]] = entry[1];
  }
  if (repeated.length > 0) meta.shadowed = metaFromEntries(repeated);
  return meta;
}

function position(source: SourceText, offset: number): Position {
  const { line, column } = source.pointAt(offset);
  return { line, column };
}

function markValue(source: SourceText, { key, offset, detail }: Mark): unknown {
  if (key === "indentation") return detail;
  const place = position(source, offset);
  if (key === "end_of_expression") return { newlines: detail, ...place };
  if (key === "parens" && detail >= 0) return { closing: position(source, detail), ...place };
  return place;
}

/** The offset of a parsed node's closing bracket, or of the `end` of its `fn`. */
export function closingOffset(node: Node): number {
  for (let mark = node.marks; mark; mark = mark.next) {
    if (mark.key === "closing") return mark.offset;
  }
  return node.end - (node.kind === "fn" ? 3 : node.kind === "bitstring" ? 2 : 1);
}

export function metaFromSource(node: Node): Meta {
  const source = node.source as SourceText;
  const entries: Entry[] = [];
  const addFlag = (flag: Flag, key: string, value: unknown): void => {
    if (node.flags & flag) entries.push([key, value]);
  };

  let indentation: Entry | undefined;
  for (let mark = node.marks; mark; mark = mark.next) {
    if (mark.key === "indentation") indentation = [mark.key, mark.detail];
    else if (mark.key !== "closing") entries.push([mark.key, markValue(source, mark)]);
  }
  if (node.flags & Flag.DoEnd) {
    const sections = (node.args as readonly Quoted[]).at(-1) as readonly Pair<Node>[];
    entries.push(["do", position(source, sections[0].left.anchor)]);
    entries.push(["end", position(source, node.end - "end".length)]);
  }
  addFlag(Flag.FromBrackets, "from_brackets", true);
  addFlag(Flag.FromInterpolation, "from_interpolation", true);
  if (node.newlines > 0) entries.push(["newlines", node.newlines]);
  if (node.flags & Flag.Closing) entries.push(["closing", position(source, closingOffset(node))]);
  if (node.kind === "alias") {
    const last = node.args.at(-1);
    if (!isNode(last))
      entries.push(["last", position(source, node.end - (last as Atom).name.length)]);
  }
  if (node.spelling !== "") {
    const isNumber = node.kind === "integer" || node.kind === "float";
    entries.push([isNumber ? "token" : "delimiter", node.spelling]);
  }
  if (indentation) entries.push(indentation);
  addFlag(Flag.KeywordFormat, "format", "keyword");
  addFlag(Flag.AtomFormat, "format", "atom");
  addFlag(Flag.NoParens, "no_parens", true);
  addFlag(Flag.AmbiguousOperator, "ambiguous_op", null);
  if (node.anchor >= 0) entries.push(...Object.entries(position(source, node.anchor)));
  return metaFromEntries(entries);
}
