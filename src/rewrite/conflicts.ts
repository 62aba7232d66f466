/** Which of a pass's changes can be made together. The next pass can make the others. */
import { type Node, type Quoted, isNode } from "../quoted/node";
import { outerEnd, outerStart } from "../quoted/positions/extent";
import { Pair } from "../quoted/values";
import { childrenOf } from "../quoted/walking/rebuild";
import { placementsOf, statementsIn } from "./arrangement";
import type { Change, Target, TreeEdit } from "./changes";
import type { Span } from "./parts";

const takesTarget = ({ kind }: TreeEdit): boolean => kind === "replace" || kind === "remove";

/** Drops each change that takes a node that an earlier one took. */
export function withoutConflicts(changes: readonly Change[]): Change[] {
  const taken = new Set<Target>();
  const arranged = new Set<Target>();
  const touched = new Set<Target>();
  return changes.filter(({ treeEdits }) => {
    const targets = treeEdits.map(({ target }) => target);
    const takes = treeEdits.filter(takesTarget).map(({ target }) => target);
    // An arrangement says what stands beside each statement, so nothing may be inserted there.
    const arranges = treeEdits.flatMap((treeEdit) =>
      treeEdit.kind === "replace" && placementsOf(treeEdit.tree)
        ? statementsIn(treeEdit.target as Node)
        : [],
    );
    const conflicts =
      takes.some((target) => taken.has(target)) ||
      targets.some((target) => arranged.has(target)) ||
      arranges.some((statement) => touched.has(statement));
    if (conflicts) return false;
    for (const target of takes) taken.add(target);
    for (const target of targets) touched.add(target);
    for (const statement of arranges) arranged.add(statement);
    return true;
  });
}

/** Whether the trees of a change have `target` itself, alone or inside code that they keep. */
function keeps({ treeEdits }: Change, target: Target, { start, end }: Span): boolean {
  const pending: Quoted[] = treeEdits.flatMap((treeEdit) =>
    treeEdit.kind === "remove" ? [] : [treeEdit.tree],
  );
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    if (next === target) return true;
    const isParsed = isNode(next) && next.source !== null;
    if (!isParsed) for (const child of childrenOf(next)) pending.push(child);
    else if ((next as Node).start <= start && end <= (next as Node).end) return true;
  }
  return false;
}

/**
 * The changes with an edit in code that another change takes away or builds anew. Such an edit would
 * do nothing, and the other edits of its change must not be made without it.
 */
export function overtaken(changes: readonly Change[]): Set<Change> {
  const placed = changes.flatMap((change) =>
    change.treeEdits.map((treeEdit) => {
      const { target } = treeEdit;
      const [start, end] =
        target instanceof Pair
          ? [outerStart(target), outerEnd(target)]
          : [target.start, target.end];
      return { change, treeEdit, start, end };
    }),
  );
  placed.sort((a, b) => a.start - b.start || b.end - a.end);
  const found = new Set<Change>();
  const open: typeof placed = [];
  for (const inner of placed) {
    while (open.length > 0 && open[open.length - 1].end <= inner.start) open.pop();
    const isAround = ({ change, start, end }: typeof inner): boolean =>
      !found.has(change) && end - start > inner.end - inner.start;
    const outer = open.findLast(isAround)?.change;
    if (outer && outer !== inner.change && !keeps(outer, inner.treeEdit.target, inner))
      found.add(inner.change);
    else if (takesTarget(inner.treeEdit)) open.push(inner);
  }
  return found;
}
