/**
 * The pieces of a file that are printed as they were written, with the comments inside them and
 * with no migration. A piece is either a region between `# exfmt:off` and `# exfmt:on`, or one
 * expression that the caller names because its layout would do harm.
 */
import { type Doc, concat, forceBreak, text, unlimited } from "../algebra/doc";
import type { ParsedSource } from "../parser/parse";
import type { SourceComment } from "../quoted/comment";
import { type Node, type Quoted, isNode } from "../quoted/node";
import { outerEnd, outerStart } from "../quoted/positions/extent";
import { type SourceText, countBelow } from "../quoted/positions/source-text";
import { rebuild } from "../quoted/walking/rebuild";
import { statementsOf } from "./blocks";
import type { Passage } from "./comments";
import { type OffRegion, offRegions } from "./off-regions";
import { type Span, contains, writtenText } from "./written-text";

export interface SourceToFormat extends ParsedSource {
  /** The expressions to leave as written, each with the parentheses around it, in source order. */
  readonly kept?: readonly Span[];
}

/** A lone surrogate, which no file can hold. It marks both ends of a kept expression in the output. */
const EDGE = "\udfff";
const EDGES = /\udfff/u;
const BLANK_LINE = /[ \t]*\r?\n/y;

export const spanOf = (quoted: Quoted): Span => ({
  start: outerStart(quoted),
  end: outerEnd(quoted),
});

function isBlankLine(source: SourceText, line: number): boolean {
  BLANK_LINE.lastIndex = source.lineStart(line);
  return line > 0 && BLANK_LINE.test(source.text);
}

function textBefore(source: SourceText, offset: number): string {
  return source.text.slice(source.lineStart(source.lineAt(offset)), offset);
}

function regionPassage({ source, quoted }: ParsedSource, region: OffRegion): Passage {
  const line = source.lineAt(region.start);
  const before = textBefore(source, region.start);
  // Some editors put comments at the margin, where they say nothing of the code's indentation.
  const isAtMargin = before === "" && !statementsOf(quoted).includes(region.items[0]);
  const column = isAtMargin ? Infinity : before.length;
  return {
    line,
    doc: unlimited(writtenText(source, region, region.items, column)),
    blankBefore: before.trim() === "" && isBlankLine(source, line - 1),
    blankAfter: isBlankLine(source, source.lineAt(region.end) + 1),
  };
}

function expressionDoc(source: SourceText, node: Node): Doc {
  const span = spanOf(node);
  const before = textBefore(source, span.start);
  const written = writtenText(source, span, [node], before.trim() === "" ? before.length : null);
  const doc = concat(text(EDGE, 0), written, text(EDGE, 0));
  return source.lineAt(span.start) === source.lineAt(span.end) ? doc : forceBreak(doc);
}

/** The outermost node of each span that has one. */
function nodesAt(root: Node, spans: readonly Span[]): Node[] {
  const ends = new Map(spans.map(({ start, end }) => [start, end]));
  const found: Node[] = [];
  const opens = (quoted: Quoted): boolean => {
    if (!isNode(quoted) || ends.get(outerStart(quoted)) !== outerEnd(quoted)) return true;
    found.push(quoted);
    return false;
  };
  rebuild(root, null, null, opens);
  return found;
}

export class WrittenPieces {
  private readonly expressions = new Map<Quoted, Doc>();
  /** A region's first item has its text, and the others have `null`. */
  private readonly regionItems = new Map<Quoted, Passage | null>();
  /** The comments that lie in no piece. */
  readonly comments: readonly SourceComment[];

  private constructor(parsed: ParsedSource, nodes: readonly Node[], found: readonly OffRegion[]) {
    const kept = nodes.map(spanOf);
    const regions = found.filter((region) => !kept.some((span) => contains(span, region)));
    for (const node of nodes) this.expressions.set(node, expressionDoc(parsed.source, node));
    for (const region of regions) {
      for (const item of region.items) this.regionItems.set(item, null);
      this.regionItems.set(region.items[0], regionPassage(parsed, region));
    }
    const spans = [...kept, ...regions].sort((a, b) => a.start - b.start);
    const edges = spans.flatMap(({ start, end }) => [start, end]);
    this.comments = parsed.comments.filter(({ start }) => countBelow(edges, start + 1) % 2 === 0);
  }

  /** `null` if there are none, as in nearly every file. */
  static of(parsed: SourceToFormat): WrittenPieces | null {
    const nodes = parsed.kept?.length ? nodesAt(parsed.quoted, parsed.kept) : [];
    const regions = offRegions(parsed);
    return nodes.length + regions.length > 0 ? new WrittenPieces(parsed, nodes, regions) : null;
  }

  /** Whether `quoted` is a kept expression, or one of a region's items. */
  has(quoted: Quoted): boolean {
    return this.expressions.has(quoted) || this.regionItems.has(quoted);
  }

  isInRegion(item: Quoted): boolean {
    return this.regionItems.has(item);
  }

  /** The text of the region that starts with `item`. */
  regionAt(item: Quoted): Passage | null {
    return this.regionItems.get(item) ?? null;
  }

  expression(quoted: Quoted): Doc | undefined {
    return this.expressions.get(quoted);
  }
}

/** Takes the marks out of the output for a source with `kept`, and says where those now are. */
export function locateKept(output: string): { text: string; kept: Span[] } {
  const parts = output.split(EDGES);
  const kept: Span[] = [];
  for (let index = 1, end = 0; index < parts.length; index += 2) {
    const start = end + parts[index - 1].length;
    kept.push({ start, end: (end = start + parts[index].length) });
  }
  return { text: parts.join(""), kept };
}
