/** When an operand gets parentheses: where precedence needs them, and where a reader would. */
import type { Doc } from "../algebra/doc";
import { type Quoted, type UnaryNode, is, isNegation } from "../quoted/node";
import { type BinaryOperator, CAPTURE_PRECEDENCE, binaryOperator } from "../quoted/operators";
import { formatExpression, inParens } from "./expressions";
import type { Formatter, Place } from "./formatter";
import { formatBinary } from "./operators";
import { formatPrefixed } from "./prefixes";

const LOGICAL = new Set("|| ||| or && &&& and".split(" "));

/** The operators from `|>` to `<>`, whose precedence few people know by heart. */
function isObscure({ precedence }: BinaryOperator): boolean {
  return precedence >= 160 && precedence <= 200;
}

/** Whether `inner` continues a chain of the same operator, on the side where it associates. */
export function continuesChain(
  inner: BinaryOperator,
  outer: BinaryOperator,
  isRight: boolean,
): boolean {
  const isSubtraction = inner.name === "--" || inner.name === "---";
  return inner === outer && outer.rightAssociative === isRight && !isSubtraction;
}

export function needsParens(
  inner: BinaryOperator,
  outer: BinaryOperator,
  isRight: boolean,
): boolean {
  if (continuesChain(inner, outer, isRight)) return false;
  if (isObscure(outer) && inner.name !== ".." && inner.name !== "//") return true;
  if (LOGICAL.has(inner.name) && LOGICAL.has(outer.name)) return true;
  if (inner.precedence !== outer.precedence) return inner.precedence < outer.precedence;
  return outer.rightAssociative !== isRight;
}

/** A chain that goes on to the right is indented once, by its first operator. */
export function operandIndent(
  inner: BinaryOperator,
  outer: BinaryOperator,
  isRight: boolean,
): number {
  return isRight && continuesChain(inner, outer, isRight) ? 0 : 2;
}

export function formatOperand(
  f: Formatter,
  operand: Quoted,
  place: Place,
  outer: BinaryOperator,
  isRight: boolean,
): Doc {
  if (f.isWritten(operand)) return formatExpression(f, operand, place);
  if (is(operand, "binary")) {
    const inner = binaryOperator(operand.form);
    const doc = formatBinary(f, operand, place, operandIndent(inner, outer, isRight));
    return needsParens(inner, outer, isRight) ? inParens(doc) : doc;
  }
  if (outer.name === "in" && !isRight && is(operand, "block") && operand.args.length === 1) {
    const [only] = operand.args;
    if (isNegation(only)) return inParens(formatPrefixed(f, only as UnaryNode, place));
  }
  const doc = formatExpression(f, operand, place);
  if (!is(operand, "capture")) return doc;
  const wouldTakeMore =
    !isRight || (!outer.rightAssociative && outer.precedence > CAPTURE_PRECEDENCE);
  return wouldTakeMore ? inParens(doc) : doc;
}
