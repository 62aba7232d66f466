/** A pattern and its replacement, as a codemod. */
import type { Node, Quoted } from "../../quoted/node";
import { rebuild } from "../../quoted/walking/rebuild";
import type { SourceText } from "../../quoted/positions/source-text";
import { syntaxError } from "../../tokenizer/error";
import type { CodeFile } from "../code-file";
import type { Codemod } from "../codemod";
import { Unprintable } from "../reprint/errors";
import { effectWarnings } from "./effects";
import { type Match, findWithDoubts } from "./find";
import { type Pattern, holeAt, requiredWords } from "./pattern";
import { Substitution, samePattern } from "./substitute";

/** Throws `ElixirSyntaxError`, placed in the replacement's text, at a hole that nothing fills. */
function checkHoles(pattern: Pattern, { tree }: Pattern): void {
  const visit = (item: Quoted): Quoted => {
    const hole = holeAt(item);
    const known = hole && pattern.holes.get(hole.name);
    if (!hole || known?.isMany === hole.isMany) return item;
    const { form, start, source } = item as Node;
    const names = [...pattern.holes.values()].map(
      ({ name, isMany }) => (isMany ? "$$$" : "$") + name,
    );
    const why = hole.name === "" ? "keeps nothing to put here" : "is not in the pattern";
    const has =
      names.length > 0 ? `the pattern has ${names.join(", ")}` : "the pattern has no named holes";
    throw syntaxError(source as SourceText, start, `${String(form)} ${why}; ${has}`);
  };
  rebuild(tree, visit, null);
}

export function rewriteCodemod(pattern: Pattern, replacement: Pattern): Codemod {
  const isIdentity =
    samePattern(pattern.tree, replacement.tree) &&
    (pattern.tree.form === "|>") === (replacement.tree.form === "|>");
  if (!isIdentity) checkHoles(pattern, replacement);
  const warningsFor = effectWarnings(pattern, replacement);

  function rewrite(file: CodeFile, match: Match): void {
    const substitution = new Substitution(file, match);
    const tree = substitution.fillAll(replacement.tree, pattern.tree);
    if (tree === match.node) return;
    file.together(() => {
      const step = { kind: "replace", target: match.node, tree } as const;
      file.record(match.node, step, substitution.needs, substitution.retired);
      for (const statement of match.nodes.slice(1)) file.remove(statement);
    });
    for (const warning of warningsFor(match)) file.warn(match.node, warning);
  }

  return {
    name: "rewrite",
    description: "Replaces what a pattern matches",
    safety: "review",
    words: requiredWords(pattern),
    examples: [],
    run(file) {
      const { matches, doubts } = findWithDoubts(file, pattern);
      for (const match of matches) {
        if (isIdentity && match.nodes.length > 1) continue;
        try {
          rewrite(file, match);
        } catch (error) {
          if (!(error instanceof Unprintable)) throw error;
          file.report(match.node, error.message);
        }
      }
      for (const { node, reason } of doubts) {
        file.report(node, `this may match, but ${reason}`);
      }
    },
  };
}
