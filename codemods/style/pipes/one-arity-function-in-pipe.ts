import { defineCodemod, is, node } from "exfmt";
import { fixOrReport } from "../support/fix";
import { isRealPipe, pipes } from "./support/pipelines";

export default defineCodemod({
  name: "one-arity-function-in-pipe",
  description: "Gives parentheses to a step of a pipeline that has none",
  reason: "Without them a step looks like a variable.",
  check: "Credo.Check.Readability.OneArityFunctionInPipe",
  category: "Pipes",
  groups: ["credo", "idioms"],
  safety: "safe",
  words: ["|>"],
  examples: [{ before: "text |> trim |> length", after: "text |> trim() |> length()" }],
  run(file) {
    for (const pipe of pipes(file)) {
      const [, step] = pipe.args;
      if (is(step, "variable") && isRealPipe(file, pipe))
        fixOrReport(file, pipe, () => file.replace(step, node(step.form, { closing: {} }, [])));
    }
  },
});
