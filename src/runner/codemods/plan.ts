/** What a rewriting command is to do, as plain data from which each thread makes its codemods. */
import type { FunctionFacts } from "../../rename/function-names";
import type { ModuleFacts } from "../../rename/module-names";
import { UserError, toProblem } from "../../problems/problem";
import type { Codemod } from "../../rewrite/codemod";
import { compilePattern } from "../../rewrite/patterns/pattern";
import { ElixirSyntaxError } from "../../tokenizer/error";
import { type Chooser } from "./choice";

export type Plan =
  | { readonly kind: "configured" }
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
    throw new UserError(`in the ${what}: ${message}`, where);
  }
}

/** Throws `UserError` if the plan names something unknown or malformed. */
export async function codemodsOf(plan: Plan): Promise<Codemod[]> {
  // Which of them run is up to each file's configuration.
  if (plan.kind === "configured") return (await import("./find")).selfContained();
  if (plan.kind === "codemod") return (await import("./find")).findCodemods(plan.names);
  if (plan.kind === "rename") {
    const { facts } = plan;
    return "name" in facts
      ? [(await import("../../rename/function")).functionRename(facts)]
      : [(await import("../../rename/module")).moduleRename(facts)];
  }
  const { rewriteCodemod } = await import("../../rewrite/patterns/rewrite");
  const pattern = inOperand("pattern", plan.pattern, compilePattern);
  return [
    inOperand("replacement", plan.replacement, (text) =>
      rewriteCodemod(pattern, compilePattern(text)),
    ),
  ];
}

export async function chooserOf(plan: Plan): Promise<Chooser> {
  if (plan.kind === "configured") return (await import("./choice")).configuredChooser();
  if (plan.kind === "codemod") return (await import("./choice")).chooserForNames(plan.names);
  const codemods = await codemodsOf(plan);
  return () => ({ codemods });
}
