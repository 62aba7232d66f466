/** What stands before a clause's body: its patterns, its guard and `->`. */
import { Place } from "../formatter/formatter";
import { Char } from "../tokenizer/characters";
import {
  PATTERN_PRECEDENCE,
  breaksWithHolder,
  isSimple,
  skimExpression,
  skimGuardBelow,
} from "./expressions";
import { after, afterComments, nextLine, overflows } from "./lines";
import { NO, Room, type Skim } from "./skim";

/** Patterns and their arrow, on one line. */
export function skimHead(k: Skim, at: number): number {
  for (;;) {
    at = skimExpression(k, at, 0, Place.Loose, Room.OneLine, 0);
    if (at === NO || k.bytes[at] !== Char.Comma) return after(k, at, " ->");
    at = after(k, at, ", ");
  }
}

/** Patterns that share a line, with no guard. */
function skimPatternsBeside(k: Skim, at: number): number {
  for (;;) {
    at = skimExpression(k, at, 0, Place.Loose, Room.OneLine, PATTERN_PRECEDENCE);
    if (at === NO || k.bytes[at] !== Char.Comma || k.bytes[at + 1] !== Char.Space) return at;
    at += ", ".length;
  }
}

/** Patterns that each start a line at `column`. Several do so only if they cannot share one. */
function skimPatternsBelow(k: Skim, at: number, column: number, countsArrow: boolean): number {
  const start = at;
  const firstLine = k.lineStart;
  let width = 0;
  let isForced = false;
  for (let count = 1; ; count++) {
    const ownLine = k.lineStart;
    const end = skimExpression(k, at, column, Place.Loose, Room.Any, PATTERN_PRECEDENCE);
    if (end === NO) return NO;
    // The breaks of a chain among several patterns would be those of the patterns.
    const sharesBreaks = breaksWithHolder(k) || (!isSimple(k) && k.operator?.name !== "=");
    if (sharesBreaks && (count > 1 || k.bytes[end] === Char.Comma)) return NO;
    isForced ||= k.lineStart !== ownLine;
    width += end - at;
    if (k.bytes[end] !== Char.Comma) {
      if (countsArrow && k.bytes[end] === Char.Space) width += " ->".length;
      return isForced || count === 1 || overflows(k, firstLine, start, width) ? end : NO;
    }
    width += ", ".length;
    at = nextLine(k, end + 1, column);
  }
}

/** A head of several lines, which start at `column`. Its body must be below it. */
export function skimLongHead(k: Skim, start: number, column: number, hasComments = false): number {
  const { lineStart } = k;
  let end = skimPatternsBeside(k, start);
  if (end === NO || after(k, after(k, nextLine(k, end, column), "when"), " ") === NO) {
    k.lineStart = lineStart;
    // Under a comment, the patterns are measured without their arrow.
    end = skimPatternsBelow(k, start, column, !hasComments);
  } else {
    k.lineStart = lineStart;
  }
  if (end !== NO && k.bytes[end] === Char.Newline) end = skimGuardBelow(k, end, column);
  // A guard moves the comments of its head above it.
  const isLong = k.lineStart !== lineStart && k.lastComment < start;
  return isLong && after(k, end, " ->\n") !== NO ? end + " ->".length : NO;
}

/** The head of one of several clauses, under its comments. */
export function skimHeadBelow(k: Skim, at: number, indent: number): number {
  const first = nextLine(k, at, indent);
  const start = afterComments(k, first, indent);
  const { lineStart, isInHead } = k;
  const head = skimHead(k, start);
  if (head !== NO || start === NO) return head;
  k.lineStart = lineStart;
  k.isInHead = true;
  const end = skimLongHead(k, start, indent, start !== first);
  k.isInHead = isInHead;
  return end;
}
