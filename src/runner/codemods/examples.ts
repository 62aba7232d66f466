/** What `exfmt codemod --test` does: runs the examples of a user's codemods. */
import { resolve } from "node:path";
import { exampleFailures } from "../../rewrite/tester";
import { loadUserCodemods } from "./user-codemod";

export interface ExampleResults {
  readonly passed: number;
  /** For each example that fails, what it gives and what it should give. */
  readonly failures: readonly string[];
}

/** Throws `UserError` if the module at `path` cannot be loaded. */
export function runExamples(path: string): ExampleResults {
  const results = loadUserCodemods(resolve(path)).flatMap(exampleFailures);
  const failures = results.flatMap((failure) => failure?.message.trimEnd() ?? []);
  return { passed: results.length - failures.length, failures };
}
