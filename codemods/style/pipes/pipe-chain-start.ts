import { defineCodemod } from "exfmt";
import { fixOrReport } from "../support/fix";
import { START_OPTIONS, isExcludedStart } from "./support/exclusions";
import { isRealPipe, pipes, earlierStartFix, takesPipedValue } from "./support/pipelines";

export default defineCodemod({
  name: "pipe-chain-start",
  description: "Starts a pipeline with the first argument of its first call",
  reason: "A start that has no such argument, as a `case` has not, is for pipe-start-variable.",
  check: "Credo.Check.Refactor.PipeChainStart",
  category: "Pipes",
  groups: ["credo", "idioms"],
  safety: "safe",
  options: START_OPTIONS,
  words: ["|>"],
  examples: [
    {
      before: "Enum.take(items, 5)\n|> Enum.shuffle()",
      after: "items\n|> Enum.take(5)\n|> Enum.shuffle()",
    },
    { before: "new(size: 1) |> run()", after: "[size: 1] |> new() |> run()" },
    {
      before: "new(size: 1) |> run()",
      after: "new(size: 1) |> run()",
      options: { excluded_argument_types: "atom,keyword" },
    },
  ],
  run(file, options) {
    for (const pipe of pipes(file)) {
      const [start] = pipe.args;
      if (
        takesPipedValue(start) &&
        !isExcludedStart(file, start, options) &&
        isRealPipe(file, pipe)
      )
        fixOrReport(file, pipe, earlierStartFix(file, pipe, start));
    }
  },
});
