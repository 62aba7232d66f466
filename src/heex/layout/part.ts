/** A sibling that has been laid out, and waits to be joined to its neighbours. */
import { type Doc, forceBreak } from "../../algebra/doc";
import type { Item } from "./items";

export interface Part {
  readonly item: Item;
  readonly doc: Doc;
  /** A block breaks the group that it is in, and so gets its parent's tags on lines of their own. */
  readonly isBlock: boolean;
}

export const inline = (item: Item, doc: Doc): Part => ({ item, doc, isBlock: false });
export const block = (item: Item, doc: Doc): Part => ({
  item,
  doc: forceBreak(doc),
  isBlock: true,
});
