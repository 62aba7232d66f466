/** What an expression starts with, and the dots, keys and arguments that follow it. */
import { Place } from "../formatter/formatter";
import { Char } from "../tokenizer/characters";
import { skimBitstring } from "./bitstrings";
import { skimFn, skimSections } from "./clauses";
import { skimLooseCall, skimParenArguments } from "./calls";
import { Entries, skimContainer } from "./containers";
import { skimExpression } from "./expressions";
import { after } from "./lines";
import { Form, NO, Room, type Skim } from "./skim";
import { skimQuotedAtom, skimSigil, skimString } from "./texts";
import {
  BYTE_CLASSES,
  Byte,
  Word,
  formAtomEnd,
  nameEnd,
  segmentEnd,
  skimNumber,
  symbolEnd,
  wordAt,
} from "./words";
import { skimParens } from "./parentheses";
import { skimCapture, skimNegated, skimPrefixed } from "./prefixes";
import { skimTuple } from "./tuples";

function aliasEnd(k: Skim, at: number): number {
  const { bytes } = k;
  at = segmentEnd(k, at);
  while (bytes[at] === Char.Dot && BYTE_CLASSES[bytes[at + 1]] === Byte.Upper)
    at = segmentEnd(k, at + 1);
  return at;
}

/** The end of `Mod`, `Mod.Sub`, `__MODULE__` or `__MODULE__.Sub`. */
export function moduleEnd(k: Skim, at: number): number {
  const { bytes } = k;
  return BYTE_CLASSES[bytes[at]] === Byte.Upper || after(k, at, "__MODULE__") === segmentEnd(k, at)
    ? aliasEnd(k, at)
    : NO;
}

export function skimPostfix(k: Skim, at: number, form: number, indent: number, room: Room): number {
  const { bytes, lineStart } = k;
  // A call does not hang; only its last argument does.
  const callRoom = room === Room.Any ? room : Room.OneLine;
  while (at !== NO && k.lineStart === lineStart) {
    const next = bytes[at];
    if (next === Char.OpenBracket) {
      at = after(k, skimExpression(k, at + 1, indent, Place.Enclosed, Room.OneLine, 0), "]");
    } else if (next !== Char.Dot || bytes[at + 1] === Char.Dot) {
      break;
    } else if (BYTE_CLASSES[bytes[at + 1]] === Byte.Lower) {
      const end = nameEnd(k, at + 1);
      if (bytes[at + 1] === Char.Underscore && wordAt(k, at + 1, end) === Word.Reserved) return NO;
      if (bytes[end] === Char.OpenParen) at = skimParenArguments(k, end, indent, callRoom);
      else at = form === Form.Module ? NO : end;
      form = at === end ? Form.Bare : Form.Plain;
      continue;
    } else if (bytes[at + 1] === Char.OpenCurly) {
      return skimContainer(k, at + 2, indent, room, Entries.Aliases);
    } else {
      const open = bytes[at + 1] === Char.OpenParen ? at + 1 : symbolEnd(k, at + 1);
      at = after(k, open, "(") === NO ? NO : skimParenArguments(k, open, indent, callRoom);
    }
    form = Form.Plain;
  }
  k.form = form;
  return at;
}

/** `at` is just after the colon. */
function skimAtom(k: Skim, at: number, indent: number, room: Room): number {
  const first = k.bytes[at];
  k.form = Form.Plain;
  if (first === Char.DoubleQuote) return skimQuotedAtom(k, at);
  // `:Elixir` is a module's name, which gets quotes.
  if (BYTE_CLASSES[first] === Byte.Upper)
    return after(k, at, "Elixir") === NO ? nameEnd(k, at) : NO;
  if (BYTE_CLASSES[first] !== Byte.Lower) {
    const end = formAtomEnd(k, at);
    return end === NO ? symbolEnd(k, at) : end;
  }
  const end = nameEnd(k, at);
  // `:nil` loses its colon.
  if (wordAt(k, at, end) === Word.Constant) return NO;
  k.form = Form.Module;
  const isReceiver = k.bytes[end] === Char.Dot || k.bytes[end] === Char.OpenBracket;
  return isReceiver ? skimPostfix(k, end, Form.Module, indent, room) : end;
}

/** `?a` or `?\n`. `at` is just after the question mark. */
function skimCharacter(k: Skim, at: number): number {
  const last = k.bytes[at] === Char.Backslash ? at + 1 : at;
  k.form = Form.Plain;
  return k.bytes[last] > Char.Space && k.bytes[last] < Char.LastAscii ? last + 1 : NO;
}

/** What follows the name from `at` to `end`, which may be a variable or a local call. */
function skimAfterName(
  k: Skim,
  at: number,
  end: number,
  indent: number,
  place: Place,
  room: Room,
): number {
  const { bytes, lineStart } = k;
  const next = bytes[end];
  if (next === Char.Space) return skimLooseCall(k, at, end, indent, place, room);
  k.form = Form.Bare;
  if (next === Char.Dot || next === Char.OpenBracket)
    return skimPostfix(k, end, Form.Bare, indent, room);
  if (next !== Char.OpenParen) return end;
  const closed = skimParenArguments(k, end, indent, room === Room.Any ? room : Room.OneLine);
  k.form = Form.Plain;
  if (k.lineStart !== lineStart || closed === NO || bytes[closed] === Char.Newline) return closed;
  return skimAfterLocalCall(k, end, closed, indent, place, room);
}

/** What follows the parentheses of a local call, which run from `open` to `closed` on one line. */
function skimAfterLocalCall(
  k: Skim,
  open: number,
  closed: number,
  indent: number,
  place: Place,
  room: Room,
): number {
  if (place !== Place.Loose && after(k, closed, " do\n") !== NO) {
    // With no other argument, the parentheses would go.
    const keepsParens = closed > open + "()".length && room === Room.Any;
    return keepsParens ? skimSections(k, closed + " do".length, indent, true) : NO;
  }
  if (k.bytes[closed] !== Char.OpenParen) return skimPostfix(k, closed, Form.Plain, indent, room);
  // This is a call of a call, as in `def unquote(name)(a)`.
  const end = skimParenArguments(k, closed, indent, room === Room.Any ? room : Room.OneLine);
  k.form = Form.Plain;
  return end;
}

function skimSpecialWord(k: Skim, at: number, indent: number, place: Place, room: Room): number {
  const end = nameEnd(k, at);
  switch (wordAt(k, at, end)) {
    case Word.Unless:
      if (k.rules.changesUnless) return NO;
      break;
    case Word.Constant:
      k.form = Form.Plain;
      return end;
    case Word.Module:
      return skimPostfix(k, aliasEnd(k, at), Form.Module, indent, room);
    case Word.Fn:
      return skimFn(k, end, indent, room);
    case Word.Not:
      return k.bytes[end] === Char.Space ? skimNegated(k, end + 1, indent, place, room) : NO;
    case Word.Splice:
      // As a block's only statement, it gets parentheses.
      if (place === Place.Statement) return NO;
      break;
    case Word.Reserved:
      return NO;
  }
  return skimAfterName(k, at, end, indent, place, room);
}

/** An alias and what follows it. A call of its function goes without parentheses only before a block. */
function skimAliased(k: Skim, at: number, indent: number, place: Place, room: Room): number {
  const { bytes, lineStart } = k;
  const dot = aliasEnd(k, at);
  const end = skimPostfix(k, dot, Form.Module, indent, room);
  if (end !== NO || bytes[dot] !== Char.Dot || BYTE_CLASSES[bytes[dot + 1]] !== Byte.Lower)
    return end;
  const name = nameEnd(k, dot + 1);
  if (bytes[name] !== Char.Space || wordAt(k, dot + 1, name) !== Word.Name) return NO;
  k.lineStart = lineStart;
  const blockEnd = skimLooseCall(k, at, name, indent, place, room);
  return blockEnd === name ? NO : blockEnd;
}

function skimAttribute(k: Skim, at: number, indent: number, place: Place, room: Room): number {
  const { bytes } = k;
  const end = nameEnd(k, at + 1);
  if (BYTE_CLASSES[bytes[at + 1]] !== Byte.Lower || wordAt(k, at + 1, end) !== Word.Name) return NO;
  return bytes[end] === Char.Space
    ? skimLooseCall(k, at, end, indent, place, room)
    : skimPostfix(k, end, Form.Attribute, indent, room);
}

function structNameEnd(k: Skim, at: number): number {
  if (k.bytes[at] === Char.Caret) at++;
  const end = nameEnd(k, at);
  return BYTE_CLASSES[k.bytes[at]] === Byte.Lower && wordAt(k, at, end) === Word.Name
    ? end
    : moduleEnd(k, at);
}

function skimMap(k: Skim, at: number, indent: number, room: Room): number {
  const isStruct = k.bytes[at + 1] !== Char.OpenCurly;
  const end = skimContainer(
    k,
    after(k, isStruct ? structNameEnd(k, at + 1) : at + 1, "{"),
    indent,
    room,
    Entries.Map,
  );
  if (!isStruct && end === at + "%{}".length) k.form = Form.Plain;
  return end;
}

/**
 * The operands that come up later in a run have a function apart. V8 throws a function's optimized
 * code away whenever a branch of it runs for the first time.
 */
export function skimOperand(k: Skim, at: number, indent: number, place: Place, room: Room): number {
  const first = k.bytes[at];
  if (BYTE_CLASSES[first] === Byte.Lower) {
    const end = nameEnd(k, at);
    return wordAt(k, at, end) === Word.Name
      ? skimAfterName(k, at, end, indent, place, room)
      : skimSpecialWord(k, at, indent, place, room);
  }
  if (BYTE_CLASSES[first] === Byte.Upper) return skimAliased(k, at, indent, place, room);
  if (first === Char.Colon) return skimAtom(k, at + 1, indent, room);
  if (first === Char.DoubleQuote) return skimString(k, at, indent, room);
  if (first === Char.OpenBracket) return skimContainer(k, at + 1, indent, room, Entries.List);
  if (first === Char.OpenCurly) return skimTuple(k, at + 1, indent, room);
  if (first === Char.Percent) return skimMap(k, at, indent, room);
  return skimRarerOperand(k, at, indent, place, room);
}

function skimRarerOperand(k: Skim, at: number, indent: number, place: Place, room: Room): number {
  const { bytes } = k;
  const first = bytes[at];
  if (BYTE_CLASSES[first] === Byte.Digit) {
    k.form = Form.Plain;
    return skimNumber(k, at);
  }
  switch (first) {
    case Char.At:
      return skimAttribute(k, at, indent, place, room);
    case Char.Ampersand:
      return skimCapture(k, at, indent, place, room);
    case Char.Question:
      return skimCharacter(k, at + 1);
    case Char.OpenParen:
      return skimParens(k, at + 1, place, room);
    case Char.Less:
      return skimBitstring(k, after(k, at, "<<"), indent, room);
    case Char.Dot:
      k.form = Form.Plain;
      return after(k, at, "...,") === NO && after(k, at, "...]") === NO ? NO : at + "...".length;
    case Char.Tilde:
      return skimSigil(k, at, indent, room);
    case Char.Bang:
      return skimNegated(k, bytes[at + 1] === Char.Bang ? at + 2 : at + 1, indent, place, room);
    case Char.Caret:
    case Char.Minus:
      return skimPrefixed(k, at + 1, indent, place, room);
    default:
      return NO;
  }
}
