/** A new order for the statements of a body, in which each takes its comments along. */
import { node } from "../quoted/building/construct";
import { type Value, toQuoted } from "../quoted/building/input";
import { type Node, type Quoted, is, isNode } from "../quoted/node";

/** One statement of the new body. */
export interface Arranged {
  readonly tree: Value;
  /** By default an old statement keeps what it had, and a new one has no blank line above it. */
  readonly blankAbove?: boolean;
  /** The old statement whose comments it takes, if `tree` is not that statement or a copy of it. */
  readonly inPlaceOf?: Node;
}

/** @internal */
export type Placement = Omit<Arranged, "tree">;

/** @internal */
export function statementsIn(body: Node): readonly Node[] {
  return (is(body, "block") ? body.args : [body]) as readonly Node[];
}

/** @internal A block that keeps its placements in its metadata, where they outlive changes inside it. */
export function arrangedBlock(items: readonly Arranged[]): Node {
  const trees = items.map(({ tree }) => toQuoted(tree));
  const placements = items.map(({ blankAbove, inPlaceOf }, index): Placement => {
    const tree = trees[index];
    return { blankAbove, inPlaceOf: inPlaceOf ?? ((isNode(tree) && tree.original) || undefined) };
  });
  return node("__block__", { placements }, trees);
}

/** @internal One for each statement, if `quoted` came from `arrangedBlock`. */
export function placementsOf(quoted: Quoted): readonly Placement[] | undefined {
  const isBuiltBlock = isNode(quoted) && quoted.form === "__block__" && quoted.source === null;
  return isBuiltBlock ? (quoted.meta.placements as readonly Placement[] | undefined) : undefined;
}
