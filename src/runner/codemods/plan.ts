/** What a rewriting command is to do, as plain data from which each thread makes its codemods. */
import { UserError, toProblem } from "../../problems/problem";
import type { FunctionFacts } from "../../rename/function-names";
import type { ModuleFacts } from "../../rename/module-names";
import type { Codemod } from "../../rewrite/codemod";
import { type Pattern, compilePattern, compileReplacement } from "../../rewrite/patterns/pattern";
import type { Surroundings } from "../../rewrite/patterns/search";
import { ElixirSyntaxError } from "../../tokenizer/error";
import type { Chooser } from "./choice";

/** The patterns of `search` or `rewrite`, as they were typed. */
export interface Query extends Surroundings<string> {
  readonly pattern: string;
}

export type Plan =
  | { readonly kind: "configured" }
  | { readonly kind: "codemod"; readonly names: string }
  | ({ readonly kind: "rewrite"; readonly replacement: string } & Query)
  | { readonly kind: "rename"; readonly facts: FunctionFacts | ModuleFacts };

/** Shows a syntax error from `read` as one in the command-line operand `text`. */
function inOperand<Result>(what: string, text: string, read: (text: string) => Result): Result {
  try {
    return read(text);
  } catch (error) {
    if (!(error instanceof ElixirSyntaxError)) throw error;
    const { message, ...where } = toProblem(error, undefined, text);
    throw new UserError(`in the ${what}: ${message}`, where);
  }
}

/** Throws `UserError` if one of the patterns is malformed. */
export function compileQuery({ pattern, inside = [], notInside = [] }: Query): {
  pattern: Pattern;
  surroundings: Surroundings;
} {
  const compiled = (what: string) => (text: string) => inOperand(what, text, compilePattern);
  return {
    pattern: compiled("pattern")(pattern),
    surroundings: {
      inside: inside.map(compiled("pattern of --inside")),
      notInside: notInside.map(compiled("pattern of --not-inside")),
    },
  };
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
  const { pattern, surroundings } = compileQuery(plan);
  return [
    inOperand("replacement", plan.replacement, (text) =>
      rewriteCodemod(pattern, compileReplacement(text), surroundings),
    ),
  ];
}

export async function chooserOf(plan: Plan): Promise<Chooser> {
  if (plan.kind === "configured") return (await import("./choice")).configuredChooser();
  if (plan.kind === "codemod") return (await import("./choice")).chooserForNames(plan.names);
  const codemods = await codemodsOf(plan);
  return () => ({ codemods });
}
