/** Operands with their infix operators. */
import { isAlternation, isPipe } from "../formatter/chains";
import { Place } from "../formatter/formatter";
import { needsParens } from "../formatter/operands";
import { allowsHanging, neverBreaks } from "../formatter/operators";
import { type BinaryOperator, PREFIX_PRECEDENCE, binaryOperator } from "../quoted/operators";
import { Char } from "../tokenizer/characters";
import { DEEPEST_SKIMMED } from "./depth";
import { skimOperand } from "./operands";
import { after, afterComments, fits, nextLine, spacesAt } from "./lines";
import { Form, NO, Room, type Skim } from "./skim";
import { NOT_IN, RANGE, operatorAt } from "./words";

/** A capture under an operator tighter than `=` gets parentheses. */
const TIGHTEST_OVER_CAPTURE = binaryOperator("=").precedence;
const PIPE = binaryOperator("|>");
const WHEN = binaryOperator("when");

/** The least precedence in a clause's pattern. No operand is read with it. */
export const PATTERN_PRECEDENCE = WHEN.precedence + 2;

/** Any other byte after an operand ends its expression. */
const MAY_START_OPERATOR = new Uint8Array(256);
for (const byte of [Char.Space, Char.Dot, Char.Newline]) MAY_START_OPERATOR[byte] = 1;

/** The place of an operand that cannot be a call without parentheses. */
export const asOperand = (place: Place): Place => (place === Place.Loose ? place : Place.Enclosed);

/** Whether the expression just read has no operator, and would take in none. */
export const isSimple = (k: Skim): boolean =>
  k.operator === null && (k.form & Form.OpenEnded) === 0;

const isMembership = ({ precedence }: BinaryOperator): boolean => precedence === NOT_IN.precedence;

export const breaksBefore = (operator: BinaryOperator): boolean =>
  isPipe(operator) || isAlternation(operator);

/** Whether the expression just read is a chain in no group of its own, which breaks when its holder does. */
export const breaksWithHolder = (k: Skim): boolean =>
  k.operator === null ? (k.form & Form.OverChain) !== 0 : breaksBefore(k.operator);

/** Whether the operand just read, whose operator is `inner`, stays as it is beside `outer`. */
function staysUnder(
  k: Skim,
  inner: BinaryOperator | null,
  outer: BinaryOperator,
  isRight: boolean,
): boolean {
  if (inner === null) {
    const isBareStep = isRight && outer === PIPE && (k.form & (Form.Bare | Form.Module)) !== 0;
    return !(isBareStep && k.rules.changesPipes);
  }
  // Different pipes form one chain, and so do `in` and `not in`, by rules that the skim does not know.
  const isMixedChain =
    inner !== outer &&
    inner.precedence === outer.precedence &&
    (isPipe(inner) || inner.precedence === NOT_IN.precedence);
  if (isMixedChain || (inner === NOT_IN && outer === NOT_IN)) return false;
  return needsParens(inner, outer, isRight, k.style) === ((k.form & Form.InParens) !== 0);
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
    at = skimExpression(k, start, inner, asOperand(place), Room.Any, operator.precedence + 1);
    if (at === NO || k.form & Form.OpenEnded || !staysUnder(k, k.operator, operator, true))
      return NO;
  } while (k.bytes[at] === Char.Newline && leadingOperator(k, at, indent) === operator);
  return at;
}

/** The guard of a clause, from the end of the line above its `when`. */
export function skimGuardBelow(k: Skim, at: number, indent: number): number {
  return leadingOperator(k, at, indent) === WHEN ? skimChain(k, at, indent, Place.Loose, WHEN) : NO;
}

/** What follows an operator that ends at `at`. If it is on the next line, that is indented by `below`. */
function skimRight(
  k: Skim,
  at: number,
  indent: number,
  place: Place,
  room: Room,
  operator: BinaryOperator,
  below: number,
): number {
  const least = operator.rightAssociative ? operator.precedence : operator.precedence + 1;
  if (operator === RANGE) return skimExpression(k, at, indent, place, Room.OneLine, least);
  if (k.bytes[at] === Char.Space) {
    const hangs = room === Room.Any && (allowsHanging(operator) || isMembership(operator));
    return skimExpression(k, at + 1, indent, place, hangs ? Room.Hanging : Room.OneLine, least);
  }
  const keepsNewline = !breaksBefore(operator) && operator !== NOT_IN && !neverBreaks(operator);
  if (room !== Room.Any || !keepsNewline) return NO;
  return skimExpression(k, nextLine(k, at, below), below, place, Room.Any, least, operator);
}

/** The `//1` of a range that is no operand, or is that of an operator no tighter than `in`. */
function skimStep(k: Skim, at: number, place: Place, least: number): number {
  if (least > NOT_IN.precedence + 1 || k.form & Form.OpenEnded) return NO;
  const end = skimExpression(k, after(k, at, "//"), 0, place, Room.OneLine, PREFIX_PRECEDENCE);
  const isPlain = isSimple(k);
  // Nothing may follow it, and it cannot be in parentheses.
  k.form = Form.OpenEnded;
  return isPlain ? end : NO;
}

/**
 * In a clause's head, the outermost operator indents its right side further than the others do. So
 * that indentation shows whether the latest operator has to be the last one.
 */
const enum Outermost {
  May,
  Must,
  MustNot,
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
  let left = k.form & Form.InParens ? k.operator : null;
  let outermost = Outermost.May;
  for (;;) {
    const next = bytes[at];
    let operator: BinaryOperator | null = null;
    if (next === Char.Space) operator = operatorAt(k, at + 1);
    else if (next === Char.Dot) operator = bytes[at + 1] === Char.Dot ? RANGE : null;
    else if (next === Char.Newline && room === Room.Any) operator = leadingOperator(k, at, indent);
    if (operator === null || operator.precedence < least) break;

    if (outermost === Outermost.Must) return NO;
    outermost = Outermost.May;
    const isOneLine = k.lineStart === firstLine;
    const isNegated = (k.form & Form.Negated) !== 0 && isMembership(operator);
    if (k.form & Form.OpenEnded || isNegated || !staysUnder(k, left, operator, false)) return NO;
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
      // The left operand is laid out without regard to an operator that ends its line.
      if (bytes[end] === Char.Newline && fits(k, at)) k.unbreakableEnd = end;
      let below = operator === chain ? indent : indent + 2;
      if (
        k.isInHead &&
        bytes[end] === Char.Newline &&
        (least === 0 || least === PATTERN_PRECEDENCE)
      ) {
        outermost = spacesAt(k, end + 1) === below + 2 ? Outermost.Must : Outermost.MustNot;
        if (outermost === Outermost.Must) below += 2;
      }
      at = skimRight(k, end, indent, place, room, operator, below);
      if (at === NO || !staysUnder(k, k.operator, operator, true)) return NO;
      if (operator === RANGE && bytes[at] === Char.Slash) at = skimStep(k, at, place, least);
    }
    if (at === NO) return NO;
    left = operator;
    k.form &= Form.OpenEnded;
  }
  k.operator = left;
  return outermost === Outermost.MustNot ? NO : at;
}

/** An expression whose operators have at least the precedence `least`. `chain` is the operator to its left. */
export function skimExpression(
  k: Skim,
  at: number,
  indent: number,
  place: Place,
  room: Room,
  least: number,
  chain: BinaryOperator | null = null,
): number {
  if (at === NO || k.depth >= DEEPEST_SKIMMED || --k.budget < 0) return NO;
  const firstLine = k.lineStart;
  k.depth++;
  at = skimOperand(k, at, indent, place, room);
  if (at !== NO) {
    const next = k.bytes[at];
    const isClosed = MAY_START_OPERATOR[next] === 0;
    if (k.form & Form.Capture && least > TIGHTEST_OVER_CAPTURE) at = NO;
    else if (isClosed && (k.form & Form.InParens) === 0) k.operator = null;
    else at = skimOperators(k, at, firstLine, indent, place, room, least, chain);
    // Only an operand has a use for parentheses.
    if ((least === 0 || least === PATTERN_PRECEDENCE) && k.form & Form.InParens) at = NO;
  }
  k.depth--;
  return at;
}
