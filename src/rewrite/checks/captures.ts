/** A capture can parse and still not compile, so reading a result back does not catch these. */
import { type Node, type Quoted, is, isNode } from "../../quoted/node";
import { normalize } from "../../normalizer/normalize";
import { rebuild } from "../../quoted/walking/rebuild";
import { type Target, type TreeEdit, intendedTree, nodeOf } from "../changes";
import type { Code } from "../code";
import type { Site } from "../../names/site";
import { capturedName } from "../../names/site-rules";
import { mayHold } from "../offsets";

/** Counts captures inside captures, captures that skip an argument, and `&1`s outside any. */
function faultsIn(tree: Quoted, opens: (quoted: Quoted) => boolean): number {
  const takesArguments = (quoted: Quoted): boolean =>
    is(quoted, "capture") && !capturedName(quoted.args[0]);
  const open: Set<number>[] = [];
  let faults = 0;
  rebuild(
    tree,
    (quoted) => {
      if (takesArguments(quoted) && open.push(new Set()) > 1) faults++;
      if (is(quoted, "captureArgument") && !open.at(-1)?.add(Number(quoted.args[0]))) faults++;
      return quoted;
    },
    (quoted) => {
      const used = takesArguments(quoted) ? open.pop() : undefined;
      if (used && used.size !== Math.max(1, ...used)) faults++;
      return quoted;
    },
    opens,
  );
  return faults;
}

/** The outermost capture around a target, or else the node that holds the target. */
function surroundings(code: Code, target: Target): Node {
  const own = code.site(nodeOf(target));
  let root = (own.parent ?? own).node;
  for (let site: Site | null = own; site; site = site.parent) {
    if (site.node.kind === "capture" && site !== own) root = site.node;
  }
  return root;
}

function holdsCapture(tree: Quoted, opens: (quoted: Quoted) => boolean): boolean {
  let holds = false;
  const enter = (quoted: Quoted): Quoted => {
    holds ||= is(quoted, "capture") || is(quoted, "captureArgument");
    return quoted;
  };
  rebuild(tree, enter, null, (quoted) => !holds && opens(quoted));
  return holds;
}

/** Whether `quoted` is parsed code that has no capture around it, and so is whole in itself. */
function isOutsideCaptures(code: Code, quoted: Quoted): boolean {
  if (!isNode(quoted) || !code.partOf(quoted)) return false;
  let site = code.site(quoted).parent;
  while (site && site.node.kind !== "capture") site = site.parent;
  return site === null;
}

/** Outside any capture, one new tree that is sound by itself cannot clash with the code around it. */
function isPlainlySound(
  code: Code,
  treeEdits: readonly TreeEdit[],
  opens: (quoted: Quoted) => boolean,
): boolean {
  const trees = treeEdits.flatMap((edit) => (edit.kind === "remove" ? [] : [edit.tree]));
  // Old statements that only change places keep their captures as they are.
  const parts = trees.flatMap((tree) =>
    is(tree, "block") ? tree.args.filter((each) => !isOutsideCaptures(code, each)) : [tree],
  );
  const [first, second] = parts.filter((tree) => holdsCapture(tree, opens));
  return first === undefined || (second === undefined && faultsIn(first, opens) === 0);
}

export function breaksCapture(code: Code, treeEdits: readonly TreeEdit[]): boolean {
  const opens = mayHold(code.index.offsetsOf("&"));
  const roots = new Set(treeEdits.map(({ target }) => surroundings(code, target)));
  const isInCapture = [...roots].some(({ kind }) => kind === "capture");
  if (!isInCapture && isPlainlySound(code, treeEdits, opens)) return false;
  return [...roots].some((root) => {
    const faults = faultsIn(normalize(intendedTree(root, treeEdits)), opens);
    return faults > 0 && faults > faultsIn(root, opens);
  });
}
