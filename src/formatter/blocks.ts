/**
 * Statements, one to a line. The author's blank lines are kept, one at most, and a statement of
 * several lines gets one on each side, except after a module attribute.
 */
import { type Doc, forceBreak, line } from "../algebra/doc";
import { type BlockNode, type ClauseNode, type Node, type Quoted } from "../quoted/node";
import { is, isBareList, isForcedParens } from "../quoted/node";
import { formatParenClauses } from "./clauses";
import { bracketed, formatExpression, inParens } from "./expressions";
import { type Formatter, Place, lineOf } from "./formatter";
import { Gap, Sequence } from "./sequence";

export function isClauseList(quoted: Quoted): quoted is readonly ClauseNode[] {
  return isBareList(quoted) && is(quoted[0], "clause");
}

export function statementsOf(body: Quoted): readonly Quoted[] {
  return is(body, "block") && body.args.length !== 1 ? body.args : [body];
}

/** Formats a body, with the comments that lie strictly between the two lines. */
export function formatBlock(f: Formatter, body: Quoted, after: number, before: number): Doc {
  if (isClauseList(body)) return formatParenClauses(f, body, after, before);
  const statements = f.isInRegion(body) ? [body] : statementsOf(body);
  const sequence = new Sequence(f.comments);
  sequence.open(after);
  for (let index = 0; index < statements.length; index++) {
    const statement = statements[index] as Node;
    if (f.isInRegion(statement)) {
      sequence.addRegion(f.written?.regionAt(statement));
      continue;
    }
    sequence.reach(statement);
    const doc = formatExpression(f, statement, Place.Statement);
    // A last statement's gap only matters if a comment follows.
    const isLast = index === statements.length - 1;
    const isFinal = isLast && f.comments.first === null;
    const gap = statement.kind === "attribute" || isFinal ? Gap.None : Gap.IfMultiline;
    const keepsBlank = !isLast || f.style.elixir.blankAfterLastStatement;
    sequence.add(doc, gap, keepsBlank && statement.newlinesAfter >= 2);
  }
  sequence.close(before);
  const isMultiline = sequence.size > 1 || f.isInRegion(statements[0]);
  return isMultiline ? forceBreak(sequence.join(line)) : sequence.join(line);
}

/** A block where an expression is wanted. */
export function formatNestedBlock(f: Formatter, block: BlockNode, place: Place): Doc {
  if (block.args.length === 0) return "nil";
  if (block.args.length > 1) {
    return bracketed("(", formatBlock(f, block, lineOf(block), block.closingLine), ")");
  }
  const [only] = block.args;
  if (isForcedParens(block)) return inParens(formatExpression(f, only, Place.Enclosed));
  const doc = formatExpression(f, only, place);
  const isSplice = is(only, "call") && only.form === "unquote_splicing" && only.args.length === 1;
  return isSplice ? inParens(doc) : doc;
}
