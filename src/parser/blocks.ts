/** Whatever holds statements or clauses: a program, parentheses, `fn` and `do` blocks. */
import { outerEnd, outerStart } from "../quoted/positions/extent";
import { type Node, type Quoted, isBareList, isNegation } from "../quoted/node";
import { Atom, Pair } from "../quoted/values";
import { type ClauseHead, type Body, parseBody, takeSeparator } from "./clauses";
import { parseExpression } from "./operators";
import { type Parser, Setting, closed, mark } from "./parser";
import { T, type Token } from "../tokenizer/token";

/** One statement stands for itself, except a splice, which may turn into several. */
export function standsAlone(statements: readonly Node[]): boolean {
  if (statements.length !== 1) return false;
  const [only] = statements;
  return !(only.kind === "call" && only.form === "unquote_splicing" && only.args.length === 1);
}

/** `statements` as one node. An empty block sits at `emptyAt`. */
export function block(p: Parser, statements: Node[], emptyAt: number, place?: Token): Node {
  if (standsAlone(statements)) return statements[0];
  const start = statements.length > 0 ? outerStart(statements) : emptyAt;
  const end = statements.length > 0 ? outerEnd(statements) : emptyAt;
  if (place) return p.node("block", "__block__", statements, place, start, end);
  return p.unplaced("block", "__block__", statements, start, end);
}

export function parseProgram(p: Parser): Node {
  const statements: Node[] = [];
  const { start } = p.token;
  takeSeparator(p, null);
  while (!p.at(T.EndOfInput)) {
    const statement = parseExpression(p, Setting.Free);
    statements.push(statement);
    if (!takeSeparator(p, statement) && !p.at(T.EndOfInput))
      p.unexpected("an operator or a new line");
  }
  if (statements.length === 0) return p.make("block", "__block__", [], 1, 0, start, start);
  return block(p, statements, start);
}

function sectionValue(p: Parser, word: Token, { statements, clauses }: Body): Quoted {
  if (clauses) return clauses;
  if (word.kind !== T.Do) return block(p, statements, word.end);
  if (standsAlone(statements)) mark(statements[0], "parens", word.start, -1);
  return block(p, statements, word.end, word);
}

/** Reads from `do` up to `end`, and leaves the `end`. */
export function parseSections(p: Parser): Pair[] {
  const sections: Pair[] = [];
  do {
    const word = p.take();
    takeSeparator(p, null);
    const key = p.literal("atom", new Atom(word.text), word);
    sections.push(new Pair(key, sectionValue(p, word, parseBody(p, false) as Body)));
  } while (p.at(T.Section));
  if (!p.at(T.End)) p.unexpected("an operator, a new line or `end`");
  return sections;
}

export function parseFn(p: Parser): Node {
  const open = p.take();
  const newlines = takeSeparator(p, null)?.newlines ?? 0;
  if (p.at(T.End)) p.unexpected("a clause");
  const { clauses } = parseBody(p, false) as Body;
  const closer = p.expect(T.End, "an operator, a new line or `end`");
  if (!clauses) p.fail(open.start, "an `fn` needs `->` between its arguments and its body");
  return closed(p.node("fn", "fn", clauses, open, open.start, closer.end), newlines, closer.line);
}

/** With `mayBeHead`, `()` and `(a, b)` come back as the head of the clause that they start. */
export function parseParens(p: Parser, mayBeHead: boolean): Node | ClauseHead {
  const open = p.take();
  const isSpacedCall = p.spacedParen === open;
  const newlines = p.skipNewlines();
  const hasSemicolon = p.at(T.Semicolon);
  if (hasSemicolon) p.take();
  const body = parseBody(p, !hasSemicolon && (mayBeHead || isSpacedCall));
  const closer = p.expect(T.CloseParen, "an operator, a new line or `)`");

  if (isBareList(body as Quoted)) {
    if (isSpacedCall)
      p.fail(open.start, "remove the space between the function's name and its `(`");
    return { patterns: body as Quoted[], open, closer };
  }
  const { statements, clauses } = body as Body;
  const { start } = open;
  const { end } = closer;
  if (clauses) {
    return closed(
      p.node("clauses", "__block__", [clauses], open, start, end),
      newlines,
      closer.line,
    );
  }
  const isEmpty = statements.length === 0 && !hasSemicolon;
  if (isEmpty && mayBeHead && (p.at(T.Arrow) || (p.token.text === "when" && p.at(T.Infix)))) {
    return { patterns: [], open, closer };
  }
  // The block keeps `(not a) in b` from being read as `not (a in b)`.
  if (statements.length === 1 && isNegation(statements[0])) {
    return p.unplaced("block", "__block__", statements, start, end);
  }
  if (!isEmpty && !standsAlone(statements)) {
    return closed(p.node("block", "__block__", statements, open, start, end), 0, closer.line);
  }
  const node = isEmpty ? p.unplaced("block", "__block__", [], start, end) : statements[0];
  mark(node, "parens", start, closer.start);
  return node;
}
