/** Turns a step that makes a function and calls it on the spot into `then/2`. */
import { type AnonymousCallNode, type CodeFile, build, is } from "exfmt";
import { type Fix, fixOrReport } from "../../support/fix";
import { isRealPipe, pipes } from "./pipelines";

function fixFor(file: CodeFile, step: AnonymousCallNode): Fix {
  if (step.args.length > 0) return "`then/2` passes only one argument";
  if (!file.supports("1.12")) return "`then/2` needs Elixir 1.12";
  if (file.providerOf(step, "then", 2) !== "Kernel") return "`then/2` is not Kernel's here";
  return () => file.replace(step, build.call("then", [step.form.args[0]]));
}

export function pipeIntoThen(file: CodeFile, kind: "fn" | "capture"): void {
  for (const pipe of pipes(file)) {
    const [, step] = pipe.args;
    if (is(step, "anonymousCall") && is(step.form.args[0], kind) && isRealPipe(file, pipe))
      fixOrReport(file, pipe, fixFor(file, step));
  }
}
