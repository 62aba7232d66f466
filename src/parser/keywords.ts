/** Keyword lists without their own brackets: `a: 1, b: 2`. */
import { Flag, type Node } from "../quoted/node";
import { Pair } from "../quoted/values";
import { parseElement } from "./containers";
import { parseExpression } from "./operators";
import { parseAtom } from "./strings";
import { type Parser, Setting } from "./parser";
import { T, type Token, isKey, startsExpression } from "../tokenizer/token";

function parseKey(p: Parser): Node {
  const key = parseAtom(p, p.take());
  key.flags |= Flag.KeywordFormat;
  p.skipNewlines();
  return key;
}

function failAfterKeywords(p: Parser, comma: Token): never {
  parseExpression(p, Setting.Argument);
  p.fail(comma.start, "only keywords can follow keywords; put them last, or in brackets");
}

/** Keywords that a closing bracket follows, so a comma may end them. */
export function parseKeywords(p: Parser): Pair[] {
  const pairs = [new Pair(parseKey(p), parseElement(p))];
  while (p.at(T.Comma)) {
    const comma = p.take();
    if (!startsExpression(p.token)) break;
    if (!isKey(p.token)) failAfterKeywords(p, comma);
    pairs.push(new Pair(parseKey(p), parseElement(p)));
  }
  return pairs;
}

/** Keywords that end a call without parentheses, a clause's head or a `when`. */
export function parseLooseKeywords(p: Parser): Pair[] {
  const pairs = [new Pair(parseKey(p), parseExpression(p, Setting.Argument))];
  while (p.at(T.Comma)) {
    const comma = p.take();
    if (!isKey(p.token)) failAfterKeywords(p, comma);
    pairs.push(new Pair(parseKey(p), parseExpression(p, Setting.Argument)));
  }
  return pairs;
}
