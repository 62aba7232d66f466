/** What an expression starts with, and the dots, keys and arguments that follow it. */
import { Place } from "../formatter/formatter";
import { PREFIX_PRECEDENCE } from "../quoted/operators";
import { Char } from "../tokenizer/characters";
import { skimBitstring } from "./bitstrings";
import { skimBodyBeside, skimFn, skimHead } from "./clauses";
import { skimLooseCall, skimParenArguments } from "./calls";
import { Entries, skimContainer, skimTuple } from "./containers";
import { asOperand, skimExpression } from "./expressions";
import { after } from "./lines";
import { Form, NO, Room, type Skim } from "./skim";
import { skimQuotedAtom, skimSigil, skimText } from "./texts";
import {
  BYTE_CLASSES,
  Byte,
  NOT_IN,
  Word,
  formAtomEnd,
  nameEnd,
  segmentEnd,
  skimNumber,
  symbolEnd,
  wordAt,
} from "./words";

function aliasEnd(k: Skim, at: number): number {
  const { bytes } = k;
  at = segmentEnd(k, at);
  while (bytes[at] === Char.Dot && BYTE_CLASSES[bytes[at + 1]] === Byte.Upper)
    at = segmentEnd(k, at + 1);
  return at;
}

/** The end of `Mod`, `Mod.Sub`, `__MODULE__` or `__MODULE__.Sub`. */
function moduleEnd(k: Skim, at: number): number {
  const { bytes } = k;
  return BYTE_CLASSES[bytes[at]] === Byte.Upper || after(k, at, "__MODULE__") === segmentEnd(k, at)
    ? aliasEnd(k, at)
    : NO;
}

function skimPostfix(k: Skim, at: number, form: number, indent: number, room: Room): number {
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

/** The operand of a prefix operator. Only a call in parentheses may go on below. */
function skimPrefixed(k: Skim, at: number, indent: number, place: Place, room: Room): number {
  const { lineStart } = k;
  const ownRoom = room === Room.Any ? room : Room.OneLine;
  const end = skimExpression(k, at, indent, asOperand(place), ownRoom, PREFIX_PRECEDENCE);
  if (end === NO || k.form & Form.Prefixed) return NO;
  if (k.lineStart !== lineStart && k.bytes[end - 1] !== Char.CloseParen) return NO;
  // `not (a in b)` becomes `a not in b`.
  if (k.operator?.precedence === NOT_IN.precedence) return NO;
  k.form = Form.Prefixed;
  return end;
}

/** `(a + b)` or the type `(a -> b)`, on one line. `at` is just after the opening parenthesis. */
function skimParens(k: Skim, at: number, place: Place): number {
  const end = after(k, skimExpression(k, at, 0, asOperand(place), Room.OneLine, 0), ")");
  if (end !== NO) {
    const isOperation =
      k.operator !== null && k.operator !== NOT_IN && (k.form & Form.OpenEnded) === 0;
    k.form = Form.InParens;
    return isOperation ? end : NO;
  }
  // As a whole body, they lose their parentheses in older styles.
  if (place === Place.Statement) return NO;
  const arrow = after(k, at, "->");
  const closed = after(k, skimBodyBeside(k, arrow === NO ? skimHead(k, at) : arrow), ")");
  k.form = Form.Hangs;
  return closed;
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
  return wordAt(k, at, end) === Word.Constant ? NO : skimPostfix(k, end, Form.Module, indent, room);
}

/** `?a` or `?\n`. `at` is just after the question mark. */
function skimCharacter(k: Skim, at: number): number {
  const last = k.bytes[at] === Char.Backslash ? at + 1 : at;
  k.form = Form.Plain;
  return k.bytes[last] > Char.Space && k.bytes[last] < Char.LastAscii ? last + 1 : NO;
}

function skimNamed(k: Skim, at: number, indent: number, place: Place, room: Room): number {
  const { bytes } = k;
  const end = nameEnd(k, at);
  const next = bytes[end];
  switch (wordAt(k, at, end)) {
    case Word.Name:
    case Word.TakesClauses:
      break;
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
      return next === Char.Space ? skimPrefixed(k, end + 1, indent, place, room) : NO;
    case Word.Splice:
      // As a block's only statement, it gets parentheses.
      if (place === Place.Statement) return NO;
      break;
    case Word.Reserved:
      return NO;
  }
  if (next === Char.Space) return skimLooseCall(k, at, end, indent, place, room);
  if (next !== Char.OpenParen) return skimPostfix(k, end, Form.Bare, indent, room);
  const { lineStart } = k;
  const closed = skimParenArguments(k, end, indent, room === Room.Any ? room : Room.OneLine);
  k.form = Form.Plain;
  return k.lineStart === lineStart ? skimPostfix(k, closed, Form.Plain, indent, room) : closed;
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

/** `name/1` or `Mod.name/1`. */
function skimNameAndArity(k: Skim, at: number): number {
  const { bytes } = k;
  const module = moduleEnd(k, at);
  const name = module === NO ? at : after(k, module, ".");
  if (name === NO || BYTE_CLASSES[bytes[name]] !== Byte.Lower) return NO;
  const end = nameEnd(k, name);
  const hasArity = bytes[end] === Char.Slash && BYTE_CLASSES[bytes[end + 1]] === Byte.Digit;
  return hasArity && wordAt(k, name, end) === Word.Name ? end + 2 : NO;
}

function skimCapture(k: Skim, at: number, indent: number, place: Place, room: Room): number {
  const { bytes } = k;
  const next = bytes[at + 1];
  if (BYTE_CLASSES[next] === Byte.Digit) return skimPostfix(k, at + 2, Form.Plain, indent, room);
  const inner = asOperand(place);
  let end: number;
  if (next === Char.OpenParen) {
    end = after(k, skimExpression(k, at + 2, indent, inner, Room.OneLine, 0), ")");
    if (k.operator === null || k.operator.name === "/") return NO;
  } else if ((end = skimNameAndArity(k, at + 1)) === NO) {
    const isSpaced = next === Char.Space;
    if ((bytes[isSpaced ? at + 2 : at + 1] === Char.Ampersand) !== isSpaced) return NO;
    end = skimPrefixed(k, isSpaced ? at + 2 : at + 1, indent, inner, room);
  }
  k.form = Form.Capture | Form.OpenEnded;
  return end;
}

function structNameEnd(k: Skim, at: number): number {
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

export function skimOperand(k: Skim, at: number, indent: number, place: Place, room: Room): number {
  const { bytes } = k;
  const first = bytes[at];
  switch (BYTE_CLASSES[first]) {
    case Byte.Lower:
      return skimNamed(k, at, indent, place, room);
    case Byte.Upper:
      return skimAliased(k, at, indent, place, room);
    case Byte.Digit:
      k.form = Form.Plain;
      return skimNumber(k, at);
  }
  switch (first) {
    case Char.Colon:
      return skimAtom(k, at + 1, indent, room);
    case Char.DoubleQuote:
      return skimText(k, at, indent, room, true);
    case Char.OpenBracket:
      return skimContainer(k, at + 1, indent, room, Entries.List);
    case Char.OpenCurly:
      return skimTuple(k, at + 1, indent, room);
    case Char.Percent:
      return skimMap(k, at, indent, room);
    case Char.At:
      return skimAttribute(k, at, indent, place, room);
    case Char.Ampersand:
      return skimCapture(k, at, indent, place, room);
    case Char.Question:
      return skimCharacter(k, at + 1);
    case Char.OpenParen:
      return skimParens(k, at + 1, place);
    case Char.Less:
      return skimBitstring(k, after(k, at, "<<"));
    case Char.Tilde:
      return skimSigil(k, at, indent, room);
    case Char.Bang:
    case Char.Caret:
    case Char.Minus:
      return skimPrefixed(k, at + 1, indent, place, room);
    default:
      return NO;
  }
}
