import { defineCodemod } from "exfmt";
import {
  STRICT_NOT_CAUTION,
  conditionals,
  negatedValue,
  replaceWithIf,
} from "./support/conditionals";

export default defineCodemod({
  name: "negated-conditions-in-unless",
  description: "Turns `unless` with a negated condition into `if`",
  reason: "Two negations make none.",
  check: "Credo.Check.Refactor.NegatedConditionsInUnless",
  category: "Control flow",
  groups: ["credo", "idioms"],
  safety: "review",
  caution: STRICT_NOT_CAUTION,
  words: ["unless"],
  examples: [{ before: "unless !paid, do: ship()", after: "if paid, do: ship()" }],
  run(file) {
    for (const { node, condition, body, otherwise } of conditionals(file, "unless")) {
      const value = negatedValue(condition);
      if (value) replaceWithIf(file, node, value, body, otherwise);
    }
  },
});
