/**
 * What the skim carries from one construct to the next. It is called `k` everywhere.
 *
 * Each `skim…` function takes the offset where its construct must start, and returns the offset
 * just after it, or `NO`. `indent` is the column that the construct's further lines start from.
 */
import { DEFAULT_LINE_LENGTH, type FormatterOptions } from "../formatter/options";
import type { Judge } from "../quoted/equal";
import type { BinaryOperator } from "../quoted/operators";
import type { ElixirStyle } from "../styles/elixir";
import { styleOf } from "../styles/style";
import { Char } from "../tokenizer/characters";
import type { Body } from "./bodies";
import type { Mend } from "./mends";
import { type Rules, rulesOf } from "./options";

/** An offset that holds no byte of the file, so that whatever is tried there fails too. */
export const NO = 0x3fffffff;

/** How much room an expression has. */
export const enum Room {
  OneLine,
  /** It may go on below if it can hang, as a list or an `fn` does after `x = `. */
  Hanging,
  /** It starts a line or an argument list, and may break in any way. */
  Any,
}

/** What the formatter would ask about the expression just read. These are flags. */
export const enum Form {
  Plain = 0,
  /** An alias or an atom, after which a call needs parentheses. */
  Module = 1,
  /** A variable or a field, which a migration turns into a call after a pipe. */
  Bare = 2,
  Attribute = 4,
  /** It starts with a prefix operator. */
  Prefixed = 8,
  /** Its first line may stay beside what holds it, as a list's does after `x = `. */
  Hangs = 16,
  /** A keyword list in brackets, which a last argument would lose. */
  Keywords = 32,
  /** It would take in an operator after it, as a capture and a call without parentheses do. */
  OpenEnded = 64,
  Capture = 128,
  /** An operation in parentheses, which stay only where its operator needs them. */
  InParens = 256,
  /** It starts with `!` or `not`, which would take in an `in` after it. */
  Negated = 512,
  /** A prefix operator or a capture over a chain of pipes or alternatives, as in `!(a |> b)`. */
  OverChain = 1024,
}

/** The work allowed for each byte of the file. Reading a byte once costs 1. */
const WORK_PER_BYTE = 24;
const WORK_FOR_ANY_FILE = 20_000;
const PADDING = 16;

/** One buffer serves all but huge files. It is `null` while a skim is using it. */
let spareBuffer: Buffer | null = Buffer.allocUnsafeSlow(1 << 19);

export class Skim {
  /** UTF-8, with a last newline added if there is none, and then zeros, so that no loop needs a bounds check. */
  readonly bytes: Buffer;
  readonly size: number;
  readonly limit: number;
  readonly rules: Rules;
  readonly style: ElixirStyle;
  /**
   * The work that is left. Every loop over bytes pays from it, and so does each use of the
   * formatter. Once it is negative nothing more is proved, so no nesting can make the skim slow.
   */
  budget: number;
  /** Where the current line starts. It changes only when a construct takes several. */
  lineStart = 0;
  form: number = Form.Plain;
  /** The outermost operator of the expression just read. */
  operator: BinaryOperator | null = null;
  /** The latest byte that is not ASCII. Past one, bytes overstate a line's width. */
  lastWide = -1;
  lastComment = -1;
  /** How deeply the current expression is nested. */
  depth = 0;
  /** In a clause's head, operands are indented further, in the bodies inside it too. */
  isInHead = false;
  /** The end of a line that may be too long, as it has no place to break. */
  unbreakableEnd = -1;
  /** The places that seem not to be formatted: their number, and the offset of the furthest. */
  flaws = 0;
  lastFlaw = -1;
  /** The mends in the statements that are being read, and in the bodies around them so far. */
  readonly mends: Mend[] = [];
  /** What is known of each body, by its start, so that none is read twice. */
  readonly bodies = new Map<number, Body>();
  private readonly textSize: number;
  private readonly borrowed: Buffer | null = null;

  constructor(
    private readonly text: string,
    readonly options: FormatterOptions,
    /** Set if nobody asks which parts are formatted, but only whether all are. */
    readonly stopsAtFirstFlaw: boolean,
    /** Whether the content of a `~H` heredoc is formatted. False says nothing. */
    readonly isSettledTemplate?: (content: string) => boolean,
    /** What compares the templates of a mended statement. */
    readonly judge?: Judge,
  ) {
    this.limit = options.lineLength ?? DEFAULT_LINE_LENGTH;
    this.rules = rulesOf(options);
    this.style = styleOf(options).elixir;
    const mostBytes = text.length * 3 + 1 + PADDING;
    if (spareBuffer !== null && mostBytes <= spareBuffer.length) {
      this.borrowed = spareBuffer;
      spareBuffer = null;
    }
    const buffer = this.borrowed ?? Buffer.allocUnsafe(Buffer.byteLength(text) + 1 + PADDING);
    this.textSize = buffer.write(text);
    buffer[this.textSize] = Char.Newline;
    this.size = text.endsWith("\n") ? this.textSize : this.textSize + 1;
    this.bytes = buffer.subarray(0, this.size + PADDING).fill(0, this.size);
    this.budget = this.size * WORK_PER_BYTE + WORK_FOR_ANY_FILE;
  }

  /** The text between two offsets, without any newline that was added. */
  slice(start: number, end: number): string {
    const { text, textSize } = this;
    const isAscii = textSize === text.length;
    return isAscii
      ? text.slice(start, end)
      : this.bytes.toString("utf8", start, Math.min(end, textSize));
  }

  giveUp(): void {
    this.budget = -1;
  }

  /** Hands the buffer on to the next skim. */
  release(): void {
    spareBuffer = this.borrowed ?? spareBuffer;
  }
}

/** Flaws closer together than this leave too little between them to be worth looking for. */
const LEAST_BYTES_PER_FLAW = 300;
const FLAWS_FOR_ANY_FILE = 6;

/** Records that the code at `at` seems not to be formatted. It gives up on a file that is untidy all over. */
export function noteFlaw(k: Skim, at: number): void {
  k.lastFlaw = Math.max(k.lastFlaw, at);
  if (k.stopsAtFirstFlaw || ++k.flaws > FLAWS_FOR_ANY_FILE + at / LEAST_BYTES_PER_FLAW) k.giveUp();
}
