import { type Node, defineCodemod, is, isOperator } from "exfmt";
import { isBuiltIn, nodesNamed } from "../support/find";
import { fixOrReport } from "../support/fix";
import { hasKernelLogic, oppositeEquality } from "./support/conditionals";

export default defineCodemod({
  name: "not-equal",
  description: "Turns `!(a == b)` and `not (a == b)` into `a != b`",
  reason: "One operator says it.",
  category: "Control flow",
  groups: ["idioms"],
  safety: "safe",
  words: ["=="],
  examples: [{ before: "changed = not (old == new)", after: "changed = old != new" }],
  run(file) {
    for (const negation of nodesNamed(file, "!", "not")) {
      if (!is(negation, "unary") || !isOperator(negation.args[0], "==")) continue;
      const opposite = oppositeEquality(negation.args[0]) as Node;
      if (isBuiltIn(file, negation) && hasKernelLogic(file, negation))
        fixOrReport(file, negation, () => file.replace(negation, opposite));
    }
  },
});
