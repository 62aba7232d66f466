/** The tokenizer's place in the source, and the tokens and comments that it has found. */
import type { SourceComment } from "../quoted/comment";
import type { SourceText } from "../quoted/positions/source-text";
import { Char, isBlank, isSpace } from "./characters";
import { describeCharacter, syntaxError } from "./error";
import { IS_SEPARATOR, T, Token } from "./token";
import type { UnreadBodies } from "./unread-bodies";

const NOTHING = new Token(T.EndOfInput, 0, 0, 1, "");

export class Scanner {
  readonly text: string;
  readonly comments: SourceComment[] = [];
  at = 0;
  line = 1;
  /** Each interpolation gets its own `tokens` and `open`. */
  tokens: Token[] = [];
  /** The brackets, `do`s and `fn`s that wait for their closers. */
  open: Token[] = [];
  /** The latest token; `EndOfInput` before the first. */
  last = NOTHING;
  interpolationDepth = 0;
  unread: UnreadBodies | undefined = undefined;

  constructor(
    readonly source: SourceText,
    readonly hasHoles = false,
    /** Whether `a -(b)` and `a -[b]` call `a`, as `a -b` does. */
    readonly signBeforeBracketIsPrefix = true,
  ) {
    this.text = source.text;
  }

  /** The code at `offset`, or -1 past the end, where `charCodeAt` would deoptimize its caller. */
  code(offset: number): number {
    return offset < this.text.length ? this.text.charCodeAt(offset) : -1;
  }

  /** Adds the token that runs from the current place to `end`, and moves past it. */
  emit(kind: T, end: number, text: string): Token {
    return this.add(new Token(kind, this.at, end, this.line, text));
  }

  add(token: Token): Token {
    this.tokens.push(token);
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
      else if (lineEnd > 0 && offset + 1 + lineEnd < this.text.length) offset += 1 + lineEnd;
      else return offset;
    }
  }

  skipBlanks(): void {
    for (const end = this.afterBlanks(this.at); this.at < end; this.at++) {
      if (this.text.charCodeAt(this.at) === Char.Newline) this.line++;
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
