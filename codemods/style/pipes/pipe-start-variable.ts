import { type Node, type Quoted, defineCodemod, is, isCall } from "exfmt";
import { fixOrReport } from "../support/fix";
import { START_OPTIONS, isExcludedStart } from "./support/exclusions";
import { isRealPipe, pipes, startsWithCall, takesPipedValue } from "./support/pipelines";
import { START_VARIABLE_CAUTION, startVariableFix } from "./support/start-variable";

const OPERATORS = new Set(["!", "not", "in", "=", "=~", "and", "or", "===", "!==", "!=", "**"]);

/** Whether Credo takes `start` for a call, although it has no first argument to pipe. */
function needsVariable(start: Quoted): start is Node {
  if (is(start, "unary") || is(start, "binary")) return OPERATORS.has(start.form);
  if (isCall(start, "for") || isCall(start, "with")) return false;
  return is(start, "interpolatedAtom") || (startsWithCall(start) && !takesPipedValue(start));
}

export default defineCodemod({
  name: "pipe-start-variable",
  description: "Names the block, query or condition that a pipeline starts with",
  reason:
    "A pipeline then starts with a value. The variable goes just before the statement, so a pipeline inside a larger expression is left.",
  check: "Credo.Check.Refactor.PipeChainStart",
  category: "Pipes",
  groups: ["credo"],
  safety: "review",
  caution: START_VARIABLE_CAUTION,
  options: START_OPTIONS,
  words: ["|>"],
  examples: [
    {
      before: "users = from(u in User) |> limit(5) |> Repo.all()",
      after: "query = from(u in User)\nusers = query |> limit(5) |> Repo.all()",
    },
    {
      before: "{:ok, if(a, do: b) |> wrap() |> send()}",
      after: "{:ok, if(a, do: b) |> wrap() |> send()}",
      reports: 1,
    },
  ],
  run(file, options) {
    for (const pipe of pipes(file)) {
      const [start] = pipe.args;
      if (needsVariable(start) && !isExcludedStart(file, start, options) && isRealPipe(file, pipe))
        fixOrReport(file, pipe, startVariableFix(file, start));
    }
  },
});
