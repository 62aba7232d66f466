import { type CodeFile, type Node, defineCodemod, is, isOperator, update } from "exfmt";
import { calledName } from "../support/find";
import { fixOrReport } from "../support/fix";
import { isRealPipe, piped, pipes, takesPipedValue, unlessReadAsTree } from "./support/pipelines";

/** Macros that read the code of their first argument, or that are written as statements. */
const NOT_STEPS = new Set(
  "assert refute dbg is_nil raise reraise unquote_splicing var!".split(" "),
);

function canBeStep(file: CodeFile, call: Node): boolean {
  if (!call.meta.closing || call.meta.from_interpolation) return false;
  if ((is(call, "call") && NOT_STEPS.has(call.form)) || calledName(call)?.endsWith("?"))
    return false;
  const above = file.parent(call);
  return !isOperator(above, "|>") && !is(above, "attribute") && !is(above, "unary");
}

export default defineCodemod({
  name: "pipe-into-call",
  description: "Makes a call the last step of the pipeline that is its first argument",
  reason:
    "The steps then read in the order in which they run. Assertions, predicates and macros such as `is_nil` keep their argument.",
  category: "Pipes",
  groups: ["idioms"],
  safety: "safe",
  words: ["|>"],
  examples: [
    {
      before: "show(id |> load() |> check(), :short)",
      after: "id |> load() |> check() |> show(:short)",
    },
    { before: "assert id |> load() |> valid?()", after: "assert id |> load() |> valid?()" },
  ],
  run(file) {
    for (const pipe of pipes(file)) {
      const call = file.parent(pipe);
      if (!call || !takesPipedValue(call) || call.args[0] !== pipe) continue;
      if (!canBeStep(file, call) || !isRealPipe(file, pipe)) continue;
      // The copy is out of reach of single-pipe, which would undo the pipe in the same pass.
      const longer = piped(call, update(pipe, {}));
      fixOrReport(
        file,
        call,
        unlessReadAsTree(file, pipe, () => file.replace(call, longer)),
      );
    }
  },
});
