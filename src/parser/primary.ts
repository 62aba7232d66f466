/** What an operand starts with: a literal, a name, or something in brackets. */
import { escapedCode } from "../quoted/spelling/escapes";
import { Flag, type Node } from "../quoted/node";
import { Atom, Float } from "../quoted/values";
import { parseFn, parseParens } from "./blocks";
import { parseNamed } from "./calls";
import { parseBitstring, parseList, parseTuple } from "./containers";
import { parseMap, parseStruct } from "./maps";
import { parseAtom, parseCharlist, parseSigil, parseString } from "./strings";
import { type Parser, type Setting, Shape } from "./parser";
import { floatValue } from "../tokenizer/numbers";
import { IS_NAME, T } from "../tokenizer/token";

function integerValue(written: string): number | bigint {
  if (written[0] === "?") {
    const isEscape = written[1] === "\\" && written.length > 2;
    return isEscape ? escapedCode(written.slice(2)) : (written.codePointAt(1) as number);
  }
  const digits = written.length > 2 ? written.replaceAll("_", "") : written;
  const value = Number(digits);
  return Number.isSafeInteger(value) ? value : BigInt(digits);
}

function parseNumber(p: Parser): Node {
  const token = p.take();
  const node =
    token.kind === T.Float
      ? p.literal("float", new Float(floatValue(token.text)), token)
      : p.literal("integer", integerValue(token.text), token);
  node.spelling = token.text;
  return node;
}

/** `A.B.C` is read a segment at a time; `parsePostfix` adds those after the first. */
function parseAlias(p: Parser): Node {
  const token = p.take();
  return p.leaf("alias", "__aliases__", [new Atom(token.text)], token);
}

function parseClosed(p: Parser): Node {
  switch (p.token.kind) {
    case T.Alias:
      return parseAlias(p);
    case T.Atom: {
      const token = p.take();
      const node = parseAtom(p, token);
      const isConstant = token.text === "nil" || token.text === "true" || token.text === "false";
      if (isConstant && !token.quoted) node.flags |= Flag.AtomFormat;
      return node;
    }
    case T.Constant:
      return parseAtom(p, p.take());
    case T.Integer:
    case T.Float:
      return parseNumber(p);
    case T.String:
      return parseString(p, p.take());
    case T.Charlist:
      return parseCharlist(p, p.take());
    case T.Sigil:
      return parseSigil(p, p.take());
    case T.OpenBracket:
      return parseList(p);
    case T.OpenCurly:
      return parseTuple(p);
    case T.OpenMap:
      return parseMap(p);
    case T.Percent:
      return parseStruct(p);
    case T.OpenBits:
      return parseBitstring(p);
    case T.OpenParen:
      return parseParens(p, false) as Node;
    case T.Fn:
      return parseFn(p);
    default:
      return p.unexpected("an expression");
  }
}

export function parsePrimary(p: Parser, setting: Setting): Node {
  const { kind, text, start } = p.token;
  if (IS_NAME[kind]) return parseNamed(p, text, p.take(), start, setting);
  const node = parseClosed(p);
  p.shape = Shape.Closed;
  return node;
}
