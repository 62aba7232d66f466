/** The diff of a file that changes its path. */
import { join, relative, sep } from "node:path";
import type { Hunk } from "../files/diff";
import { statOf, upwardsFrom } from "../files/disk";
import type { Move } from "../files/moves";
import { printable } from "../problems/wording";
import { stdout } from "./output";
import { unifiedDiff } from "./unified-diff";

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
