/** Operands with their infix operators. */
import { isAlternation, isPipe } from "../formatter/chains";
import { Place } from "../formatter/formatter";
import { needsParens } from "../formatter/operands";
import { allowsHanging } from "../formatter/operators";
import type { BinaryOperator } from "../quoted/operators";
import { Char } from "../tokenizer/characters";
import { skimOperand } from "./operands";
import { DEEPEST, Form, NO, Room, type Skim, afterComments, nextLine } from "./skim";
import { NOT_IN, RANGE, operatorAt } from "./words";

/** A capture under an operator tighter than `=` gets parentheses. */
const TIGHTEST_OVER_CAPTURE = 100;

export const breaksBefore = (operator: BinaryOperator): boolean =>
  isPipe(operator) || isAlternation(operator);

function fitsUnder(inner: BinaryOperator | null, outer: BinaryOperator, isRight: boolean): boolean {
  return inner === null || !needsParens(inner, outer, isRight);
}

/** The pipe, `|` or `when` that starts the next line of code, if one does. */
function leadingOperator(k: Skim, at: number, indent: number): BinaryOperator | null {
  const { bytes, lineStart, lastComment } = k;
  // Most lines are followed by something else, which one byte shows.
  const first = at + 1 + indent < k.size ? bytes[at + 1 + indent] : 0;
  if (first !== Char.Bar && first !== Char.Hash && first !== Char.LowerW) return null;
  const code = afterComments(k, nextLine(k, at, indent), indent);
  k.lineStart = lineStart;
  k.lastComment = lastComment;
  const operator = code === NO ? null : operatorAt(k, code);
  return operator !== null && breaksBefore(operator) ? operator : null;
}

/** Steps or alternatives, each on its own line. A newline before the operator forces all of them. */
function skimChain(
  k: Skim,
  at: number,
  indent: number,
  place: Place,
  operator: BinaryOperator,
): number {
  const width = operator.name.length + 1;
  const inner = isPipe(operator) ? indent : indent + width;
  do {
    const start = afterComments(k, nextLine(k, at, indent), indent) + width;
    if (k.bytes[start - 1] !== Char.Space) return NO;
    at = skimExpression(
      k,
      start,
      inner,
      Math.max(place, Place.Enclosed),
      Room.Any,
      operator.precedence + 1,
    );
    if (at === NO || k.form >= Form.Capture || !fitsUnder(k.operator, operator, true)) return NO;
  } while (k.bytes[at] === Char.Newline && leadingOperator(k, at, indent) === operator);
  return at;
}

/** What follows an operator that ends at `at`. `chain` is the operator to the left, if it is the same. */
function skimRight(
  k: Skim,
  at: number,
  indent: number,
  place: Place,
  room: Room,
  operator: BinaryOperator,
  chain: BinaryOperator | null,
): number {
  const least = operator.rightAssociative ? operator.precedence : operator.precedence + 1;
  if (operator === RANGE) return skimExpression(k, at, indent, place, Room.OneLine, least);
  if (k.bytes[at] === Char.Space) {
    const hangs = room === Room.Any && allowsHanging(operator);
    return skimExpression(k, at + 1, indent, place, hangs ? Room.Hanging : Room.OneLine, least);
  }
  const keepsNewline =
    !breaksBefore(operator) &&
    operator !== NOT_IN &&
    operator.name !== "in" &&
    operator.name !== "\\\\";
  if (room !== Room.Any || !keepsNewline || k.isInHead) return NO;
  const inner = operator === chain ? indent : indent + 2;
  return skimExpression(k, nextLine(k, at, inner), inner, place, Room.Any, least, operator);
}

function skimOperators(
  k: Skim,
  at: number,
  firstLine: number,
  indent: number,
  place: Place,
  room: Room,
  least: number,
  chain: BinaryOperator | null,
): number {
  const { bytes } = k;
  let left: BinaryOperator | null = null;
  for (;;) {
    const next = bytes[at];
    let operator: BinaryOperator | null = null;
    if (next === Char.Space) operator = operatorAt(k, at + 1);
    else if (next === Char.Dot) operator = bytes[at + 1] === Char.Dot ? RANGE : null;
    else if (next === Char.Newline && room === Room.Any) operator = leadingOperator(k, at, indent);
    if (operator === null || operator.precedence < least) break;

    const isOneLine = k.lineStart === firstLine;
    const isNegated = k.form === Form.Prefixed && operator.precedence === NOT_IN.precedence;
    if (k.form >= Form.Capture || isNegated || !fitsUnder(left, operator, false)) return NO;
    if (next === Char.Newline) {
      if (left === operator) return NO;
      const hadComments = k.lastComment > firstLine;
      at = skimChain(k, at, indent, place, operator);
      // `|` and `when` move the comments in their first operand above it, and a guard all of its own.
      if (!isPipe(operator) && (hadComments || (k.isInHead && k.lastComment > firstLine)))
        return NO;
    } else {
      if (!isOneLine && (room !== Room.Any || breaksBefore(operator))) return NO;
      const end = at + operator.name.length + (operator === RANGE ? 0 : 1);
      at = skimRight(k, end, indent, place, room, operator, chain);
      if (at === NO || !fitsUnder(k.operator, operator, true)) return NO;
    }
    if (at === NO) return NO;
    left = operator;
    k.form = k.form >= Form.Capture ? Form.LooseCall : Form.Plain;
  }
  k.operator = left;
  return at;
}

/** An expression whose operators have at least the precedence `least`. */
export function skimExpression(
  k: Skim,
  at: number,
  indent: number,
  place: Place,
  room: Room,
  least: number,
  chain: BinaryOperator | null = null,
): number {
  if (at === NO || k.depth === DEEPEST) return NO;
  const firstLine = k.lineStart;
  k.depth++;
  at = skimOperand(k, at, indent, place, room);
  if (at !== NO) {
    const next = k.bytes[at];
    if (k.form === Form.Capture && least > TIGHTEST_OVER_CAPTURE) at = NO;
    else if (next === Char.Comma || next === Char.CloseParen) k.operator = null;
    else at = skimOperators(k, at, firstLine, indent, place, room, least, chain);
  }
  k.depth--;
  return at;
}
