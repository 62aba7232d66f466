/** Gives a line of its own to each comment whose place was edited away. */
import { type Draft, type Edit, MARKER, SIDES } from "./draft";
import { type LongQuote, longQuotes } from "./quotes";

/** The start of the line at `offset`, or of an earlier one if that is inside a string. */
function lineStart(text: string, offset: number, quotes: readonly LongQuote[]): number {
  const start = offset === 0 ? 0 : text.lastIndexOf("\n", offset - 1) + 1;
  const quote = quotes.find((each) => each.start < start && start < each.end);
  return quote ? lineStart(text, quote.start, quotes) : start;
}

/** The start of the next line that is outside every string, or -1 at the end of the text. */
function nextLineStart(text: string, offset: number, quotes: readonly LongQuote[]): number {
  const newline = text.indexOf("\n", offset);
  const quote = quotes.find((each) => each.start < newline && newline < each.end);
  if (quote) return nextLineStart(text, quote.end, quotes);
  return newline < 0 ? -1 : newline + 1;
}

export function placeStrayComments(draft: Draft, text: string): string {
  if (!draft.hasStrays()) return text.includes("\ufdd0") ? text.replace(MARKER, "") : text;
  const quotes = longQuotes(text);
  const indentAt = (start: number): string =>
    /^[ \t]*/.exec(text.slice(start, start + 400))?.[0] ?? "";
  const markers = [...text.matchAll(MARKER)];
  const isCarried = (marker: RegExpExecArray): boolean => marker[2] === SIDES.carried;
  const commented = new Set<number>();
  const insertions: (Edit & { comment: number })[] = [];
  for (const marker of [
    ...markers.filter(isCarried),
    ...markers.filter((each) => !isCarried(each)),
  ]) {
    const { 1: digits, 2: side, index } = marker;
    const comment = Number(digits);
    if (draft.kept.has(comment)) continue;
    const own = lineStart(text, index, quotes);
    const next = nextLineStart(text, index, quotes);
    const wasBeside = isCarried(marker) && draft.comments[comment].previous_eol_count === 0;
    if (wasBeside && next >= 0 && !commented.has(next) && !text.slice(own, next).includes("#")) {
      const start = next - (text[next - 2] === "\r" ? 2 : 1);
      commented.add(next);
      insertions.push({ start, end: start, text: ` ${draft.placed(comment)}`, comment });
      continue;
    }
    const start = side === SIDES.below && next >= 0 ? next : own;
    const line = indentAt(own) + draft.placed(comment) + draft.lineEnd;
    insertions.push({ start, end: start, text: line, comment });
  }
  let result = "";
  let at = 0;
  for (const insertion of insertions.sort((a, b) => a.start - b.start || a.comment - b.comment)) {
    result += text.slice(at, insertion.start) + insertion.text;
    at = insertion.start;
  }
  return (result + text.slice(at)).replace(MARKER, "");
}
