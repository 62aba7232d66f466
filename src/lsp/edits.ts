/** The small edits that turn one text into another, so that cursors, marks and folds stay put. */
import { eachCommonToken } from "./alignment";

/** `start` and `end` count UTF-16 code units. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface Edit extends Span {
  readonly text: string;
}

/** The protocol has no position inside a CRLF, and an editor has none inside a character. */
function isInsideUnit(text: string, offset: number): boolean {
  const code = text.charCodeAt(offset);
  return (code & 0xfc00) === 0xdc00 || (code === 10 && text.charCodeAt(offset - 1) === 13);
}

/** Replaces `old`, found at `start`, less what the two have in common at either end. */
function narrowed(start: number, old: string, text: string): Edit {
  const most = Math.min(old.length, text.length);
  let [head, tail] = [0, 0];
  while (head < most && old[head] === text[head]) head++;
  if (isInsideUnit(old, head) || isInsideUnit(text, head)) head--;
  while (tail < most - head && old.at(-1 - tail) === text.at(-1 - tail)) tail++;
  if (isInsideUnit(old, old.length - tail) || isInsideUnit(text, text.length - tail)) tail--;
  return {
    start: start + head,
    end: start + old.length - tail,
    text: text.slice(head, text.length - tail),
  };
}

/** The end of one line, the whole lines after it, and the start of the next. */
function byLine(gap: string): string[] {
  const [first, last] = [gap.indexOf("\n") + 1, gap.lastIndexOf("\n") + 1];
  return [gap.slice(0, first), gap.slice(first, last), gap.slice(last)];
}

/** Sorted, and never overlapping. An edit spans two lines only where it joins or removes them. */
export function editsBetween(before: string, after: string): Edit[] {
  const edits: Edit[] = [];
  if (before === after) return edits;
  let [oldEnd, newEnd] = [0, 0];
  const closeGap = (oldStart: number, newStart: number, length: number): void => {
    const [old, text] = [before.slice(oldEnd, oldStart), after.slice(newEnd, newStart)];
    if (old !== text) {
      const keepsBreak = old.includes("\n") && text.includes("\n");
      const [olds, texts] = keepsBreak ? [byLine(old), byLine(text)] : [[old], [text]];
      olds.forEach((piece, index) => {
        if (piece !== texts[index]) edits.push(narrowed(oldEnd, piece, texts[index]));
        oldEnd += piece.length;
      });
    }
    oldEnd = oldStart + length;
    newEnd = newStart + length;
  };
  eachCommonToken(before, after, closeGap);
  closeGap(before.length, after.length, 0);
  return edits;
}

export function applyEdits(text: string, edits: readonly Edit[]): string {
  const pieces = edits.map(
    (edit, at) => text.slice(edits[at - 1]?.end ?? 0, edit.start) + edit.text,
  );
  return pieces.join("") + text.slice(edits.at(-1)?.end ?? 0);
}

/** Edits that touch become one: clients differ on the order of two that start at one place. */
export function joined(edits: readonly Edit[]): Edit[] {
  const result: Edit[] = [];
  for (const edit of edits) {
    const last = result.at(-1);
    if (last?.end !== edit.start) result.push(edit);
    else result[result.length - 1] = { ...last, end: edit.end, text: last.text + edit.text };
  }
  return result;
}

/** From the start of the first line that `span` touches to the start of the line after its last. */
export function wholeLines(text: string, { start, end }: Span): Span {
  return {
    start: start === 0 ? 0 : text.lastIndexOf("\n", start - 1) + 1,
    end: text.indexOf("\n", Math.max(start, end - 1)) + 1 || text.length,
  };
}
