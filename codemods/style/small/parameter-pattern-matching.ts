import { type BinaryNode, defineCodemod, is } from "exfmt";
import { isBuiltIn, localCalls } from "../support/find";
import { sideOfName, swapSides } from "./support/named-patterns";

export default defineCodemod({
  name: "parameter-pattern-matching",
  description: "Puts the name of a matched parameter on one side of its pattern",
  reason:
    "Unless `force` is set, Credo asks for the side that most of a project uses. The group `credo` " +
    "follows that. Run by its own name, this codemod takes `after`.",
  check: "Credo.Check.Consistency.ParameterPatternMatching",
  category: "Small things",
  groups: ["credo"],
  safety: "safe",
  options: {
    force: {
      description: "the side of the name",
      choices: ["after", "before", "nil"],
      default: "nil",
    },
  },
  words: ["def"],
  examples: [
    { before: "def greet(user = %User{}), do: user", after: "def greet(%User{} = user), do: user" },
    {
      before: "def greet(%User{} = user), do: user",
      after: "def greet(user = %User{}), do: user",
      options: { force: "before" },
    },
  ],
  run(file, { force }) {
    const unwanted = force === "before" ? "after" : "before";
    for (const definition of localCalls(file, "def", "defp")) {
      const [head] = definition.args;
      for (const parameter of is(head, "call") ? head.args : []) {
        if (sideOfName(parameter) === unwanted && isBuiltIn(file, definition))
          swapSides(file, parameter as BinaryNode);
      }
    }
  },
});
