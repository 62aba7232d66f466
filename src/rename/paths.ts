/** Where `--move` puts the file of a renamed module. */
import { lstatSync } from "node:fs";
import { basename, extname, join, relative, sep } from "node:path";
import { statOf } from "../files/disk";
import type { Move } from "../files/moves";
import { isScript } from "../languages/index";
import { lastSegment } from "../names/scope";
import type { Problem } from "../problems/problem";
import { nameOf } from "../problems/wording";
import { squashed, underscored } from "../project/conventions";

const SOURCE_FOLDERS = new Set(["lib", "test"]);

/**
 * For each segment of a module's name, the part of the path that stands for it, or -1. Other parts,
 * such as Phoenix's `controllers`, may come between them.
 */
function positionsOf(segments: readonly string[], parts: readonly string[]): number[] {
  let end = parts.length;
  const backwards = segments.toReversed().map((segment, index) => {
    const isIt = (part: string): boolean => squashed(part) === squashed(segment);
    // The module's last segment can only be the file's own name.
    if (index === 0) return isIt(parts[--end]) ? end : -1;
    const at = parts.slice(0, end).findLastIndex(isIt);
    if (at >= 0) end = at;
    return at;
  });
  return backwards.reverse();
}

/** `parts` are the folders below `lib` or `test`, and the file's name without its extension. */
function renamedParts(
  parts: readonly string[],
  module: string,
  newModule: string,
  isInLib: boolean,
): string[] {
  const [old, now] = [module.split("."), newModule.split(".")];
  const positions = positionsOf(old, parts);
  // The segments that the two names share at either end keep their folders, and their spelling.
  let [head, tail] = [0, 0];
  while (head < Math.min(old.length, now.length - 1) && old[head] === now[head]) head++;
  const shortest = Math.min(old.length, now.length) - head;
  while (tail < shortest && old.at(-1 - tail) === now.at(-1 - tail)) tail++;
  const [gone, fresh] = [
    positions.slice(head, old.length - tail),
    now.slice(head, now.length - tail),
  ];
  const found = gone.filter((at) => at >= 0);
  const written = fresh.map(underscored);

  if (gone.length === 0) {
    const before = tail === 0 ? parts.length : positions[old.length - tail];
    return before < 0 ? [...parts] : parts.toSpliced(before, 0, ...written);
  }
  if (found.length === 0) {
    if (tail > 0 || !isInLib) return [...parts];
    const keepsPrefix = gone.length === 1 && fresh.length === 1;
    return keepsPrefix ? parts.toSpliced(-1, 1, ...written) : now.map(underscored);
  }
  // A path that never had the first of the segments does not get it now.
  const kept = gone[0] < 0 ? written.slice(-found.length) : written;
  const last = tail === 0 ? parts.length - 1 : (found.at(-1) as number);
  return parts.toSpliced(found[0], last - found[0] + 1, ...kept);
}

/** `folder` is that of the project. */
export function destinationOf(
  path: string,
  folder: string,
  module: string,
  newModule: string,
): string {
  const extension = extname(path);
  const name = basename(path, extension);
  const folders = relative(folder, path).split(sep).slice(0, -1);
  const depth = folders.findIndex((part) => SOURCE_FOLDERS.has(part)) + 1;
  const below = folders.slice(depth);
  // A Mix task's file has several segments in its name, as `shop.seed.ex` does.
  const isDotted = squashed(name).endsWith(`.${squashed(lastSegment(module))}`);
  const old = [...below, ...(isDotted ? name.split(".") : [name])];
  const parts = renamedParts(old, module, newModule, folders[depth - 1] === "lib");
  const newName = parts.splice(isDotted ? Math.min(below.length, parts.length - 1) : -1).join(".");
  // `mix test` finds its files by this ending, and Mix finds others, such as mix.exs, by their name.
  if (isScript(path) && !(name.endsWith("_test") && newName.endsWith("_test"))) return path;
  return join(folder, ...folders.slice(0, depth), ...parts, newName + extension);
}

export function blockedMoves(moves: readonly Move[]): Problem[] {
  const claimed = new Set<string>();
  return moves.flatMap(({ from, to }) => {
    const isTaken = claimed.has(to) || statOf(to) !== undefined;
    claimed.add(to);
    if (isTaken) return [{ path: from, message: `cannot move to ${nameOf(to)}, which is taken` }];
    const isLink = lstatSync(from, { throwIfNoEntry: false })?.isSymbolicLink();
    return isLink ? [{ path: from, message: "cannot move: this is a symbolic link" }] : [];
  });
}
