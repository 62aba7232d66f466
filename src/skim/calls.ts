/** Arguments, with and without parentheses, in each of the layouts that `arguments.ts` can give. */
import { Place } from "../formatter/formatter";
import { isParenless } from "../quoted/parenless";
import { Char } from "../tokenizer/characters";
import { skimSections } from "./clauses";
import { skimValue } from "./containers";
import { breaksBefore, breaksWithHolder, skimExpression } from "./expressions";
import {
  after,
  closingLine,
  fits,
  nextItem,
  nextLine,
  overflows,
  spacesAt,
  afterComments,
} from "./lines";
import { Form, NO, Room, type Skim } from "./skim";
import { BYTE_CLASSES, Byte, Word, nameEnd, operatorAt, wordAt, NOT_IN } from "./words";
import { keyEnd } from "./keys";
import { skimSpecWithGuard } from "./specs";
import { neverBreaks } from "../formatter/operators";

/** What the arguments just read were like. */
interface Arguments {
  end: number;
  /** Keywords count as one. */
  arity: number;
  /** Of stacked arguments, with each keyword as one. */
  count: number;
  /** Whether the last is a keyword list in brackets, which only an attribute keeps. */
  hasBrackets: boolean;
  hasKeywords: boolean;
  hasKeywordsBelow: boolean;
}

const noArguments = (): Arguments => ({
  end: NO,
  arity: 0,
  count: 0,
  hasBrackets: false,
  hasKeywords: false,
  hasKeywordsBelow: false,
});

/** Keywords on lines of their own, after the comma at `at` that ends `leading` other arguments. */
function skimKeywordsBelow(
  k: Skim,
  at: number,
  indent: number,
  place: Place,
  leading: number,
): number {
  const callLine = k.lineStart;
  for (let count = 1, end = at; ; count++) {
    const start =
      count > 1
        ? nextItem(k, end + 1, indent + 2)
        : afterComments(k, nextLine(k, end + 1, indent + 2), indent + 2);
    const ownLine = k.lineStart;
    end = start === NO ? NO : skimValue(k, keyEnd(k, start), indent + 2, place, Room.Any);
    if (end === NO) return NO;
    if (k.bytes[end] === Char.Comma) continue;
    // Where every argument has a line to itself, the formatter keeps it so.
    if (count > 1 || leading === 1 || k.lineStart !== ownLine) return end;
    const width = ", ".length + end - start + (place === Place.Enclosed ? ")".length : 0);
    return overflows(k, callLine, at, width) ? end : NO;
  }
}

/** Arguments that start on the call's line. The last may hang, or keywords may follow below. */
function skimAlongside(k: Skim, at: number, indent: number, place: Place, room: Room): Arguments {
  const { bytes, lineStart } = k;
  const found = noArguments();
  let hasKeywords = false;
  let hasGenerator = false;
  for (;;) {
    const key = keyEnd(k, at);
    if (key === NO && hasKeywords) return found;
    if (!hasKeywords) found.arity++;
    hasKeywords = key !== NO;
    at = hasKeywords
      ? skimValue(k, key, indent, place, Room.OneLine)
      : skimExpression(k, at, indent, place, room === Room.Any ? Room.Hanging : Room.OneLine, 0);
    if (at === NO) return found;
    if (bytes[at] !== Char.Comma) break;
    hasGenerator ||= k.operator?.name === "<-";
    if (k.lineStart !== lineStart) return found;
    if (bytes[at + 1] !== Char.Space) {
      if (room !== Room.Any || hasKeywords || hasGenerator) return found;
      found.end = skimKeywordsBelow(k, at, indent, place, found.arity++);
      found.hasKeywordsBelow = true;
      return found;
    }
    at += 2;
  }
  found.end = at;
  found.hasKeywords = hasKeywords;
  found.hasBrackets = !hasKeywords && (k.form & Form.Keywords) !== 0;
  return found;
}

/** Whether the expression just read is laid out without regard to a comma after it. */
function ignoresComma({ operator, style }: Skim): boolean {
  return (
    style.hangingGroups &&
    operator !== null &&
    !breaksBefore(operator) &&
    !neverBreaks(operator) &&
    operator !== NOT_IN
  );
}

/** Arguments from `at` on, each on a line of its own at `column`. One alone must be unable to stay up. */
function skimStacked(k: Skim, at: number, column: number, place: Place): Arguments {
  const found = noArguments();
  const { lineStart } = k;
  let hasKeywords = false;
  let hasGenerator = false;
  for (let previousLine = lineStart; ;) {
    const key = at === NO ? NO : keyEnd(k, at);
    if (key === NO && hasKeywords) return found;
    if (key !== NO && !hasKeywords && place === Place.Loose && found.arity === 1) {
      // After one short argument, keywords do not line up with it, unless it is a generator.
      if (previousLine === lineStart && !hasGenerator) return found;
    }
    if (!hasKeywords) found.arity++;
    hasKeywords = key !== NO;
    found.count++;
    const start = at;
    at = hasKeywords
      ? skimValue(k, key, column, place, Room.Any)
      : skimExpression(k, at, column, place, Room.Any, 0);
    if (at === NO) return found;
    if (k.bytes[at] !== Char.Comma) break;
    hasGenerator ||= k.operator?.name === "<-";
    // A string has no place to break, so it stays beside the name however long it is.
    if (
      found.count === 1 &&
      k.bytes[start] === Char.DoubleQuote &&
      k.operator === null &&
      k.lineStart === lineStart
    )
      k.unbreakableEnd = at + 1;
    if (!hasKeywords && ignoresComma(k) && fits(k, at)) k.unbreakableEnd = at + 1;
    previousLine = k.lineStart;
    const comma = at;
    at = nextItem(k, comma + 1, column);
    // Keywords after other arguments are a sequence of their own, which starts with no blank line.
    if (!hasKeywords && k.bytes[comma + 2] === Char.Newline && keyEnd(k, at) !== NO) return found;
  }
  const wouldHang = found.arity === 1 && !hasKeywords && k.form & Form.Hangs;
  if (wouldHang || (!hasKeywords && k.form & Form.Keywords)) return found;
  found.end = at;
  found.hasKeywords = hasKeywords;
  return found;
}

/** `at` is the opening parenthesis. */
export function skimParenArguments(k: Skim, at: number, indent: number, room: Room): number {
  const next = k.bytes[at + 1];
  if (next === Char.CloseParen) return at + 2;
  if (next !== Char.Newline) {
    const { end, hasBrackets, hasKeywordsBelow } = skimAlongside(
      k,
      at + 1,
      indent,
      Place.Enclosed,
      room,
    );
    return hasBrackets ? NO : after(k, hasKeywordsBelow ? nextLine(k, end, indent) : end, ")");
  }

  const callLine = k.lineStart;
  const start = room === Room.Any ? nextLine(k, at + 1, indent + 2) : NO;
  const firstLine = k.lineStart;
  const { end, count } = skimStacked(k, start, indent + 2, Place.Enclosed);
  if (end !== NO && count === 1 && k.lineStart === firstLine) {
    // A lone argument's own pipes break along with the call.
    if (breaksWithHolder(k) || !overflows(k, callLine, at, end - start + "()".length)) return NO;
  }
  return after(k, closingLine(k, end, indent, count > 1), ")");
}

/** Whether an argument follows the name that ends at `at`, rather than an operator or a closing word. */
function takesArguments(k: Skim, at: number, place: Place): boolean {
  if (operatorAt(k, at + 1) !== null) return false;
  const next = k.bytes[at + 1];
  // Before anything but a word or a number, the releases of Elixir disagree about a sign.
  if (next === Char.Minus) return BYTE_CLASSES[k.bytes[at + 2]] !== Byte.Other;
  if (next === Char.Equals) return false;
  if (next === Char.LowerD) return place !== Place.Loose || after(k, at, " do\n") === NO;
  return next !== Char.LowerE || after(k, at, " end") !== nameEnd(k, at + 1);
}

function skimLooseArguments(k: Skim, at: number, indent: number, room: Room): Arguments {
  const { lineStart } = k;
  const alongside = skimAlongside(k, at, indent, Place.Loose, room);
  const { end } = alongside;
  if (room !== Room.Any) return alongside;
  const column = at - lineStart;
  // The lines below line up with the first argument, if any is indented that far.
  const goesOn = end === NO || (k.bytes[end] === Char.Newline && spacesAt(k, end + 1) >= column);
  if (!goesOn || (k.lastWide >= lineStart && k.lastWide < at)) return alongside;
  k.lineStart = lineStart;
  const stacked = skimStacked(k, at, column, Place.Loose);
  if (k.lineStart === lineStart) stacked.end = NO;
  return stacked;
}

const endsLine = (k: Skim, at: number): boolean => at !== NO && k.bytes[at] === Char.Newline;

/** Whether the arguments just read are laid out without regard to the `do` after them. */
function ignoresDo(k: Skim, { end, arity, count, hasKeywords }: Arguments): boolean {
  if (hasKeywords || breaksWithHolder(k)) return false;
  const hangs = (k.form & Form.Hangs) !== 0;
  const endsInParen = k.bytes[end - 1] === Char.CloseParen;
  const endsEmpty = k.bytes[end - 2] === Char.OpenBracket || k.bytes[end - 2] === Char.OpenCurly;
  // An empty container has no place to break, nor may a function type, and then neither hangs.
  if (count > 1 || (hangs && arity > 1 && !endsInParen && !endsEmpty)) return k.style.hangingGroups;
  return arity === 1 && endsInParen && !hangs;
}

/** What follows a name, `Mod.name` or an attribute, and a space: nothing of its own, or arguments, or a block. */
export function skimLooseCall(
  k: Skim,
  start: number,
  at: number,
  indent: number,
  place: Place,
  room: Room,
): number {
  const { bytes } = k;
  const isAttribute = bytes[start] === Char.At;
  k.form = isAttribute ? Form.Attribute : Form.Bare;
  if (!takesArguments(k, at, place)) return at;
  if (place === Place.Loose) return NO;

  const expectsClauses = wordAt(k, start, at) === Word.TakesClauses;
  if (after(k, at, " do\n") === NO) {
    const { lineStart } = k;
    const found = skimLooseArguments(k, at + 1, indent, room);
    if (isAttribute && place === Place.Statement && room === Room.Any && !endsLine(k, found.end)) {
      k.lineStart = lineStart;
      return skimSpecWithGuard(k, at + 1);
    }
    const { end, arity, hasBrackets, hasKeywordsBelow } = found;
    if (end === NO || (hasBrackets && !isAttribute)) return NO;
    if (after(k, end, " do\n") === NO) {
      k.form = isAttribute ? Form.Attribute | Form.OpenEnded : Form.OpenEnded;
      if (place !== Place.Statement || BYTE_CLASSES[bytes[start]] === Byte.Upper) return NO;
      const staysLoose = isAttribute
        ? arity === 1
        : isParenless(k.options, k.slice(start, at), arity);
      return staysLoose ? end : NO;
    }
    // The `do` would count towards the keywords' width.
    if (hasKeywordsBelow) return NO;
    if (ignoresDo(k, found) && fits(k, end)) k.unbreakableEnd = end + " do".length;
    at = end;
  }
  return isAttribute || room !== Room.Any
    ? NO
    : skimSections(k, at + " do".length, indent, expectsClauses);
}
