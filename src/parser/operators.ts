/** Expressions: operands joined by infix operators, and prefix operators. */
import { outerEnd, outerStart } from "../quoted/positions/extent";
import { type Kind, type Node, type Quoted, isNegation } from "../quoted/node";
import { type BinaryOperator, CAPTURE_PRECEDENCE } from "../quoted/operators";
import { MAX_NESTING, TOO_DEEP } from "../tokenizer/error";
import { parseAccess, parsePostfix } from "./calls";
import { parseLooseKeywords } from "./keywords";
import { parsePrimary } from "./primary";
import { type Parser, Setting, Shape, isSimple, underOperator } from "./parser";
import { STARTS_PRIMARY, T, type Token, isKey, startsExpression } from "../tokenizer/token";

/** A left operand and its operator, waiting for the right one. */
interface Waiting {
  readonly left: Node;
  readonly shape: Shape;
  readonly token: Token;
  readonly precedence: number;
  readonly outer: Waiting | null;
}

function descend(p: Parser): void {
  if (++p.depth > MAX_NESTING) p.fail(p.token.start, TOO_DEEP);
}

/** Reads an expression whose infix operators all have at least the precedence `least`. */
export function parseExpression(p: Parser, setting: Setting, least = 1): Node {
  descend(p);
  const operand = parseOperand(p, setting);
  const node = p.token.operator ? parseInfix(p, operand, setting, least) : operand;
  p.depth--;
  return node;
}

/** Reads the operators after `first`. A loop with its own stack, so a chain may be of any length. */
export function parseInfix(p: Parser, first: Node, setting: Setting, least: number): Node {
  let waiting: Waiting | null = null;
  let operand: Quoted = first;
  for (;;) {
    const { operator } = p.token;
    const precedence = operator && operator.precedence >= least ? operator.precedence : 0;
    const yieldsTo = operator?.rightAssociative ? precedence + 1 : precedence;
    for (; waiting && waiting.precedence >= yieldsTo; waiting = waiting.outer) {
      operand = joinOperands(p, waiting.left, waiting.token, operand);
      p.shape = waiting.shape === Shape.Block ? Shape.Block : underOperator(p.shape);
    }
    if (precedence === 0) return operand as Node;

    const token = takeInfix(p);
    waiting = { left: operand as Node, shape: p.shape, token, precedence, outer: waiting };
    if (token.text === "when" && isKey(p.token)) {
      operand = parseLooseKeywords(p);
      p.shape = Shape.Greedy;
    } else {
      operand = parseOperand(p, setting);
    }
  }
}

/** Newlines after an operator count in place of those before it. */
export function takeInfix(p: Parser): Token {
  const token = p.take();
  if (p.at(T.Newline)) token.newlines = p.take().newlines;
  return token;
}

/** A new node in the place of `old`, with its metadata. */
export function rebuilt(p: Parser, old: Node, kind: Kind, form: string, args: Quoted[]): Node {
  const start = Math.min(outerStart(old), outerStart(args[0]));
  const end = Math.max(outerEnd(old), outerEnd(args));
  const node = p.make(kind, form, args, old.line, old.anchor, start, end);
  node.newlines = old.newlines;
  node.marks = old.marks;
  return node;
}

export function joinOperands(p: Parser, left: Node, token: Token, right: Quoted): Node {
  const { name } = token.operator as BinaryOperator;
  const start = outerStart(left);
  const end = outerEnd(right);
  let node: Node;

  if (token.kind === T.Step) {
    if (left.kind !== "binary" || left.form !== "..") {
      p.fail(
        token.start,
        "`//` must follow a range, as in `1..9//2`; a default argument uses `\\\\`",
      );
    }
    return rebuilt(p, left, "steppedRange", "..//", [...left.args, right]);
  } else if (token.kind === T.NotIn) {
    const anchor = token.end - name.length;
    const line = anchor === token.start + "not ".length ? token.line : p.source.lineAt(anchor);
    const test = p.make("binary", name, [left, right], line, anchor, start, end);
    node = p.node("unary", "not", [test], token, start, end);
  } else if (name === "in" && isNegation(left)) {
    // Elixir reads `not a in b` as `not (a in b)`.
    const [element] = left.args as readonly Quoted[];
    const test = p.node("binary", name, [element, right], token, outerStart(element), end);
    return rebuilt(p, left, "unary", left.form as string, [test]);
  } else {
    node = p.node("binary", name, [left, right], token, start, end);
  }
  node.newlines = token.newlines;
  return node;
}

function parseOperand(p: Parser, setting: Setting): Node {
  const { kind } = p.token;
  if (STARTS_PRIMARY[kind]) return parsePostfix(p, parsePrimary(p, setting), setting);
  return kind === T.At
    ? parsePostfix(p, parseAttribute(p, setting), setting)
    : parsePrefixed(p, setting);
}

/** A prefix operator before a `do` block takes in every operator after that block. */
function applyPrefix(p: Parser, kind: Kind, token: Token, operand: Node, setting: Setting): Node {
  if (p.shape === Shape.Block) operand = parseInfix(p, operand, setting, 1);
  if (p.shape === Shape.Greedy) p.shape = Shape.PrefixedGreedy;
  else if (isSimple(p.shape)) p.shape = kind === "capture" ? Shape.Open : Shape.Prefixed;
  p.depth--;
  const { line, start } = token;
  if (token.kind !== T.Step)
    return p.node(kind, token.text, [operand], token, start, outerEnd(operand));
  // The `//` of `&//2` is the name `/` and a slash.
  const name = p.make("variable", "/", null, line, start, start, start + 1);
  return p.make("binary", "/", [name, operand], line, start + 1, start, outerEnd(operand));
}

/** `@` binds tighter than a dot or a key: `@a.b` is `(@a).b`, and `@a[k]` is `(@a)[k]`. */
function parseAttribute(p: Parser, setting: Setting): Node {
  descend(p);
  const token = p.take();
  p.skipNewlines();
  let operand: Node;
  if (p.at(T.At)) operand = parseAttribute(p, setting);
  else
    operand = STARTS_PRIMARY[p.token.kind]
      ? parsePrimary(p, setting)
      : parsePrefixed(p, setting, false);
  const isIndexed = p.shape === Shape.Closed && p.at(T.OpenBracket);
  const node = applyPrefix(p, "attribute", token, operand, setting);
  return isIndexed ? parseAccess(p, node) : node;
}

function parsePrefixed(p: Parser, setting: Setting, withPostfix = true): Node {
  if (!startsExpression(p.token)) p.unexpected("an expression");
  const token = p.take();
  let node: Node;

  if (token.kind === T.CaptureIndex) {
    const digits = p.expect(T.Integer, "a whole number");
    const index = Number(digits.text.replaceAll("_", ""));
    node = p.node("captureArgument", "&", [index], token, token.start, digits.end);
    p.shape = Shape.Closed;
  } else if (token.kind === T.Range || (token.kind === T.Ellipsis && !takesOperand(p, setting))) {
    node = p.node("nullary", token.text, [], token, token.start, token.end);
    p.shape = Shape.Bare;
  } else {
    descend(p);
    p.skipNewlines();
    const isLoose = token.kind === T.Capture || token.kind === T.Ellipsis;
    let operand = parseOperand(p, setting);
    if (isLoose) operand = parseInfix(p, operand, setting, CAPTURE_PRECEDENCE);
    return applyPrefix(p, token.kind === T.Capture ? "capture" : "unary", token, operand, setting);
  }
  return withPostfix ? parsePostfix(p, node, setting) : node;
}

/** Whether the `...` just read is a prefix operator rather than a value. */
function takesOperand(p: Parser, setting: Setting): boolean {
  if (setting === Setting.StructName && p.at(T.OpenCurly)) return false;
  return startsExpression(p.token) && !p.at(T.Range) && !isKey(p.token);
}
