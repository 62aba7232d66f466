/**
 * Source to tokens. White space matters in Elixir, and it is settled here, so that the parser
 * needs one token of lookahead: `f(`, `f[`, `f -1` and `f do` each give a name of a different kind,
 * and a newline before an infix operator gives no token.
 */
import { Char, isDigit, isLower, isUpper, isWordStart } from "./characters";
import { checkAllClosed, scanCloser, scanOpener } from "./brackets";
import { scanComment } from "./comments";
import { scanCharacter, scanNumber } from "./numbers";
import { scanColon, scanDot, scanFormKey, scanOperator } from "./operators";
import { scanSigil, scanString } from "./strings";
import { scanHole, scanWord } from "./words";
import type { Scanner } from "./scanner";
import { IS_SEPARATOR, T, type Token, makeToken } from "./token";

const STARTS_WORD = Uint8Array.from({ length: Char.LastAscii + 1 }, (_, code) =>
  Number(isWordStart(code)),
);

/** `place` is where the newline is said to be: Elixir puts it at a comment that ends the line. */
function scanNewline(s: Scanner, place: number): void {
  const end = s.at + (s.codes[s.at] === Char.Newline ? 1 : s.lineEndAt(s.at));
  if (end === s.at) s.failOnCharacter(s.at);
  if (!IS_SEPARATOR[s.last.kind]) s.add(makeToken(T.Newline, place, end, s.line, "\n"));
  s.last.newlines++;
  s.at = end;
  s.line++;
}

function scanCommentLine(s: Scanner): void {
  const start = s.at;
  scanComment(s);
  if (s.last.kind === T.Newline) s.last.newlines = 0;
  if (s.at < s.size) scanNewline(s, start);
}

function scanBackslash(s: Scanner): void {
  const start = s.at;
  if (s.code(start + 1) === Char.Backslash) return scanOperator(s);
  s.skipBlanks();
  if (s.at === start) s.fail(start, "a `\\` can only join its line to a following one");
}

function scanPercent(s: Scanner): void {
  if (scanFormKey(s, "%{}") || scanFormKey(s, "%")) return;
  const next = s.code(s.at + 1);
  if (next === Char.OpenCurly) return scanOpener(s, T.OpenMap, "%{");
  if (next === Char.OpenParen || next === Char.OpenBracket) s.fail(s.at, "a map opens with `%{`");
  s.emit(T.Percent, s.at + 1, "%");
}

function scanPunctuation(s: Scanner, code: number): void {
  switch (code) {
    case Char.Return:
      return scanNewline(s, s.at);
    case Char.OpenParen:
      if (s.last.kind === T.Alias) {
        s.fail(s.at, `\`${s.last.text}\` cannot be called: a function's name starts in lower case`);
      }
      return scanOpener(s, T.OpenParen, "(");
    case Char.OpenBracket:
      return scanOpener(s, T.OpenBracket, "[");
    case Char.CloseBracket:
      return scanCloser(s, T.CloseBracket, "]");
    case Char.OpenCurly:
      if (scanFormKey(s, "{}")) return;
      if (s.last.kind === T.Percent) s.fail(s.at, "a map opens with `%{`, with no space between");
      return scanOpener(s, T.OpenCurly, "{");
    case Char.CloseCurly:
      return scanCloser(s, T.CloseCurly, "}");
    case Char.Dot:
      return isWordStart(s.code(s.at + 1)) ? scanDot(s) : scanOperator(s);
    case Char.Colon:
      return scanColon(s);
    case Char.DoubleQuote:
    case Char.SingleQuote:
      return scanString(s);
    case Char.Percent:
      return scanPercent(s);
    case Char.Hash:
      return scanCommentLine(s);
    case Char.Question:
      return scanCharacter(s);
    case Char.Backslash:
      return scanBackslash(s);
    case Char.Semicolon:
      if (s.last.kind === T.Semicolon) s.failOnCharacter(s.at);
      return void s.emit(T.Semicolon, s.at + 1, ";");
    case Char.Tilde:
      if (isLower(s.code(s.at + 1)) || isUpper(s.code(s.at + 1))) return scanSigil(s);
  }
  if (isDigit(code)) scanNumber(s);
  else if (code === Char.Dollar && s.hasHoles) scanHole(s);
  else scanOperator(s);
}

/** Reads the tokens and comments that start before `limit`, but not an interpolation's `}`. */
export function scanUpTo(s: Scanner, limit: number): void {
  const { codes } = s;
  for (let { at } = s; at < limit; at = s.at) {
    let code = codes[at];
    while (code === Char.Space || code === Char.Tab) code = codes[++at];
    s.at = at;
    if (at >= limit) break;
    // The commonest tokens come first, and the rarer ones are left to a function of their own.
    if (code > Char.LastAscii || STARTS_WORD[code] === 1) scanWord(s);
    else if (code === Char.Newline) scanNewline(s, at);
    else if (code === Char.Comma) s.emit(T.Comma, at + 1, ",");
    else if (code === Char.CloseParen) scanCloser(s, T.CloseParen, ")");
    else if (code === Char.CloseCurly && s.open.length === 0 && s.interpolationDepth > 0) break;
    else scanPunctuation(s, code);
  }
}

/** Reads up to the end of the source or, inside an interpolation, up to its `}`. */
export function scanTokens(s: Scanner): Token[] {
  scanUpTo(s, s.size);
  checkAllClosed(s);
  s.tokens.push(makeToken(T.EndOfInput, s.at, s.at, s.line, ""));
  return s.tokens;
}
