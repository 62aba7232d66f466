import { type BinaryNode, type CodeFile, type Quoted, build, defineCodemod, is } from "exfmt";
import { type Node, isCall, isOperator } from "exfmt";
import { ancestorsOf, integerOf } from "../../support/shapes";
import { asCallOf, isBuiltIn, nodesNamed } from "../support/find";
import { type Fix, fixOrReport } from "../support/fix";

/** For a count on the left, whether each comparison asks for "empty" (or else "not empty"). */
const ASKS_EMPTY: Readonly<Record<string, boolean | "always the same">> = {
  "== 0": true,
  "=== 0": true,
  "<= 0": true,
  "< 1": true,
  "!= 0": false,
  "!== 0": false,
  "> 0": false,
  ">= 1": false,
  ">= 0": "always the same",
  "< 0": "always the same",
};

const MIRRORED: Readonly<Record<string, string>> = { "<": ">", ">": "<", "<=": ">=", ">=": "<=" };

function lengthFix(file: CodeFile, comparison: BinaryNode, list: Quoted, isEmpty: boolean): Fix {
  const isConjunct = (above: Node): boolean =>
    !file.context(above).inGuard || isOperator(above, "and") || isOperator(above, "when");
  if (!ancestorsOf(file, comparison).every(isConjunct))
    return "`length` fails this whole guard for what is not a list, and a comparison would not";
  const compared = build.binary(isEmpty ? "==" : "!=", list, build.list([]));
  // In a guard `length` also fails for what is not a list, and clauses lean on that.
  const needsTest = !isEmpty && file.context(comparison).inGuard;
  const tree = needsTest ? build.binary("and", build.call("is_list", [list]), compared) : compared;
  return () => file.replace(comparison, tree);
}

function countFix(
  file: CodeFile,
  comparison: BinaryNode,
  args: readonly Quoted[],
  isEmpty: boolean,
): Fix {
  const hasTest = args.length === 2;
  const call = file.callTree(comparison, hasTest ? "Enum.any?" : "Enum.empty?", args);
  return () => file.replace(comparison, hasTest === isEmpty ? build.unary("not", call) : call);
}

function fixFor(file: CodeFile, comparison: BinaryNode): Fix | null {
  const isMirrored = is(comparison.args[0], "integer");
  const [count, number] = isMirrored ? comparison.args.toReversed() : comparison.args;
  const operator = (isMirrored && MIRRORED[comparison.form]) || comparison.form;
  const asksEmpty = ASKS_EMPTY[`${operator} ${integerOf(number)}`];
  if (asksEmpty === undefined) return null;
  const list = isCall(count, "length", 1) && isBuiltIn(file, count) ? count.args[0] : null;
  const counted = is(count, "remoteCall") ? asCallOf(file, count, "Enum.count") : null;
  if (typeof asksEmpty === "string")
    return list || counted ? "its result is always the same" : null;
  if (list) return lengthFix(file, comparison, list, asksEmpty);
  return counted && countFix(file, comparison, counted.args, asksEmpty);
}

export default defineCodemod({
  name: "expensive-empty-enum-check",
  description: "Asks whether a collection is empty without counting it",
  reason: "Counting goes through every element, where a look at the first would do.",
  check: "Credo.Check.Warning.ExpensiveEmptyEnumCheck",
  category: "Collections",
  groups: ["credo"],
  safety: "review",
  caution:
    "`length` raised for what is not a list, and comparing with `[]` does not. Enum.empty? and " +
    "Enum.any? stop at the first element that settles the question.",
  words: ["length", ".count"],
  examples: [
    { before: "length(items) == 0", after: "items == []" },
    { before: "0 < Enum.count(items)", after: "not Enum.empty?(items)" },
    { before: "Enum.count(items, &sold?/1) >= 1", after: "Enum.any?(items, &sold?/1)" },
    {
      before: "def first(items) when length(items) > 0, do: hd(items)",
      after: "def first(items) when is_list(items) and items != [], do: hd(items)",
    },
    { before: "length(items) >= 0", after: "length(items) >= 0", reports: 1 },
  ],
  run(file) {
    for (const comparison of nodesNamed(file, "==", "===", "!=", "!==", "<", "<=", ">", ">=")) {
      const fix = is(comparison, "binary") ? fixFor(file, comparison) : null;
      if (fix) fixOrReport(file, comparison, fix);
    }
  },
});
