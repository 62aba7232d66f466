/**
 * Gives new nodes the lines that keep comments by their neighbours. The formatter places a comment
 * by line alone, so a new node with none would shut out the comments of the parsed code inside it.
 *
 * A new node takes the first line of the parsed code that it holds. One that holds none stays
 * without, unless it fills a gap where a comment has lost the code that it stood by.
 */
import type { CommentEntry } from "../quoted/comment";
import { update, updateMeta, sameList } from "../quoted/building/construct";
import { Flag, type LineSpan, NO_LINE, type Node, type Quoted } from "../quoted/node";
import { coverLines, is, isBareList, isNode } from "../quoted/node";
import { revise, samePair } from "./step";
import { rangeOf } from "../quoted/positions/ranges";
import { rebuild } from "../quoted/walking/rebuild";
import { countBelow } from "../quoted/positions/source-text";
import { Pair } from "../quoted/values";

/** The lines that an item covers, down to its closing bracket or `end`. */
function linesOf(item: Quoted): LineSpan {
  const span = { firstLine: NO_LINE, lastLine: 0 };
  coverLines(span, item);
  if (span.lastLine > 0) span.lastLine = Math.max(span.lastLine, rangeOf(item)?.end.line ?? 0);
  return span;
}

function onLine(item: Quoted, line: number): Quoted {
  if (item instanceof Pair) return new Pair(onLine(item.left, line), item.right);
  return isNode(item) ? updateMeta(item, { line }) : item;
}

class Lender {
  /** The lines of code that have a comment above them or at their end, in order. */
  private readonly commented: number[];
  /** The lines that hold only a comment. */
  private readonly commentLines: Set<number>;

  constructor(comments: readonly CommentEntry[]) {
    const standing = comments.filter((comment) => comment.previous_eol_count > 0);
    this.commentLines = new Set(standing.map(({ line }) => line));
    this.commented = comments
      .map((each) => each.line + (each.previous_eol_count > 0 ? each.next_eol_count : 0))
      .filter((line) => !this.commentLines.has(line))
      .sort((a, b) => a - b);
  }

  /** `items` lie strictly between the two lines. */
  private fillGaps(items: readonly Quoted[], after: number, before: number): readonly Quoted[] {
    const spans = items.map(linesOf);
    const limits: number[] = [];
    for (let index = items.length - 1; index >= 0; index--) {
      limits[index] = before;
      if (spans[index].lastLine > 0) before = spans[index].firstLine;
    }
    const placed = items.map((item, index) => {
      const { lastLine } = spans[index];
      const line = lastLine || this.commented[countBelow(this.commented, after + 1)];
      if (lastLine === 0 && !(line < limits[index])) return item;
      const result =
        lastLine === 0 ? onLine(item, line) : this.fillInside(item, after, limits[index]);
      after = line;
      return result;
    });
    return sameList(items, placed);
  }

  /** Only the list that holds a clause, or keywords with no brackets, knows where they end. */
  private fillInside(item: Quoted, after: number, before: number): Quoted {
    if (isBareList(item)) return this.fillGaps(item, after, before);
    if (!is(item, "clause") || item.source !== null) return item;
    const [patterns, body] = item.args;
    return revise(item, [patterns, this.fillBody(body, item.line || item.firstLine, before)]);
  }

  fillBody(body: Quoted, after: number, before: number): Quoted {
    if (isBareList(body)) return this.fillGaps(body, after, before);
    if (!is(body, "block")) return this.fillGaps([body], after, before)[0];
    return body.source === null ? revise(body, this.fillGaps(body.args, after, before)) : body;
  }

  /** Just above the comments that stand over `line`, so that a new block takes them in. */
  private above(line: number): number {
    while (this.commentLines.has(line - 1)) line--;
    return line - 0.5;
  }

  private withSectionLines(call: Node, sections: readonly Pair<Node>[]): readonly Quoted[] {
    const head = linesOf([call.form, ...(call.args as readonly Quoted[]).slice(0, -1)]);
    let reached = Math.max(call.line, head.lastLine) || this.above(call.firstLine);
    const endOf = (index: number): number =>
      sections.slice(index + 1).find(({ left }) => left.line > 0)?.left.line ?? call.endLine;
    const placed = sections.map((section, index) => {
      const { left, right } = section;
      // A section of new code leaves the comments at the end of the one before where they are.
      const isNew = index > 0 && linesOf(right).lastLine === 0;
      const line = left.line || (isNew && endOf(index)) || reached;
      const body = this.fillBody(right, line, endOf(index));
      reached = Math.max(line, linesOf(body).lastLine);
      return samePair(section, [left.line ? left : onLine(left, line), body]);
    });
    return sameList(sections, placed);
  }

  private placedArguments(current: Node, args: readonly Quoted[]): readonly Quoted[] {
    const { line, firstLine, closingLine } = current;
    if (current.flags & Flag.DoEnd) {
      const sections = this.withSectionLines(current, args.at(-1) as readonly Pair<Node>[]);
      return [...args.slice(0, -1), sections];
    }
    if (current.kind === "binary") {
      // A chain's comments are those from the line of its first operand to that of its last operator.
      const lines = [firstLine, line || firstLine];
      const isNew = (operand: Quoted): boolean => linesOf(operand).lastLine === 0;
      return args.map((operand, side) => (isNew(operand) ? onLine(operand, lines[side]) : operand));
    }
    const hasRoom = line > 0 && closingLine > line && !(current.flags & Flag.FromInterpolation);
    if (!hasRoom || current.kind === "dot" || current.kind === "access") return args;
    if (current.form !== "__block__" || current.kind === "block") {
      return this.fillGaps(args, line, closingLine);
    }
    return isBareList(args[0]) ? [this.fillGaps(args[0], line, closingLine)] : args;
  }

  enter(current: Quoted): Quoted {
    if (!isNode(current) || current.source !== null || current.firstLine === NO_LINE)
      return current;
    if (!isBareList(current.args)) return current;
    const args = sameList(current.args, this.placedArguments(current, current.args));
    if (current.line > 0) return revise(current, args);
    return update(current, { args, meta: { ...current.meta, line: current.firstLine } });
  }
}

/** `tree` must be normalized. The lines are for the formatter only; not all are whole numbers. */
export function lendLines(tree: Node, comments: readonly CommentEntry[]): Quoted {
  if (comments.length === 0 || tree.source !== null) return tree;
  const lender = new Lender(comments);
  return rebuild(lender.fillBody(tree, 0, NO_LINE), (quoted) => lender.enter(quoted), null);
}
