/** Shows the patch of a file that changes its path. */
import type { Hunk } from "../files/diff";
import type { Move } from "../files/moves";
import { movePatchOf } from "../files/patch";
import { stdout } from "./output";
import { shownOn } from "./unified-diff";

export function moveDiff(move: Move, hunks: readonly Hunk[]): string {
  return shownOn(stdout, movePatchOf(move, hunks));
}
