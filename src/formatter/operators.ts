/** Infix operators that end their line when it breaks: `a +`, then `b`. */
import { type Doc, concat, group } from "../algebra/doc";
import { node as makeNode } from "../quoted/building/construct";
import { type BinaryNode, type SteppedRangeNode, is } from "../quoted/node";
import { type BinaryOperator, binaryOperator } from "../quoted/operators";
import { formatAlternatives, formatPipeline, isAlternation, isPipe } from "./chains";
import { inParens } from "./expressions";
import { type Formatter, type Place, operandPlace } from "./formatter";
import { ValuePlace, canHang, withValue } from "./hanging";
import { formatOperand, needsParens, operandIndent } from "./operands";

/** After these, a list, a map or a heredoc may start on the same line. */
const ALLOWS_HANGING = new Set("= <- :: == != =~ === !== < > <= >=".split(" "));

export const allowsHanging = ({ name }: BinaryOperator): boolean => ALLOWS_HANGING.has(name);

/** The right side of these always starts on their line. */
export const neverBreaks = ({ name }: BinaryOperator): boolean =>
  name === "in" || name === "\\\\" || name === ".." || name === "//";

/** An operator whose operands are being formatted. */
interface Operation {
  readonly node: BinaryNode;
  readonly operator: BinaryOperator;
  readonly written: string;
  readonly place: Place;
  readonly indent: number;
  readonly hasParens: boolean;
  readonly outer: Operation | null;
  left: Doc | null;
}

function outermost(
  node: BinaryNode,
  written: string,
  place: Place,
  indent: number,
  left: Doc | null,
): Operation {
  const operator = binaryOperator(node.form);
  return { node, operator, written, place, indent, hasParens: false, outer: null, left };
}

function joinOperands(
  f: Formatter,
  { node, operator, written, indent }: Operation,
  left: Doc,
  right: Doc,
): Doc {
  const { name } = operator;
  if (neverBreaks(operator)) {
    return concat(
      group(left),
      name === ".." || name === "//" ? name : ` ${written} `,
      group(right),
    );
  }
  let place = ValuePlace.Below;
  if (f.wasBroken(node)) place = ValuePlace.AlwaysBelow;
  else if (allowsHanging(operator) && canHang(f, node.args[1])) place = ValuePlace.Hanging;
  if (!f.style.elixir.hangingGroups) return withValue(f, left, ` ${name}`, right, place, indent);
  // The group around the value keeps a comma after the operation from counting against it.
  return concat(group(left), ` ${name}`, group(withValue(f, "", "", right, place, indent)));
}

/** Walks nested operators with a stack of its own, as a chain may be of any length. */
function formatOperations(f: Formatter, operation: Operation): Doc {
  for (;;) {
    const isRight = operation.left !== null;
    const operand = operation.node.args[isRight ? 1 : 0];
    const place = operandPlace(operation.place, isRight);
    if (is(operand, "binary") && !f.isWritten(operand)) {
      const operator = binaryOperator(operand.form);
      if (!isPipe(operator) && !isAlternation(operator)) {
        const indent = operandIndent(operator, operation.operator, isRight, f.style.elixir);
        const hasParens = needsParens(operator, operation.operator, isRight, f.style.elixir);
        operation = {
          node: operand,
          operator,
          written: operator.name,
          place,
          indent,
          hasParens,
          outer: operation,
          left: null,
        };
        continue;
      }
    }

    let doc = formatOperand(f, operand, place, operation.operator, isRight);
    while (operation.left !== null) {
      doc = joinOperands(f, operation, operation.left, doc);
      if (operation.hasParens) doc = inParens(doc);
      if (operation.outer === null) return doc;
      operation = operation.outer;
    }
    operation.left = doc;
  }
}

export function formatBinary(f: Formatter, node: BinaryNode, place: Place, indent: number): Doc {
  const operation = outermost(node, node.form, place, indent, null);
  if (isPipe(operation.operator)) return formatPipeline(f, node, place);
  if (isAlternation(operation.operator)) return formatAlternatives(f, node, place);
  return formatOperations(f, operation);
}

/** For an operator whose left side has its own rules, as a bitstring generator's has. */
export function formatWithLeft(f: Formatter, node: BinaryNode, left: Doc, place: Place): Doc {
  return formatOperations(f, outermost(node, node.form, place, f.operandIndent, left));
}

/** `test` is the `in` under a `not`. */
export function formatNotIn(f: Formatter, test: BinaryNode, place: Place): Doc {
  return formatOperations(f, outermost(test, "not in", place, f.operandIndent, null));
}

export function formatSteppedRange(f: Formatter, { args }: SteppedRangeNode, place: Place): Doc {
  const [first, last, step] = args;
  const range = makeNode("//", {}, [makeNode("..", {}, [first, last]), step]);
  return formatBinary(f, range as BinaryNode, place, f.operandIndent);
}
