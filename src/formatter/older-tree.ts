/** Takes from a tree the places that an older Elixir's parser does not record, as they move comments. */
import { node } from "../quoted/building/construct";
import { type Quoted, is, isNode } from "../quoted/node";
import { rebuild } from "../quoted/walking/rebuild";
import type { ElixirStyle } from "../styles/elixir";
import type { WrittenPieces } from "./written";

const EMPTY_INTERPOLATION = /#\{[ \t]*\}/;

export function asParsedIn(
  style: ElixirStyle,
  tree: Quoted,
  written: WrittenPieces | null,
): Quoted {
  const hasEmpty =
    !style.emptyInterpolationOnFirstLine &&
    isNode(tree) &&
    EMPTY_INTERPOLATION.test(tree.original?.source?.text ?? "");
  if (style.placedParenClauses && !hasEmpty) return tree;
  const isFree = (quoted: Quoted): boolean => !written?.has(quoted);
  const enter = (quoted: Quoted, parent: Quoted | null): Quoted => {
    if (!isFree(quoted)) return quoted;
    if (hasEmpty && is(quoted, "block") && quoted.args.length === 0)
      return node("__block__", {}, []);
    // Among statements it has to stay a node. The older releases fail on it there.
    const isBare = is(quoted, "clauses") && !style.placedParenClauses && !is(parent, "block");
    return isBare ? quoted.args[0] : quoted;
  };
  return rebuild(tree, enter, null, isFree);
}
