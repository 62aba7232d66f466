import type { BinaryOperator } from "../quoted/operators";

export const enum T {
  EndOfInput,
  Newline,
  Semicolon,
  Comma,
  Dot,
  /** The dot of `f.(x)`. */
  DotCall,
  CloseParen,
  CloseBracket,
  CloseCurly,
  CloseBits,
  Do,
  End,
  /** `else`, `rescue`, `catch` and `after`. */
  Section,
  Arrow,
  FatArrow,
  /** An operator that can only stand between two operands. */
  Infix,
  NotIn,
  Sign,
  Range,
  Step,
  /** `!`, `^`, `not` and `~~~`. */
  Prefix,
  At,
  Capture,
  /** The `&` of `&1`. */
  CaptureIndex,
  Ellipsis,
  OpenParen,
  OpenBracket,
  OpenCurly,
  OpenBits,
  OpenMap,
  Percent,
  Fn,
  Name,
  /** A name directly before `(`. */
  NameParen,
  /** A name directly before `[`. */
  NameBracket,
  /** A name before `do`. */
  NameDo,
  /** A name before a sign that hugs its operand: `f -1`. */
  NameSign,
  Alias,
  Atom,
  /** `true`, `false` and `nil`. */
  Constant,
  Integer,
  Float,
  String,
  Charlist,
  Sigil,
  /** `name:` in a keyword list. */
  Key,
}

const MOST_KINDS = 64;

export interface Interpolation {
  /** The offset of `#{`. */
  readonly start: number;
  /** The offset after `}`. */
  readonly end: number;
  readonly line: number;
  readonly closingLine: number;
  readonly tokens: readonly Token[];
}

/** What stands between quotes or a sigil's delimiters. */
export interface QuotedText {
  /** Texts are as written, less a heredoc's indentation and the `\` of an escaped delimiter. */
  readonly parts: readonly (string | Interpolation)[];
  readonly delimiter: string;
  /** A heredoc's indentation, or -1. */
  readonly indentation: number;
  /** The letters after a sigil's closing delimiter. */
  modifiers: string;
}

export interface Token {
  kind: T;
  readonly start: number;
  readonly end: number;
  readonly line: number;
  readonly text: string;
  /** For a separator, the newlines in or after it. For an infix operator, those before it. */
  newlines: number;
  operator: BinaryOperator | null;
  quoted: QuotedText | null;
}

/** V8 makes an object from a literal more quickly than from a class, before it optimizes and after. */
export function makeToken(kind: T, start: number, end: number, line: number, text: string): Token {
  return { kind, start, end, line, text, newlines: 0, operator: null, quoted: null };
}

/** A set of kinds, as a table to look a kind up in. */
export function kindSet(...kinds: T[]): readonly boolean[] {
  return Array.from({ length: MOST_KINDS }, (_, kind) => kinds.includes(kind));
}

const NAMES = [T.Name, T.NameParen, T.NameBracket, T.NameDo, T.NameSign];
const OPENERS = [T.OpenParen, T.OpenBracket, T.OpenCurly, T.OpenBits, T.OpenMap, T.Percent, T.Fn];
const LITERALS = [T.Alias, T.Atom, T.Constant, T.Integer, T.Float, T.String, T.Charlist, T.Sigil];
const PRIMARIES = [...NAMES, ...OPENERS, ...LITERALS, T.Key];
const PREFIXES = [T.Prefix, T.At, T.Capture, T.CaptureIndex, T.Ellipsis];
/** These start an expression, but after a name they are infix: `a - 1`. */
const PREFIXES_OR_INFIXES = [T.Sign, T.Range, T.Step];

export const IS_NAME = kindSet(...NAMES);
/** The kinds that count the newlines in them or after them. */
export const IS_SEPARATOR = kindSet(T.Newline, T.Semicolon, T.Comma);
/** An operator that can only stand before its operand. */
export const IS_PREFIX = kindSet(...PREFIXES);
/** It starts an operand that has no prefix operator. */
export const STARTS_PRIMARY = kindSet(...PRIMARIES);
const STARTS_ARGUMENT = kindSet(...PRIMARIES, ...PREFIXES);
const STARTS_EXPRESSION = kindSet(...PRIMARIES, ...PREFIXES, ...PREFIXES_OR_INFIXES);

export const isKey = (token: Token): boolean => token.kind === T.Key;
export const startsExpression = (token: Token): boolean => STARTS_EXPRESSION[token.kind];
/** Whether `token`, after a name and a space, starts that name's first argument. */
export const startsArgument = (token: Token): boolean => STARTS_ARGUMENT[token.kind];
