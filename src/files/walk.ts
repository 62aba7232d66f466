/** The files below a folder, found with `fast-glob`. Load it only when needed. */
import { type Dirent, readdirSync } from "node:fs";
import { sep } from "node:path";
import glob, { type FileSystemAdapter } from "fast-glob";
import { holdsCode } from "../languages/index";
import { type Problem, UserError, systemReason, toProblem } from "../problems/problem";
import { childOf, isFile, isForeignFolder, repositoryTop } from "./disk";
import { ignoredBelow } from "./ignored";
import { pathKey } from "./names";

/** Where a walk tells of the folders that it had to leave out, and of what it could not know. */
export interface WalkReport {
  readonly problems: Problem[];
  readonly notices: Problem[];
}

/** Lists folders without dependencies, builds and what git ignores, so the walk never enters them. */
function projectLister(top: string, report: WalkReport): (folder: string) => Dirent[] {
  const ignored = new Set<string>();
  let isAtTop = true;
  return (folder) => {
    try {
      const entries = readdirSync(folder, { withFileTypes: true });
      // A repository inside another has its own rules.
      const hasRules = isAtTop ? repositoryTop(top) : entries.some(({ name }) => name === ".git");
      isAtTop = false;
      for (const path of hasRules ? ignoredBelow(folder, report.notices) : []) {
        ignored.add(pathKey(path));
      }
      return entries.filter(
        ({ name }) => !isForeignFolder(name) && !ignored.has(pathKey(childOf(folder, name))),
      );
    } catch (error) {
      const unread = { path: folder, message: `cannot read: ${systemReason(error)}` };
      report.problems.push(error instanceof UserError ? toProblem(error) : unread);
      return [];
    }
  };
}

/** `**` alone passes over a name with a line break in it. */
const EVERY_PATH = ["**", "([^/]|/)+"];

/** All the project's files, sorted. Links to folders are not followed. */
export function filesBelow(top: string, report: WalkReport): string[] {
  // Of the two forms of `readdirSync`, it calls only the one that gives `Dirent`s.
  const list = projectLister(top, report) as unknown as FileSystemAdapter["readdirSync"];
  const entries = glob.sync(EVERY_PATH, {
    cwd: top,
    dot: true,
    followSymbolicLinks: false,
    // A link to a file is wanted too, and `onlyFiles` would drop it.
    onlyFiles: false,
    objectMode: true,
    fs: { readdirSync: list },
  });
  const files: string[] = [];
  for (const { path: name, dirent } of entries) {
    const path = childOf(top, name.replaceAll("/", sep));
    if (dirent.isFile() || (dirent.isSymbolicLink() && isFile(path))) files.push(path);
  }
  return files.sort();
}

/** By default, the files that hold code. A folder that is left out adds to `problems`. */
export function sourceFilesBelow(top: string, problems: Problem[], isWanted = holdsCode): string[] {
  return filesBelow(top, { problems, notices: [] }).filter((path) => isWanted(path));
}
