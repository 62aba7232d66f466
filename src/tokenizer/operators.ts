/** Operators, and the places where one is only a name: `:+`, `+: 1`, `Kernel.+` and `&+/2`. */
import { BINARY_OPERATORS, type BinaryOperator } from "../quoted/operators";
import { Char, isDigit, isQuote, isSpace, isWordStart } from "./characters";
import { scanCloser, scanOpener } from "./brackets";
import { scanComment } from "./comments";
import { quotedName, scanQuoted, scanQuotedAtom } from "./strings";
import { nameKind, scanPlainAtom } from "./words";
import type { Scanner } from "./scanner";
import { IS_PREFIX, T, type Token, makeToken } from "./token";

interface Spelling {
  readonly text: string;
  /** The codes of its later characters, or 0. */
  readonly second: number;
  readonly third: number;
  readonly kind: T;
  readonly operator: BinaryOperator | null;
  readonly asAtom: boolean;
  readonly afterDot: boolean;
}

const KINDS = new Map<string, T>([
  ["+", T.Sign],
  ["-", T.Sign],
  ["..", T.Range],
  ["//", T.Step],
  ["!", T.Prefix],
  ["^", T.Prefix],
  ["~~~", T.Prefix],
  ["@", T.At],
  ["&", T.Capture],
  ["...", T.Ellipsis],
  ["->", T.Arrow],
  ["=>", T.FatArrow],
  ["<<", T.OpenBits],
  [">>", T.CloseBits],
  [".", T.Dot],
]);
const NEVER_A_NAME = ["=>", "//", "<<", ">>"];
const FORM_ATOMS = ["<<>>", "%{}", "%", "{}", "..//"];

/** The symbols that start with each character, longest first. */
const SPELLINGS: Spelling[][] = Array.from({ length: Char.LastAscii + 1 }, () => []);
for (const text of [...new Set([...BINARY_OPERATORS.keys(), ...KINDS.keys()])].sort().reverse()) {
  if (isWordStart(text.charCodeAt(0))) continue;
  SPELLINGS[text.charCodeAt(0)].push({
    text,
    second: text.charCodeAt(1) || 0,
    third: text.charCodeAt(2) || 0,
    kind: KINDS.get(text) ?? T.Infix,
    operator: BINARY_OPERATORS.get(text) ?? null,
    asAtom: !NEVER_A_NAME.includes(text) && text !== "::",
    afterDot: !NEVER_A_NAME.includes(text) && text !== "->" && text[0] !== ".",
  });
}

function spellingAt(s: Scanner, at: number, use?: "asAtom" | "afterDot"): Spelling | null {
  const first = s.code(at);
  if (first < 0 || first > Char.LastAscii) return null;
  const candidates = SPELLINGS[first];
  for (let index = 0; index < candidates.length; index++) {
    const { second, third } = candidates[index];
    if (second !== 0 && second !== s.code(at + 1)) continue;
    if (third !== 0 && third !== s.code(at + 2)) continue;
    if (use === undefined || candidates[index][use]) return candidates[index];
  }
  return null;
}

/** Adds an operator that may start a line and still continue the expression above it. */
export function emitInfix(s: Scanner, token: Token, operator: BinaryOperator | null): void {
  token.newlines = s.newlinesBefore();
  token.operator = operator;
  s.continueLine();
  s.add(token);
}

/** Reads `form:` as a key if it is one, for the special forms that are no operators. */
export function scanFormKey(s: Scanner, form: string): boolean {
  const end = s.at + form.length;
  if (!s.isKeyColon(end) || !s.text.startsWith(form, s.at)) return false;
  s.emit(T.Key, end + 1, form);
  return true;
}

/** In older releases of Elixir, a sign before one of these is always an infix operator. */
const ONCE_AFTER_INFIX_SIGN = "([<{%+-:";

/** In `f -1` the sign starts an argument; in `f - 1` and `f-1` it subtracts. */
function hugsOperand(s: Scanner): boolean {
  const next = s.code(s.at + 1);
  if (s.last.kind !== T.Name || s.last.end === s.at || next < 0 || isSpace(next)) return false;
  if (s.code(s.last.end) === Char.Backslash) return false;
  if (!s.style.signBeforeBracketIsPrefix && ONCE_AFTER_INFIX_SIGN.includes(s.text[s.at + 1]))
    return false;
  return next !== Char.Slash && next !== Char.Greater && next !== Char.Backslash;
}

function captureKind(s: Scanner, end: number): T {
  if (isDigit(s.code(end))) return T.CaptureIndex;
  const isName = s.isBeforeSlash(end) && !s.isBeforeSlash(s.afterBlanks(end) + 1);
  return isName ? T.Name : T.Capture;
}

function scanSteppedRangeName(s: Scanner): void {
  if (scanFormKey(s, "..//")) return;
  if (!s.isBeforeSlash(s.at + 4)) s.fail(s.at, "`..//` needs a first and a last value");
  s.emit(T.Name, s.at + 4, "..//");
}

function scanOpenBits(s: Scanner): void {
  if (!scanFormKey(s, "<<>>")) scanOpener(s, T.OpenBits, "<<");
}

export function scanOperator(s: Scanner): void {
  const { text, kind, operator } = spellingAt(s, s.at) ?? s.failOnCharacter(s.at);
  const end = s.at + text.length;
  const canBeName = kind !== T.FatArrow && kind !== T.Step;

  if (kind === T.OpenBits) return scanOpenBits(s);
  if (kind === T.CloseBits) return scanCloser(s, kind, text);
  if (kind === T.Range && s.text.startsWith("//", end)) return scanSteppedRangeName(s);
  if (text === "<<<" && s.text.startsWith("<<<<<<<", s.at) && s.source.pointAt(s.at).column === 1) {
    s.fail(s.at, "this is a merge conflict marker; resolve the conflict first");
  }

  if (canBeName && s.isKeyColon(end)) {
    s.emit(T.Key, end + 1, text);
  } else if (kind === T.Dot) {
    scanDot(s);
  } else if (kind === T.Capture) {
    s.emit(captureKind(s, end), end, text);
  } else if (canBeName && s.isBeforeSlash(end)) {
    s.emit(T.Name, end, text);
  } else if (kind === T.Sign) {
    if (hugsOperand(s)) s.last.kind = T.NameSign;
    s.emit(kind, end, text).operator = operator;
  } else if (IS_PREFIX[kind]) {
    s.emit(kind, end, text);
  } else {
    emitInfix(s, makeToken(kind, s.at, end, s.line, text), operator);
  }
}

export function scanColon(s: Scanner): void {
  const next = s.code(s.at + 1);
  if (isWordStart(next) || next > Char.LastAscii) return scanPlainAtom(s);
  if (isQuote(next)) return scanQuotedAtom(s);
  if (next === Char.Colon && s.code(s.at + 2) !== Char.Colon) return scanOperator(s);
  const name =
    next === Char.Colon
      ? "::"
      : (FORM_ATOMS.find((form) => s.text.startsWith(form, s.at + 1)) ??
        spellingAt(s, s.at + 1, "asAtom")?.text ??
        s.failOnCharacter(s.at));
  s.emit(T.Atom, s.at + 1 + name.length, name);
}

/** A dot may have newlines and comments between it and what it names. */
function skipGapAfterDot(s: Scanner): void {
  for (;;) {
    s.skipBlanks();
    if (s.code(s.at) === Char.Hash) scanComment(s);
    const lineEnd = s.lineEndAt(s.at);
    if (lineEnd === 0) return;
    s.at += lineEnd;
    s.line++;
  }
}

export function scanDot(s: Scanner): void {
  const dot = makeToken(T.Dot, s.at, ++s.at, s.line, ".");
  if (!isWordStart(s.code(s.at))) skipGapAfterDot(s);
  const { at: start, line } = s;
  const next = s.code(start);
  if (next === Char.OpenParen) dot.kind = T.DotCall;
  s.continueLine();
  s.add(dot);
  s.at = start;

  if (isQuote(next)) {
    const quoted = scanQuoted(s, start, s.text[start], s.text[start], true);
    if (quoted.parts.some((part) => typeof part !== "string")) {
      s.fail(start, "a function's name cannot have an interpolation");
    }
    s.add(makeToken(nameKind(s, s.at), start, s.at, line, quotedName(s, start, quoted))).quoted =
      quoted;
    return;
  }
  const operator = isWordStart(next) ? null : spellingAt(s, start, "afterDot");
  if (operator) {
    const end = start + operator.text.length;
    s.emit(nameKind(s, end), end, operator.text);
  }
}
