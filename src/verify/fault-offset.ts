/**
 * Says roughly where a fault lies, in a text of any language. Layout moves letters and digits about
 * but hardly ever adds or drops one, so counting them carries a place from one text to another.
 */
import type { Fault } from "./settle";

const WORD_CHARACTER = /[\p{L}\p{N}]/gu;
/** A difference in the first of these is the most telling. */
const KINDS_OF_CHARACTER = [WORD_CHARACTER, /\S/g, /[^]/g];

/** The offset in `after` of its first character of `kind` that `before` does not have there. */
function firstDifference(before: string, after: string, kind: RegExp): number | null {
  const old = before.matchAll(kind);
  for (const { 0: character, index } of after.matchAll(kind)) {
    if (old.next().value?.[0] !== character) return index;
  }
  return old.next().done ? null : after.length;
}

function offsetInOutput({ before, after, offset }: Fault): number {
  const differences = KINDS_OF_CHARACTER.map((kind) => firstDifference(before, after, kind));
  return offset ?? differences.find((each) => each !== null) ?? 0;
}

export function likelyOffset(fault: Fault, original: string): number {
  const upToFault = fault.after.slice(0, offsetInOutput(fault));
  // The place is the last word at or before the fault on its line, or else the first word after it.
  const isLineStart = upToFault.slice(upToFault.lastIndexOf("\n") + 1).search(WORD_CHARACTER) < 0;
  let remaining = (upToFault.match(WORD_CHARACTER)?.length ?? 0) + (isLineStart ? 1 : 0);
  let offset = 0;
  for (const { index } of original.matchAll(WORD_CHARACTER)) {
    if (remaining-- === 0) break;
    offset = index;
  }
  return offset;
}
