/** Lists, tuples and maps: on one line, or opened at the end of one with an item to each line. */
import { Place } from "../formatter/formatter";
import { BAR_PRECEDENCE } from "../quoted/operators";
import { Char } from "../tokenizer/characters";
import { isSimple, skimExpression } from "./expressions";
import { after, afterComments, nextLine, overflows } from "./lines";
import { Form, NO, Room, type Skim } from "./skim";
import { keyEnd } from "./words";

export const enum Entries {
  List,
  Tuple,
  Map,
  /** The `{B, C}` of `A.{B, C}`. */
  Aliases,
}

/** What follows `key:` or `=>`. It goes on the next line only if it can neither fit nor hang. */
export function skimValue(k: Skim, at: number, indent: number, place: Place, room: Room): number {
  if (at === NO) return NO;
  if (k.bytes[at] === Char.Space) {
    return skimExpression(
      k,
      at + 1,
      indent,
      place,
      room === Room.Any ? Room.Hanging : Room.OneLine,
      0,
    );
  }
  const keyLine = k.lineStart;
  const start = room === Room.Any ? nextLine(k, at, indent + 2) : NO;
  const valueLine = k.lineStart;
  const end = skimExpression(k, start, indent + 2, place, Room.Any, 0);
  if (end === NO || k.form & Form.Hangs) return NO;
  const width = " ".length + end - start + (k.bytes[end] === Char.Comma ? 1 : 0);
  return k.lineStart !== valueLine || overflows(k, keyLine, at, width) ? end : NO;
}

function skimEntry(k: Skim, at: number, indent: number, room: Room, entries: Entries): number {
  if (entries !== Entries.Map) return skimExpression(k, at, indent, Place.Enclosed, room, 0);
  const end = skimExpression(k, at, indent, Place.Enclosed, Room.OneLine, BAR_PRECEDENCE + 1);
  return isSimple(k) ? skimValue(k, after(k, end, " =>"), indent, Place.Enclosed, room) : NO;
}

/** The offset after the `map | ` of an update on one line, or else `at`. */
function afterUpdatedMap(k: Skim, at: number): number {
  if (keyEnd(k, at) !== NO) return at;
  const end = after(
    k,
    skimExpression(k, at, 0, Place.Enclosed, Room.OneLine, BAR_PRECEDENCE + 1),
    " | ",
  );
  return end !== NO && isSimple(k) ? end : at;
}

/** A map on its own line, then `| ` and keywords, aligned below each other. */
function skimBrokenUpdate(k: Skim, at: number, indent: number): number {
  const { lineStart } = k;
  const start = nextLine(k, at, indent + 2);
  let end =
    start === NO || keyEnd(k, start) !== NO
      ? NO
      : skimExpression(k, start, 0, Place.Enclosed, Room.OneLine, BAR_PRECEDENCE + 1);
  let entry = isSimple(k) ? after(k, nextLine(k, end, indent + 2), "| ") : NO;
  for (end = NO; entry !== NO; entry = nextLine(k, after(k, end, ","), indent + 4)) {
    end = skimValue(k, keyEnd(k, entry), indent + 4, Place.Enclosed, Room.Any);
  }
  end = after(k, nextLine(k, end, indent), "}");
  if (end === NO) k.lineStart = lineStart;
  k.form = Form.Hangs;
  return end;
}

/** `at` is just after the opening bracket. */
export function skimContainer(
  k: Skim,
  at: number,
  indent: number,
  room: Room,
  entries: Entries,
): number {
  if (at === NO) return NO;
  const { bytes } = k;
  const closer = entries === Entries.List ? Char.CloseBracket : Char.CloseCurly;
  const isBroken = bytes[at] === Char.Newline;
  if (isBroken && room === Room.OneLine) return NO;
  const inner = indent + 2;
  const itemRoom = isBroken ? Room.Any : Room.OneLine;
  if (entries === Entries.Map && isBroken) {
    const end = skimBrokenUpdate(k, at, indent);
    if (end !== NO) return end;
  }
  let count = 0;
  let keywords = 0;

  if (bytes[at] !== closer) {
    if (entries === Entries.Map && !isBroken) at = afterUpdatedMap(k, at);
    for (; ; count++) {
      if (isBroken) at = afterComments(k, nextLine(k, at, inner), inner);
      if (at === NO) return NO;
      const key = keyEnd(k, at);
      if (key === NO) {
        at = keywords > 0 ? NO : skimEntry(k, at, inner, itemRoom, entries);
      } else {
        // A tuple's keywords are one element, so they share a line.
        if (entries === Entries.Aliases || (entries === Entries.Tuple && (isBroken || count === 0)))
          return NO;
        keywords++;
        at = skimValue(k, key, inner, Place.Enclosed, itemRoom);
      }
      if (at === NO || bytes[at] !== Char.Comma) break;
      at = isBroken ? at + 1 : after(k, at, ", ");
    }
    if (isBroken) at = nextLine(k, at, indent);
    if (at === NO || bytes[at] !== closer) return NO;
  }
  if (entries === Entries.List && keywords > count) k.form = Form.Keywords | Form.Hangs;
  else k.form = entries === Entries.Tuple && !isBroken ? Form.Plain : Form.Hangs;
  return at + 1;
}

/** A later element of a filled tuple. Keywords are one element, and are known only on one line. */
function skimElement(k: Skim, at: number, indent: number, room: Room): number {
  if (at === NO) return NO;
  if (keyEnd(k, at) === NO) return skimExpression(k, at, indent, Place.Enclosed, room, 0);
  for (;;) {
    const end = skimValue(k, keyEnd(k, at), indent, Place.Enclosed, Room.OneLine);
    if ((at = after(k, end, ", ")) === NO) return after(k, end, "}") === NO ? NO : end;
  }
}

/** A tuple whose elements fill its lines: each goes below only if it cannot stay beside the last. */
function skimFilledTuple(k: Skim, at: number, indent: number): number {
  const { bytes } = k;
  let end = skimExpression(k, at, indent + 1, Place.Enclosed, Room.Any, 0);
  while (end !== NO && bytes[end] === Char.Comma) {
    const comma = end;
    if (bytes[comma + 1] === Char.Space) {
      end = skimElement(k, comma + 2, indent + 1, Room.OneLine);
      continue;
    }
    const commaLine = k.lineStart;
    const start = nextLine(k, comma + 1, indent + 1);
    const ownLine = k.lineStart;
    end = skimElement(k, start, indent + 1, Room.Any);
    const width = ", ".length + end - start + "}".length;
    if (k.lineStart === ownLine && !overflows(k, commaLine, comma, width)) return NO;
  }
  k.form = Form.Plain;
  // A comment anywhere inside would let it hang.
  const closed = k.lastComment > at ? NO : after(k, end, "}");
  if (closed === NO || !k.style.fillCountsTextAfter) return closed;
  return bytes[bytes[closed] === Char.Comma ? closed + 1 : closed] === Char.Newline ? closed : NO;
}

export function skimTuple(k: Skim, at: number, indent: number, room: Room): number {
  const { lineStart } = k;
  const end = skimContainer(k, at, indent, room, Entries.Tuple);
  if (end !== NO || room !== Room.Any) return end;
  k.lineStart = lineStart;
  return skimFilledTuple(k, at, indent);
}
