import { type Quoted, defineCodemod, is } from "exfmt";
import { conditionals, isNil, oppositeEquality, replaceWithIf } from "./support/conditionals";

const afterBang = (condition: Quoted | null): Quoted | null =>
  is(condition, "unary") && condition.form === "!" ? condition.args[0] : null;

export default defineCodemod({
  name: "simplify-if",
  description: "Drops `else: nil` and `!!` from an `if`, and puts the case of equality first",
  reason:
    "`if` gives `nil` and tests for truth by itself, and `!=` with an `else` is a double negation.",
  category: "Control flow",
  groups: ["idioms"],
  safety: "safe",
  words: ["if"],
  examples: [
    { before: "if paid, do: ship(), else: nil", after: "if paid, do: ship()" },
    { before: "if !!paid, do: ship()", after: "if paid, do: ship()" },
    { before: "if n != 0, do: 1 / n, else: 0", after: "if n == 0, do: 0, else: 1 / n" },
  ],
  run(file) {
    for (const { node, condition, body, otherwise } of conditionals(file, "if")) {
      const plain = afterBang(afterBang(condition));
      const isInequality = is(condition, "binary") && condition.form.startsWith("!=");
      if (isNil(otherwise)) replaceWithIf(file, node, condition, body, undefined);
      else if (plain) replaceWithIf(file, node, plain, body, otherwise);
      else if (isInequality && otherwise)
        replaceWithIf(file, node, oppositeEquality(condition) as Quoted, otherwise, body);
    }
  },
});
