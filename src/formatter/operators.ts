/** Infix operators that end their line when it breaks: `a +`, then `b`. */
import { type Doc, concat, forceBreak, group, nestIfBroken, spaceOrLine } from "../algebra/doc";
import { node as makeNode } from "../quoted/building/construct";
import { type BinaryNode, type SteppedRangeNode, is } from "../quoted/node";
import { type BinaryOperator, binaryOperator } from "../quoted/operators";
import { formatAlternatives, formatPipeline, isAlternation, isPipe } from "./chains";
import { inParens } from "./expressions";
import { type Formatter, type Place, operandPlace } from "./formatter";
import { canHang, valueAfter } from "./hanging";
import { formatOperand, needsParens, operandIndent } from "./operands";

/** After these, a list, a map or a heredoc may start on the same line. */
const ALLOWS_HANGING = new Set("= <- :: == != =~ === !== < > <= >=".split(" "));

export const allowsHanging = ({ name }: BinaryOperator): boolean => ALLOWS_HANGING.has(name);

/** An operator whose operands are being formatted. */
interface Step {
  readonly node: BinaryNode;
  readonly operator: BinaryOperator;
  readonly written: string;
  readonly place: Place;
  readonly indent: number;
  readonly hasParens: boolean;
  readonly outer: Step | null;
  left: Doc | null;
}

function firstStep(
  node: BinaryNode,
  written: string,
  place: Place,
  indent: number,
  left: Doc | null,
): Step {
  const operator = binaryOperator(node.form);
  return { node, operator, written, place, indent, hasParens: false, outer: null, left };
}

function joinOperands(
  f: Formatter,
  { node, operator, written, indent }: Step,
  left: Doc,
  right: Doc,
): Doc {
  const { name } = operator;
  if (name === ".." || name === "//") return concat(group(left), name, group(right));
  if (name === "in" || name === "\\\\") return concat(group(left), ` ${written} `, group(right));
  const rest = f.wasBroken(node)
    ? group(forceBreak(nestIfBroken(concat(spaceOrLine, group(right)), indent)))
    : valueAfter("", right, allowsHanging(operator) && canHang(f, node.args[1]), indent);
  return concat(group(left), ` ${name}`, group(rest));
}

/** Walks nested operators with a stack of its own, as a chain may be of any length. */
function formatSteps(f: Formatter, step: Step): Doc {
  for (;;) {
    const isRight = step.left !== null;
    const operand = step.node.args[isRight ? 1 : 0];
    const place = operandPlace(step.place, isRight);
    if (is(operand, "binary")) {
      const operator = binaryOperator(operand.form);
      if (!isPipe(operator) && !isAlternation(operator)) {
        const indent = operandIndent(operator, step.operator, isRight);
        const hasParens = needsParens(operator, step.operator, isRight);
        step = {
          node: operand,
          operator,
          written: operator.name,
          place,
          indent,
          hasParens,
          outer: step,
          left: null,
        };
        continue;
      }
    }

    let doc = formatOperand(f, operand, place, step.operator, isRight);
    while (step.left !== null) {
      doc = joinOperands(f, step, step.left, doc);
      if (step.hasParens) doc = inParens(doc);
      if (step.outer === null) return doc;
      step = step.outer;
    }
    step.left = doc;
  }
}

export function formatBinary(f: Formatter, node: BinaryNode, place: Place, indent: number): Doc {
  const step = firstStep(node, node.form, place, indent, null);
  if (isPipe(step.operator)) return formatPipeline(f, node, place);
  if (isAlternation(step.operator)) return formatAlternatives(f, node, place);
  return formatSteps(f, step);
}

/** For an operator whose left side has its own rules, as a bitstring generator's has. */
export function formatWithLeft(f: Formatter, node: BinaryNode, left: Doc, place: Place): Doc {
  return formatSteps(f, firstStep(node, node.form, place, f.operandIndent, left));
}

/** `test` is the `in` under a `not`. */
export function formatNotIn(f: Formatter, test: BinaryNode, place: Place): Doc {
  return formatSteps(f, firstStep(test, "not in", place, f.operandIndent, null));
}

export function formatSteppedRange(f: Formatter, { args }: SteppedRangeNode, place: Place): Doc {
  const [first, last, step] = args;
  const range = makeNode("//", {}, [makeNode("..", {}, [first, last]), step]);
  return formatBinary(f, range as BinaryNode, place, f.operandIndent);
}
