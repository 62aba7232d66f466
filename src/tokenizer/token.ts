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

  // These start an expression, but after a name they are infix: `a - 1`.
  Sign,
  Range,
  Step,

  // From here on, a token after a name starts that name's first argument.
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
  /** The offset after the closing delimiter. */
  readonly end: number;
}

export class Token {
  /** For a separator, the newlines in or after it. For an infix operator, those before it. */
  newlines = 0;
  operator: BinaryOperator | null = null;
  quoted: QuotedText | null = null;

  constructor(
    public kind: T,
    readonly start: number,
    readonly end: number,
    readonly line: number,
    readonly text: string,
  ) {}
}

export const isKey = (token: Token): boolean => token.kind === T.Key;
export const startsExpression = (token: Token): boolean => token.kind >= T.Sign;
export const startsArgument = (token: Token): boolean => token.kind >= T.Prefix;
