/**
 * Normalizes operators. The formatter adds the parentheses that precedence calls for, but as in
 * Elixir it overlooks some operands: `(a not in b) <> c` would come out as `a not in b <> c`.
 * Those get a block of their own here, which the formatter prints as parentheses.
 */
import { node } from "../quoted/building/construct";
import { Flag, type Node, type NodeOfKind, type Quoted } from "../quoted/node";
import { is, isBareList, isForcedParens, isNode, isNegation } from "../quoted/node";
import { asExpression } from "./normalize";
import { withLastKeywords } from "./containers";
import { type NormalizeStep, each, revise } from "./step";
import { CAPTURE_PRECEDENCE, binaryOperator } from "../quoted/operators";
import type { Pair } from "../quoted/values";

type Operation = NodeOfKind<"unary" | "binary" | "steppedRange" | "guard">;

const OPERATION_KINDS = ["unary", "binary", "steppedRange", "capture", "attribute"];
const IN = binaryOperator("in").precedence;
const STEP = binaryOperator("//").precedence;
const TYPE = binaryOperator("::").precedence;

/** `expression` in parentheses. `given` is what stood in its place, which may be just that. */
export function inParens(expression: Quoted, given: Quoted): Quoted {
  const isEnclosed = is(given, "block") && isForcedParens(given) && given.args[0] === expression;
  return isEnclosed ? given : node("__block__", { closing: {} }, [expression]);
}

/** What the formatter prints for `quoted`: it drops the parentheses of a parsed `(not a)`. */
function visible(quoted: Quoted): Quoted {
  const isDropped = is(quoted, "block") && quoted.args.length === 1 && !isForcedParens(quoted);
  return isDropped ? quoted.args[0] : quoted;
}

function isNotIn(quoted: Quoted): boolean {
  if (!is(quoted, "unary") || quoted.form !== "not") return false;
  return is(quoted.args[0], "binary") && quoted.args[0].form === "in";
}

/** Whether `operand` ends in a prefix operator that would take in an operator after it. */
function endsOpen(operand: Quoted, precedence: number): boolean {
  // The formatter encloses a capture that stands alone, or after a left-associative operator.
  let isCaptureBare = false;
  for (;;) {
    operand = visible(operand);
    if (!is(operand, "binary") && !is(operand, "steppedRange")) break;
    isCaptureBare =
      operand.kind === "steppedRange" || binaryOperator(operand.form).rightAssociative;
    operand = operand.args[operand.args.length - 1];
  }
  if (is(operand, "nullary")) return true;
  if (is(operand, "capture")) return isCaptureBare && precedence > CAPTURE_PRECEDENCE;
  if (!is(operand, "unary")) return false;
  const [inner] = operand.args;
  const hasBlock = isNode(inner) && (inner.flags & Flag.DoEnd) !== 0;
  return hasBlock || (operand.form === "..." && precedence > CAPTURE_PRECEDENCE);
}

function isOverlooked(operand: Quoted, operator: string, isLast: boolean): boolean {
  const { precedence } = binaryOperator(operator);
  const seen = visible(operand);
  if (isNotIn(seen) && precedence >= IN) return true;
  if (is(seen, "steppedRange") && precedence >= STEP) return true;
  if (isLast) return is(seen, "nullary") && operator === "..";
  // In a clause's head, the patterns before `when` are not printed as its operands.
  if (
    operator === "when" &&
    is(seen, "binary") &&
    binaryOperator(seen.form).precedence < precedence
  )
    return true;
  return (operator === "in" && isNegation(operand)) || endsOpen(seen, precedence);
}

/** Whether a `do` block stands outside all brackets in the values of `keywords`. */
function hasOpenBlock(keywords: readonly Quoted[]): boolean {
  const pending = keywords.map((entry) => (entry as Pair).right);
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    if (!isNode(next)) continue;
    if (next.flags & Flag.DoEnd) return true;
    if (OPERATION_KINDS.includes(next.kind)) pending.push(...(next.args as readonly Quoted[]));
  }
  return false;
}

export function planOperator(operation: Operation): NormalizeStep {
  const { kind, form, args } = operation;
  const takesKeywords = kind === "binary" && form === "when";
  const tasks = takesKeywords ? withLastKeywords(args) : each(asExpression, args);
  const protect = (operand: Quoted, index: number): Quoted => {
    // After `when`, keywords with no brackets leave a `do` to the call around them.
    if (isBareList(operand))
      return hasOpenBlock(operand) ? node("__block__", {}, [operand]) : operand;
    const needsParens =
      kind === "unary"
        ? form === "..." && is(operand, "nullary")
        : isOverlooked(operand, kind === "steppedRange" ? ".." : form, index === args.length - 1);
    return needsParens ? inParens(operand, args[index]) : operand;
  };
  return [tasks, (operands) => revise(operation, operands.map(protect))];
}

/** The formatter prints the value of a segment with no regard for the `::` after it. */
function protectSegment(segment: Quoted, given: Quoted): Quoted {
  if (!is(segment, "binary") || segment.form !== "::") return segment;
  const [value, specifier] = segment.args;
  if (!is(value, "binary") || binaryOperator(value.form).precedence > TYPE) return segment;
  const before = is(given, "binary") ? given : segment;
  return revise(before, [inParens(value, before.args[0]), specifier]);
}

export function planBitstring(bitstring: Node): NormalizeStep {
  const given = bitstring.args as readonly Quoted[];
  const protect = (segment: Quoted, index: number): Quoted => protectSegment(segment, given[index]);
  return [each(asExpression, given), (segments) => revise(bitstring, segments.map(protect))];
}
