/** Bitstrings, on one line or filling several: `<<size::8, rest::binary-size(size)>>`. */
import { Place } from "../formatter/formatter";
import { BUILT_IN_SPECIFIERS } from "../formatter/migrations";
import { PREFIX_PRECEDENCE } from "../quoted/operators";
import { Char } from "../tokenizer/characters";
import { skimParenArguments } from "./calls";
import { isSimple, skimExpression } from "./expressions";
import { after, nextLine, overflows } from "./lines";
import { Form, NO, Room, type Skim } from "./skim";
import { BYTE_CLASSES, Byte, Word, segmentEnd, skimNumber, wordAt } from "./words";

function skimSpecifier(k: Skim, at: number): number {
  const { bytes } = k;
  if (BYTE_CLASSES[bytes[at]] === Byte.Digit) return skimNumber(k, at);
  const end = segmentEnd(k, at);
  if (BYTE_CLASSES[bytes[at]] !== Byte.Lower || wordAt(k, at, end) !== Word.Name) return NO;
  if (bytes[end] === Char.OpenParen) {
    return bytes[end + 1] === Char.CloseParen ? NO : skimParenArguments(k, end, 0, Room.OneLine);
  }
  return k.rules.changesSpecifiers && !BUILT_IN_SPECIFIERS.has(k.slice(at, end)) ? NO : end;
}

/** Any other start could run together with the brackets or the colons beside it. */
function startsPlainValue(first: number): boolean {
  return (
    BYTE_CLASSES[first] !== Byte.Other ||
    first === Char.DoubleQuote ||
    first === Char.Question ||
    first === Char.At
  );
}

function skimSegment(k: Skim, at: number): number {
  if (!startsPlainValue(k.bytes[at])) return NO;
  let end = skimExpression(k, at, 0, Place.Enclosed, Room.OneLine, PREFIX_PRECEDENCE);
  if (!isSimple(k) || k.form & Form.Prefixed) return NO;
  for (let start = after(k, end, "::"); start !== NO; start = after(k, end, "-"))
    end = skimSpecifier(k, start);
  return end;
}

/** The segment after the comma at `comma`. It goes below only if it cannot stay beside the last. */
function skimNextSegment(k: Skim, comma: number, indent: number, room: Room): number {
  if (k.bytes[comma + 1] === Char.Space) return skimSegment(k, comma + ", ".length);
  const commaLine = k.lineStart;
  const isAllowed = room === Room.Any && !k.style.fillCountsTextAfter;
  const start = isAllowed ? nextLine(k, comma + 1, indent + "<<".length) : NO;
  const end = start === NO ? NO : skimSegment(k, start);
  return overflows(k, commaLine, comma, ", ".length + end - start + ",".length) ? end : NO;
}

/** `at` is just after `<<`. */
export function skimBitstring(k: Skim, at: number, indent: number, room: Room): number {
  let end = at === NO || after(k, at, ">>") !== NO ? at : skimSegment(k, at);
  while (end !== NO && k.bytes[end] === Char.Comma) end = skimNextSegment(k, end, indent, room);
  k.form = Form.Plain;
  // A last `?>` would run together with the closing brackets.
  return end === NO || k.bytes[end - 1] === Char.Greater ? NO : after(k, end, ">>");
}
