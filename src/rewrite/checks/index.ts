/** Holds back the changes whose result would parse, and yet not compile or not mean the same. */
import type { Change } from "../changes";
import type { CodeFile } from "../code-file";
import { breaksCapture } from "./captures";

const CAPTURE = "the result would nest two captures, or part a capture from its `&1`";

/** The changes that may be made. Each of the others is reported as left. */
export function allowedChanges(file: CodeFile): Change[] {
  return file.changes.filter((change) => {
    const obstacle = breaksCapture(file, change) ? CAPTURE : null;
    if (obstacle !== null) file.leave(change, obstacle);
    return obstacle === null;
  });
}
