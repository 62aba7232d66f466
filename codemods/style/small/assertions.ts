import { type CodeFile, type Quoted, atomName, build, defineCodemod, is, isCall } from "exfmt";
import { isOperator, node } from "exfmt";
import { nodesIn, variableName } from "../../support/shapes";
import { negatedValue, oppositeEquality } from "../control-flow/support/conditionals";
import { bodyAround } from "../support/bodies";
import { asCallOf, localCalls } from "../support/find";
import { fixOrReport } from "../support/fix";

/** A claim, and whether it is asserted or refuted. */
type Assertion = readonly [holds: boolean, claim: Quoted];

const OPPOSITE_ORDER: Readonly<Record<string, string>> = {
  "<": ">=",
  "<=": ">",
  ">": "<=",
  ">=": "<",
};

/** The `x` of `&(&1 == x)` or of `fn item -> item == x end`. */
function soughtBy(test: Quoted): Quoted | null {
  const clause = is(test, "fn") && test.args.length === 1 ? test.args[0] : null;
  const body = is(test, "capture") ? test.args[0] : clause?.args[1];
  if (!isOperator(body, "==")) return null;
  const name = clause && variableName(clause.args[0][0]);
  const isItem = (side: Quoted): boolean =>
    clause ? name !== null && variableName(side) === name : is(side, "captureArgument");
  const other = body.args.find((side) => !nodesIn(side).some(isItem));
  return other !== undefined && body.args.some(isItem) ? other : null;
}

/** The plainer way to say that a collection has an element. */
function membership(file: CodeFile, claim: Quoted): Quoted | null {
  if (!is(claim, "remoteCall") || claim.args.length !== 2) return null;
  const [items, last] = claim.args;
  if (asCallOf(file, claim, "Enum.member?")) return build.binary("in", last, items);
  if (asCallOf(file, claim, "Enum.find")) return file.callTree(claim, "Enum.any?", claim.args);
  const sought = asCallOf(file, claim, "Enum.any?") && soughtBy(last);
  return sought && build.binary("in", sought, items);
}

function plainer(file: CodeFile, [holds, claim]: Assertion): Assertion | null {
  const negated = negatedValue(claim);
  if (negated) return [!holds, negated];
  if (!holds && isCall(claim, "is_nil", 1)) return [true, claim.args[0]];
  if (is(claim, "binary")) {
    const [left, right] = claim.args;
    if (claim.form === (holds ? "!=" : "==") && atomName(right) === "nil") return [true, left];
    if (!holds && claim.form.startsWith("!=")) return [true, oppositeEquality(claim) as Quoted];
    if (!holds && claim.form in OPPOSITE_ORDER)
      return [true, build.binary(OPPOSITE_ORDER[claim.form], left, right)];
  }
  const member = membership(file, claim);
  return member ? [holds, member] : null;
}

export default defineCodemod({
  name: "assertions",
  description: "Takes negations out of `assert` and `refute`, and uses `in` for membership",
  reason: "A failure then shows the values that were compared.",
  category: "Small things",
  groups: ["idioms"],
  safety: "review",
  caution:
    "`assert x` fails for `false`, which `assert x != nil` let pass, and `in` tells 1 from 1.0, " +
    "which `==` did not.",
  words: ["assert", "refute"],
  examples: [
    { before: "assert !paid", after: "refute paid" },
    { before: "assert user.id != nil", after: "assert user.id" },
    { before: "refute total > 5", after: "assert total <= 5" },
    { before: "assert not Enum.member?(ids, id)", after: "refute id in ids" },
    { before: "assert Enum.any?(ids, &(&1 == id))", after: "assert id in ids" },
    { before: "user = assert Enum.find(users, f)", after: "user = assert Enum.find(users, f)" },
  ],
  run(file) {
    for (const call of localCalls(file, "assert", "refute")) {
      const better =
        call.args.length === 1 && plainer(file, [call.form === "assert", call.args[0]]);
      // An assertion has a value, which may change, so only statements are rewritten.
      if (!better || !bodyAround(file, call) || isOperator(better[1], "=")) continue;
      const meta = call.meta.closing ? { closing: {} } : {};
      const tree = node(better[0] ? "assert" : "refute", meta, [better[1]]);
      fixOrReport(file, call, () => file.replace(call, tree));
    }
  },
});
