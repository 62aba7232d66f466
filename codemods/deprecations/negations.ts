/** `not a in b` and `unless`. */
import { type CodeFile, type Node, type Quoted, isOperator } from "exfmt";
import { build, is, isNode, outerRangeOf, quote, update } from "exfmt";
import { isKernels } from "../support/shapes";
import { CATEGORIES, deprecation, isAvailable, isTestData } from "./deprecation";

/** `not a in b` has the tree of `not(a in b)` and of `a not in b`, so only its text tells. */
function isOldNotIn(negation: Node, left: Quoted, right: Quoted): boolean {
  const [whole, first, last] = [negation.range, outerRangeOf(left), outerRangeOf(right)];
  if (!whole || !first || !last) return false;
  return whole.start.offset < first.start.offset && whole.end.offset === last.end.offset;
}

const notIn = deprecation({
  name: "not-in",
  category: CATEGORIES.syntax,
  description: "Turns `not a in b` into `a not in b`",
  reason: "The old form reads as `(not a) in b`, which is what it will come to mean.",
  words: ["not", "!"],
  examples: [
    { before: "{not 1 in [2], !1 in [1]}\n", after: "{1 not in [2], 1 not in [1]}\n" },
    { before: "not (1 in [2])\n", after: "not (1 in [2])\n", reports: 0 },
  ],
  run(file) {
    for (const negation of file.nodes("unary")) {
      const [test] = negation.args;
      if ((negation.form !== "not" && negation.form !== "!") || !isOperator(test, "in")) continue;
      const [left, right] = test.args;
      if (isOldNotIn(negation, left, right) && isAvailable(file, negation, "`a not in b`", "1.5"))
        file.replace(negation, quote`${left} not in ${right}`);
    }
  },
});

const OPPOSITES = new Map([
  ["==", "!="],
  ["!=", "=="],
  ["===", "!=="],
  ["!==", "==="],
]);
const GIVES_BOOLEAN = /^([<>]=?|in|is_\w+)$/;

function negated(file: CodeFile, condition: Quoted): Quoted {
  const call = isNode(condition) ? file.callAt(condition) : null;
  // A module may have an operator of its own in place of Kernel's.
  const has = (operator: string, arity: number): boolean =>
    call !== null && isKernels(file, call.node, operator, arity);
  const name = call?.spelling !== "piped" && call?.module === "Kernel" ? call.name : "";
  if (is(condition, "unary")) {
    // `not` raises for `nil`, so it can go only from what is surely a boolean.
    const [operand] = condition.args;
    if (name === "!" || (name === "not" && isOperator(operand, "in"))) {
      return isOperator(operand, "in") ? build.binary("in", ...operand.args) : operand;
    }
  }
  const opposite = is(condition, "binary") && OPPOSITES.get(name);
  if (opposite && has(opposite, 2)) return update(condition, { form: opposite });
  if (!has("not", 1)) return build.unary("!", condition);
  if (name === "in" && is(condition, "binary") && file.supports("1.5"))
    return quote`${condition.args[0]} not in ${condition.args[1]}`;
  return build.unary(name !== "in" && GIVES_BOOLEAN.test(name) ? "not" : "!", condition);
}

const unless = deprecation({
  name: "unless",
  category: CATEGORIES.syntax,
  description: "Turns `unless` into `if` with the opposite condition",
  reason:
    "`not` raises for `nil`, so it is used only on what is surely a boolean; the rest gets `!`.",
  words: ["unless"],
  examples: [
    {
      before: "for stock <- [nil, 1], do: unless(stock, do: :order)\n",
      after: "for stock <- [nil, 1], do: if(!stock, do: :order)\n",
    },
    {
      before: "for n <- [0, 1] do\n  unless n == 0 do\n    :some\n  else\n    :none\n  end\nend\n",
      after: "for n <- [0, 1] do\n  if n != 0 do\n    :some\n  else\n    :none\n  end\nend\n",
    },
  ],
  run(file) {
    for (const call of file.calls("Kernel.unless/2")) {
      const { node, callee, args, spelling } = call;
      if (isTestData(file, node, "`if`")) continue;
      if (!args || spelling === "apply" || !isKernels(file, node, "!", 1)) {
        file.report(call, "use `if` with the opposite condition");
      } else if (spelling === "piped") {
        const bang = build.remoteCall(file.moduleTree(callee, "Kernel"), "!");
        file.retarget(call, "Kernel.if", [build.pipeline(args[0], [bang]), args[1]]);
      } else {
        file.retarget(call, "Kernel.if", [negated(file, args[0]), args[1]]);
      }
    }
  },
});

export default [notIn, unless];
