/**
 * Passes over the body of a `do` block that a search has no use for, and gives one variable for it.
 *
 * The body's end is judged by indentation: all its lines are indented alike or further, and the next
 * is the `end`. Its text is not checked, so this is only for readers that never write.
 */
import { Char } from "./characters";
import type { Scanner } from "./scanner";
import { T, makeToken } from "./token";

/** In a smaller body there is little to save. */
const LEAST_SIZE = 60;

export class UnreadBodies {
  /** The offset of the first wanted text that is still ahead. */
  private next = -1;

  /** `wanted` is a global pattern for the text that must be read. */
  constructor(private readonly wanted: RegExp) {}

  /** Call it just after a `do`. */
  passOver(s: Scanner): void {
    const { text, at } = s;
    if (s.code(at) !== Char.Newline) return;
    if (this.next < at) {
      this.wanted.lastIndex = at;
      this.next = this.wanted.exec(text)?.index ?? text.length;
    }
    const start = afterSpaces(s, at + 1);
    const indent = start - at - 1;
    if (indent < 2 || text.startsWith("end", start)) return;
    let end = at;
    let lines = 0;
    for (let code = start; code - end - 1 >= indent || s.code(code) === Char.Newline; lines++) {
      end = text.indexOf("\n", code);
      if (end < 0 || end > this.next) return;
      code = afterSpaces(s, end + 1);
    }
    const closer = end + 1 + indent - 2;
    if (end - start < LEAST_SIZE || !text.startsWith("end", closer)) return;
    s.add(makeToken(T.Name, start, end, s.line + 1, "_"));
    s.line += lines;
  }
}

function afterSpaces(s: Scanner, at: number): number {
  while (s.code(at) === Char.Space) at++;
  return at;
}
