/** All the source files below a folder. */
import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { resolve } from "node:path";
import { childOf, isFile, statOf, upwardsFrom } from "./disk";
import { type Problem, systemReason } from "../problems/problem";
import { holdsCode } from "../languages/index";

const SKIPPED = new Set(["deps", "_build", "node_modules", ".git"]);
const LIST_IGNORED = "ls-files -z --others --ignored --exclude-standard --directory".split(" ");

function ignoredByGit(folder: string): string[] {
  // A hook's variables describe the repository from its top, and we ask from somewhere else.
  const env = {
    ...process.env,
    GIT_DIR: undefined,
    GIT_WORK_TREE: undefined,
    GIT_INDEX_FILE: undefined,
  };
  // A repository's `core.fsmonitor` names a program, and exfmt runs none of a project's.
  const { status, stdout } = spawnSync("git", ["-c", "core.fsmonitor=false", ...LIST_IGNORED], {
    cwd: folder,
    env,
    encoding: "utf8",
    maxBuffer: Infinity,
  });
  return status === 0 ? stdout.split("\0").map((name) => resolve(folder, name)) : [];
}

/** Sorted. Links to folders are not followed. A folder that cannot be listed adds to `problems`. */
export function sourceFilesBelow(top: string, problems: Problem[]): string[] {
  const isInRepository = [...upwardsFrom(top)].some((folder) => statOf(childOf(folder, ".git")));
  const ignored = new Set(isInRepository ? ignoredByGit(top) : []);
  const files: string[] = [];
  const folders = [top];
  for (const folder of folders) {
    try {
      const entries = readdirSync(folder, { withFileTypes: true });
      if (folder !== top && entries.some(({ name }) => name === ".git")) {
        for (const path of ignoredByGit(folder)) ignored.add(path);
      }
      for (const entry of entries) {
        const path = childOf(folder, entry.name);
        if (SKIPPED.has(entry.name) || ignored.has(path)) continue;
        if (entry.isDirectory()) folders.push(path);
        else if (holdsCode(path) && (entry.isFile() || isFile(path))) files.push(path);
      }
    } catch (error) {
      problems.push({ path: folder, message: `cannot read: ${systemReason(error)}` });
    }
  }
  return files.sort();
}
