/** Strings, heredocs and sigils. */
import { Place } from "../formatter/formatter";
import { Char } from "../tokenizer/characters";
import { sigilCloser } from "../tokenizer/strings";
import { skimExpression } from "./expressions";
import { Form, NO, Room, type Skim, after, afterSpaces, isBanned } from "./skim";
import { BYTE_CLASSES, Byte, nameEnd } from "./words";

/** From inside a text to its `closer`, which is the newline in a heredoc. */
function skimLineOfText(k: Skim, at: number, closer: number, interpolates: boolean): number {
  const { bytes } = k;
  for (; ; at++) {
    const byte = bytes[at];
    if (byte === closer) return at;
    if (byte > Char.Hash && byte < Char.LastAscii && byte !== Char.Backslash) continue;
    if (byte === Char.Space) continue;
    if (byte < Char.Space || byte > Char.LastAscii) {
      if (isBanned(bytes, at)) return NO;
      k.lastWide = at;
    } else if (byte === Char.Backslash) {
      // In a heredoc, an escaped quote still counts as the first of three.
      const next = bytes[at + 1];
      if (
        next === Char.Backslash ||
        next === Char.Hash ||
        (next === closer && next !== Char.Newline)
      )
        at++;
    } else if (byte === Char.Hash) {
      if (!interpolates || bytes[at + 1] !== Char.OpenCurly) continue;
      at = skimExpression(k, at + 2, 0, Place.Statement, Room.OneLine, 0);
      if (at === NO || bytes[at] !== Char.CloseCurly) return NO;
    } else if (
      byte === Char.DoubleQuote &&
      closer === Char.Newline &&
      bytes[at + 1] === byte &&
      bytes[at + 2] === byte
    ) {
      return NO;
    }
  }
}

function skimHeredoc(k: Skim, at: number, indent: number, interpolates: boolean): number {
  const { bytes } = k;
  if (at - k.lineStart > k.limit) return NO;
  while (at !== NO && at + 1 < k.size) {
    const start = at + 1;
    const content = afterSpaces(bytes, start);
    if (after(k, content, '"""') !== NO) {
      k.lineStart = start;
      k.form = Form.Hangs;
      return content - start === indent ? content + 3 : NO;
    }
    if (bytes[content] === Char.Tab) return NO;
    const isEmpty = bytes[content] === Char.Newline;
    // The formatter indents each line that has anything in it, and no other.
    if (isEmpty ? content > start && content - start <= indent : content - start < indent)
      return NO;
    at = skimLineOfText(k, content, Char.Newline, interpolates);
  }
  return NO;
}

/** The text from its opening delimiter. */
export function skimText(
  k: Skim,
  at: number,
  indent: number,
  room: Room,
  interpolates: boolean,
): number {
  const opener = k.bytes[at];
  if (opener === Char.DoubleQuote && after(k, at, '"""') !== NO) {
    return room !== Room.OneLine && k.bytes[at + 3] === Char.Newline
      ? skimHeredoc(k, at + 3, indent, interpolates)
      : NO;
  }
  const closer = opener === Char.DoubleQuote ? '"' : sigilCloser(String.fromCharCode(opener));
  if (!closer || opener === Char.SingleQuote) return NO;
  const end = skimLineOfText(k, at + 1, closer.charCodeAt(0), interpolates);
  k.form = Form.Literal;
  if (end === NO) return NO;
  if (end + " do".length - k.lineStart >= k.limit) allowLongLine(k, at, end + 1);
  return end + 1;
}

/** A string has no place to break, nor has a call without parentheses whose one argument it is. */
function allowLongLine(k: Skim, start: number, end: number): void {
  const { bytes } = k;
  const code = afterSpaces(bytes, k.lineStart);
  if (code === start) {
    const closed = bytes[end] === Char.CloseCurly ? end + 1 : end;
    k.unbreakableEnd = bytes[closed] === Char.Comma ? closed + 1 : closed;
  } else if (after(k, nameEnd(bytes, bytes[code] === Char.At ? code + 1 : code), " ") === start) {
    k.unbreakableEnd = after(k, end, " do") === NO ? end : end + " do".length;
  }
}

export function skimSigil(k: Skim, at: number, indent: number, room: Room): number {
  const { bytes } = k;
  const letter = BYTE_CLASSES[bytes[at + 1]];
  const isLower = letter === Byte.Lower && bytes[at + 1] !== Char.Underscore;
  if ((!isLower && letter !== Byte.Upper) || k.options.formatSigil) return NO;
  let end = skimText(k, at + 2, indent, room, isLower);
  while (end !== NO && bytes[end] >= Char.LowerA && bytes[end] <= Char.LowerZ) end++;
  return end;
}
