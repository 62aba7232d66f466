/** Finds a change inside a macro that reads its arguments as a tree, and not as Elixir. */
import { isDefinition } from "../../names/definitions";
import { foreignMacroAt } from "../../names/foreign-code";
import { In, type Site } from "../../names/site";
import { isLiteral, kindOf } from "../../quoted/guards";
import { type Node, type Quoted, is } from "../../quoted/node";
import type { Codemod } from "../codemod";
import { quotedBodyAround } from "./new-sites";

/** A module for a module, or a number for a number, means as much there as anywhere. */
function keepsShape(old: Node, tree: Quoted): boolean {
  const isLeaf = isLiteral(old) || is(old, "alias") || is(old, "variable");
  return isLeaf && kindOf(tree) === old.kind;
}

/**
 * Whether a site is in the `quote` of a macro that is meant for queries, as far as one can tell: the
 * `quote` is one expression, and it has a `fragment` or its module imports Ecto.Query.
 */
function isInQueryHelper(site: Site): boolean {
  const body = quotedBodyAround(site);
  if (!body || body.kind === "block" || (is(body, "call") && isDefinition(body))) return false;
  for (let above = site.parent; above && above.flags & In.Quote; above = above.parent)
    if (is(above.node, "unary") && above.node.form === "^") return false;
  if (site.scope.imports.some(({ module }) => module === "Ecto.Query")) return true;
  return /\bfragment\(/.test(body.source?.text.slice(body.start, body.end) ?? "");
}

/** `tree` is what takes the place of `old`, or `null` if something is added or removed there. */
export function foreignObstacle(
  { editsInside }: Codemod,
  old: Site,
  tree: Quoted | null,
): string | null {
  if (tree !== null && keepsShape(old.node, tree)) return null;
  const found = foreignMacroAt(old);
  if (!found) {
    const isHeld = !editsInside?.includes("quote") && isInQueryHelper(old);
    return isHeld
      ? "this `quote` may be put in an Ecto query, which has a language of its own"
      : null;
  }
  if (editsInside?.includes(found.macro.replace(/^.*\.|\/\d+$/g, ""))) return null;
  return found.kind === "language"
    ? `this is inside ${found.macro}, which has a language of its own`
    : `this is an argument of the macro ${found.macro}, which reads its tree`;
}
