/** Folds a tree bottom-up without recursion, as an operator chain can be deeper than the stack. */

/** An item's children, and the way to combine their results. */
export type Split<In, Out> = readonly [children: readonly In[], combine: (parts: Out[]) => Out];

export function fold<In, Out>(root: In, split: (item: In) => Split<In, Out>): Out {
  const open = [{ step: split(root), parts: [] as Out[] }];
  for (;;) {
    const { step, parts } = open[open.length - 1];
    if (parts.length < step[0].length) {
      open.push({ step: split(step[0][parts.length]), parts: [] });
      continue;
    }
    const result = step[1](parts);
    open.pop();
    if (open.length === 0) return result;
    open[open.length - 1].parts.push(result);
  }
}
