import { defineCodemod } from "exfmt";
import { flagOption } from "../support/options";
import { setZeroArityParens } from "./support/zero-arity";

export default defineCodemod({
  name: "parentheses-on-zero-arity-defs",
  description: "Drops, or adds, the parentheses of a function or macro with no parameters",
  reason: "A project then writes all such heads alike.",
  check: "Credo.Check.Readability.ParenthesesOnZeroArityDefs",
  category: "Small things",
  groups: ["credo"],
  safety: "safe",
  options: { parens: flagOption("add the parentheses rather than drop them", false) },
  words: ["def"],
  examples: [
    { before: "defmacro limit(), do: 5", after: "defmacro limit, do: 5" },
    { before: "def limit, do: 5", after: "def limit(), do: 5", options: { parens: "true" } },
  ],
  run: (file, { parens }) =>
    setZeroArityParens(file, ["def", "defp", "defmacro"], parens === "true"),
});
