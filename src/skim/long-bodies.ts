/** Finds the very long bodies of a file, and where to cut them, without keeping its tokens. */
import { isIdleNewline } from "../parser/same-tokens";
import { SourceText } from "../quoted/positions/source-text";
import type { ElixirStyle } from "../styles/elixir";
import { Scanner } from "../tokenizer/scanner";
import { T, type Token, startsExpression } from "../tokenizer/token";
import { scanUpTo } from "../tokenizer/tokenizer";

export interface Span {
  readonly start: number;
  readonly end: number;
}

/** All that follows a `do` or another section's word, or else the whole file. */
export interface LongBody extends Span {
  /** The number of brackets and blocks around it. */
  readonly depth: number;
  readonly hasComments: boolean;
  /** The statements that each end one batch and start the next. */
  readonly seams: readonly Span[];
}

/** A batch may be this many times its usual size. Past that, the bodies inside it are cut instead. */
const MOST_OVERSIZE = 8;

/** A body whose end is still to come. */
class OpenBody {
  readonly seams: Span[] = [];
  /** The long bodies inside it. */
  readonly inner: LongBody[] = [];
  /** Where its latest statement starts, and the number of comments before that. */
  statementStart: number;
  commentsBeforeStatement: number;
  canBeCut = true;

  constructor(
    readonly start: number,
    readonly depth: number,
    readonly commentsBefore: number,
  ) {
    this.statementStart = start;
    this.commentsBeforeStatement = commentsBefore;
  }

  get batchStart(): number {
    return this.seams.at(-1)?.end ?? this.start;
  }
}

class BodyFinder {
  private readonly outer: OpenBody[] = [];
  private body = new OpenBody(0, 0, 0);

  constructor(
    private readonly s: Scanner,
    private readonly batchSize: number,
  ) {}

  /** Takes note of the token just read, which is the last of `s.tokens`. */
  see({ kind, start, end }: Token): void {
    const { s, body } = this;
    const { open, tokens } = s;
    const isOwn = open.length - (open.at(-1) === s.last ? 1 : 0) === body.depth;
    const newline = tokens.length - 2;
    if (
      isOwn &&
      tokens[newline]?.kind === T.Newline &&
      startsExpression(s.last) &&
      !isIdleNewline(tokens, newline)
    ) {
      this.endStatement(tokens[newline].end, start);
    }
    if (isOwn && kind === T.Arrow) body.canBeCut = false;
    const isSection = isOwn && kind === T.Section && body.depth > 0;
    if (isSection || (kind === T.End && open.length < body.depth)) {
      this.body = this.outer.pop() as OpenBody;
      this.body.inner.push(...this.close(body, start));
    }
    if (isSection || kind === T.Do) {
      const { body: parent } = this;
      this.outer.push(parent);
      this.body = new OpenBody(end, open.length, s.comments.length);
      // A comment in the head of a block can move into its body.
      if (kind === T.Do) this.body.canBeCut = s.comments.length === parent.commentsBeforeStatement;
    }
  }

  finish(): LongBody[] {
    return this.outer.length > 0 ? [] : this.close(this.body, this.s.text.length);
  }

  private endStatement(end: number, nextStart: number): void {
    const { body } = this;
    const size = end - body.batchStart;
    if (size > this.batchSize * MOST_OVERSIZE) body.canBeCut = false;
    // A seam starts on a line of its own, which the body's first statement need not.
    if (size > this.batchSize && body.statementStart > body.start)
      body.seams.push({ start: body.statementStart, end });
    body.statementStart = nextStart;
    body.commentsBeforeStatement = this.s.comments.length;
  }

  private close(body: OpenBody, end: number): LongBody[] {
    const { start, depth, seams } = body;
    // A comment on the line of the `do` or of the `end` is not placed as the body's own are.
    const text = this.s.text.slice(start, end);
    const hasOwnLines =
      depth === 0 || (/^[ \t]*\n/.test(text) && text.slice(text.trimEnd().length).includes("\n"));
    const isCut =
      hasOwnLines &&
      body.canBeCut &&
      seams.length > 0 &&
      end - body.batchStart <= this.batchSize * MOST_OVERSIZE;
    return isCut
      ? [{ start, end, depth, seams, hasComments: this.s.comments.length > body.commentsBefore }]
      : body.inner;
  }
}

/** The outermost bodies that can be cut into batches of about `batchSize`. Throws `ElixirSyntaxError`. */
export function findLongBodies(text: string, style: ElixirStyle, batchSize: number): LongBody[] {
  const s = new Scanner(new SourceText(text), false, style);
  const finder = new BodyFinder(s, batchSize);
  while (s.at < text.length) {
    const { last } = s;
    scanUpTo(s, s.at + 1);
    if (s.last !== last) finder.see(s.last);
    // The tokenizer and the finder look back only a few tokens.
    if (s.tokens.length > 1000) s.tokens = s.tokens.slice(-10);
  }
  return finder.finish();
}
