/** The tokenizer's place in the source, and the tokens and comments that it has found. */
import type { SourceComment } from "../quoted/comment";
import type { SourceText } from "../quoted/positions/source-text";
import { Char, isBlank, isSpace } from "./characters";
import { describeCharacter, syntaxError } from "./error";
import { IS_SEPARATOR, T, type Token, makeToken } from "./token";
import type { UnreadCode } from "./unread-code";

const NOTHING = makeToken(T.EndOfInput, 0, 0, 1, "");

/** One array serves all but huge texts, as no scan starts while another is under way. */
const sharedCodes = new Uint16Array(1 << 18);
const sharedBytes = Buffer.from(sharedCodes.buffer);
const IS_BIG_ENDIAN = new Uint8Array(Uint16Array.of(1).buffer)[0] === 0;

/** The code units of `text` from `start` on, each at its own offset, and then a zero. */
function codesOf(text: string, start: number): Uint16Array {
  const codes = text.length < sharedCodes.length ? sharedCodes : new Uint16Array(text.length + 1);
  const bytes = codes === sharedCodes ? sharedBytes : Buffer.from(codes.buffer);
  bytes.write(text.slice(start), start * 2, "utf16le");
  if (IS_BIG_ENDIAN) bytes.subarray(start * 2, text.length * 2).swap16();
  codes[text.length] = 0;
  return codes;
}

/** The features of an Elixir style that change how text is read. */
export interface SyntaxStyle {
  readonly signBeforeBracketIsPrefix: boolean;
  readonly scriptsMixAtUnderscore: boolean;
}

const NEWEST_SYNTAX: SyntaxStyle = {
  signBeforeBracketIsPrefix: true,
  scriptsMixAtUnderscore: true,
};

export class Scanner {
  readonly text: string;
  readonly size: number;
  /** A string has many forms inside V8, and reading from an array is much quicker. */
  readonly codes: Uint16Array;
  readonly comments: SourceComment[] = [];
  at: number;
  line: number;
  /** Each interpolation gets its own `tokens` and `open`. */
  tokens: Token[] = [];
  /** The brackets, `do`s and `fn`s that wait for their closers. */
  open: Token[] = [];
  /** The latest token; `EndOfInput` before the first. */
  last = NOTHING;
  interpolationDepth = 0;
  unread: UnreadCode | undefined = undefined;

  constructor(
    readonly source: SourceText,
    readonly hasHoles = false,
    readonly style: SyntaxStyle = NEWEST_SYNTAX,
    { offset, line } = { offset: 0, line: 1 },
  ) {
    this.text = source.text;
    this.size = source.text.length;
    this.codes = codesOf(source.text, offset);
    this.at = offset;
    this.line = line;
  }

  /** The code at `offset`, or -1 past the end. */
  code(offset: number): number {
    return offset < this.size ? this.codes[offset] : -1;
  }

  /** Adds the token that runs from the current place to `end`, and moves past it. */
  emit(kind: T, end: number, text: string): Token {
    const { tokens } = this;
    const token = makeToken(kind, this.at, end, this.line, text);
    tokens[tokens.length] = token;
    this.at = end;
    return (this.last = token);
  }

  add(token: Token): Token {
    const { tokens } = this;
    tokens[tokens.length] = token;
    this.at = token.end;
    return (this.last = token);
  }

  takeBack(): Token {
    const taken = this.tokens.pop() as Token;
    this.last = this.tokens.length > 0 ? this.tokens[this.tokens.length - 1] : NOTHING;
    return taken;
  }

  /** Starts an empty list of tokens. */
  restart(): void {
    this.tokens = [];
    this.open = [];
    this.last = NOTHING;
  }

  /** How many newlines separate the current place from the code before it. */
  newlinesBefore(): number {
    return IS_SEPARATOR[this.last.kind] ? this.last.newlines : 0;
  }

  /** The next token continues the line before it, so the newline between them ends nothing. */
  continueLine(): void {
    if (this.last.kind === T.Newline) this.takeBack();
  }

  /** The length of the line end at `offset`, or 0. */
  lineEndAt(offset: number): number {
    const code = this.code(offset);
    if (code === Char.Newline) return 1;
    return code === Char.Return && this.code(offset + 1) === Char.Newline ? 2 : 0;
  }

  /** Whether a `:` and a space at `offset` make what comes before a keyword key. */
  isKeyColon(offset: number): boolean {
    return this.code(offset) === Char.Colon && isSpace(this.code(offset + 1));
  }

  /** The offset after the blanks and backslashed line ends at `offset`. */
  afterBlanks(offset: number): number {
    for (;;) {
      const code = this.code(offset);
      const lineEnd = code === Char.Backslash ? this.lineEndAt(offset + 1) : 0;
      if (isBlank(code)) offset++;
      else if (lineEnd > 0 && offset + 1 + lineEnd < this.size) offset += 1 + lineEnd;
      else return offset;
    }
  }

  skipBlanks(): void {
    for (const end = this.afterBlanks(this.at); this.at < end; this.at++) {
      if (this.codes[this.at] === Char.Newline) this.line++;
    }
  }

  /** Whether an arity follows, which makes an operator a name, as in `&+/2`. */
  isBeforeSlash(offset: number): boolean {
    return this.code(this.afterBlanks(offset)) === Char.Slash;
  }

  fail(offset: number, message: string, related?: { offset: number; message: string }): never {
    throw syntaxError(this.source, offset, message, related);
  }

  failOnCharacter(offset: number, where = ""): never {
    const character = describeCharacter(this.text.codePointAt(offset) as number);
    this.fail(offset, `unexpected ${character}${where}`);
  }
}
