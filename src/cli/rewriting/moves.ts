/** Files that change their path along with a rewrite. */
import { lstatSync, mkdirSync, renameSync, rmdirSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import type { Hunk } from "../../project/diff";
import { statOf, upwardsFrom } from "../../project/disk";
import { Refusal, systemReason } from "../../project/problem";
import { printable, stdout } from "../output";
import { unifiedDiff } from "../unified-diff";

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

/** Never overwrites. Throws `Refusal`. */
export function moveFile(from: string, to: string): void {
  try {
    if (lstatSync(to, { throwIfNoEntry: false })) throw new Error("a file is in the way");
    mkdirSync(dirname(to), { recursive: true });
    renameSync(from, to);
  } catch (error) {
    throw new Refusal(`cannot move: ${systemReason(error)}`);
  }
  removeEmptyFolders(dirname(from));
}

/** `git apply` reads the names of a diff in git's own form from the top of the repository. */
function nameFromTop(path: string): string {
  const cwd = process.cwd();
  const top = [...upwardsFrom(cwd)].find((folder) => statOf(join(folder, ".git"))) ?? cwd;
  return relative(top, path).replaceAll(sep, "/");
}

function quoted(name: string): string {
  if (printable(name) === name && !/["\\\t]/.test(name)) return name;
  return `"${Array.from(Buffer.from(name), (byte) => `\\${byte.toString(8).padStart(3, "0")}`).join("")}"`;
}

/** Print these last: after a move with no hunks, git would take a plain diff's header for its own. */
export function moveDiff({ from, to }: Move, hunks: readonly Hunk[]): string {
  const [old, now] = [nameFromTop(from), nameFromTop(to)];
  const header = [
    `diff --git ${quoted(`a/${old}`)} ${quoted(`b/${now}`)}`,
    `rename from ${quoted(old)}`,
    `rename to ${quoted(now)}`,
  ];
  if (hunks.length === 0) return `${header.join("\n")}\n`;
  const [oldLine] = unifiedDiff(old, hunks, stdout).split("\n", 1);
  return [...header, oldLine, ...unifiedDiff(now, hunks, stdout).split("\n").slice(1)].join("\n");
}
