/**
 * Clauses. Wherever they stand, they take one of two arrangements.
 *
 * In a column, each clause starts a line. This is how a `do` block has them, and how an `fn` or a
 * type has more than one. Either every body follows its arrow, or the column is spread out:
 *
 *     :ok -> 1            :ok ->
 *     :error -> 2           1
 *
 *                         :error ->
 *                           2
 *
 * Inline, a lone clause shares its line with the opener: `fn n -> n + 1 end`, `(a -> b)`.
 */
import { type Doc, concat, forceBreak, group, line, nest, nothingOrLine } from "../algebra/doc";
import { spaceOrLine } from "../algebra/doc";
import { type ClauseNode, type FnNode, is } from "../quoted/node";
import { formatBlock } from "./blocks";
import { formatHead } from "./clause-heads";
import { inParens } from "./expressions";
import { type Formatter, lineOf } from "./formatter";
import { Sequence } from "./sequence";

/** What encloses clauses outside a `do` block. */
interface Enclosure {
  readonly opener: string;
  readonly closer: string;
  /** The inline arrangement. `head` is `null` with no patterns, and `gap` goes before the body. */
  inline(head: Doc | null, gap: Doc, body: Doc): Doc;
}

const FUNCTION: Enclosure = {
  opener: "fn",
  closer: "end",
  inline(head, gap, body) {
    const start = head === null ? "fn ->" : concat("fn ", group(nest(head, "cursor")));
    return concat(nest(concat(start, gap, body), 2), gap, "end");
  },
};

const PARENTHESES: Enclosure = {
  opener: "(",
  closer: ")",
  inline(head, gap, body) {
    if (head === null) return concat("(-> ", nest(body, "cursor"), ")");
    return inParens(concat(group(head), nest(concat(gap, body), 2)));
  },
};

/** A newline, with a blank line before it if the column is spread out. */
const NEXT_ROW = concat(nest(nothingOrLine, "reset"), line);

/** The author put the body below its arrow, or it has several statements. */
function hasBodyBelow(f: Formatter, clause: ClauseNode): boolean {
  const body = clause.args[1];
  return f.wasBroken(clause) || (is(body, "block") && body.args.length > 1);
}

function clauseRow(f: Formatter, clause: ClauseNode, after: number, before: number): Doc {
  const [patterns, body] = clause.args;
  let head: Doc = "() ->";
  if (patterns.length === 0) {
    after = lineOf(clause);
  } else {
    // A pattern that goes on to another line is indented more than the body below it.
    f.operandIndent += 2;
    head = group(formatHead(f, patterns, after));
    f.operandIndent -= 2;
  }
  return concat(head, nest(concat(spaceOrLine, formatBlock(f, body, after, before)), 2));
}

function regionRow(f: Formatter, clause: ClauseNode, after: number, before: number): Doc {
  const row = new Sequence(f.comments);
  row.open(after);
  row.addRegion(f.written?.regionAt(clause));
  row.close(before);
  return row.join(line);
}

/** The comments strictly between the two lines go with the clauses. */
export function formatColumn(
  f: Formatter,
  all: readonly ClauseNode[],
  after: number,
  before: number,
): Doc {
  // A region's first clause stands for all of them.
  const clauses = f.written
    ? all.filter((each) => !f.isInRegion(each) || f.written?.regionAt(each))
    : all;
  let column: Doc = "";
  let isSpreadOut = false;
  for (let index = 0; index < clauses.length; index++) {
    const clause = clauses[index];
    const isWritten = f.isInRegion(clause);
    const end = index === clauses.length - 1 ? before : 0;
    const row = (isWritten ? regionRow : clauseRow)(f, clause, after, end);
    column = index === 0 ? row : concat(column, NEXT_ROW, row);
    isSpreadOut ||= !isWritten && hasBodyBelow(f, clause);
  }
  return group(isSpreadOut ? forceBreak(column) : column);
}

function formatEnclosed(
  f: Formatter,
  enclosure: Enclosure,
  clauses: readonly ClauseNode[],
  after: number,
  before: number,
  isColumn: boolean,
): Doc {
  const clause = clauses[0];
  if (isColumn || clauses.length > 1 || f.isInRegion(clause)) {
    const opened = concat(enclosure.opener, line, formatColumn(f, clauses, after, before));
    return forceBreak(concat(nest(opened, 2), line, enclosure.closer));
  }
  const [patterns, statements] = clause.args;
  const head = patterns.length > 0 ? formatHead(f, patterns, lineOf(clause)) : null;
  const body = formatBlock(f, statements, lineOf(clause), before);
  return hasBodyBelow(f, clause)
    ? group(forceBreak(enclosure.inline(head, line, body)))
    : group(enclosure.inline(head, spaceOrLine, body));
}

export function formatFn(f: Formatter, fn: FnNode): Doc {
  // A newline after `fn` is kept, unless there is no pattern to put below it.
  const isColumn = f.wasBroken(fn) && fn.args[0].args[0].length > 0;
  return formatEnclosed(f, FUNCTION, fn.args, lineOf(fn), fn.closingLine, isColumn);
}

/** `(a, b -> c)` */
export function formatParenClauses(
  f: Formatter,
  clauses: readonly ClauseNode[],
  after: number,
  before: number,
): Doc {
  return formatEnclosed(f, PARENTHESES, clauses, after, before, false);
}
