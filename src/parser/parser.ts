/** The parser's place in the tokens, and the making of nodes. The grammar is in the files beside this one. */
import { Flag, type Kind, type Mark, type Node, type Quoted } from "../quoted/node";
import { QuotedNode, coverLines } from "../quoted/node";
import type { SourceText } from "../quoted/positions/source-text";
import { syntaxError } from "../tokenizer/error";
import { T, type Token, startsExpression } from "../tokenizer/token";

/** What the latest expression looks like from outside, which decides where it may stand. */
export const enum Shape {
  /** Complete in itself, so `[key]` may follow: `f(x)`, `[1]`, `Mod`. */
  Closed,
  /** A name, or `a.b`. */
  Bare,
  /** One of the above behind prefix operators. */
  Prefixed,
  /** Any other operator, or a call with one argument and no parentheses. */
  Open,
  /** Has a `do` block outside all brackets. */
  Block,
  /** Ends in a call without parentheses that has taken every comma: `f a, b`. */
  Greedy,
  /** The same behind a prefix operator, as in `@a f b, c`, which only a map's entries accept. */
  PrefixedGreedy,
}

/** Whether an expression has no infix operator, no block and no arguments outside brackets. */
export const isSimple = (shape: Shape): boolean =>
  shape === Shape.Closed || shape === Shape.Bare || shape === Shape.Prefixed;

export const isGreedy = (shape: Shape): boolean =>
  shape === Shape.Greedy || shape === Shape.PrefixedGreedy;

/** The shape of an operation whose right operand has `shape`. */
export const underOperator = (shape: Shape): Shape => (isSimple(shape) ? Shape.Open : shape);

/** What surrounds the expression being read. */
export const enum Setting {
  Free,
  /** Among arguments without parentheses, where a `do` belongs to the outermost call. */
  Argument,
  /** Between `%` and `{`. */
  StructName,
}

export class Parser {
  token: Token;
  shape = Shape.Closed;
  /** The `(` after the latest name that is called without parentheses, as in `f (x)`. */
  spacedParen: Token | null = null;
  private index = 0;

  constructor(
    readonly source: SourceText,
    private readonly tokens: readonly Token[],
    public depth: number,
  ) {
    this.token = tokens[0];
  }

  at(kind: T): boolean {
    return this.token.kind === kind;
  }

  /** Moves on, and returns the token that was current. */
  take(): Token {
    const taken = this.token;
    this.token = this.tokens[++this.index];
    return taken;
  }

  /** Moves past a newline if there is one, and returns how many lines it ended. */
  skipNewlines(): number {
    return this.token.kind === T.Newline ? this.take().newlines : 0;
  }

  expect(kind: T, wanted: string): Token {
    if (this.token.kind !== kind) this.unexpected(wanted);
    return this.take();
  }

  /** A node with no position of its own. */
  unplaced(kind: Kind, form: Quoted, args: Quoted | null, start: number, end: number): Node {
    return this.make(kind, form, args, 0, -1, start, end);
  }

  /** A node that Elixir places at `token`. */
  node(
    kind: Kind,
    form: Quoted,
    args: Quoted | null,
    token: Token,
    start: number,
    end: number,
  ): Node {
    return this.make(kind, form, args, token.line, token.start, start, end);
  }

  make(
    kind: Kind,
    form: Quoted,
    args: Quoted | null,
    line: number,
    anchor: number,
    start: number,
    end: number,
  ): Node {
    const node = new QuotedNode(kind, form, args, this.source, line);
    node.anchor = anchor;
    node.start = start;
    node.end = end;
    if (typeof form !== "string") coverLines(node, form);
    coverLines(node, args);
    return node as Node;
  }

  /** A node that is exactly `token`, and has no node inside it. */
  leaf(kind: Kind, form: string, args: readonly Quoted[] | null, token: Token): Node {
    const node = new QuotedNode(kind, form, args, this.source, token.line);
    node.anchor = node.start = token.start;
    node.end = token.end;
    return node as QuotedNode as Node;
  }

  /** A wrapped literal that is exactly `token`. */
  literal(kind: Kind, value: Quoted, token: Token): Node {
    return this.leaf(kind, "__block__", [value], token);
  }

  fail(offset: number, message: string): never {
    throw syntaxError(this.source, offset, message);
  }

  /** For a call without parentheses that stands among commas that are not its own. */
  failOnGreedy(call: Node): never {
    if (startsExpression(this.token)) this.unexpected("`,` or an operator");
    this.fail(call.anchor, "this call needs parentheses, to show which commas are its own");
  }

  unexpected(wanted: string): never {
    const { kind, start, end } = this.token;
    if (kind === T.EndOfInput) {
      this.fail(this.tokens[this.index - 1].start, `expected ${wanted} after this`);
    }
    const written = this.source.text.slice(start, Math.min(end, start + 30)).split(/[\r\n]/)[0];
    const found = kind === T.Newline ? "the end of the line" : `\`${written}\``;
    this.fail(start, `expected ${wanted}, but found ${found}`);
  }
}

/** Records the closing bracket of `node`, and the newlines after its opening one. */
export function closed(node: Node, newlines: number, closingLine: number): Node {
  node.flags |= Flag.Closing;
  node.closingLine = closingLine;
  node.newlines = newlines;
  return node;
}

export function mark(node: Node, key: Mark["key"], offset: number, detail: number): void {
  node.marks = { key, offset, detail, next: node.marks };
}
