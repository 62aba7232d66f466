/** A rule from a project's configuration, as a codemod. */
import type { Codemod } from "../codemod";
import { findMatches } from "./find";
import { compilePattern, compileReplacement, requiredWords } from "./pattern";
import { rewriteCodemod } from "./rewrite";

export interface Rule {
  /** For reports and for `# exfmt:ignore`. No two rules of a run may share one. */
  readonly name: string;
  readonly pattern: string;
  readonly message: string;
  readonly replace?: string;
}

/**
 * `findChanges` gives each match with the rule's message. `applyCodemods` replaces each match, or
 * reports it as left if there is no replacement. Throws `ElixirSyntaxError`, placed in the text of
 * the pattern or, if that is valid, of the replacement.
 */
export function ruleCodemod({ name, pattern: text, message, replace }: Rule): Codemod {
  const pattern = compilePattern(text);
  const rewrite =
    replace === undefined ? null : rewriteCodemod(pattern, compileReplacement(replace));
  return {
    name,
    description: message,
    safety: "review",
    groups: ["rules"],
    words: requiredWords(pattern),
    examples: [],
    run(file, options) {
      for (const { node } of findMatches(file, pattern)) {
        file.breach(node, message);
        if (!rewrite) file.report(node, message);
      }
      rewrite?.run(file, options);
    },
  };
}
