/** What the renames that stay within one file share. */
import { update } from "../quoted/building/construct";
import { type Node, is } from "../quoted/node";
import { Atom } from "../quoted/values";
import { type Codemod, defineCodemod } from "../rewrite/codemod";

/** A codemod that gives `newName` to these variables, calls and atoms, in the text that they are from. */
export function renameNodes(nodes: readonly Node[], newName: string): Codemod {
  const key = ({ kind, start }: Node): string => `${kind} ${start}`;
  const keys = new Set(nodes.map(key));
  return defineCodemod({
    name: "rename",
    description: `Renames to ${newName}`,
    safety: "review",
    onlyRenames: true,
    examples: [],
    run(file) {
      for (const node of file.nodes().filter((each) => keys.has(key(each)))) {
        const changed = is(node, "atom") ? { args: [new Atom(newName)] } : { form: newName };
        file.replace(node, update(node, changed));
      }
    },
  });
}
