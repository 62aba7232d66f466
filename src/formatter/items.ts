/** Comma-separated items, with their comments: what calls and containers have in common. */
import { type Doc, appendInLastGroup, forceBreak, line } from "../algebra/doc";
import type { Quoted } from "../quoted/node";
import { formatExpression } from "./expressions";
import type { Formatter, Place } from "./formatter";
import { hangingItem } from "./hanging";
import { Sequence } from "./sequence";

/** What becomes of the last item. */
export const enum Ending {
  Plain,
  /** More follows, so it gets a comma too. */
  Comma,
  Hanging,
}

export interface ItemRules {
  readonly place: Place;
  /** Comments strictly between these lines go among the items. */
  readonly after: number;
  readonly before: number;
  /** With no opening bracket, there is no room for a comment before the first item. */
  readonly isFirstFixed: boolean;
  readonly ending: Ending;
}

export function formatItems(
  f: Formatter,
  items: readonly Quoted[],
  { place, after, before, isFirstFixed, ending }: ItemRules,
  formatItem: (f: Formatter, item: Quoted, place: Place, index: number) => Doc = formatExpression,
): Sequence {
  const sequence = new Sequence(f.comments);
  if (!isFirstFixed) sequence.open(after);
  for (let index = 0; index < items.length; index++) {
    if (f.isInRegion(items[index])) {
      sequence.addRegion(f.written?.regionAt(items[index]));
      continue;
    }
    const isFixed = isFirstFixed && index === 0;
    if (!isFixed) sequence.reach(items[index]);
    let doc = formatItem(f, items[index], place, index);
    if (index + 1 < items.length || ending === Ending.Comma) doc = appendInLastGroup(doc, ",");
    else if (ending === Ending.Hanging) doc = hangingItem(f, doc);
    sequence.add(doc);
    if (isFixed) sequence.open(after);
  }
  sequence.close(before);
  return sequence;
}

/** One item to a line if `isBroken` or there are comments; otherwise `separator` between them. */
export function joinItems(items: Sequence, isBroken: boolean, separator: Doc): Doc {
  if (items.size === 0) return "";
  return isBroken || items.hasComments ? forceBreak(items.join(line)) : items.join(separator);
}
