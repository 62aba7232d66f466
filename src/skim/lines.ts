/** Line ends, indentation and comments. */
import { Char, isOddLineEnd } from "../tokenizer/characters";
import { isBidiControl } from "../tokenizer/error";
import { NO, type Skim } from "./skim";

const NO_COLUMN = 1 << 28;

/** The offset after `expected`, if that is what stands at `at`. */
export function after({ bytes }: Skim, at: number, expected: string): number {
  if (at === NO) return NO;
  const { length } = expected;
  for (let index = 0; index < length; index++) {
    if (bytes[at + index] !== expected.charCodeAt(index)) return NO;
  }
  return at + length;
}

/** The number of spaces from `start` on. */
export function spacesAt(k: Skim, start: number): number {
  const { bytes } = k;
  let at = start;
  while (bytes[at] === Char.Space) at++;
  k.budget -= at - start;
  return at - start;
}

/** Whether the current line may end at `at`. */
export function fits(k: Skim, at: number): boolean {
  return at - k.lineStart <= k.limit || at === k.unbreakableEnd;
}

/** Whether `width` more columns at `at`, on the line that starts at `lineStart`, surely overflow it. */
export function overflows(k: Skim, lineStart: number, at: number, width: number): boolean {
  return k.lastWide < lineStart && at - lineStart + width > k.limit;
}

/** The column of `at` on the current line. If bytes do not show it, it is one that no line has. */
export function columnOf(k: Skim, at: number): number {
  return k.lastWide >= k.lineStart ? NO_COLUMN : at - k.lineStart;
}

/** From the end of a line that fits to the code on the next, which must be indented by `indent`. */
export function nextLine(k: Skim, at: number, indent: number): number {
  if (at === NO || k.bytes[at] !== Char.Newline || !fits(k, at)) return NO;
  if (spacesAt(k, at + 1) !== indent) return NO;
  k.lineStart = at + 1;
  return at + 1 + indent;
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

/** The end of the comment at `start`, if it is spaced as the formatter spaces it. */
export function skimComment(k: Skim, start: number): number {
  const { bytes } = k;
  k.lastComment = start;
  let at = start;
  while (bytes[at] === Char.Hash) at++;
  const next = bytes[at];
  for (let byte; (byte = bytes[at]) !== Char.Newline; at++) {
    if ((byte < Char.Space || byte > Char.LastAscii) && isBanned(bytes, at)) break;
  }
  k.budget -= at - start;
  const isSpaced = next === Char.Space || next === Char.Newline || next === Char.Bang;
  return isSpaced && bytes[at] === Char.Newline ? at : NO;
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

/** From the end of an item's line to the next item. A comment between them may have blank lines around it. */
export function nextItem(k: Skim, at: number, indent: number): number {
  const { bytes } = k;
  for (let isAfterComment = false; at !== NO; isAfterComment = true) {
    const isBeforeBlank =
      bytes[at] === Char.Newline && bytes[at + 1] === Char.Newline && fits(k, at);
    if (isBeforeBlank) k.lineStart = ++at;
    const start = nextLine(k, at, indent);
    if (start === NO || bytes[start] !== Char.Hash)
      return isBeforeBlank && !isAfterComment ? NO : start;
    k.lineStart = at = skimComment(k, start);
  }
  return NO;
}

/** From the end of the last item to the closing bracket, over any comments if `mayHaveComments`. */
export function closingLine(k: Skim, at: number, indent: number, mayHaveComments: boolean): number {
  while (mayHaveComments && at !== NO && k.bytes[at] === Char.Newline) {
    if (spacesAt(k, at + 1) !== indent + 2 || k.bytes[at + indent + 3] !== Char.Hash) break;
    const comment = nextLine(k, at, indent + 2);
    k.lineStart = at = comment === NO ? NO : skimComment(k, comment);
  }
  return nextLine(k, at, indent);
}
