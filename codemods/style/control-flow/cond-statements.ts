import { atomName, defineCodemod } from "exfmt";
import { staysUnseen } from "./support/inlining";
import { fixBranching, ifFix } from "./support/branches";

export default defineCodemod({
  name: "cond-statements",
  description: "Turns a `cond` of one condition and `true` into `if`",
  reason:
    "`cond` is for three branches or more. One whose condition binds a variable is left if other code would then see it.",
  check: "Credo.Check.Refactor.CondStatements",
  category: "Control flow",
  groups: ["credo", "idioms"],
  safety: "safe",
  words: ["cond"],
  examples: [
    {
      before: "cond do\n  total > 50 -> :free\n  true -> :paid\nend",
      after: "if total > 50 do\n  :free\nelse\n  :paid\nend",
    },
    {
      before: "cond do\n  user = find(user) -> user\n  true -> user\nend",
      after: "cond do\n  user = find(user) -> user\n  true -> user\nend",
      reports: 1,
    },
  ],
  run(file) {
    fixBranching(file, "cond", (node, branches) => {
      const [first, last] = branches;
      if (branches.length > 2 || !branches.some(({ head }) => atomName(head) === "true"))
        return null;
      if (atomName(last?.head) !== "true") return "its first condition is always true";
      if (!staysUnseen(file, node, first.head, [last.body]))
        return "`if` would let other code see the variable that its condition binds";
      return ifFix(file, node, first.head, first.body, last.body);
    });
  },
});
