/** Narrows the files of a command line to those that git has staged, or that have changed. */
import { realpathSync } from "node:fs";
import { basename, dirname, join, relative, resolve, sep } from "node:path";
import { isBelow, isFile } from "../../files/disk";
import { UserError, toProblem } from "../../problems/problem";
import { type SelectOptions, type Selection, selectFiles } from "./paths";
import { type SourceFile, Workspace } from "../../config/workspace";
import { type Entry, namesChangedSince, stagedEntries } from "../../git/changes";
import { Repository } from "../../git/repository";
import { Stage } from "../../git/stage";

export interface GitScope {
  /** Without it, the files are the staged ones. */
  readonly since?: string;
  /** Whether staged files come with their staged content, in place of what is on disk. */
  readonly readsIndex: boolean;
}

export interface GitSelection extends Selection {
  /** Where the files' `content` came from. */
  readonly staged?: { readonly stage: Stage; readonly entries: ReadonlyMap<SourceFile, Entry> };
}

const FOREIGN_FOLDERS = ["deps", "_build", "node_modules"];

/** As git spells it: a path that was typed may lead through a link to a folder. */
function realPathOf(path: string): string {
  try {
    return join(realpathSync.native(dirname(path)), basename(path));
  } catch {
    return path;
  }
}

async function selectAmong(
  changed: ReadonlySet<string>,
  paths: readonly string[],
  options: SelectOptions,
): Promise<Selection> {
  // A commit with no Elixir in it is not held up by the configuration, whatever state that is in.
  if (changed.size === 0 && paths.length === 0) return { files: [], problems: [], notices: [] };
  const { files, problems, notices } = await selectFiles(paths, options);
  const byRealPath = new Map(files.map((file) => [realPathOf(file.path), file]));
  return {
    files: [...byRealPath].filter(([path]) => changed.has(path)).map(([, file]) => file),
    problems,
    notices: notices.filter(({ path }) => path !== undefined && changed.has(realPathOf(path))),
  };
}

/** A staged file that has since been removed from the disk is still going to be committed. */
function withVanished(
  selection: Selection,
  staged: Iterable<string>,
  paths: readonly string[],
  options: SelectOptions,
): Selection {
  const places = (paths.length > 0 ? paths : ["."]).map((path) => resolve(options.cwd, path));
  const holds = (place: string | undefined, path: string): boolean =>
    place !== undefined &&
    (place === path || isBelow(path, place)) &&
    !relative(place, path)
      .split(sep)
      .some((folder) => FOREIGN_FOLDERS.includes(folder));
  const vanished = [...staged].filter(
    (path) => !isFile(path) && places.some((place) => holds(place, path)),
  );
  const workspace = new Workspace(options);
  const files = selection.files.filter(({ path }) => !vanished.includes(path));
  const problems = selection.problems.filter(
    (problem) => !vanished.some((path) => holds(problem.path, path)),
  );
  for (const path of vanished) {
    try {
      files.push(workspace.fileAt(path));
    } catch (error) {
      problems.push(toProblem(error, path));
    }
  }
  return { files, problems, notices: selection.notices };
}

/** Throws `UserError` if git cannot answer. */
export async function selectFromGit(
  paths: readonly string[],
  options: SelectOptions,
  { since, readsIndex }: GitScope,
): Promise<GitSelection> {
  if (paths.includes("-")) throw new UserError("--staged and --since do not go with -");
  const repository = new Repository(options.cwd);
  if (since !== undefined) {
    const changed = namesChangedSince(repository, since).map((name) => repository.pathOf(name));
    return selectAmong(new Set(changed), paths, options);
  }

  const byPath = new Map(
    stagedEntries(repository).map((entry) => [repository.pathOf(entry.name), entry]),
  );
  const onDisk = await selectAmong(new Set(byPath.keys()), paths, options);
  if (!readsIndex || byPath.size === 0) return onDisk;
  const selection = withVanished(onDisk, byPath.keys(), paths, options);
  if (selection.files.length === 0) return selection;

  const entries = selection.files.map(
    ({ path }) => (byPath.get(path) ?? byPath.get(realPathOf(path))) as Entry,
  );
  const stage = new Stage(repository, entries);
  const contents = stage.read(entries);
  const files = selection.files.map((file, index) => ({ ...file, content: contents[index] }));
  const entryOf = new Map(files.map((file, index) => [file, entries[index]]));
  return { ...selection, files, staged: { stage, entries: entryOf } };
}
