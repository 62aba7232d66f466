/** The difference between two texts, as the hunks of a unified diff. Load it only when needed. */
import { diffArrays } from "diff";

export interface Hunk {
  /** The number of lines that come before it, in the old text and in the new. */
  readonly oldSkipped: number;
  readonly newSkipped: number;
  /** Each starts with a space, `-` or `+`, and ends with its own newline if it has one. */
  readonly lines: readonly string[];
}

const CONTEXT = 3;
/** The search costs the square of the edits. Past this many, all the lines are replaced. */
const MAX_EDITS = 2000;

function linesOf(text: string): string[] {
  return text.match(/[^\n]*\n|[^\n]+/g) ?? [];
}

/** Every line of both texts, marked. */
function align(before: string[], after: string[]): string[] {
  // A line that only one side has cannot be common. Leaving those out makes the search short.
  const [inBefore, inAfter] = [new Set(before), new Set(after)];
  const parts = diffArrays(
    before.filter((line) => inAfter.has(line)),
    after.filter((line) => inBefore.has(line)),
    { maxEditLength: MAX_EDITS },
  );
  const marked: string[] = [];
  let [old, fresh] = [0, 0];
  const advanceTo = (common: string | undefined): void => {
    while (old < before.length && before[old] !== common) marked.push(`-${before[old++]}`);
    while (fresh < after.length && after[fresh] !== common) marked.push(`+${after[fresh++]}`);
  };
  for (const part of parts ?? []) {
    for (const line of part.added || part.removed ? [] : part.value) {
      advanceTo(line);
      marked.push(` ${line}`);
      old++;
      fresh++;
    }
  }
  advanceTo(undefined);
  return marked;
}

/** The greatest length up to `most` that `isShared` holds for. It is asked only about the part not yet known. */
function sharedLength(most: number, isShared: (from: number, to: number) => boolean): number {
  let known = 0;
  while (known < most) {
    const middle = Math.ceil((known + most) / 2);
    if (isShared(known, middle)) known = middle;
    else most = middle - 1;
  }
  return known;
}

/** As `align`, from a context above the first difference to a context below the last. */
function alignMiddle(before: string, after: string): { skipped: number; marked: string[] } {
  const shorter = Math.min(before.length, after.length);
  const tail = (text: string, from: number, to: number): string =>
    text.slice(text.length - to, text.length - from);
  const sameAtStart = sharedLength(
    shorter,
    (from, to) => before.slice(from, to) === after.slice(from, to),
  );
  const sameAtEnd = sharedLength(
    shorter - sameAtStart,
    (from, to) => tail(before, from, to) === tail(after, from, to),
  );
  const nextLine = (at: number): number => before.indexOf("\n", at) + 1 || before.length;
  const starts = [0];
  for (
    let at = before.indexOf("\n");
    at >= 0 && at < sameAtStart;
    at = before.indexOf("\n", at + 1)
  )
    starts.push(at + 1);
  const start = starts[starts.length - 1];
  const skipped = Math.max(starts.length - 1 - CONTEXT, 0);
  const end = nextLine(before.length - sameAtEnd);
  let contextEnd = end;
  for (let count = 0; count < CONTEXT; count++) contextEnd = nextLine(contextEnd);

  const context = (from: number, to: number): string[] =>
    linesOf(before.slice(from, to)).map((line) => ` ${line}`);
  const middle = align(
    linesOf(before.slice(start, end)),
    linesOf(after.slice(start, end + after.length - before.length)),
  );
  return {
    skipped,
    marked: context(starts[skipped], start).concat(middle, context(end, contextEnd)),
  };
}

export function hunksBetween(before: string, after: string): Hunk[] {
  const { skipped, marked } = alignMiddle(before, after);
  const hunks: Hunk[] = [];
  let [old, fresh] = [skipped, skipped];
  for (let index = 0; index < marked.length;) {
    let end = index + 1;
    if (marked[index][0] !== " ") {
      for (let next = end; next < marked.length && next <= end + 2 * CONTEXT; next++) {
        if (marked[next][0] !== " ") end = next + 1;
      }
      const lead = Math.min(CONTEXT, index);
      const lines = marked.slice(index - lead, end + CONTEXT);
      hunks.push({ oldSkipped: old - lead, newSkipped: fresh - lead, lines });
    }
    for (; index < end; index++) {
      if (marked[index][0] !== "+") old++;
      if (marked[index][0] !== "-") fresh++;
    }
  }
  return hunks;
}
