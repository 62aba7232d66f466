import { type BinaryNode, type CodeFile, type Node, defineCodemod, isOperator } from "exfmt";
import { hasBlock } from "../support/blocks";
import { bindBefore, mayRead, statementOf, statementsAfter } from "../support/bodies";
import { calledName } from "../support/find";
import { fixOrReport } from "../support/fix";
import { listOption } from "../support/options";
import { isAnyCall, isRealPipe, pipes, unlessReadAsTree, unpiped } from "./support/pipelines";

/** These compute their first argument once and before anything else, so a variable can hold it. */
const BRANCHES = new Set<string | null>(["case", "if", "unless"]);

function unpipe(file: CodeFile, pipe: BinaryNode, step: Node): void {
  const [subject] = pipe.args;
  const isLong = isOperator(subject, "|>") && file.textOf(subject).includes("\n");
  const statement = isLong && BRANCHES.has(calledName(step)) ? statementOf(file, pipe) : null;
  const isHidden =
    statement && !mayRead(file, [step, ...statementsAfter(file, statement)], "result");
  const value = isHidden ? bindBefore(file, statement, "result", subject) : subject;
  file.replace(pipe, unpiped(value, step));
}

export default defineCodemod({
  name: "block-pipe",
  description: "Takes a `case` or another block out of a pipeline",
  reason:
    "The subject then stands beside the clauses that match it. A pipeline of several lines gets a variable first.",
  check: "Credo.Check.Readability.BlockPipe",
  category: "Pipes",
  groups: ["credo"],
  safety: "safe",
  options: { exclude: { description: "macros that may be piped into", default: "" } },
  words: ["|>"],
  examples: [
    {
      before: "id\n|> load()\n|> check()\n|> case do\n  :ok -> 1\n  _ -> 0\nend",
      after:
        "result =\n  id\n  |> load()\n  |> check()\n\ncase result do\n  :ok -> 1\n  _ -> 0\nend",
    },
    { before: "id |> load() |> if(do: 1)", after: "if(id |> load(), do: 1)" },
  ],
  run(file, { exclude }) {
    for (const pipe of pipes(file)) {
      const [, step] = pipe.args;
      if (!isAnyCall(step) || step.args.length !== 1 || !hasBlock(step)) continue;
      if (!listOption(exclude).includes(calledName(step) as string) && isRealPipe(file, pipe))
        fixOrReport(
          file,
          pipe,
          unlessReadAsTree(file, pipe.args[0], () => unpipe(file, pipe, step)),
        );
    }
  },
});
