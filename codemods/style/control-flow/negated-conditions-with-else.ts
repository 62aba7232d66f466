import { defineCodemod } from "exfmt";
import {
  STRICT_NOT_CAUTION,
  conditionals,
  negatedValue,
  replaceWithIf,
} from "./support/conditionals";

export default defineCodemod({
  name: "negated-conditions-with-else",
  description: "Swaps the branches of an `if` rather than negating its condition",
  reason: "With both branches there, the negation only costs the reader a step.",
  check: "Credo.Check.Refactor.NegatedConditionsWithElse",
  category: "Control flow",
  groups: ["credo", "idioms"],
  safety: "review",
  caution: STRICT_NOT_CAUTION,
  words: ["else"],
  examples: [
    {
      before: "if !paid do\n  # Ask again.\n  remind()\nelse\n  ship()\nend",
      after: "if paid do\n  ship()\nelse\n  # Ask again.\n  remind()\nend",
    },
    {
      before: "if id not in ids, do: :new, else: :old",
      after: "if id in ids, do: :old, else: :new",
    },
  ],
  run(file) {
    for (const { node, condition, body, otherwise } of conditionals(file, "if")) {
      const value = negatedValue(condition);
      if (value && otherwise) replaceWithIf(file, node, value, otherwise, body);
    }
  },
});
