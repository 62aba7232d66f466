/** Lets a walk pass over the parts of a file that cannot concern it, which are nearly all. */
import { type Quoted, isNode } from "../quoted/node";
import { countBelow } from "../quoted/positions/source-text";

export function offsetsOf(word: string, text: string): number[] {
  const offsets: number[] = [];
  for (let at = text.indexOf(word); at >= 0; at = text.indexOf(word, at + 1)) offsets.push(at);
  return offsets;
}

/** A test that only a parsed node with none of the ascending `offsets` in its range fails. */
export function mayHold(offsets: readonly number[]): (quoted: Quoted) => boolean {
  return (quoted) =>
    !isNode(quoted) ||
    quoted.source === null ||
    offsets[countBelow(offsets, quoted.start)] <= quoted.end;
}
