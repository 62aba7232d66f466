/** Takes statements out of the source with the lines that they had to themselves. */
import { outerEnd, outerStart } from "../../quoted/positions/extent";
import type { Quoted } from "../../quoted/node";
import type { Draft, Edit } from "./draft";

const REST_OF_LINE = /[ \t]*(?:;[ \t]*)?(\r?\n|$)?/y;
const BLANK_LINES = /(?:[ \t]*\r?\n)*/y;

function matchAt(pattern: RegExp, text: string, offset: number): RegExpExecArray {
  pattern.lastIndex = offset;
  return pattern.exec(text) as RegExpExecArray;
}

export function startsItsLine(draft: Draft, offset: number): boolean {
  return draft.lineStartAt(offset) + draft.indentAt(offset).length === offset;
}

/** `run` is of neighbours. With `isLast`, no statement of their block comes after them. */
export function removeStatements(
  draft: Draft,
  run: readonly Quoted[],
  isLast: boolean,
  isFirst = isLast,
): Edit {
  const { text } = draft;
  let start = outerStart(run);
  let end = outerEnd(run);
  const markers = draft.markersFor(start, end, "above");
  const [rest, lineEnd] = matchAt(REST_OF_LINE, text, end);
  if (lineEnd === undefined || !startsItsLine(draft, start)) {
    return { start, end: end + rest.length - (lineEnd?.length ?? 0), text: markers };
  }

  const comments = draft.commentsIn(start, end);
  const indent = draft.indentAt(start);
  start = draft.lineStartAt(start);
  end += rest.length;
  // Leave no blank line at the edge of the block, nor two in a row.
  const blankBefore =
    /\n(?:[ \t]*\r?\n)+$/.exec(text.slice(Math.max(start - 200, 0), start))?.[0].length ?? 0;
  if (comments.length === 0 && isLast && blankBefore > 0) start -= blankBefore - 1;
  else if (comments.length === 0 && (isFirst || blankBefore > 0))
    end += matchAt(BLANK_LINES, text, end)[0].length;
  const lines = comments.map((comment) => indent + draft.placed(comment) + draft.lineEnd);
  return { start, end, text: lines.join("") };
}
