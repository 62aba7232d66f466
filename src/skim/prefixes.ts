/** Prefix operators and captures. */
import type { Place } from "../formatter/formatter";
import { PREFIX_PRECEDENCE } from "../quoted/operators";
import { Char } from "../tokenizer/characters";
import { asOperand, breaksWithHolder, skimExpression } from "./expressions";
import { after } from "./lines";
import { moduleEnd, skimPostfix } from "./operands";
import { skimInParens } from "./parentheses";
import { Form, NO, Room, type Skim } from "./skim";
import { BYTE_CLASSES, Byte, NOT_IN, Word, nameEnd, wordAt } from "./words";

/** `form`, for a prefix over the expression just read. */
const over = (k: Skim, form: number): number =>
  breaksWithHolder(k) ? form | Form.OverChain : form;

/** The operand of a prefix operator. Only one that ends in a parenthesis may go on below. */
export function skimPrefixed(
  k: Skim,
  at: number,
  indent: number,
  place: Place,
  room: Room,
): number {
  const { lineStart } = k;
  const ownRoom = room === Room.Any ? room : Room.OneLine;
  const end = skimExpression(k, at, indent, asOperand(place), ownRoom, PREFIX_PRECEDENCE);
  if (end === NO || k.form & Form.Prefixed) return NO;
  if (k.lineStart !== lineStart && k.bytes[end - 1] !== Char.CloseParen) return NO;
  // `not (a in b)` becomes `a not in b`.
  if (k.operator?.precedence === NOT_IN.precedence) return NO;
  k.form = over(k, Form.Prefixed);
  return end;
}

/** The operand of `!` or `not`. */
export function skimNegated(k: Skim, at: number, indent: number, place: Place, room: Room): number {
  const pin = after(k, at, "(^");
  // A lone pinned operand keeps its parentheses, as in `not (^wanted)`.
  let end = pin === NO ? NO : after(k, skimPrefixed(k, pin, indent, place, Room.OneLine), ")");
  if (end === NO) end = skimPrefixed(k, at, indent, place, room);
  k.form = over(k, Form.Prefixed | Form.Negated);
  return end;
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

export function skimCapture(k: Skim, at: number, indent: number, place: Place, room: Room): number {
  const { bytes } = k;
  const next = bytes[at + 1];
  if (BYTE_CLASSES[next] === Byte.Digit) return skimPostfix(k, at + 2, Form.Plain, indent, room);
  const inner = asOperand(place);
  let end: number;
  if (next === Char.OpenParen) {
    end = skimInParens(k, at + 2, inner, room);
    const isOperation = k.operator ? k.operator.name !== "/" : (k.form & Form.Prefixed) !== 0;
    if (!isOperation) return NO;
  } else if ((end = skimNameAndArity(k, at + 1)) !== NO) {
    k.form = Form.Capture | Form.OpenEnded;
    return end;
  } else {
    const isSpaced = next === Char.Space;
    if ((bytes[isSpaced ? at + 2 : at + 1] === Char.Ampersand) !== isSpaced) return NO;
    end = skimPrefixed(k, isSpaced ? at + 2 : at + 1, indent, inner, room);
  }
  k.form = over(k, Form.Capture | Form.OpenEnded);
  return end;
}
