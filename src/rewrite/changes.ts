/** Changes are data. A pass collects them, and they are then made to the tree all at once. */
import { node, update } from "../quoted/building/construct";
import { Flag, type Node, type Quoted, is, isBareList, isNode } from "../quoted/node";
import { childrenOf, rebuild, withChildren } from "../quoted/walking/rebuild";
import { Atom, type Pair } from "../quoted/values";
import type { Call } from "../names/call";
import type { Import } from "../names/scope";
import { placementsOf } from "./arrangement";
import type { Codemod } from "./codemod";
import { mayHold } from "./offsets";
import type { RequireNeed } from "./requires";

/** An expression, or an entry of a keyword list or a map. */
export type Target = Node | Pair;

/** The target itself, or the key of an entry. */
export function nodeOf(target: Target): Node {
  return isNode(target) ? target : (target.left as Node);
}

export type TreeEdit =
  | {
      readonly kind: "replace" | "before" | "after";
      readonly target: Target;
      readonly tree: Quoted;
    }
  | { readonly kind: "remove"; readonly target: Target };

/** A function that an `import ... only:` has to list. */
export interface ImportNeed {
  readonly via: Import;
  readonly signature: string;
}

/** What is made, asked about or left as one. */
export interface Change {
  readonly rule: string;
  readonly codemod: Codemod;
  /** Where it is reported. */
  readonly focus: Target;
  readonly treeEdits: TreeEdit[];
  /** The calls that it takes away, whose imports may then be unused. */
  readonly retired: Call[];
  readonly needs: ImportNeed[];
  /** Filled in when the change is checked. */
  readonly requires: RequireNeed[];
}

interface Splice {
  readonly before: Quoted[];
  readonly after: Quoted[];
  isRemoved: boolean;
}

const SEQUENCES = new Set(
  "block call remoteCall anonymousCall multiAlias map bitstring fn".split(" "),
);

/** Whether `quoted` can take more children, or fewer. */
export function isSequence(quoted: Quoted | null): boolean {
  return isNode(quoted) ? SEQUENCES.has(quoted.kind) || quoted.form === "{}" : isBareList(quoted);
}

/** A block among a block's statements adds its own to them, unless it has parentheses. */
export function flattened(block: Quoted): Quoted {
  const isLoose = (child: Quoted): boolean =>
    is(child, "block") &&
    child.args.length !== 1 &&
    (child.flags & Flag.Closing) === 0 &&
    !child.marks;
  if (!is(block, "block") || block.source !== null || !block.args.some(isLoose)) return block;
  return update(block, {
    args: block.args.flatMap((child) => (isLoose(child) ? childrenOf(child) : [child])),
  });
}

/**
 * The tree with the edits made. It goes on into each replacement, so a change to a node that
 * another change keeps or moves is made too.
 */
export function intendedTree(tree: Node, treeEdits: readonly TreeEdit[]): Quoted {
  const replacements = new Map<Quoted, Quoted>();
  const splices = new Map<Quoted, Splice>();
  for (const treeEdit of treeEdits) {
    if (treeEdit.kind === "replace") {
      replacements.set(treeEdit.target, treeEdit.tree);
      continue;
    }
    const splice = splices.get(treeEdit.target) ?? { before: [], after: [], isRemoved: false };
    splices.set(treeEdit.target, splice);
    if (treeEdit.kind === "remove") splice.isRemoved = true;
    else splice[treeEdit.kind].push(treeEdit.tree);
  }

  const spliced = (child: Quoted): Quoted[] => {
    const splice = splices.get(child);
    return splice
      ? [...splice.before, ...(splice.isRemoved ? [] : [child]), ...splice.after]
      : [child];
  };
  // A replacement may hold the very node that it replaces, which must not be replaced again.
  const suspended: [Quoted, Quoted][][] = [];

  const enter = (current: Quoted, parent: Quoted | null): Quoted => {
    const taken: [Quoted, Quoted][] = [];
    suspended.push(taken);
    if (splices.has(current) && !isSequence(parent)) return node("__block__", {}, spliced(current));
    for (
      let next = replacements.get(current);
      next !== undefined;
      next = replacements.get(current)
    ) {
      replacements.delete(current);
      taken.push([current, next]);
      current = next;
    }
    const children = splices.size > 0 && isSequence(current) ? childrenOf(current) : [];
    return children.some((child) => splices.has(child))
      ? withChildren(current, children.flatMap(spliced))
      : current;
  };
  const leave = (current: Quoted, parent: Quoted | null): Quoted => {
    for (const [target, replacement] of suspended.pop() ?? [])
      replacements.set(target, replacement);
    if (!is(current, "block") || current.source !== null) return current;
    if (current.args.length === 0 && is(parent, "clause")) return new Atom("nil");
    const isLone = current.args.length === 1 && current.original === null;
    return isLone && !placementsOf(current) ? current.args[0] : current;
  };
  const starts = treeEdits.map(({ target }) => nodeOf(target).start);
  return rebuild(tree, enter, leave, mayHold(starts.sort((a, b) => a - b)));
}
