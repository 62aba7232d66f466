import { type BinaryNode, type CodeFile, type OptionValues, type Quoted } from "exfmt";
import { defineCodemod, is, isCall, isOperator } from "exfmt";
import { hasBlock } from "../support/blocks";
import { type Fix, fixOrReport } from "../support/fix";
import { flagOption } from "../support/options";
import { isAnyCall, isRealPipe, pipelineFrom, pipes, earlierStartFix } from "./support/pipelines";
import { takesFirstArgument, takesPipedValue, unpiped } from "./support/pipelines";

function isAllowed(start: Quoted, options: OptionValues): boolean {
  if (hasBlock(start)) return options.allow_blocks === "true";
  if (is(start, "list")) return options.allow_lists === "true";
  if (is(start, "map") || is(start, "struct")) return options.allow_maps === "true";
  return isAnyCall(start) && start.args.length === 0 && options.allow_0_arity_functions === "true";
}

function fixFor(file: CodeFile, pipe: BinaryNode): Fix {
  const [start, step] = pipe.args;
  if (isCall(step, "dbg")) return "`dbg` prints each step of a pipeline";
  if (!takesFirstArgument(step)) return "its step is not a call that an argument can be put into";
  // `f(a) |> g()` becomes `a |> f() |> g()`, which is also what pipe-chain-start makes of it.
  if (takesPipedValue(start) && !hasBlock(step)) return earlierStartFix(file, pipe, start);
  return () => file.replace(pipe, unpiped(start, step));
}

export default defineCodemod({
  name: "single-pipe",
  description: "Turns a pipeline of one step into a call",
  reason:
    "A pipe is for passing a value through several calls. A pipeline that starts with a call gets a second step instead.",
  check: "Credo.Check.Readability.SinglePipe",
  category: "Pipes",
  groups: ["credo", "idioms"],
  safety: "safe",
  options: {
    allow_0_arity_functions: flagOption("keep a pipe from a call with no arguments", false),
    allow_blocks: flagOption("keep a pipe from `if`, `case` or another block", true),
    allow_lists: flagOption("keep a pipe from a literal list", false),
    allow_maps: flagOption("keep a pipe from a literal map or struct", false),
  },
  words: ["|>"],
  examples: [
    { before: "total = items |> Enum.sum()", after: "total = Enum.sum(items)" },
    { before: "load(id) |> render()", after: "id |> load() |> render()" },
    { before: "cart |> dbg()", after: "cart |> dbg()", reports: 1 },
    { before: "[1, 2] |> pick()", after: "[1, 2] |> pick()", options: { allow_lists: "true" } },
  ],
  run(file, options) {
    for (const pipe of pipes(file)) {
      const [start] = pipe.args;
      if (isOperator(start, "|>") || pipelineFrom(file, pipe) !== pipe) continue;
      if (!isAllowed(start, options) && isRealPipe(file, pipe))
        fixOrReport(file, pipe, fixFor(file, pipe));
    }
  },
});
