/** A git working tree, and running git in it. Names go through pipes, and never through a shell. */
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { isAbsolute, resolve } from "node:path";
import { isFile, repositoryTop } from "../files/disk";
import { GIT_SETTINGS, gitReason } from "../files/ignored";
import { UserError } from "../problems/problem";

export interface GitOptions {
  readonly input?: Uint8Array;
  /** An index file to use in place of the current one. */
  readonly index?: string;
}

/** A file's name inside a repository, with a character for each byte: it need not be UTF-8. */
export type Name = string;

export function splitNames(output: Buffer): Name[] {
  return output.toString("latin1").split("\0").slice(0, -1);
}

export function joinNames(names: readonly Name[]): Buffer {
  return Buffer.from(names.map((name) => `${name}\0`).join(""), "latin1");
}

function runGit(cwd: string, args: readonly string[], { input, index }: GitOptions = {}): Buffer {
  const { error, status, stdout, stderr } = spawnSync("git", [...GIT_SETTINGS, ...args], {
    cwd,
    input,
    env: index === undefined ? process.env : { ...process.env, GIT_INDEX_FILE: index },
    maxBuffer: Infinity,
  });
  if (status === 0) return stdout;
  if (status === null) throw new UserError(`cannot run git: ${error?.message ?? "it was killed"}`);
  throw new UserError(`git: ${gitReason(stderr.toString()) || `${args[0]} failed`}`);
}

const withoutLineEnd = (output: Buffer): string => output.toString().replace(/\n$/, "");

/** Each method throws `UserError` if git fails. */
export class Repository {
  readonly top: string;

  constructor(cwd: string) {
    // In a linked worktree a hook is given GIT_DIR, and git then takes any folder for the top.
    const { GIT_DIR = "", GIT_WORK_TREE } = process.env;
    const marked = isAbsolute(GIT_DIR) && !GIT_WORK_TREE ? repositoryTop(cwd) : undefined;
    this.top = resolve(withoutLineEnd(runGit(marked ?? cwd, ["rev-parse", "--show-toplevel"])));
  }

  run(args: readonly string[], options?: GitOptions): Buffer {
    return runGit(this.top, args, options);
  }

  text(args: readonly string[], options?: GitOptions): string {
    return withoutLineEnd(this.run(args, options));
  }

  /** Where git keeps one of its own files, such as `MERGE_HEAD` or `hooks`. */
  ownPath(name: string): string {
    return resolve(this.top, this.text(["rev-parse", "--git-path", name]));
  }

  /** The text of one of git's own files, which is empty if there is none. */
  ownText(name: string): string {
    const path = this.ownPath(name);
    return isFile(path) ? readFileSync(path, "latin1") : "";
  }

  pathOf(name: Name): string {
    return resolve(this.top, Buffer.from(name, "latin1").toString());
  }
}
