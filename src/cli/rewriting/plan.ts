/** What a rewriting command is to do, as plain data from which each thread makes its codemods. */
import type { FunctionFacts } from "../../../codemods/rename/function-names";
import type { ModuleFacts } from "../../../codemods/rename/module-names";
import { Refusal, toProblem } from "../../project/problem";
import type { Codemod } from "../../rewrite/codemod";
import { compilePattern } from "../../rewrite/patterns/pattern";
import { ElixirSyntaxError } from "../../syntax/error";

export type Plan =
  | { readonly kind: "codemod"; readonly names: string }
  | { readonly kind: "rewrite"; readonly pattern: string; readonly replacement: string }
  | { readonly kind: "rename"; readonly facts: FunctionFacts | ModuleFacts };

/** Shows a syntax error from `read` as one in the command-line operand `text`. */
export function inOperand<Result>(
  what: string,
  text: string,
  read: (text: string) => Result,
): Result {
  try {
    return read(text);
  } catch (error) {
    if (!(error instanceof ElixirSyntaxError)) throw error;
    const { message, ...where } = toProblem(error, undefined, text);
    throw new Refusal(`in the ${what}: ${message}`, where);
  }
}

/** Throws `Refusal` if the plan names something unknown or malformed. */
export async function codemodsOf(plan: Plan): Promise<Codemod[]> {
  if (plan.kind === "codemod") return (await import("./catalogue")).findCodemods(plan.names);
  if (plan.kind === "rename") {
    const { facts } = plan;
    return "name" in facts
      ? [(await import("../../../codemods/rename/function")).functionRename(facts)]
      : [(await import("../../../codemods/rename/module")).moduleRename(facts)];
  }
  const { rewriteCodemod } = await import("../../rewrite/patterns/rewrite");
  const pattern = inOperand("pattern", plan.pattern, compilePattern);
  return [
    inOperand("replacement", plan.replacement, (text) =>
      rewriteCodemod(pattern, compilePattern(text)),
    ),
  ];
}
