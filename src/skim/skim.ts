/**
 * The skim's place in the bytes of a file.
 *
 * Each `skim…` function takes the offset where its construct must start, and returns the offset
 * just after it, or `NO`. `indent` is the column that the construct's further lines start from.
 */
import type { FormatterOptions } from "../formatter/options";
import type { BinaryOperator } from "../quoted/operators";
import { Char, isOddLineEnd } from "../tokenizer/characters";
import { isBidiControl } from "../tokenizer/error";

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

/** What the formatter would ask about the expression just read. */
export const enum Form {
  Plain,
  /** An alias or an atom, after which a call needs parentheses. */
  Module,
  Attribute,
  /** From here on, nothing follows with a dot or a key. */
  Literal,
  Prefixed,
  Hangs,
  /** In brackets, which a last argument would lose. It hangs too. */
  Keywords,
  /** From here on, it would take in an operator after it. */
  Capture,
  LooseCall,
  AttributeValue,
}

/** Recursion is bounded well inside the parser's own limit, so the two agree on what is too deep. */
export const DEEPEST = 100;
const PADDING = 16;
/** One buffer serves all but huge files, as no skim starts while another is under way. */
const shared = Buffer.allocUnsafeSlow(1 << 19);

export class Skim {
  /** UTF-8, with zeros after the end, so that looking ahead needs no bounds check. */
  readonly bytes: Buffer;
  readonly size: number;
  /** Where the current line starts. It changes only when a construct takes several. */
  lineStart = 0;
  form = Form.Plain;
  /** The outermost operator of the expression just read. */
  operator: BinaryOperator | null = null;
  /** The latest byte that is not ASCII. Past one, bytes overstate a line's width. */
  lastWide = -1;
  lastComment = -1;
  depth = 0;
  /** In a clause's head, operands are indented further, in the bodies inside it too. */
  isInHead = false;
  /** The end of a line that may be too long, as it has no place to break. */
  unbreakableEnd = -1;
  /** How much the formatter has been given in vain. */
  wastedBytes = 0;
  /** Where each body that has been proved ends, by its start, so that none is read twice. */
  readonly provedBodies = new Map<number, { end: number; hasComments: boolean }>();

  constructor(
    text: string,
    readonly options: FormatterOptions,
    readonly limit: number,
  ) {
    const most = text.length * 3 + PADDING;
    const buffer = most <= shared.length ? shared : Buffer.allocUnsafe(most);
    this.size = buffer.write(text);
    this.bytes = buffer.subarray(0, this.size + PADDING).fill(0, this.size);
  }
}

export const canHang = (form: Form): boolean => form === Form.Hangs || form === Form.Keywords;

/** The offset after `expected`, if that is what stands at `at`. */
export function after({ bytes }: Skim, at: number, expected: string): number {
  if (at === NO) return NO;
  const { length } = expected;
  for (let index = 0; index < length; index++) {
    if (bytes[at + index] !== expected.charCodeAt(index)) return NO;
  }
  return at + length;
}

/** The first offset from `at` on that holds no space. */
export function afterSpaces(bytes: Buffer, at: number): number {
  while (bytes[at] === Char.Space) at++;
  return at;
}

/** Whether the current line may end at `at`. */
export function fits(k: Skim, at: number): boolean {
  return at - k.lineStart <= k.limit || at === k.unbreakableEnd;
}

/** From the end of a line that fits to the code on the next, which must be indented by `indent`. */
export function nextLine(k: Skim, at: number, indent: number): number {
  const { bytes } = k;
  if (at === NO || bytes[at] !== Char.Newline || !fits(k, at)) return NO;
  const code = afterSpaces(bytes, at + 1);
  if (code - at - 1 !== indent) return NO;
  k.lineStart = at + 1;
  return code;
}

/** Whether the character at `at` is one that Elixir may refuse in a string or a comment. */
export function isBanned(bytes: Buffer, at: number): boolean {
  const first = bytes[at];
  if (first < Char.Space) return first !== Char.Tab;
  if (first === 0xc2) return isOddLineEnd(bytes[at + 1]);
  if (first !== 0xe2) return false;
  const code = 0x2000 | ((bytes[at + 1] & 0x3f) << 6) | (bytes[at + 2] & 0x3f);
  return isOddLineEnd(code) || isBidiControl(code);
}

/** The end of the comment at `at`, if it is spaced as the formatter spaces it. */
export function skimComment(k: Skim, at: number): number {
  const { bytes } = k;
  k.lastComment = at;
  while (bytes[at] === Char.Hash) at++;
  const next = bytes[at];
  if (next !== Char.Space && next !== Char.Newline && next !== Char.Bang) return NO;
  for (let byte; (byte = bytes[at]) !== Char.Newline; at++) {
    if ((byte < Char.Space || byte > Char.LastAscii) && isBanned(bytes, at)) return NO;
  }
  return at;
}

/** From `at` over any comments, each on a line indented by `indent`, to the code below them. */
export function afterComments(k: Skim, at: number, indent: number): number {
  while (at !== NO && k.bytes[at] === Char.Hash) {
    const end = skimComment(k, at);
    k.lineStart = end;
    at = nextLine(k, end, indent);
  }
  return at;
}

/** Whether `width` more columns at `at`, on the line that starts at `lineStart`, surely overflow it. */
export function overflows(k: Skim, lineStart: number, at: number, width: number): boolean {
  return k.lastWide < lineStart && at - lineStart + width > k.limit;
}
