/** Tuples, whose elements fill each line unless the first is below the brace. */
import { Place } from "../formatter/formatter";
import { Char } from "../tokenizer/characters";
import { Entries, skimContainer, skimValue } from "./containers";
import { skimExpression } from "./expressions";
import { keyEnd } from "./keys";
import { after, nextLine, overflows } from "./lines";
import { Form, NO, Room, type Skim } from "./skim";

function skimKeywordsBeside(k: Skim, at: number): number {
  for (;;) {
    const end = skimValue(k, keyEnd(k, at), 0, Place.Enclosed, Room.OneLine);
    if ((at = after(k, end, ", ")) === NO) return after(k, end, "}") === NO ? NO : end;
  }
}

/** Keywords that each start a line at `column`, which they do only if they cannot share one. */
function skimKeywordsBelow(k: Skim, start: number, column: number): number {
  const firstLine = k.lineStart;
  let width = 0;
  let isForced = false;
  for (let at = start; ;) {
    const ownLine = k.lineStart;
    const end = skimValue(k, keyEnd(k, at), column, Place.Enclosed, Room.Any, false);
    if (end === NO) return NO;
    isForced ||= k.lineStart !== ownLine;
    width += end - at;
    if (k.bytes[end] === Char.CloseCurly)
      return isForced || overflows(k, firstLine, start, width) ? end : NO;
    width += ", ".length;
    at = nextLine(k, after(k, end, ","), column);
  }
}

/** A later element of a filled tuple. Its keywords are one element. */
function skimElement(k: Skim, at: number, indent: number, room: Room): number {
  if (at === NO) return NO;
  if (keyEnd(k, at) === NO) return skimExpression(k, at, indent, Place.Enclosed, room, 0);
  const end = skimKeywordsBeside(k, at);
  return end === NO && room === Room.Any ? skimKeywordsBelow(k, at, indent) : end;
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
