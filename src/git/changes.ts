/** Which files differ from a commit. A renamed file counts as new, a deleted one not at all. */
import { UserError } from "../problems/problem";
import { type Name, type Repository, splitNames } from "./repository";

/** A regular file in the index. */
export interface Entry {
  readonly name: Name;
  readonly mode: string;
  readonly blob: string;
}

const RAW_DIFF = "diff --raw -z --no-abbrev --no-renames --diff-filter=AMT".split(" ");

function differences(repository: Repository, ...against: string[]): Entry[] {
  const fields = splitNames(repository.run([...RAW_DIFF, ...against, "--"]));
  const entries: Entry[] = [];
  for (let index = 0; index < fields.length; index += 2) {
    const [, mode, , blob] = fields[index].split(" ");
    const name = fields[index + 1];
    // Links and submodules have other modes, and their content is not source.
    if (mode.startsWith("100")) entries.push({ name, mode, blob });
  }
  return entries;
}

/** In a merge, a file whose content is that of a side being merged is nobody's new work. */
export function stagedEntries(repository: Repository): Entry[] {
  let entries = differences(repository, "--cached");
  for (const commit of repository.ownText("MERGE_HEAD").match(/\w+/g) ?? []) {
    const changed = differences(repository, "--cached", "--find-renames=100%", commit);
    const names = new Set(changed.map(({ name }) => name));
    entries = entries.filter(({ name }) => names.has(name));
  }
  return entries;
}

/** The files that have the `skip-worktree` bit, as all do that a sparse checkout leaves out. */
export function skippedPaths(repository: Repository): Set<string> {
  const lines = splitNames(repository.run(["ls-files", "-t", "-z"]));
  const names = lines.filter((line) => line.startsWith("S ")).map((line) => line.slice(2));
  return new Set(names.map((name) => repository.pathOf(name)));
}

function forkPoint(repository: Repository, ref: string): string {
  const ask = (args: readonly string[], failure: string): string => {
    try {
      return repository.text(args);
    } catch {
      const isShallow = repository.text(["rev-parse", "--is-shallow-repository"]) === "true";
      const hint = isShallow ? "; this clone is shallow, so fetch more of its history" : "";
      throw new UserError(`--since: ${failure}${hint}`);
    }
  };
  const commit = ask(
    ["rev-parse", "--verify", "--end-of-options", `${ref}^{commit}`],
    `git knows no commit "${ref}"`,
  );
  return ask(["merge-base", commit, "HEAD"], `"${ref}" and HEAD have no commit in common`);
}

/** What has changed since HEAD's history left that of `ref`, whether committed, staged or neither. */
export function namesChangedSince(repository: Repository, ref: string): Name[] {
  const tracked = differences(repository, forkPoint(repository, ref)).map(({ name }) => name);
  const untracked = repository.run(["ls-files", "-z", "--others", "--exclude-standard"]);
  return [...tracked, ...splitNames(untracked)];
}
