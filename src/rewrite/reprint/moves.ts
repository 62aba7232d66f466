/**
 * Lets comments follow arguments and elements that change places.
 *
 *     f(                 g(
 *       # the cart         # the user
 *       cart,      =>      user,
 *       # the user         # the cart
 *       user               cart
 *     )                  )
 */
import { type Node, type Quoted, isBareList, isNode } from "../../quoted/node";
import { outerEnd, outerStart } from "../../quoted/positions/extent";
import { Pair } from "../../quoted/values";
import { childrenOf } from "../../quoted/walking/rebuild";
import type { Span } from "../parts";
import { commentBeside, commentsAbove } from "./attached-comments";
import type { Draft, Edit } from "./draft";

/** The node whose text goes wherever an item goes. A key is printed anew, so it is the value. */
function carrierOf(item: Quoted): Node | null {
  if (item instanceof Pair) return carrierOf(item.right);
  if (isBareList(item)) return item.length > 0 ? carrierOf(item[0]) : null;
  return isNode(item) ? item : null;
}

/** For each old item, the index of the new item that is it or holds it, or -1. */
export function destinations(old: readonly Quoted[], now: readonly Quoted[]): number[] {
  const carriers = new Map(old.map((item, index) => [carrierOf(item), index]));
  const found = old.map(() => -1);
  for (const [destination, item] of now.entries()) {
    const pending = [item];
    for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
      const index = isNode(next) && next.original ? carriers.get(next.original) : undefined;
      if (index === undefined && !(isNode(next) && next.source)) pending.push(...childrenOf(next));
      else if (index !== undefined && found[index] !== index) found[index] = destination;
    }
  }
  return found;
}

export function isReordering(indexes: readonly number[]): boolean {
  const kept = indexes.filter((index) => index >= 0);
  return kept.some((index, position) => position > 0 && index < kept[position - 1]);
}

function cut(draft: Draft, comment: number, isAbove: boolean): Edit {
  let { start } = draft.comments[comment];
  let end = start + draft.comments[comment].text.length;
  if (isAbove) while (/\s/.test(draft.text[end])) end++;
  else while (/[ \t]/.test(draft.text[start - 1])) start--;
  // The marker places the comment after all, should its item's text not be pasted anywhere.
  return { start, end, text: draft.marker(comment, "above") };
}

/**
 * Hands the comments `within` a list to the items that move, and gives the edits that take them
 * from their old places. Items past the first `count` are removed with their comments anyway.
 */
export function releaseComments(
  draft: Draft,
  old: readonly Quoted[],
  indexes: readonly number[],
  count: number,
  within: Span,
): Edit[] {
  const removed =
    count < old.length ? { start: outerEnd(old[count - 1]), end: outerEnd(old) } : null;
  const isIn = (comment: number, span: Span | null): boolean =>
    span !== null &&
    draft.comments[comment].start >= span.start &&
    draft.comments[comment].start < span.end;
  return old.flatMap((item, index) => {
    const carrier = carrierOf(item);
    if (!carrier || indexes[index] < 0 || indexes[index] === index) return [];
    const own = [...commentsAbove(draft, item), commentBeside(draft, item) ?? []]
      .flat()
      .filter((comment) => isIn(comment, within));
    draft.carry(carrier, own);
    return own
      .filter((comment) => !isIn(comment, removed))
      .map((comment) => cut(draft, comment, draft.comments[comment].start < outerStart(item)));
  });
}
