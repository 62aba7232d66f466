/** The work list that the printer and `fits` walk, so that no document is too deep for them. */
import { type Doc, Layout, Op, TO_CURSOR, TO_MARGIN } from "./doc";

export const enum Mode {
  Flat,
  Broken,
  /** Only while measuring: inside a pessimistic group. */
  AlwaysFlat,
  /** Only while measuring: inside an optimistic group. */
  AlwaysBroken,
}

/** A frame packs an indent and a mode into one small integer. */
export const MODE_BITS = 2;
export const MODE_MASK = 3;

export const GROUP_END = new Layout(Op.GroupEnd, 0, 0, 0, "", "", "");
export const LIMIT_END = new Layout(Op.LimitEnd, 0, 0, 0, "", "", "");

/** Stands for no limit; wider than any line, narrower than a multi-line document. */
export const NO_LIMIT = 1 << 27;

export class WorkStack {
  readonly docs: Doc[] = [GROUP_END];
  readonly frames: number[] = [0];
  size = 0;

  push(doc: Doc, frame: number): void {
    this.docs[this.size] = doc;
    this.frames[this.size++] = frame;
  }
}

export function nestedFrame(frame: number, amount: number, column: number): number {
  if (amount === TO_CURSOR) return (column << MODE_BITS) | (frame & MODE_MASK);
  return amount === TO_MARGIN ? frame & MODE_MASK : frame + (amount << MODE_BITS);
}
