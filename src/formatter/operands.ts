/** When an operand gets parentheses: where precedence needs them, and where a reader would. */
import type { Doc } from "../algebra/doc";
import { type Quoted, type UnaryNode, is, isNegation } from "../quoted/node";
import { type BinaryOperator, CAPTURE_PRECEDENCE, binaryOperator } from "../quoted/operators";
import type { ElixirStyle } from "../styles/elixir";
import { formatExpression, inParens } from "./expressions";
import type { Formatter, Place } from "./formatter";
import { formatBinary } from "./operators";
import { formatPrefixed } from "./prefixes";

const LOGICAL = new Set("|| ||| or && &&& and".split(" "));

export const PIPE_PRECEDENCE = binaryOperator("|>").precedence;
const CONCATENATION_PRECEDENCE = binaryOperator("<>").precedence;

/** The operators from `|>` to `<>`, whose precedence few people know by heart. */
function isObscure({ name, precedence }: BinaryOperator, style: ElixirStyle): boolean {
  if (name === "//") return style.parensInRangeStep;
  return precedence >= PIPE_PRECEDENCE && precedence <= CONCATENATION_PRECEDENCE;
}

/** Whether `inner` continues a chain of `outer`, on the side where that associates. */
function continuesChain(
  inner: BinaryOperator,
  outer: BinaryOperator,
  isRight: boolean,
  style: ElixirStyle,
): boolean {
  if (inner.precedence !== outer.precedence || outer.rightAssociative !== isRight) return false;
  if (inner !== outer) return !isRight && !style.parensBetweenEqualOperators;
  return !style.parensInListSubtraction || (inner.name !== "--" && inner.name !== "---");
}

export function needsParens(
  inner: BinaryOperator,
  outer: BinaryOperator,
  isRight: boolean,
  style: ElixirStyle,
): boolean {
  if (continuesChain(inner, outer, isRight, style)) return false;
  if (isObscure(outer, style) && inner.name !== ".." && inner.name !== "//") return true;
  if (LOGICAL.has(inner.name) && LOGICAL.has(outer.name)) return true;
  if (inner.precedence !== outer.precedence) return inner.precedence < outer.precedence;
  return outer.rightAssociative !== isRight;
}

/** A chain that goes on to the right is indented once, by its first operator. */
export function operandIndent(
  inner: BinaryOperator,
  outer: BinaryOperator,
  isRight: boolean,
  style: ElixirStyle,
): number {
  return isRight && continuesChain(inner, outer, isRight, style) ? 0 : 2;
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
    const doc = formatBinary(
      f,
      operand,
      place,
      operandIndent(inner, outer, isRight, f.style.elixir),
    );
    return needsParens(inner, outer, isRight, f.style.elixir) ? inParens(doc) : doc;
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
