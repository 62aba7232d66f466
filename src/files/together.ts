/** Writes and moves files so that, if one of them fails, those before it are put back. */
import { type Problem, toProblem } from "../problems/problem";
import { replaceFile } from "./write";
import { type Move, moveFile } from "./moves";

export interface FileEdit {
  readonly path: string;
  readonly before: Uint8Array;
  readonly after: Uint8Array;
}

/** No problem if all is done, one if all is as it was, and one more for each file that is neither. */
export function writeTogether(edits: readonly FileEdit[], moves: readonly Move[]): Problem[] {
  const steps = [
    ...edits.map(({ path, before, after }) => ({
      path,
      make: () => replaceFile(path, before, after),
      undo: () => replaceFile(path, after, before),
    })),
    ...moves.map(({ from, to }) => ({
      path: from,
      make: () => moveFile(from, to),
      undo: () => moveFile(to, from),
    })),
  ];
  const problems: Problem[] = [];
  const failed = steps.findIndex(({ path, make }) => {
    try {
      make();
    } catch (error) {
      problems.push(toProblem(error, path));
    }
    return problems.length > 0;
  });
  for (const { path, undo } of steps.slice(0, Math.max(failed, 0)).reverse()) {
    try {
      undo();
    } catch (error) {
      problems.push({ path, message: `could not be put back: ${toProblem(error).message}` });
    }
  }
  return problems;
}
