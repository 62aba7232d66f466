import { type BinaryNode, type CodeFile, type Node, defineCodemod, is, isOperator } from "exfmt";
import { ancestorsOf, variableName } from "../../support/shapes";
import { nodesNamed } from "../support/find";
import { fixOrReport } from "../support/fix";
import { sideOfName, swapSides } from "./support/named-patterns";

const OWNERS = new Set(["def", "defp", "case", "fn", "with", "<-"]);

/** Whether `node` stands between a pattern and the construct that matches it. */
function isPartOfHead(file: CodeFile, node: Node): boolean {
  if (is(node, "call")) return file.callAt(node) === null && !OWNERS.has(node.form);
  return is(node, "clause") || isOperator(node, "when");
}

/** Whether `match` is in the head of a function, of a `case`, `fn` or `with` clause, or of a `<-`. */
function isInHead(file: CodeFile, match: Node): boolean {
  if (is(file.parent(match), "block") || !file.context(match).inPattern) return false;
  const owner = ancestorsOf(file, match).find(
    (above) => !file.context(above).inPattern && !isPartOfHead(file, above),
  );
  const isPipedInto = is(owner, "call") && owner.form === "case" && owner.args.length === 1;
  return owner !== undefined && OWNERS.has(owner.form as string) && !isPipedInto;
}

export default defineCodemod({
  name: "name-after-pattern",
  description: "Puts a name after the pattern that it names, and drops a needless `_ =`",
  reason: "The shape is what tells clauses apart, so it comes first.",
  category: "Small things",
  groups: ["idioms"],
  safety: "safe",
  words: ["="],
  examples: [
    {
      before: "fn {:ok, user = %User{}} -> user end",
      after: "fn {:ok, %User{} = user} -> user end",
    },
    { before: "def id(_ = value), do: value", after: "def id(value), do: value" },
    { before: "user = %User{} = fetch()", after: "user = %User{} = fetch()" },
  ],
  run(file) {
    for (const match of nodesNamed(file, "=") as BinaryNode[]) {
      const [left, right] = match.args;
      const isNeedless = variableName(left) === "_";
      if ((!isNeedless && sideOfName(match) !== "before") || !isInHead(file, match)) continue;
      if (isNeedless) fixOrReport(file, match, () => file.replace(match, right));
      else swapSides(file, match);
    }
  },
});
