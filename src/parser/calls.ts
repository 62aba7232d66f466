/** Names, calls with and without parentheses, and what may follow an operand: `.` and `[`. */
import { outerEnd, outerStart } from "../quoted/positions/extent";
import { type AliasNode, Flag, type Kind, type Node, type Quoted } from "../quoted/node";
import { Atom } from "../quoted/values";
import { parseSections } from "./blocks";
import { parseElement, parseElements, takeCloser } from "./containers";
import { parseKeywords, parseLooseKeywords } from "./keywords";
import { parseExpression } from "./operators";
import { type Parser, Setting, Shape, closed, isGreedy, isSimple, mark } from "./parser";
import { IS_NAME, T, type Token, isKey, startsArgument } from "../tokenizer/token";

const ACCESS = new Atom("Elixir.Access");
const GET = new Atom("get");
const BRACES = new Atom("{}");

function callKind(callee: string | Node): Kind {
  if (typeof callee === "string") return "call";
  if (callee.kind !== "dot") return "nestedCall";
  if (callee.args.length === 1) return "anonymousCall";
  return (callee.args[1] as Atom).name === BRACES.name ? "multiAlias" : "remoteCall";
}

/** Makes a call, with the `do` block that follows if it may have one. */
function finishCall(
  p: Parser,
  callee: string | Node,
  args: Quoted[],
  name: Token,
  start: number,
  end: number,
  setting: Setting,
): Node {
  if (!p.at(T.Do) || setting !== Setting.Free) {
    return p.node(callKind(callee), callee, args, name, start, end);
  }
  args.push(parseSections(p));
  const closer = p.take();
  const node = p.node(callKind(callee), callee, args, name, start, closer.end);
  node.flags |= Flag.DoEnd;
  node.endLine = closer.line;
  p.shape = Shape.Block;
  return node;
}

function parseArgumentsInParens(p: Parser): Quoted[] {
  if (p.at(T.CloseParen)) return [];
  if (isKey(p.token)) return [parseKeywords(p)];
  const args: Quoted[] = [parseExpression(p, Setting.Free)];
  while (p.at(T.Comma)) {
    p.take();
    if (isKey(p.token)) {
      args.push(parseKeywords(p));
      break;
    }
    args.push(parseElement(p));
  }
  return args;
}

function parseCallInParens(
  p: Parser,
  callee: string | Node,
  name: Token,
  start: number,
  setting: Setting,
): Node {
  p.take();
  const newlines = p.skipNewlines();
  const args = parseArgumentsInParens(p);
  const closer = takeCloser(p, T.CloseParen, "`,` or `)`");
  p.shape = Shape.Closed;
  const node = finishCall(p, callee, args, name, start, closer.end, setting);
  if (node.end !== closer.end) mark(node, "closing", closer.start, 0);
  return closed(node, newlines, closer.line);
}

/** `f(a)`, and `f(a)(b)`; Elixir takes no third pair of parentheses. */
function parseCallsInParens(
  p: Parser,
  callee: string | Node,
  name: Token,
  start: number,
  setting: Setting,
): Node {
  const node = parseCallInParens(p, callee, name, start, setting);
  if (name.quoted) node.spelling = name.quoted.delimiter;
  const isCalledAgain = p.at(T.OpenParen) && p.shape === Shape.Closed;
  return isCalledAgain ? parseCallInParens(p, node, name, start, setting) : node;
}

/** Adds to `args` what follows each further comma, where no brackets enclose them. */
export function parseMoreLooseArguments(p: Parser, args: Quoted[]): void {
  while (p.at(T.Comma)) {
    p.take();
    if (isKey(p.token)) return void args.push(parseLooseKeywords(p));
    const argument = parseExpression(p, Setting.Argument);
    if (isGreedy(p.shape)) p.failOnGreedy(argument);
    args.push(argument);
  }
}

function parseLooseArguments(p: Parser): Quoted[] {
  if (isKey(p.token)) {
    const keywords = parseLooseKeywords(p);
    p.shape = Shape.Open;
    return [keywords];
  }
  if (p.at(T.OpenParen)) p.spacedParen = p.token;
  const args: Quoted[] = [parseExpression(p, Setting.Argument)];
  parseMoreLooseArguments(p, args);
  p.shape = args.length > 1 || isGreedy(p.shape) ? Shape.Greedy : Shape.Open;
  return args;
}

function takesLooseArguments(p: Parser, name: Token, setting: Setting): boolean {
  if (name.kind !== T.Name) return name.kind === T.NameSign;
  return startsArgument(p.token) && !(setting === Setting.StructName && p.at(T.OpenCurly));
}

/** Reads what follows the name just taken. `callee` is that name, or the dot that it ends. */
export function parseNamed(
  p: Parser,
  callee: string | Node,
  name: Token,
  start: number,
  setting: Setting,
): Node {
  if (name.kind === T.NameParen) return parseCallsInParens(p, callee, name, start, setting);
  let node: Node;
  if (takesLooseArguments(p, name, setting)) {
    const args = parseLooseArguments(p);
    node = finishCall(p, callee, args, name, start, outerEnd(args), setting);
    const isAmbiguous = name.kind === T.NameSign && args.length === 1 && typeof callee === "string";
    if (isAmbiguous) node.flags |= Flag.AmbiguousOperator;
  } else if (name.kind === T.NameDo && setting === Setting.Free) {
    node = finishCall(p, callee, [], name, start, name.end, setting);
  } else {
    p.shape = name.kind === T.NameBracket ? Shape.Closed : Shape.Bare;
    if (typeof callee === "string") return p.leaf("variable", callee, null, name);
    node = p.node(callKind(callee), callee, [], name, start, name.end);
    node.flags |= Flag.NoParens;
  }
  if (name.quoted) node.spelling = name.quoted.delimiter;
  return node;
}

export function parseAccess(p: Parser, target: Node): Node {
  const open = p.take();
  const newlines = p.skipNewlines();
  const key = isKey(p.token) ? parseKeywords(p) : parseElement(p);
  if (p.at(T.Comma)) {
    const comma = p.take();
    if (!p.at(T.CloseBracket)) {
      parseElements(p, T.CloseBracket);
      p.fail(comma.start, "`data[key]` takes one key, or a keyword list");
    }
  }
  const closer = takeCloser(p, T.CloseBracket, "`]`");
  const start = outerStart(target);
  const dot = p.node("dot", ".", [ACCESS, GET], open, start, closer.end);
  const node = p.node("access", dot, [target, key], open, start, closer.end);
  dot.flags = node.flags = Flag.FromBrackets;
  closed(dot, newlines, closer.line);
  p.shape = Shape.Closed;
  return closed(node, newlines, closer.line);
}

function parseAliasSegment(p: Parser, left: Node, dot: Token): Node {
  const { text, end } = p.take();
  p.shape = Shape.Closed;
  const start = outerStart(left);
  if (left.kind !== "alias")
    return p.node("alias", "__aliases__", [left, new Atom(text)], dot, start, end);
  // Nobody else has seen this node yet, so it can grow in place.
  ((left satisfies AliasNode).args as Quoted[]).push(new Atom(text));
  left.start = start;
  left.end = end;
  return left;
}

function parseMultiAlias(p: Parser, left: Node, dot: Token): Node {
  p.take();
  const newlines = p.skipNewlines();
  if (isKey(p.token)) p.unexpected("an alias");
  const args = parseElements(p, T.CloseCurly);
  const closer = takeCloser(p, T.CloseCurly, "`,` or `}`");
  const start = outerStart(left);
  const callee = p.node("dot", ".", [left, BRACES], dot, start, dot.end);
  p.shape = Shape.Closed;
  return closed(p.node("multiAlias", callee, args, dot, start, closer.end), newlines, closer.line);
}

function parseDot(p: Parser, left: Node, setting: Setting): Node {
  const dot = p.take();
  const start = outerStart(left);
  if (dot.kind === T.DotCall) {
    return parseCallsInParens(
      p,
      p.node("dot", ".", [left], dot, start, dot.end),
      dot,
      start,
      setting,
    );
  }
  const { kind, text, end } = p.token;
  if (kind === T.Alias) return parseAliasSegment(p, left, dot);
  if (kind === T.OpenCurly) return parseMultiAlias(p, left, dot);
  if (!IS_NAME[kind]) p.unexpected("a name after the dot");
  const callee = p.node("dot", ".", [left, new Atom(text)], dot, start, end);
  return parseNamed(p, callee, p.take(), start, setting);
}

export function parsePostfix(p: Parser, node: Node, setting: Setting): Node {
  while (isSimple(p.shape)) {
    const { kind } = p.token;
    if (kind === T.Dot || kind === T.DotCall) node = parseDot(p, node, setting);
    else if (kind === T.OpenBracket && p.shape === Shape.Closed) node = parseAccess(p, node);
    else break;
  }
  return node;
}
