/** What git ignores below a folder. */
import { spawnSync } from "node:child_process";
import { resolve } from "node:path";
import { type Problem, UserError } from "../problems/problem";

const LIST_IGNORED = "ls-files -z --others --ignored --exclude-standard --directory".split(" ");

/** A repository's `core.fsmonitor` names a program, and exfmt runs none of a project's. */
export const GIT_SETTINGS = ["-c", "core.fsmonitor=false"];

/** Why git failed, from its standard error, with the command that it suggests to trust a folder. */
export function gitReason(stderr: string): string {
  const lines = stderr.split("\n");
  const reason = (lines.find((line) => !line.startsWith("warning: ")) ?? "").trim();
  const remedy = lines.find((line) => line.includes("--add safe.directory"))?.trim();
  return reason.replace(/^(?:fatal|error): /, "") + (remedy ? `; to trust it, run ${remedy}` : "");
}

/**
 * Absolute paths. Where there is no git, or no repository behind a `.git`, nothing is ignored and
 * `notices` says so. Throws `UserError` if there is a repository and git will not read it.
 */
export function ignoredBelow(folder: string, notices: Problem[]): string[] {
  // A hook's variables describe the repository from its top, and we ask from somewhere else.
  const unset = { GIT_DIR: undefined, GIT_WORK_TREE: undefined, GIT_INDEX_FILE: undefined };
  const env = { ...process.env, ...unset, LC_ALL: "C" };
  const options = { cwd: folder, env, encoding: "utf8", maxBuffer: Infinity } as const;
  const git = (...args: string[]) => spawnSync("git", [...GIT_SETTINGS, ...args], options);

  const { status, stdout, stderr, error } = git(...LIST_IGNORED);
  if (status === 0) return stdout.split("\0").map((name) => resolve(folder, name));
  // Some releases of git fail inside a folder that is itself ignored. It was asked for by name.
  if (git("check-ignore", "-q", ".").status === 0) return [];
  const reason = error ? "git cannot be run" : gitReason(stderr);
  if (!error && !reason.startsWith("not a git repository")) {
    throw new UserError(`cannot tell which files git ignores: ${reason}`, { path: folder });
  }
  notices.push({ path: folder, message: `files that git would ignore are included: ${reason}` });
  return [];
}
