/** Moving a file, along with a rewrite. */
import { lstatSync, mkdirSync, renameSync, rmdirSync } from "node:fs";
import { dirname } from "node:path";
import { UserError, systemReason } from "../problems/problem";

export interface Move {
  readonly from: string;
  readonly to: string;
  /** The move is made only if this file is changed. */
  readonly cause: string;
}

function removeEmptyFolders(folder: string): void {
  try {
    for (; folder !== process.cwd(); folder = dirname(folder)) rmdirSync(folder);
  } catch {
    // The first folder that is not empty ends it.
  }
}

/** Never overwrites. Throws `UserError`. */
export function moveFile(from: string, to: string): void {
  try {
    if (lstatSync(to, { throwIfNoEntry: false })) throw new Error("a file is in the way");
    mkdirSync(dirname(to), { recursive: true });
    renameSync(from, to);
  } catch (error) {
    throw new UserError(`cannot move: ${systemReason(error)}`);
  }
  removeEmptyFolders(dirname(from));
}
