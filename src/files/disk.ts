/** Questions about paths, for which one that cannot be reached simply is not there. */
import { type Dirent, type Stats, readdirSync, statSync } from "node:fs";
import { dirname, join, sep } from "node:path";

export function statOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

export function isFile(path: string): boolean {
  return statOf(path)?.isFile() ?? false;
}

export function isFolder(path: string): boolean {
  return statOf(path)?.isDirectory() ?? false;
}

export function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}

/** `join` for a plain name, without the cost of normalizing. */
export function childOf(folder: string, name: string): string {
  return folder.endsWith(sep) ? folder + name : folder + sep + name;
}

export function isBelow(path: string, folder: string): boolean {
  return path.startsWith(childOf(folder, ""));
}

/** `folder` and those above it, as far as the top of its git repository. */
export function* upwardsFrom(folder: string): Generator<string> {
  for (; ; folder = dirname(folder)) {
    yield folder;
    if (folder === dirname(folder) || statOf(childOf(folder, ".git"))) return;
  }
}

/** As Erlang finds it. `node:os` would add to the start of every run. */
export const homeFolder = (): string => process.env.HOME ?? process.env.USERPROFILE ?? "~";

/** A name that no glob for source files matches, should a kill leave the file behind. */
export function temporaryBeside(path: string): string {
  return join(dirname(path), `.exfmt-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
}

/** The folder at or above `folder` that has a `.git`. */
export function repositoryTop(folder: string): string | undefined {
  return [...upwardsFrom(folder)].find((each) => statOf(childOf(each, ".git")));
}

const FOREIGN_FOLDERS = new Set(["deps", "_build", "node_modules", ".git"]);

/** Whether a folder of this name holds what is not the project's own source. */
export function isForeignFolder(name: string): boolean {
  return FOREIGN_FOLDERS.has(name);
}
