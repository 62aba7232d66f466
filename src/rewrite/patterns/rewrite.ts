/** A pattern and its replacement, as a codemod. */
import { type Node, type Quoted, is } from "../../quoted/node";
import { rebuild } from "../../quoted/walking/rebuild";
import type { CodeFile } from "../code-file";
import type { Codemod } from "../codemod";
import { Unprintable } from "../reprint/errors";
import { deleteMatch } from "./deletion";
import { effectWarnings } from "./effects";
import type { Match } from "./find";
import { type Hole, anyHoleAt } from "./holes";
import { hygiene } from "./hygiene";
import { type Pattern, isEmpty, requiredWords } from "./pattern";
import { pipingChanges, repipe } from "./piping";
import { type Surroundings, search } from "./search";
import { callShape } from "./shapes";
import { Substitution } from "./substitute";

type Rewriter = (file: CodeFile, match: Match) => void;

const spelled = ({ name, isMany }: Hole): string => (isMany ? "$$$" : "$") + (name || "_");

/** Throws `ElixirSyntaxError`, placed in the replacement's text, at a hole that nothing fills. */
function checkHoles(pattern: Pattern, { tree, fail }: Pattern): void {
  const visit = (item: Quoted): Quoted => {
    const hole = anyHoleAt(item);
    if (!hole || pattern.holes.get(hole.name)?.isMany === hole.isMany) return item;
    const names = [...pattern.holes.values()].map(spelled);
    const why = hole.name === "" ? "keeps nothing to put here" : "is not in the pattern";
    const has =
      names.length > 0 ? `the pattern has ${names.join(", ")}` : "the pattern has no named holes";
    return fail(item as Node, `${spelled(hole)} ${why}; ${has}`);
  };
  rebuild(tree, visit, null);
}

function substituting(pattern: Pattern, replacement: Pattern): Rewriter {
  checkHoles(pattern, replacement);
  const warningsFor = effectWarnings(pattern, replacement);
  const renamesFor = hygiene(pattern, replacement);
  // `%{}` matches any map, but to put something else in its place is to mean the empty one.
  const meansEmptyMap =
    is(pattern.tree, "map") && pattern.tree.args.length === 0 && !is(replacement.tree, "map");

  return (file, match) => {
    if (meansEmptyMap && is(match.node, "map") && match.node.args.length > 0) return;
    const substitution = new Substitution(file, match, renamesFor(file, match));
    const tree = substitution.fillAll(replacement.tree, pattern.tree);
    if (tree === match.node) return;
    file.together(() => {
      const treeEdit = { kind: "replace", target: match.node, tree } as const;
      file.record(match.node, treeEdit, substitution.needs, substitution.retired);
      for (const statement of match.nodes.slice(1)) file.remove(statement);
    });
    for (const warning of warningsFor(match)) file.warn(match.node, warning);
  };
}

function rewriterFor(pattern: Pattern, replacement: Pattern): Rewriter {
  if (isEmpty(replacement)) return deleteMatch;
  const piping = pipingChanges(pattern, replacement);
  return piping ? (file, match) => repipe(file, match, piping) : substituting(pattern, replacement);
}

export function rewriteCodemod(
  pattern: Pattern,
  replacement: Pattern,
  surroundings: Surroundings = {},
): Codemod {
  const rewrite = rewriterFor(pattern, replacement);
  return {
    name: "rewrite",
    description: "Replaces what a pattern matches",
    safety: "review",
    words: requiredWords(pattern),
    // Whoever asks for the code inside `from` knows that it is a query.
    editsInside: surroundings.inside?.flatMap(({ tree }) => callShape(tree)?.name ?? []),
    examples: [],
    run(file) {
      const { matches, doubts } = search(file, pattern, surroundings);
      for (const match of matches) {
        try {
          rewrite(file, match);
        } catch (error) {
          if (!(error instanceof Unprintable)) throw error;
          file.report(match.node, error.message);
        }
      }
      for (const { node, reason } of doubts) file.report(node, `this may match, but ${reason}`);
    },
  };
}
