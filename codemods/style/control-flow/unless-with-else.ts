import { defineCodemod, isOperator } from "exfmt";
import { section } from "../../support/shapes";
import { localCalls } from "../support/find";
import { conditionals, replaceWithIf } from "./support/conditionals";

export default defineCodemod({
  name: "unless-with-else",
  description: "Turns `unless` with an `else` into `if`, with the branches swapped",
  reason: "The `else` of an `unless` is a double negation.",
  check: "Credo.Check.Refactor.UnlessWithElse",
  category: "Control flow",
  groups: ["credo", "idioms"],
  safety: "safe",
  words: ["unless"],
  examples: [
    {
      before: "unless paid do\n  remind()\nelse\n  ship()\nend",
      after: "if paid do\n  ship()\nelse\n  remind()\nend",
    },
    {
      before: "paid |> unless(do: 0, else: 1)",
      after: "paid |> unless(do: 0, else: 1)",
      reports: 1,
    },
  ],
  run(file) {
    for (const { node, condition, body, otherwise } of conditionals(file, "unless")) {
      if (otherwise) replaceWithIf(file, node, condition, otherwise, body);
    }
    for (const step of localCalls(file, "unless")) {
      if (
        step.args.length === 1 &&
        section(step.args, "else") &&
        isOperator(file.parent(step), "|>")
      )
        file.report(step, "it is a step of a pipeline, which block-pipe takes it out of");
    }
  },
});
