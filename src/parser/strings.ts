/** Strings, charlists, atoms and sigils, with the code inside their interpolations. */
import { Flag, type Node, type Quoted } from "../quoted/node";
import { Atom } from "../quoted/values";
import { parseProgram } from "./blocks";
import { Parser, closed, mark } from "./parser";
import type { Interpolation, QuotedText, Token } from "../tokenizer/token";

const TO_STRING = [new Atom("Elixir.Kernel"), new Atom("to_string")];
const TO_CHARLIST = [new Atom("Elixir.List"), new Atom("to_charlist")];
const TO_ATOM = [new Atom("erlang"), new Atom("binary_to_atom")];
const UTF8 = new Atom("utf8");

/** `#{code}` is `Kernel.to_string(code)`. */
function conversion(p: Parser, { start, end, line, closingLine, tokens }: Interpolation): Node {
  const code = parseProgram(new Parser(p.source, tokens, p.depth));
  const dot = p.make("dot", ".", TO_STRING, line, start, start, end);
  const call = p.make("remoteCall", dot, [code], line, start, start, end);
  call.flags |= Flag.FromInterpolation;
  return closed(call, 0, closingLine);
}

function segment(p: Parser, part: Interpolation): Node {
  const { start, end, line } = part;
  const type = p.make("variable", "binary", null, line, start, start, end);
  return p.make("binary", "::", [conversion(p, part), type], line, start, start, end);
}

function content(p: Parser, token: Token, { parts }: QuotedText): Node {
  const segments = parts.map((part) => (typeof part === "string" ? part : segment(p, part)));
  return p.node("interpolatedString", "<<>>", segments, token, token.start, token.end);
}

function plainText({ parts }: QuotedText): string | null {
  return parts.length === 1 && typeof parts[0] === "string" ? parts[0] : null;
}

function delimited(node: Node, { delimiter, indentation }: QuotedText): Node {
  node.spelling = delimiter;
  if (indentation >= 0) mark(node, "indentation", 0, indentation);
  return node;
}

function charCodes(text: string): number[] {
  return Array.from(text, (character) => character.codePointAt(0) as number);
}

export function parseString(p: Parser, token: Token): Node {
  const quoted = token.quoted as QuotedText;
  const text = plainText(quoted);
  return delimited(
    text === null ? content(p, token, quoted) : p.literal("string", text, token),
    quoted,
  );
}

export function parseCharlist(p: Parser, token: Token): Node {
  const { start, end } = token;
  const quoted = token.quoted as QuotedText;
  const text = plainText(quoted);
  if (text !== null) return delimited(p.literal("charlist", charCodes(text), token), quoted);
  const parts: Quoted[] = quoted.parts.map((part) =>
    typeof part === "string" ? part : conversion(p, part),
  );
  const dot = p.node("dot", ".", TO_CHARLIST, token, start, end);
  return delimited(p.node("interpolatedCharlist", dot, [parts], token, start, end), quoted);
}

/** An atom or a keyword key, quoted or not. */
export function parseAtom(p: Parser, token: Token): Node {
  const { quoted, start, end } = token;
  if (!quoted) return p.literal("atom", new Atom(token.text), token);
  if (plainText(quoted) !== null)
    return delimited(p.literal("atom", new Atom(token.text), token), quoted);
  const dot = p.node("dot", ".", TO_ATOM, token, start, end);
  const args = [content(p, token, quoted), UTF8];
  return delimited(p.node("interpolatedAtom", dot, args, token, start, end), quoted);
}

export function parseSigil(p: Parser, token: Token): Node {
  const quoted = token.quoted as QuotedText;
  const text = content(p, token, quoted);
  if (quoted.indentation >= 0) mark(text, "indentation", 0, quoted.indentation);
  const modifiers = charCodes(quoted.modifiers);
  const node = p.node("sigil", token.text, [text, modifiers], token, token.start, token.end);
  node.spelling = quoted.delimiter;
  return node;
}
