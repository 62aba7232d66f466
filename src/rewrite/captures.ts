/** A capture can parse and still not compile, so reading a result back does not catch these. */
import { type Quoted, is } from "../quoted/node";
import { normalize } from "../normalizer/normalize";
import { rebuild } from "../quoted/walking/rebuild";
import { type Change, intendedTree } from "./changes";
import type { Code } from "./code";
import { capturedName } from "../names/site-rules";
import { mayHold, offsetsOf } from "./offsets";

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

export function breaksCapture(code: Code, changes: readonly Change[]): boolean {
  const steps = changes.flatMap((change) => change.steps);
  const parts = new Set(steps.map(({ target }) => code.partOf(target)));
  const opens = mayHold(offsetsOf("&", code.text));
  return code.parts.some((part) => {
    const faults = parts.has(part) ? faultsIn(normalize(intendedTree(part.tree, steps)), opens) : 0;
    return faults > 0 && faults > faultsIn(part.tree, opens);
  });
}
