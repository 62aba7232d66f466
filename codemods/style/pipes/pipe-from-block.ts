import { defineCodemod, is } from "exfmt";
import { hasBlock } from "../support/blocks";
import { fixOrReport } from "../support/fix";
import { isRealPipe, pipes } from "./support/pipelines";
import { START_VARIABLE_CAUTION, startVariableFix } from "./support/start-variable";

const CONTROL_FLOW = new Set([
  "case",
  "cond",
  "for",
  "if",
  "quote",
  "receive",
  "try",
  "unless",
  "with",
]);

export default defineCodemod({
  name: "pipe-from-block",
  description: "Names the `for`, `case` or other block that a pipeline starts with",
  reason:
    "A `|>` after an `end` is easy to miss. The variable goes just before the statement, so a pipeline inside a larger expression is left.",
  category: "Pipes",
  groups: ["idioms"],
  safety: "review",
  caution: START_VARIABLE_CAUTION,
  words: ["|>"],
  examples: [
    {
      before: "for(item <- items, do: item.price) |> Enum.sum() |> round()",
      after: "for_result = for(item <- items, do: item.price)\nfor_result |> Enum.sum() |> round()",
    },
  ],
  run(file) {
    for (const pipe of pipes(file)) {
      const [start] = pipe.args;
      if (!is(start, "call") || !hasBlock(start)) continue;
      if ((CONTROL_FLOW.has(start.form) || start.meta.do) && isRealPipe(file, pipe))
        fixOrReport(file, pipe, startVariableFix(file, start));
    }
  },
});
