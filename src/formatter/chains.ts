/**
 * Operators that start their line when it breaks, and break all together: pipes, `|` and `when`.
 *
 *     cart
 *     |> add(item)
 *     |> total()
 */
import { type Doc, concat, forceBreak, group, nest, spaceOrLine } from "../algebra/doc";
import { type BinaryNode, type Node, type Quoted, is, isBareList, isNode } from "../quoted/node";
import { type BinaryOperator, binaryOperator } from "../quoted/operators";
import { inParens } from "./expressions";
import { type Formatter, Place, isOneOfSeveral, lineOf, operandPlace } from "./formatter";
import { joinItems } from "./items";
import { isOnePerLine, isPairList } from "./keywords";
import { PIPE_PRECEDENCE, formatOperand } from "./operands";
import { Sequence } from "./sequence";

export function isPipe({ precedence, name }: BinaryOperator): boolean {
  return precedence === PIPE_PRECEDENCE && name !== "<<<" && name !== ">>>";
}

export function isAlternation({ name }: BinaryOperator): boolean {
  return name === "|" || name === "when";
}

/**
 * Starts a chain with its first operand. In `assert cart |> valid?()`, that operand has to stay on
 * the line of `assert`, so the chain takes only the comments that come after it.
 */
function startChain(
  f: Formatter,
  first: Quoted,
  after: number,
  place: Place,
  format: () => Doc,
): Sequence {
  const chain = new Sequence(f.comments);
  if (place === Place.OnlyLoose) {
    chain.add(format());
    chain.open(after);
  } else {
    chain.open(after);
    chain.reach(first);
    chain.add(format());
  }
  return chain;
}

export function formatPipeline(f: Formatter, last: BinaryNode, place: Place): Doc {
  const pipes: BinaryNode[] = [];
  let subject: Quoted = last;
  while (is(subject, "binary") && isPipe(binaryOperator(subject.form)) && !f.isWritten(subject)) {
    pipes.push(subject);
    subject = subject.args[0];
  }
  const innerPlace = operandPlace(place, false);
  const after = lineOf(isNode(subject) ? subject : pipes[pipes.length - 1]);
  const chain = startChain(f, subject, after, place, () =>
    formatOperand(f, subject, innerPlace, binaryOperator(last.form), false),
  );
  for (let index = pipes.length - 1; index >= 0; index--) {
    const { form, args } = pipes[index];
    chain.reach(args[1]);
    const stepPlace = index === 0 ? operandPlace(place, true) : innerPlace;
    chain.add(concat(`${form} `, formatOperand(f, args[1], stepPlace, binaryOperator(form), true)));
  }
  chain.close(lineOf(last));
  return joinItems(chain, f.wasBroken(last), spaceOrLine);
}

/** Adds `rest`, and any more of the same operator in it, to a chain that `first` started. */
function finishAlternatives(
  f: Formatter,
  chain: Sequence,
  first: Node,
  rest: Quoted,
  place: Place,
): Doc {
  const operator = binaryOperator(first.form as string);
  const prefix = `${operator.name} `;
  const add = (operand: Quoted, isLast: boolean): void => {
    chain.reach(operand);
    const doc = nest(
      formatOperand(f, operand, operandPlace(place, isLast), operator, isLast),
      prefix.length,
    );
    chain.add(concat(prefix, isBareList(operand) && isOnePerLine(operand) ? forceBreak(doc) : doc));
  };

  const hasKeywords = isPairList(rest);
  let latest = first;
  for (
    ;
    is(rest, "binary") && rest.form === operator.name && !f.isWritten(rest);
    rest = rest.args[1]
  ) {
    latest = rest;
    add(rest.args[0], false);
  }
  add(rest, true);
  chain.close(lineOf(latest));
  const doc = joinItems(chain, f.wasBroken(first), spaceOrLine);
  // Among other arguments, the keywords of `a when b: c` would take in those that follow.
  return hasKeywords && isOneOfSeveral(place) ? inParens(doc) : doc;
}

export function formatAlternatives(f: Formatter, node: BinaryNode, place: Place): Doc {
  const [left, right] = node.args;
  const chain = startChain(f, left, lineOf(isNode(left) ? left : node), place, () =>
    formatOperand(f, left, operandPlace(place, false), binaryOperator(node.form), false),
  );
  return finishAlternatives(f, chain, node, right, place);
}

/** A clause's head with its `when`. The comments of the patterns are not the chain's to place. */
export function formatGuarded(
  f: Formatter,
  when: Node,
  patterns: readonly Quoted[],
  format: () => Doc,
): Doc {
  const chain = new Sequence(f.comments);
  chain.open(lineOf(when));
  chain.reach(patterns, when.line);
  chain.add(group(format()));
  return finishAlternatives(
    f,
    chain,
    when,
    (when.args as readonly Quoted[]).at(-1) as Quoted,
    Place.Loose,
  );
}
