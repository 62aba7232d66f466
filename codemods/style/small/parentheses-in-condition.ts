import { defineCodemod, is, isNode } from "exfmt";
import { conditionals } from "../control-flow/support/conditionals";
import { hasBlock, spelledLike } from "../support/blocks";
import { isBuiltIn } from "../support/find";
import { fixOrReport } from "../support/fix";

export default defineCodemod({
  name: "parentheses-in-condition",
  description: "Drops the parentheses around the condition of `if` and `unless`",
  reason: "They make a macro look like a call. An `if(condition, do: value)` keeps them.",
  check: "Credo.Check.Readability.ParenthesesInCondition",
  category: "Small things",
  groups: ["credo"],
  safety: "safe",
  words: ["if(", "if (", "unless(", "unless ("],
  examples: [
    { before: "if(paid) do\n  ship()\nend", after: "if paid do\n  ship()\nend" },
    { before: "unless (paid), do: remind()", after: "unless paid, do: remind()" },
    { before: "[if(paid, do: 1)]", after: "[if(paid, do: 1)]" },
  ],
  run(file) {
    for (const { node, condition, body, otherwise } of [
      ...conditionals(file, "if"),
      ...conditionals(file, "unless"),
    ]) {
      const { closing, do: hasDoEnd } = node.meta;
      const isEnclosed = closing ? hasDoEnd : isNode(condition) && condition.meta.parens;
      if (!isEnclosed || !isBuiltIn(file, node)) continue;
      const bare = spelledLike(node, node.form, [condition], { do: body, else: otherwise });
      const needsParens = hasBlock(condition) || is(condition, "block");
      fixOrReport(
        file,
        node,
        needsParens ? "its condition needs them" : () => file.replace(node, bare),
      );
    }
  },
});
