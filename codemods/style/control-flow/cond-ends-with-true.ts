import { type Quoted, atomName, defineCodemod, is, isLiteral, isNode } from "exfmt";
import { fixBranching } from "./support/branches";

function isTruthyLiteral(head: Quoted): boolean {
  if (is(head, "map")) return head.args.length === 0;
  return isLiteral(head) && !["true", "false", "nil"].includes(atomName(head) ?? "");
}

export default defineCodemod({
  name: "cond-ends-with-true",
  description: "Writes the last condition of a `cond` as `true`, rather than `:else` or the like",
  reason: "Any truthy literal works there, and `true` is the one that readers expect.",
  category: "Control flow",
  groups: ["idioms"],
  safety: "safe",
  words: ["cond"],
  examples: [
    {
      before: "cond do\n  n < 0 -> -1\n  n > 0 -> 1\n  :otherwise -> 0\nend",
      after: "cond do\n  n < 0 -> -1\n  n > 0 -> 1\n  true -> 0\nend",
    },
  ],
  run(file) {
    fixBranching(file, "cond", (_node, branches) => {
      const { head } = branches[branches.length - 1];
      return isNode(head) && isTruthyLiteral(head) ? () => file.replace(head, true) : null;
    });
  },
});
