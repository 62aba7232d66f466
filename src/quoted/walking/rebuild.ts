/** The children of any quoted expression, and rewriting a tree from the top down. */
import { update } from "../building/construct";
import { type Quoted, isBareList, isNode } from "../node";
import { Pair } from "../values";

const NONE: readonly Quoted[] = [];

/** A node's form if it is an expression, then its arguments; or a pair's or a list's elements. */
export function childrenOf(quoted: Quoted): readonly Quoted[] {
  if (isNode(quoted)) {
    const args = isBareList(quoted.args) ? quoted.args : NONE;
    return typeof quoted.form === "string" ? args : [quoted.form, ...args];
  }
  if (quoted instanceof Pair) return [quoted.left, quoted.right];
  return isBareList(quoted) ? quoted : NONE;
}

/** `quoted` with other children, in the order of `childrenOf`. */
export function withChildren(quoted: Quoted, children: readonly Quoted[]): Quoted {
  if (quoted instanceof Pair) return new Pair(children[0], children[1]);
  if (!isNode(quoted)) return children;
  if (typeof quoted.form === "string") return update(quoted, { args: children });
  return update(quoted, { form: children[0], args: children.slice(1) });
}

/** `parent` is as `enter` left it, and `index` counts as `childrenOf` does. */
export type Rewriter = (quoted: Quoted, parent: Quoted | null, index: number) => Quoted;

interface Level {
  readonly quoted: Quoted;
  readonly children: readonly Quoted[];
  changed: Quoted[] | null;
  index: number;
}

/**
 * Calls `enter` on the way down and `leave` on the way up, in source order, and shares whatever
 * they leave alone. It keeps its own stack, as an operator chain can be deeper than JavaScript's.
 * With `opens`, it goes inside only what passes that test.
 */
export function rebuild(
  root: Quoted,
  enter: Rewriter | null,
  leave: Rewriter | null,
  opens?: (quoted: Quoted) => boolean,
): Quoted {
  const levels: Level[] = [];
  let level: Level = { quoted: NONE, children: [root], changed: null, index: 0 };
  for (;;) {
    if (level.index < level.children.length) {
      const child = level.children[level.index];
      const quoted = enter
        ? enter(child, levels.length > 0 ? level.quoted : null, level.index)
        : child;
      levels.push(level);
      level = {
        quoted,
        children: opens?.(quoted) === false ? NONE : childrenOf(quoted),
        changed: null,
        index: 0,
      };
      continue;
    }
    const parent = levels.pop();
    if (!parent) return level.changed ? level.changed[0] : root;
    let result = level.changed ? withChildren(level.quoted, level.changed) : level.quoted;
    if (leave) result = leave(result, levels.length > 0 ? parent.quoted : null, parent.index);
    if (result !== parent.children[parent.index]) {
      (parent.changed ??= [...parent.children])[parent.index] = result;
    }
    parent.index++;
    level = parent;
  }
}
