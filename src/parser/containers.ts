/** Lists, tuples and bitstrings. */
import type { Node, Quoted } from "../quoted/node";
import { Pair } from "../quoted/values";
import { parseKeywords } from "./keywords";
import { parseExpression } from "./operators";
import { type Parser, Setting, closed, isGreedy } from "./parser";
import { T, type Token, isKey } from "../tokenizer/token";

/** An expression between commas inside brackets. */
export function parseElement(p: Parser): Node {
  const element = parseExpression(p, Setting.Free);
  if (isGreedy(p.shape)) p.failOnGreedy(element);
  return element;
}

/** Elements up to `closer`. Keywords at the end join a list's elements, and are one of any other's. */
export function parseElements(p: Parser, closer: T): Quoted[] {
  const elements: Quoted[] = [];
  while (!p.at(closer)) {
    if (isKey(p.token)) {
      const keywords = parseKeywords(p);
      if (closer !== T.CloseBracket) elements.push(keywords);
      else return elements.length === 0 ? keywords : elements.concat(keywords);
      break;
    }
    elements.push(parseElement(p));
    if (!p.at(T.Comma)) break;
    p.take();
  }
  return elements;
}

export function takeCloser(p: Parser, kind: T, wanted: string): Token {
  p.skipNewlines();
  return p.expect(kind, wanted);
}

export function parseList(p: Parser): Node {
  const open = p.take();
  const newlines = p.skipNewlines();
  const elements = parseElements(p, T.CloseBracket);
  const closer = takeCloser(p, T.CloseBracket, "`,` or `]`");
  const node = p.node("list", "__block__", [elements], open, open.start, closer.end);
  return closed(node, newlines, closer.line);
}

function parsePositional(p: Parser, open: Token, closer: T): Quoted[] {
  if (!isKey(p.token)) return parseElements(p, closer);
  parseKeywords(p);
  if (!p.at(closer)) p.unexpected("a closing bracket");
  p.fail(open.start, `keywords cannot come first in \`${open.text}\`; use \`%{\` or \`[\``);
}

export function parseTuple(p: Parser): Node {
  const open = p.take();
  const newlines = p.skipNewlines();
  const elements = parsePositional(p, open, T.CloseCurly);
  const { end, line } = takeCloser(p, T.CloseCurly, "`,` or `}`");
  const node =
    elements.length === 2
      ? p.node("tuple", "__block__", [new Pair(elements[0], elements[1])], open, open.start, end)
      : p.node("tuple", "{}", elements, open, open.start, end);
  return closed(node, newlines, line);
}

export function parseBitstring(p: Parser): Node {
  const open = p.take();
  const newlines = p.skipNewlines();
  const segments = parsePositional(p, open, T.CloseBits);
  const { end, line } = takeCloser(p, T.CloseBits, "`,` or `>>`");
  return closed(p.node("bitstring", "<<>>", segments, open, open.start, end), newlines, line);
}
