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

export function hunksBetween(before: string, after: string): Hunk[] {
  const marked = align(linesOf(before), linesOf(after));
  const hunks: Hunk[] = [];
  let [old, fresh] = [0, 0];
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
