/** Ties each comment in code that is printed afresh to one of the nodes that survive from it. */
import type { Node } from "../../quoted/node";
import { LATER_SECTIONS } from "../../quoted/reserved";
import type { Span } from "../parts";
import { type Draft, MARKER } from "./draft";

const CLOSING_WORDS = [...LATER_SECTIONS, "end"].join("|");
const SECTION_END = new RegExp(`\\n[ \\t]*(?:${CLOSING_WORDS})\\b(?!:)`);

const UP_TO_CLOSER = new RegExp(`^(?:\\s|#.*\\n)*(?:$|[)\\]}]|>>|(?:${CLOSING_WORDS})\\b)`);

const UP_TO_PIPE = /(?:\s|#.*\n)*\|>/y;

/**
 * Adds markers to `texts`, which are those of `origins`. A comment goes above the first survivor
 * after it in its section, or else after the last one before it. Gives the markers of the others.
 */
export function withMarkers(
  draft: Draft,
  origins: readonly Node[],
  texts: string[],
  dropped: Span,
): string {
  const comments = draft.commentsIn(dropped.start, dropped.end);
  if (comments.length === 0) return "";
  const ordered = origins
    .map((origin, number) => ({ origin, number }))
    .sort((a, b) => a.origin.start - b.origin.start);
  // A change inside a survivor has found a nearer place for these.
  const marked = new Set(
    Array.from(texts.join("").matchAll(MARKER), ([, digits]) => Number(digits)),
  );
  const hasSectionEnd = (from: number, to: number): boolean =>
    SECTION_END.test(draft.text.slice(from, to));

  UP_TO_PIPE.lastIndex = dropped.end;
  const pipeGoesOn = UP_TO_PIPE.test(draft.text);

  let unattached = "";
  for (const comment of comments.filter((each) => !marked.has(each))) {
    const { start, previous_eol_count } = draft.comments[comment];
    const previous = ordered.findLast(({ origin }) => origin.end <= start);
    const next = ordered.find(({ origin }) => origin.start > start);
    const isBeside = previous_eol_count === 0;
    const closesSection =
      previous &&
      next &&
      hasSectionEnd(start, next.origin.start) &&
      !hasSectionEnd(previous.origin.end, start);
    // A comment on the last step of a pipe, when that has gone, stands above what is left.
    const goesBelow =
      !isBeside && (pipeGoesOn || UP_TO_CLOSER.test(draft.text.slice(start, dropped.end)));
    if (previous && (isBeside || !next || closesSection))
      texts[previous.number] += draft.marker(comment, goesBelow ? "below" : "above");
    else if (next && !isBeside)
      texts[next.number] = draft.marker(comment, "above") + texts[next.number];
    else unattached += draft.marker(comment, "above");
  }
  return unattached;
}
