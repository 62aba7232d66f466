/** What an expression starts with, and the dots, keys and arguments that follow it. */
import { Place } from "../formatter/formatter";
import { Char } from "../tokenizer/characters";
import { skimFn } from "./bodies";
import { skimLooseCall, skimParenArguments } from "./calls";
import { Entries, skimContainer, skimTuple } from "./containers";
import { skimExpression } from "./expressions";
import { Form, NO, Room, type Skim, after } from "./skim";
import { skimSigil, skimText } from "./texts";
import {
  BYTE_CLASSES,
  Byte,
  Word,
  nameEnd,
  segmentEnd,
  skimNumber,
  symbolEnd,
  wordAt,
} from "./words";

const NO_OPERATOR = 1000;

function aliasEnd(bytes: Buffer, at: number): number {
  at = segmentEnd(bytes, at);
  while (bytes[at] === Char.Dot && BYTE_CLASSES[bytes[at + 1]] === Byte.Upper)
    at = segmentEnd(bytes, at + 1);
  return at;
}

/** The end of `Mod`, `Mod.Sub`, `__MODULE__` or `__MODULE__.Sub`. */
function moduleEnd(k: Skim, at: number): number {
  const { bytes } = k;
  return BYTE_CLASSES[bytes[at]] === Byte.Upper ||
    after(k, at, "__MODULE__") === segmentEnd(bytes, at)
    ? aliasEnd(bytes, at)
    : NO;
}

function skimPostfix(k: Skim, at: number, form: Form, indent: number, room: Room): number {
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
      const end = nameEnd(bytes, at + 1);
      if (bytes[at + 1] === Char.Underscore && wordAt(k, at + 1, end) === Word.Reserved) return NO;
      if (bytes[end] === Char.OpenParen) at = skimParenArguments(k, end, indent, callRoom);
      else at = form === Form.Module ? NO : end;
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

function skimPrefixed(k: Skim, at: number, place: Place): number {
  const end = skimExpression(k, at, 0, Math.max(place, Place.Enclosed), Room.OneLine, NO_OPERATOR);
  if (k.form === Form.Prefixed) return NO;
  k.form = Form.Prefixed;
  return end;
}

function skimNamed(k: Skim, at: number, indent: number, place: Place, room: Room): number {
  const { bytes } = k;
  const end = nameEnd(bytes, at);
  const next = bytes[end];
  switch (wordAt(k, at, end)) {
    case Word.Name:
      break;
    case Word.Constant:
      k.form = Form.Literal;
      return end;
    case Word.Module:
      return skimPostfix(k, aliasEnd(bytes, at), Form.Module, indent, room);
    case Word.Fn:
      return skimFn(k, end, indent, room);
    case Word.Not:
      return next === Char.Space ? skimPrefixed(k, end + 1, place) : NO;
    case Word.Splice:
      // As a block's only statement, it gets parentheses.
      if (place === Place.Statement) return NO;
      break;
    case Word.Reserved:
      return NO;
  }
  if (next === Char.Space) return skimLooseCall(k, at, end, indent, place, room);
  if (next !== Char.OpenParen) return skimPostfix(k, end, Form.Plain, indent, room);
  const { lineStart } = k;
  const closed = skimParenArguments(k, end, indent, room === Room.Any ? room : Room.OneLine);
  k.form = Form.Plain;
  return k.lineStart === lineStart ? skimPostfix(k, closed, Form.Plain, indent, room) : closed;
}

function skimAttribute(k: Skim, at: number, indent: number, place: Place, room: Room): number {
  const { bytes } = k;
  const end = nameEnd(bytes, at + 1);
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
  const end = nameEnd(bytes, name);
  const hasArity = bytes[end] === Char.Slash && BYTE_CLASSES[bytes[end + 1]] === Byte.Digit;
  return hasArity && wordAt(k, name, end) === Word.Name ? end + 2 : NO;
}

function skimCapture(k: Skim, at: number, indent: number, place: Place, room: Room): number {
  const { bytes } = k;
  const next = bytes[at + 1];
  if (BYTE_CLASSES[next] === Byte.Digit) return skimPostfix(k, at + 2, Form.Plain, indent, room);
  const inner = Math.max(place, Place.Enclosed);
  let end: number;
  if (next === Char.OpenParen) {
    end = after(k, skimExpression(k, at + 2, indent, inner, Room.OneLine, 0), ")");
    if (k.operator === null || k.operator.name === "/") return NO;
  } else if ((end = skimNameAndArity(k, at + 1)) === NO) {
    const isSpaced = next === Char.Space;
    if ((bytes[isSpaced ? at + 2 : at + 1] === Char.Ampersand) !== isSpaced) return NO;
    end = skimPrefixed(k, isSpaced ? at + 2 : at + 1, inner);
  }
  k.form = Form.Capture;
  return end;
}

function structNameEnd(k: Skim, at: number): number {
  const end = nameEnd(k.bytes, at);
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
  if (!isStruct && end === at + "%{}".length) k.form = Form.Literal;
  return end;
}

export function skimOperand(k: Skim, at: number, indent: number, place: Place, room: Room): number {
  const { bytes } = k;
  const first = bytes[at];
  switch (BYTE_CLASSES[first]) {
    case Byte.Lower:
      return skimNamed(k, at, indent, place, room);
    case Byte.Upper:
      return skimPostfix(k, aliasEnd(bytes, at), Form.Module, indent, room);
    case Byte.Digit:
      k.form = Form.Literal;
      return skimNumber(k, at);
  }
  switch (first) {
    case Char.Colon: {
      k.form = Form.Literal;
      if (BYTE_CLASSES[bytes[at + 1]] !== Byte.Lower) return symbolEnd(k, at + 1);
      const end = nameEnd(bytes, at + 1);
      // `:nil` loses its colon.
      const isPlain = wordAt(k, at + 1, end) !== Word.Constant;
      return isPlain ? skimPostfix(k, end, Form.Module, indent, room) : NO;
    }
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
      k.form = Form.Literal;
      return BYTE_CLASSES[bytes[at + 1]] === Byte.Other ? NO : at + 2;
    case Char.Tilde:
      return skimSigil(k, at, indent, room);
    case Char.Bang:
    case Char.Caret:
    case Char.Minus:
      return skimPrefixed(k, at + 1, place);
    default:
      return NO;
  }
}
