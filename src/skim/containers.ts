/** Lists, tuples and maps: on one line, or opened at the end of one with an item to each line. */
import { Place } from "../formatter/formatter";
import { BAR_PRECEDENCE } from "../quoted/operators";
import { Char } from "../tokenizer/characters";
import { breaksWithHolder, isSimple, skimExpression } from "./expressions";
import { after, afterComments, closingLine, nextItem, nextLine, overflows } from "./lines";
import { Form, NO, Room, type Skim } from "./skim";
import { keyEnd } from "./keys";

export const enum Entries {
  List,
  Tuple,
  Map,
  /** The `{B, C}` of `A.{B, C}`. */
  Aliases,
}

/** What follows `key:` or `=>`. It goes on the next line only if it can neither fit nor hang. */
export function skimValue(
  k: Skim,
  at: number,
  indent: number,
  place: Place,
  room: Room,
  countsComma = true,
): number {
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
  const width = " ".length + end - start + (countsComma && k.bytes[end] === Char.Comma ? 1 : 0);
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
  let entry =
    isSimple(k) && !breaksWithHolder(k) ? after(k, nextLine(k, end, indent + 2), "| ") : NO;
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
      if (isBroken && count > 0) at = nextItem(k, at, inner);
      else if (isBroken) at = afterComments(k, nextLine(k, at, inner), inner);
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
    if (isBroken) at = closingLine(k, at, indent, entries !== Entries.Aliases);
    if (at === NO || bytes[at] !== closer) return NO;
  }
  if (entries === Entries.List && keywords > count) k.form = Form.Keywords | Form.Hangs;
  else k.form = entries === Entries.Tuple && !isBroken ? Form.Plain : Form.Hangs;
  return at + 1;
}
