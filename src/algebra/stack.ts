/** The work list that the printer and `fits` walk, so that no document is too deep for them. */
import { type Doc, Layout, Op, TO_CURSOR, TO_MARGIN } from "./doc";

/** What the enclosing group has decided. */
export const enum Mode {
  Flat,
  Broken,
  /** Flat, but too long as a whole, so the optimistic mark inside it has to break. */
  Overfull,
  /** Inside that mark, where every group breaks. */
  Opened,
}

/** A frame packs an indent and a mode into one small integer. */
export const frameOf = (indent: number, mode: Mode): number => (indent << 2) | mode;
export const indentOf = (frame: number): number => frame >> 2;
export const modeOf = (frame: number): Mode => frame & 3;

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

export function nestedIndent(indent: number, amount: number, column: number): number {
  if (amount === TO_CURSOR) return column;
  return amount === TO_MARGIN ? 0 : indent + amount;
}
