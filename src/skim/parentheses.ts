/** Operations and function types in parentheses: `(a + b)` and `(a -> b)`. */
import { Place } from "../formatter/formatter";
import { Char } from "../tokenizer/characters";
import { skimBodyBeside } from "./clauses";
import { asOperand, skimExpression } from "./expressions";
import { skimHead } from "./heads";
import { after, columnOf, nextLine } from "./lines";
import { Form, NO, Room, type Skim } from "./skim";
import { NOT_IN } from "./words";

/** What stands between the parentheses that open just before `at`. Its further lines start below `at`. */
export function skimInParens(k: Skim, at: number, place: Place, room: Room): number {
  const ownRoom = room === Room.Any && !k.isInHead ? room : Room.OneLine;
  const end = skimExpression(k, at, columnOf(k, at), asOperand(place), ownRoom, 0);
  return k.lastComment > at ? NO : after(k, end, ")");
}

function skimFunctionType(k: Skim, at: number, room: Room): number {
  const below = columnOf(k, at) + 2;
  const arrow = after(k, at, "->");
  const head = arrow === NO ? skimHead(k, at) : arrow;
  let end = NO;
  if (head === NO || k.bytes[head] !== Char.Newline) end = skimBodyBeside(k, head);
  else if (arrow === NO && room !== Room.OneLine && !k.isInHead && k.style.placedParenClauses)
    end = skimExpression(k, nextLine(k, head, below), below, Place.Statement, Room.Any, 0);
  k.form = Form.Hangs;
  return k.lastComment > at ? NO : after(k, end, ")");
}

/** `at` is just after the opening parenthesis. */
export function skimParens(k: Skim, at: number, place: Place, room: Room): number {
  const { lineStart } = k;
  const end = skimInParens(k, at, place, room);
  if (end !== NO) {
    const isOperation =
      k.operator !== null && k.operator !== NOT_IN && (k.form & Form.OpenEnded) === 0;
    k.form = Form.InParens;
    return isOperation ? end : NO;
  }
  k.lineStart = lineStart;
  // As a whole body, a function type loses its parentheses in older styles.
  return place === Place.Statement ? NO : skimFunctionType(k, at, room);
}
