import { type Quoted, atomName, build, defineCodemod, is, isOperator } from "exfmt";
import { Pair } from "exfmt";
import { callOf } from "../../support/shapes";
import { localCalls } from "../support/find";
import { fixOrReport } from "../support/fix";

/** The arguments in a literal list. A keyword in it is a tuple of its own. */
function argumentsIn(list: Quoted | undefined): Quoted[] | null {
  if (!is(list, "list") || isOperator(list.args[0].at(-1), "|")) return null;
  return list.args[0].map((item) =>
    item instanceof Pair ? build.tuple([build.atom(atomName(item.left) ?? ""), item.right]) : item,
  );
}

export default defineCodemod({
  name: "apply",
  description: "Calls a function directly where `apply` is given its name and its arguments",
  reason: "A direct call is shorter, and tools can follow it.",
  check: "Credo.Check.Refactor.Apply",
  category: "Small things",
  groups: ["credo"],
  safety: "review",
  caution:
    "The compiler now checks the call, and warns if the function is missing or deprecated, which " +
    "`apply` is often there to avoid.",
  words: ["apply"],
  examples: [
    { before: "apply(handler, :call, [conn, []])", after: "handler.call(conn, [])" },
    { before: "apply(callback, [result])", after: "callback.(result)" },
    {
      before: "apply(handler, :call, [conn | rest])",
      after: "apply(handler, :call, [conn | rest])",
    },
  ],
  run(file) {
    for (const node of localCalls(file, "apply")) {
      const above = file.parent(node);
      const whole = isOperator(above, "|>") && above.args[1] === node ? above : node;
      const written = whole === node ? node.args : [(whole.args as Quoted[])[0], ...node.args];
      const [target, name] = [written[0], written.length === 3 ? atomName(written[1]) : null];
      const args = written.length === (name === null ? 2 : 3) ? argumentsIn(written.at(-1)) : null;
      if (!args || (is(target, "variable") && target.form === "__MODULE__")) continue;
      if (!callOf(file, node) || file.providerOf(node, "apply", written.length) !== "Kernel")
        continue;
      const direct =
        name === null ? build.anonymousCall(target, args) : build.remoteCall(target, name, args);
      const isPipedFar = isOperator(target, "|>");
      fixOrReport(
        file,
        whole,
        isPipedFar
          ? "what it calls is the result of a pipeline"
          : () => file.replace(whole, direct),
      );
    }
  },
});
