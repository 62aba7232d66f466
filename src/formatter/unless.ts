/** The migration from `unless` to `if`. */
import { node, update } from "../quoted/building/construct";
import { type BinaryNode, type CallNode, type Node, type NodeOfKind } from "../quoted/node";
import { type Quoted, is, isBareList, isNegation, isNode } from "../quoted/node";
import { Atom } from "../quoted/values";

const OPPOSITES = new Map([
  ["==", "!="],
  ["!=", "=="],
  ["===", "!=="],
  ["!==", "==="],
]);
const BOOLEAN_OPERATORS = new Set(["<", "<=", ">", ">=", "in"]);
const TYPE_TESTS = new Set(
  "atom binary boolean exception float function integer list map nil non_struct_map number pid port reference struct tuple"
    .split(" ")
    .map((type) => `is_${type}`),
);

/** The condition under which `if` does what `unless condition` did. */
function negated(condition: Quoted): Quoted {
  if (isNegation(condition)) return (condition as NodeOfKind<"unary">).args[0];
  if (is(condition, "binary")) {
    const form = OPPOSITES.get(condition.form);
    if (form) return update(condition, { form });
    if (BOOLEAN_OPERATORS.has(condition.form)) return node("not", {}, [condition]);
  }
  const isTypeTest =
    is(condition, "call") && TYPE_TESTS.has(condition.form) && condition.args.length > 0;
  return node(isTypeTest ? "not" : "!", {}, [condition]);
}

export const isPipeInto = (quoted: Quoted): quoted is BinaryNode =>
  is(quoted, "binary") && quoted.form === "|>";

function isUnless(quoted: Quoted, arity: number): quoted is CallNode {
  return is(quoted, "call") && quoted.form === "unless" && quoted.args.length === arity;
}

/** The `::` or `<-` of each segment in `quoted`, or the `when` of its head. */
function syntaxIn(quoted: Node): readonly Quoted[] {
  if (quoted.kind === "clause")
    return quoted.args[0].filter((each) => isNode(each) && each.form === "when");
  if (quoted.kind !== "bitstring") return [];
  return quoted.args
    .flatMap((each) => (is(each, "binary") && each.form === "<-" ? [each, each.args[0]] : [each]))
    .filter((each) => is(each, "binary") && (each.form === "::" || each.form === "<-"));
}

export class UnlessMigration {
  /** What looks like an operator, but has a segment's value or a clause's patterns on its left. */
  private readonly syntax = new Set<Quoted>();

  /** Call it for each node from the top down. `current` is the child of `parent` at `index`. */
  rewrite(current: Node, parent: Quoted | null, index: number): Node {
    for (const each of syntaxIn(current)) this.syntax.add(each);
    if (isUnless(current, 2)) {
      return update(current, { form: "if", args: [negated(current.args[0]), current.args[1]] });
    }
    // Elixir leaves a piped `unless` alone when the pipe is another operator's operand.
    const isPiped = isPipeInto(current) && isUnless(current.args[1], 1);
    return isPiped && !this.isOperand(parent, index) ? pipedIntoIf(current) : current;
  }

  private isOperand(parent: Quoted | null, index: number): boolean {
    if (!is(parent, "binary") && !is(parent, "guard")) return is(parent, "steppedRange");
    if (this.syntax.has(parent)) return index === parent.args.length - 1;
    // The `|` of a map update has a bare list on its right.
    return parent.form !== "|" || !isBareList(parent.args[1]);
  }
}

function pipedIntoIf(current: BinaryNode): Node {
  const [subject, unless] = current.args;
  const kernel = node("__aliases__", {}, [new Atom("Kernel")]);
  const bang = node(node(".", {}, [kernel, new Atom("!")]), { closing: {} }, []);
  const condition = isPipeInto(subject) ? node("|>", {}, [subject, bang]) : negated(subject);
  return update(current, { args: [condition, update(unless as Node, { form: "if" })] });
}
