import { defineCodemod } from "exfmt";
import { setZeroArityParens } from "./support/zero-arity";

export default defineCodemod({
  name: "bare-function-heads",
  description: "Drops the parentheses of a function with no parameters",
  reason: "A project then writes all such heads alike. Macros keep theirs.",
  category: "Small things",
  groups: ["idioms"],
  safety: "safe",
  words: ["()"],
  examples: [
    { before: "def limit(), do: 5", after: "def limit, do: 5" },
    { before: "defmacro limit(), do: 5", after: "defmacro limit(), do: 5" },
  ],
  run: (file) => setZeroArityParens(file, ["def", "defp"], false),
});
