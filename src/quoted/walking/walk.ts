/** Walks that visit what `Macro.prewalk/2` visits, and share whatever the visitor leaves alone. */
import type { Quoted } from "../node";
import { rebuild } from "./rebuild";

/** Returns a replacement, or nothing to keep `quoted`. */
export type Visitor = (quoted: Quoted) => Quoted | undefined | void;

/** Visits each expression before its children, and goes on into what the visitor returns. */
export function prewalk(tree: Quoted, visit: Visitor): Quoted {
  return rebuild(tree, (quoted) => visit(quoted) ?? quoted, null);
}

/** Visits each expression after its children, which are by then rewritten. */
export function postwalk(tree: Quoted, visit: Visitor): Quoted {
  return rebuild(tree, null, (quoted) => visit(quoted) ?? quoted);
}
