/** Telling whether two paths, from git, from a listing or from the keyboard, mean one file. */
import { realpathSync } from "node:fs";
import { basename, dirname, join } from "node:path";

const IS_MAC = process.platform === "darwin";
const IGNORES_CASE = IS_MAC || process.platform === "win32";

/** macOS may list `é` as `e` and an accent, where git, Erlang and a keyboard give one character. */
export function composed(path: string): string {
  return IS_MAC ? path.normalize("NFC") : path;
}

/** The same for all the spellings of a path that this system's disks take as one by default. */
export function pathKey(path: string): string {
  return IGNORES_CASE ? composed(path).toLowerCase() : path;
}

/** The path with its links resolved, as far as it exists. */
export function realPathOf(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return path === dirname(path) ? path : join(realPathOf(dirname(path)), basename(path));
  }
}
