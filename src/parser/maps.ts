/** Maps, map updates and structs. */
import type { Node, Quoted } from "../quoted/node";
import { BAR_PRECEDENCE, PREFIX_PRECEDENCE } from "../quoted/operators";
import { Pair } from "../quoted/values";
import { takeCloser } from "./containers";
import { parseKeywords } from "./keywords";
import { joinOperands, parseExpression, parseInfix, takeInfix } from "./operators";
import { type Parser, Setting, Shape, closed, isSimple, mark, underOperator } from "./parser";
import { T, isKey } from "../tokenizer/token";

/** `key => value`, or a simple expression alone, such as `unquote_splicing(pairs)`. */
function finishEntry(p: Parser, key: Node): Quoted {
  if (!p.at(T.FatArrow) || p.shape === Shape.Greedy) {
    if (!isSimple(p.shape)) p.unexpected("`=>`");
    return key;
  }
  mark(key, "assoc", p.take().start, 0);
  p.skipNewlines();
  const value = parseExpression(p, Setting.Free);
  if ((p.shape as Shape) === Shape.Greedy) p.unexpected("`do`, or parentheses on the call before");
  return new Pair(key, value);
}

function parseEntries(p: Parser, firstKey: Node): Quoted[] {
  const entries = [finishEntry(p, firstKey)];
  while (p.at(T.Comma)) {
    p.take();
    if (isKey(p.token)) return entries.concat(parseKeywords(p));
    if (p.at(T.CloseCurly)) break;
    entries.push(finishEntry(p, parseExpression(p, Setting.Free)));
  }
  return entries;
}

function parseContents(p: Parser): Quoted[] {
  if (p.at(T.CloseCurly)) return [];
  if (isKey(p.token)) return parseKeywords(p);
  let first = parseExpression(p, Setting.Free, BAR_PRECEDENCE + 1);
  if (p.token.operator?.name === "|") {
    const hasBlock = p.shape === Shape.Block;
    const bar = takeInfix(p);
    if (isKey(p.token)) return [joinOperands(p, first, bar, parseKeywords(p))];
    const second = parseExpression(p, Setting.Free, BAR_PRECEDENCE);
    // A looser operator after it, as in `%{a | b :: c => d}`, shows that the bar is part of a key.
    const isKeyPart = p.token.operator !== null || (hasBlock && p.shape === Shape.Greedy);
    if (!isKeyPart) return [joinOperands(p, first, bar, parseEntries(p, second))];
    first = joinOperands(p, first, bar, second);
    p.shape = hasBlock ? Shape.Block : underOperator(p.shape);
  }
  return parseEntries(p, parseInfix(p, first, Setting.Free, 1));
}

export function parseMap(p: Parser): Node {
  const open = p.take();
  const newlines = p.skipNewlines();
  const contents = parseContents(p);
  const { end, line } = takeCloser(p, T.CloseCurly, "`,` or `}`");
  return closed(p.node("map", "%{}", contents, open, open.start, end), newlines, line);
}

export function parseStruct(p: Parser): Node {
  const percent = p.take();
  const name = parseExpression(p, Setting.StructName, PREFIX_PRECEDENCE);
  if (isSimple(p.shape)) p.skipNewlines();
  if (!isSimple(p.shape) || !p.at(T.OpenCurly)) p.unexpected("`{` after the struct's name");
  const map = parseMap(p);
  return p.node("struct", "%", [name, map], percent, percent.start, map.end);
}
