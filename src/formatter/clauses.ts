/**
 * Clauses, in an `fn`, a `do` block or a type. If one body needs its own line, or was given one,
 * they all get one, with blank lines between the clauses.
 */
import { type Doc, concat, forceBreak, group, line, nest, nothingOrLine } from "../algebra/doc";
import { spaceOrLine, ungroup } from "../algebra/doc";
import { node } from "../quoted/building/construct";
import { type ClauseNode, type FnNode, type Quoted, is, isBareList, isNode } from "../quoted/node";
import { formatBlock, isClauseList } from "./blocks";
import { formatGuarded } from "./chains";
import { inParens } from "./expressions";
import { type Formatter, Place, lineOf } from "./formatter";
import { formatBareList } from "./keywords";
import { Sequence } from "./sequence";

const BETWEEN_CLAUSES = concat(nest(nothingOrLine, "reset"), line);

function isMultiline(f: Formatter, clause: ClauseNode): boolean {
  const body = clause.args[1];
  return f.wasBroken(clause) || (is(body, "block") && body.args.length > 1);
}

function formatPatterns(f: Formatter, patterns: readonly Quoted[]): Doc {
  if (patterns.length === 0) return "()";
  const first = patterns[0];
  const isGuarded =
    patterns.length === 1 && isNode(first) && first.form === "when" && isBareList(first.args);
  if (!isGuarded) return formatBareList(f, patterns, Place.Loose);
  // Keywords before a `when` need brackets, or their last value would take it.
  const guarded = (first.args as readonly Quoted[])
    .slice(0, -1)
    .map((pattern) => (isBareList(pattern) ? node("__block__", {}, [pattern]) : pattern));
  return formatGuarded(f, first, guarded, () => formatPatterns(f, guarded));
}

/** The patterns and the arrow, under the comments since the line `after`. */
function formatHead(f: Formatter, clause: ClauseNode, after: number): Doc {
  const head = new Sequence(f.comments);
  head.open(after);
  head.reach(clause.args[0]);
  head.add(formatPatterns(f, clause.args[0]));
  head.close(0);
  return concat(ungroup(head.join(line)), " ->");
}

function formatClause(f: Formatter, clause: ClauseNode, after: number, before: number): Doc {
  const [patterns, body] = clause.args;
  if (patterns.length === 0) {
    return nest(concat("() ->", spaceOrLine, formatBlock(f, body, lineOf(clause), before)), 2);
  }
  f.operandIndent += 2;
  const head = group(formatHead(f, clause, after));
  f.operandIndent -= 2;
  return concat(head, nest(concat(spaceOrLine, formatBlock(f, body, after, before)), 2));
}

function formatClauses(
  f: Formatter,
  clauses: readonly ClauseNode[],
  after: number,
  before: number,
): Doc {
  let doc: Doc = "";
  let isBroken = false;
  for (let index = 0; index < clauses.length; index++) {
    const clause = formatClause(
      f,
      clauses[index],
      after,
      index === clauses.length - 1 ? before : 0,
    );
    doc = index === 0 ? clause : concat(doc, BETWEEN_CLAUSES, clause);
    isBroken ||= isMultiline(f, clauses[index]);
  }
  return group(isBroken ? forceBreak(doc) : doc);
}

/** What follows `do`, `else` and their kin. */
export function formatSectionBody(f: Formatter, body: Quoted, after: number, before: number): Doc {
  if (isClauseList(body)) return formatClauses(f, body, after, before);
  return group(formatBlock(f, body, after, before));
}

function stacked(open: string, clauses: Doc, close: string): Doc {
  return forceBreak(concat(nest(concat(open, line, clauses), 2), line, close));
}

export function formatFn(f: Formatter, fn: FnNode): Doc {
  const [clause] = fn.args;
  const hasPatterns = clause.args[0].length > 0;
  if (fn.args.length > 1 || (hasPatterns && f.wasBroken(fn))) {
    return stacked("fn", formatClauses(f, fn.args, lineOf(fn), fn.closingLine), "end");
  }
  const after = lineOf(clause);
  const head = hasPatterns
    ? concat("fn ", group(nest(formatHead(f, clause, after), "cursor")))
    : "fn ->";
  const body = formatBlock(f, clause.args[1], after, fn.closingLine);
  const isBroken = isMultiline(f, clause);
  const gap = isBroken ? line : spaceOrLine;
  const doc = concat(nest(concat(head, gap, body), 2), gap, "end");
  return group(isBroken ? forceBreak(doc) : doc);
}

/** `(a, b -> c)` */
export function formatParenClauses(
  f: Formatter,
  clauses: readonly ClauseNode[],
  after: number,
  before: number,
): Doc {
  if (clauses.length > 1) return stacked("(", formatClauses(f, clauses, after, before), ")");
  const [clause] = clauses;
  const head = clause.args[0].length > 0 ? group(formatHead(f, clause, lineOf(clause))) : null;
  const body = formatBlock(f, clause.args[1], lineOf(clause), before);
  const isBroken = isMultiline(f, clause);
  const doc =
    head === null
      ? concat("(-> ", nest(body, "cursor"), ")")
      : inParens(concat(head, nest(concat(isBroken ? line : spaceOrLine, body), 2)));
  return group(isBroken ? forceBreak(doc) : doc);
}
