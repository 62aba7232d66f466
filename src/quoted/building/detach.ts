/** Cuts parsed code loose from its source, so that it can be part of another file's tree. */
import { node } from "./construct";
import type { Meta } from "../meta";
import { type Quoted, isNode } from "../node";
import { rebuild } from "../walking/rebuild";

const SPELLING_KEYS =
  "delimiter token format no_parens newlines from_brackets from_interpolation".split(" ");
/** These count by being there; where they were does not matter. */
const POSITION_KEYS = ["do", "end", "closing", "assoc"];

function spellingOf(meta: Meta, isRoot: boolean): Meta {
  const kept: Record<string, unknown> = {};
  for (const key of SPELLING_KEYS) if (meta[key] !== undefined) kept[key] = meta[key];
  for (const key of POSITION_KEYS) if (meta[key] !== undefined) kept[key] = {};
  const newlines = meta.end_of_expression?.newlines ?? 1;
  if (newlines > 1 && !isRoot) kept.end_of_expression = { newlines };
  return kept;
}

/** A copy of `quoted` made of new nodes, with no range and no line. It keeps how it was spelled. */
export function detach(quoted: Quoted): Quoted {
  return rebuild(quoted, null, (item, parent) =>
    isNode(item) ? node(item.form, spellingOf(item.meta, parent === null), item.args) : item,
  );
}
