/** Strings, heredocs and sigils. */
import { Place } from "../formatter/formatter";
import { atomSpelling } from "../quoted/spelling/names";
import { Char, isLower, isQuote, isUpper } from "../tokenizer/characters";
import { LONGEST_ATOM, sigilCloser } from "../tokenizer/strings";
import { skimExpression } from "./expressions";
import { after, isBanned, spacesAt } from "./lines";
import { Form, NO, Room, type Skim } from "./skim";
import { nameEnd } from "./words";

/** The bytes that have no special meaning in any text. */
const IS_PLAIN_TEXT = new Uint8Array(256).fill(1, Char.Space, Char.LastAscii + 1);
for (const byte of [Char.DoubleQuote, Char.SingleQuote, Char.Hash, Char.Backslash])
  IS_PLAIN_TEXT[byte] = 0;

function isHeredocQuotes(bytes: Buffer, at: number, quote: number): boolean {
  return bytes[at] === quote && bytes[at + 1] === quote && bytes[at + 2] === quote;
}

/** From inside a text to its `closer`, which is the newline in a heredoc. `quote` is a heredoc's, or else 0. */
function skimLineOfText(
  k: Skim,
  at: number,
  closer: number,
  quote: number,
  interpolates: boolean,
): number {
  const { bytes } = k;
  for (; ; at++) {
    const start = at;
    let byte = bytes[at];
    while (byte !== closer && IS_PLAIN_TEXT[byte] === 1) byte = bytes[++at];
    k.budget -= at + 1 - start;
    if (byte === closer) return at;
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
    } else if (isHeredocQuotes(bytes, at, quote)) {
      return NO;
    }
  }
}

function skimHeredoc(k: Skim, at: number, indent: number, interpolates: boolean): number {
  const { bytes } = k;
  const quote = bytes[at - 1];
  if (at - k.lineStart > k.limit) return NO;
  while (at !== NO && at + 1 < k.size) {
    const start = at + 1;
    const content = start + spacesAt(k, start);
    if (isHeredocQuotes(bytes, content, quote)) {
      k.lineStart = start;
      k.form = Form.Hangs;
      return content - start === indent ? content + 3 : NO;
    }
    if (bytes[content] === Char.Tab) return NO;
    const isEmpty = bytes[content] === Char.Newline;
    // The formatter indents each line that has anything in it, and no other.
    if (isEmpty ? content > start && content - start <= indent : content - start < indent)
      return NO;
    at = skimLineOfText(k, content, Char.Newline, quote, interpolates);
  }
  return NO;
}

/** The text from its opening delimiter. */
function skimText(k: Skim, at: number, indent: number, room: Room, interpolates: boolean): number {
  const opener = k.bytes[at];
  if (isQuote(opener) && isHeredocQuotes(k.bytes, at, opener)) {
    return room !== Room.OneLine && k.bytes[at + 3] === Char.Newline
      ? skimHeredoc(k, at + 3, indent, interpolates)
      : NO;
  }
  const closer = opener === Char.DoubleQuote ? '"' : sigilCloser(String.fromCharCode(opener));
  if (!closer || opener === Char.SingleQuote) return NO;
  const end = skimLineOfText(k, at + 1, closer.charCodeAt(0), 0, interpolates);
  k.form = Form.Plain;
  return end === NO ? NO : end + 1;
}

export function skimString(k: Skim, at: number, indent: number, room: Room): number {
  const end = skimText(k, at, indent, room, true);
  allowLongLine(k, at, end);
  return end;
}

/** A string or a sigil has no place to break, nor has a call without parentheses whose one argument it is. */
function allowLongLine(k: Skim, start: number, end: number): void {
  if (end === NO || start < k.lineStart || end + " do".length - k.lineStart <= k.limit) return;
  const { bytes } = k;
  const code = k.lineStart + spacesAt(k, k.lineStart);
  if (code === start) {
    let closed = end;
    while (bytes[closed] === Char.CloseCurly) closed++;
    k.unbreakableEnd = bytes[closed] === Char.Comma ? closed + 1 : closed;
  } else if (after(k, nameEnd(k, bytes[code] === Char.At ? code + 1 : code), " ") === start) {
    k.unbreakableEnd = after(k, end, " do") === NO ? end : end + " do".length;
  }
}

/** A `~H` heredoc with no modifier, if the template formatter vouches for its content. */
function skimTemplate(k: Skim, at: number, indent: number, room: Room): number {
  const start = after(k, at, '~H"""\n');
  const end = start === NO || !k.isSettledTemplate ? NO : skimText(k, at + 2, indent, room, false);
  if (end === NO || isLower(k.bytes[end])) return NO;
  const lines = k.slice(start - 1, end - '"""'.length);
  k.budget -= lines.length;
  const content = lines.replaceAll("\n".padEnd(indent + 1), "\n").slice(1);
  return k.isSettledTemplate?.(content) ? end : NO;
}

export function skimSigil(k: Skim, at: number, indent: number, room: Room): number {
  const { bytes } = k;
  const interpolates = isLower(bytes[at + 1]);
  if (!interpolates && !isUpper(bytes[at + 1])) return NO;
  if (bytes[at + 1] === Char.UpperH && k.rules.changesTemplates) {
    return skimTemplate(k, at, indent, room);
  }
  let end = skimText(k, at + 2, indent, room, interpolates);
  for (; end !== NO && isLower(bytes[end]); end++) k.budget--;
  allowLongLine(k, at, end);
  return end;
}

/** `:"a b"` or `:"a#{b}"`, from its opening quote, if its name needs the quotes and starts with no escape. */
export function skimQuotedAtom(k: Skim, at: number): number {
  const { bytes } = k;
  let end = at + 1;
  while (IS_PLAIN_TEXT[bytes[end]] === 1) end++;
  k.budget -= end - at;
  if (after(k, end, "#{") !== NO) {
    const closer = skimLineOfText(k, end, Char.DoubleQuote, 0, true);
    k.form = Form.Plain;
    return closer === NO ? NO : closer + 1;
  }
  if (bytes[end] !== Char.DoubleQuote || end === at + 1 || end - at > LONGEST_ATOM) return NO;
  return atomSpelling(k.slice(at + 1, end))[0] === '"' ? end + 1 : NO;
}

/** The offset after `"a b":`, if that is what starts at `at`. */
export function quotedKeyEnd(k: Skim, at: number): number {
  const { bytes } = k;
  let end = at + 1;
  while (IS_PLAIN_TEXT[bytes[end]] === 1) end++;
  k.budget -= end - at;
  return after(k, end, '":') === NO ? NO : after(k, skimQuotedAtom(k, at), ":");
}
