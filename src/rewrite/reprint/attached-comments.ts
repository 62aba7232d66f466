/** The comments that belong to a statement or an element: those above it, and the one after it. */
import type { Quoted } from "../../quoted/node";
import { outerEnd, outerStart } from "../../quoted/positions/extent";
import type { Draft } from "./draft";
import { startsItsLine } from "./statements";

const UP_TO_COMMENT = /[ \t]*,?[ \t]*(?=#)/y;

/** The comments on lines of their own that lead up to `item`, first to last. */
export function commentsAbove(draft: Draft, item: Quoted, crossesBlankLines = true): number[] {
  const found: number[] = [];
  let below = outerStart(item);
  for (let comment = draft.commentBefore(below); comment >= 0; comment--) {
    const { start, text } = draft.comments[comment];
    const gap = draft.text.slice(start + text.length, below);
    if (/\S/.test(gap) || !startsItsLine(draft, start)) break;
    if (start === 0 && text.startsWith("#!")) break;
    if (!crossesBlankLines && /\n\s*\n/.test(gap)) break;
    found.unshift(comment);
    below = start;
  }
  return found;
}

/** The comment that ends the last line of `item`, with at most a comma between them. */
export function commentBeside(draft: Draft, item: Quoted): number | undefined {
  UP_TO_COMMENT.lastIndex = outerEnd(item);
  if (!UP_TO_COMMENT.test(draft.text)) return undefined;
  return draft.commentsIn(UP_TO_COMMENT.lastIndex, UP_TO_COMMENT.lastIndex + 1)[0];
}
