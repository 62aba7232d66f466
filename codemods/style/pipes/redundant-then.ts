import { type Node, type Quoted, defineCodemod, is, isCall, isOperator, node } from "exfmt";
import { integerOf, nodesIn } from "../../support/shapes";
import { fixOrReport } from "../support/fix";
import { isAnyCall, isRealPipe, pipes } from "./support/pipelines";

/** The step that does what a capture does with its argument, if that goes first and nowhere else. */
function stepFor(body: Quoted): Node | null {
  if (isOperator(body, "/") && integerOf(body.args[1]) === 1) {
    const [name] = body.args;
    const isName = is(name, "variable") || (is(name, "remoteCall") && name.args.length === 0);
    return isName ? node(name.form, { closing: {} }, []) : null;
  }
  if (!isAnyCall(body) || !is(body.args[0], "captureArgument") || body.meta.do) return null;
  const uses = nodesIn(body).filter((each) => each.kind === "captureArgument");
  return uses.length === 1 ? node(body.form, { closing: {} }, body.args.slice(1)) : null;
}

export default defineCodemod({
  name: "redundant-then",
  description: "Drops a `then/2` that only passes the piped value on as a first argument",
  reason: "The pipe passes a first argument by itself.",
  category: "Pipes",
  groups: ["idioms"],
  safety: "review",
  caution: "A step that is a macro now gets the code of the pipeline, and not its value.",
  words: ["then("],
  examples: [
    { before: "a |> then(&scale(&1, 2)) |> show()", after: "a |> scale(2) |> show()" },
    { before: "a |> then(&scale(2, &1)) |> show()", after: "a |> then(&scale(2, &1)) |> show()" },
  ],
  run(file) {
    for (const pipe of pipes(file)) {
      const [, step] = pipe.args;
      if (!isCall(step, "then", 1) || !is(step.args[0], "capture")) continue;
      const direct = stepFor(step.args[0].args[0]);
      if (direct && isRealPipe(file, pipe) && file.providerOf(pipe, "then", 2) === "Kernel")
        fixOrReport(file, pipe, () => file.replace(step, direct));
    }
  },
});
