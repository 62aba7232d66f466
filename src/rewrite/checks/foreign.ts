/** Finds a change inside a macro that reads its arguments as a tree, and not as Elixir. */
import { foreignMacroAt } from "../../names/foreign-code";
import type { Site } from "../../names/site";
import { isLiteral, kindOf } from "../../quoted/guards";
import { type Node, type Quoted, is } from "../../quoted/node";
import type { Codemod } from "../codemod";

/** A module for a module, or a number for a number, means as much there as anywhere. */
function keepsShape(old: Node, tree: Quoted): boolean {
  const isLeaf = isLiteral(old) || is(old, "alias") || is(old, "variable");
  return isLeaf && kindOf(tree) === old.kind;
}

/** `tree` is what takes the place of `old`, or `null` if something is added or removed there. */
export function foreignObstacle(
  { editsInside }: Codemod,
  old: Site,
  tree: Quoted | null,
): string | null {
  const found = foreignMacroAt(old);
  if (!found || editsInside?.includes(found.macro.replace(/^.*\.|\/\d+$/g, ""))) return null;
  if (tree !== null && keepsShape(old.node, tree)) return null;
  return found.kind === "language"
    ? `this is inside ${found.macro}, which has a language of its own`
    : `this is an argument of the macro ${found.macro}, which reads its tree`;
}
