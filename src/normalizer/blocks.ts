/** Normalizes blocks and clauses. */
import { node, sameList } from "../quoted/building/construct";
import { type BlockNode, type ClauseNode, type ClausesNode, type Quoted } from "../quoted/node";
import { is, isBareList, isNegation } from "../quoted/node";
import { asExpression } from "./normalize";
import { asKeywordsOrExpression, entryOf, isKeywordList } from "./containers";
import { isWrittenAsKey, planList } from "./containers";
import { inParens } from "./operators";
import type { NormalizeOptions, NormalizeStep, Task } from "./step";
import { andThen, done, each, revise } from "./step";
import { Atom } from "../quoted/values";

export function isSplice(quoted: Quoted): boolean {
  return is(quoted, "call") && quoted.form === "unquote_splicing" && quoted.args.length === 1;
}

function isClauseList(quoted: Quoted): quoted is readonly ClauseNode[] {
  return isBareList(quoted) && quoted.length > 0 && quoted.every((item) => is(item, "clause"));
}

/**
 * A block of one expression is that expression, except where Elixir's parser keeps such a block:
 * around a splice, and around a negation in parentheses.
 */
function finishBlock(block: BlockNode, statements: readonly Quoted[]): Quoted {
  const [only] = statements;
  if (statements.length !== 1 || isSplice(only)) return revise(block, statements);
  if (!isNegation(only)) return only;
  return revise(block, statements, { closing: block.original ? undefined : {} });
}

export function planBlock(block: BlockNode): NormalizeStep {
  // At the start of a line, `..` would go on with the line before.
  const protect = (statement: Quoted, index: number): Quoted =>
    index > 0 && is(statement, "nullary") && statement.form === ".."
      ? inParens(statement, block.args[index])
      : statement;
  return [
    each(asExpression, block.args),
    (statements) => finishBlock(block, statements.map(protect)),
  ];
}

/** The role of what follows `do` or `else`, where clauses need no parentheses. */
export function asSectionBody(body: Quoted, options: NormalizeOptions): NormalizeStep {
  const clauses = is(body, "clauses") ? body.args[0] : body;
  if (!isClauseList(clauses)) return asExpression(body, options);
  return [each(asClause, clauses), (parts) => sameList(clauses, parts)];
}

export function planClauses(wrapper: ClausesNode): NormalizeStep {
  if (!isClauseList(wrapper.args[0])) return planList(wrapper);
  return [[[asSectionBody, wrapper.args[0]]], (args) => revise(wrapper, args)];
}

/** A last pattern goes without brackets only if it was written so. */
function asPatterns(given: Quoted): NormalizeStep {
  const patterns = given as readonly Quoted[];
  const tasks = each(asExpression, patterns);
  const last = patterns.at(-1);
  if (isKeywordList(last) && isWrittenAsKey(entryOf(last[0])?.left)) {
    tasks[tasks.length - 1] = [asKeywordsOrExpression, last];
  }
  return [tasks, (parts) => sameList(patterns, parts)];
}

/** With nothing after its arrow, a clause would run into the next one. */
function asClauseBody(body: Quoted, options: NormalizeOptions): NormalizeStep {
  return andThen(asExpression(body, options), (result) =>
    is(result, "block") && result.args.length === 0 && result.source === null
      ? node("__block__", {}, [new Atom("nil")])
      : result,
  );
}

export function asClause(quoted: Quoted): NormalizeStep {
  const clause = quoted as ClauseNode;
  if (clause.source !== null) return done(clause);
  const tasks: Task[] = [
    [asPatterns, clause.args[0]],
    [asClauseBody, clause.args[1]],
  ];
  return [tasks, (args) => revise(clause, args)];
}
