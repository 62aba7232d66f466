/**
 * The inside of a block: statements, or clauses. Which it is shows only at the first `->`, so each
 * line is read as an expression and becomes the start of a clause's head if a `,` or `->` follows.
 */
import { outerEnd } from "../quoted/positions/extent";
import { type Node, type Quoted, QuotedNode, is } from "../quoted/node";
import { Atom } from "../quoted/values";
import { MAX_NESTING, TOO_DEEP } from "../tokenizer/error";
import { block, parseParens } from "./blocks";
import { parseMoreLooseArguments, parsePostfix } from "./calls";
import { parseLooseKeywords } from "./keywords";
import { parseExpression, parseInfix, rebuilt, takeInfix } from "./operators";
import { type Parser, Setting, Shape, mark } from "./parser";
import { T, type Token, isKey, startsExpression } from "../tokenizer/token";

export interface Body {
  readonly statements: Node[];
  readonly clauses: Node[] | null;
}

/** The patterns of a clause, with the parentheses around them if they have their own. */
export interface ClauseHead {
  readonly patterns: Quoted[];
  readonly open: Token | null;
  readonly closer: Token | null;
}

/** Takes the newline or `;` that ends a statement, if there is one. */
export function takeSeparator(p: Parser, statement: Node | null): Token | null {
  if (!p.at(T.Newline) && !p.at(T.Semicolon)) return null;
  const separator = p.take();
  if (separator.kind === T.Newline && p.at(T.Semicolon)) p.take();
  // Elixir takes a call of the name `->` for a clause, and gives it no `end_of_expression`.
  if (statement && statement.form !== "->") {
    statement.newlinesAfter = separator.newlines;
    mark(statement, "end_of_expression", separator.start, separator.newlines);
  }
  return separator;
}

function parseFromParens(p: Parser): Node | ClauseHead {
  if (++p.depth > MAX_NESTING) p.fail(p.token.start, TOO_DEEP);
  let result = parseParens(p, true);
  if (result instanceof QuotedNode) {
    p.shape = Shape.Closed;
    result = parseInfix(p, parsePostfix(p, result, Setting.Free), Setting.Free, 1);
  }
  p.depth--;
  return result;
}

function parseStatementOrHead(p: Parser): Node | ClauseHead {
  let patterns: Quoted[] = [];
  if (isKey(p.token)) {
    patterns = [parseLooseKeywords(p)];
  } else if (!p.at(T.Arrow)) {
    const first = p.at(T.OpenParen) ? parseFromParens(p) : parseExpression(p, Setting.Free);
    const isPattern = (p.at(T.Arrow) || p.at(T.Comma)) && p.shape !== Shape.Block;
    if (!(first instanceof QuotedNode) || !isPattern) return first;
    parseMoreLooseArguments(p, (patterns = [first]));
  }
  return { patterns, open: null, closer: null };
}

/** `a, b when g` is read as `a, (b when g)`, but the guard is over all the patterns. */
function liftGuard(p: Parser, patterns: Quoted[]): Quoted[] {
  const last = patterns.at(-1);
  if (patterns.length < 2 || !is(last, "binary") || last.form !== "when") return patterns;
  return [rebuilt(p, last, "guard", "when", [...patterns.slice(0, -1), ...last.args])];
}

function finishPatterns(p: Parser, { patterns, open }: ClauseHead): Quoted[] {
  const [first] = patterns;
  if (patterns.length === 1 && is(first, "block") && first.args.length === 1) {
    const [only] = first.args;
    if (is(only, "call") && only.form === "unquote_splicing") return [only];
  }
  if (!open) return liftGuard(p, patterns);
  if (!p.at(T.Infix) || p.token.text !== "when") return patterns;
  const word = p.take();
  const args = [...patterns, parseExpression(p, Setting.Free)];
  return [
    p.node(args.length === 2 ? "binary" : "guard", "when", args, word, open.start, outerEnd(args)),
  ];
}

/** A clause whose body is still being read. */
class OpenClause {
  readonly statements: Node[];
  private readonly patterns: Quoted[];
  readonly arrow: Token;

  constructor(
    private readonly p: Parser,
    private readonly head: ClauseHead,
    private readonly start: number,
  ) {
    this.patterns = finishPatterns(p, head);
    if (!p.at(T.Arrow)) p.unexpected("`->`");
    const arrow = (this.arrow = takeInfix(p));
    this.statements = [
      startsExpression(p.token)
        ? parseExpression(p, Setting.Free)
        : p.node("atom", "__block__", [new Atom("nil")], arrow, arrow.end, arrow.end),
    ];
  }

  finish(): Node {
    const { p, head, arrow, statements } = this;
    const args = [this.patterns, block(p, statements, arrow.end)];
    const clause = p.node("clause", "->", args, arrow, this.start, outerEnd(statements));
    clause.newlines = arrow.newlines;
    if (head.open && head.closer) mark(clause, "parens", head.open.start, head.closer.start);
    return clause;
  }
}

/** With `mayBePatterns`, a body that is only `a, b` before `)` comes back as that list. */
export function parseBody(p: Parser, mayBePatterns: boolean): Body | Quoted[] {
  const statements: Node[] = [];
  let clauses: Node[] | null = null;
  let clause: OpenClause | null = null;

  while (startsExpression(p.token) || p.at(T.Arrow)) {
    const { start } = p.token;
    const item = parseStatementOrHead(p);
    if (item instanceof QuotedNode) {
      (clause?.statements ?? statements).push(item);
    } else {
      if (mayBePatterns && !item.open && !p.at(T.Arrow)) {
        p.skipNewlines();
        return item.patterns;
      }
      clauses ??= [];
      if (clause) clauses.push(clause.finish());
      clause = new OpenClause(p, item, start);
    }
    mayBePatterns = false;
    const latest = clause?.statements ?? statements;
    if (!takeSeparator(p, latest[latest.length - 1])) break;
  }

  if (clauses && clause) {
    clauses.push(clause.finish());
    const isComplete = p.at(T.End) || p.at(T.Section) || p.at(T.CloseParen);
    if (statements.length > 0 && isComplete) {
      p.fail(
        clauses[0].anchor,
        "this clause comes after plain code; a block with `->` must start with one",
      );
    }
  }
  return { statements, clauses };
}
