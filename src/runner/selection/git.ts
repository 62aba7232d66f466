/** Narrows the files of a command line to those that git has staged, or that have changed. */
import { dirname } from "node:path";
import { FORMATTER_FILE } from "../../config/configuration";
import type { SourceFile } from "../../config/workspace";
import { childOf, isFile, upwardsFrom } from "../../files/disk";
import { type Entry, namesChangedSince, skippedPaths, stagedEntries } from "../../git/changes";
import { Repository } from "../../git/repository";
import { Stage } from "../../git/stage";
import { holdsCode, languageOf } from "../../languages/index";
import { UserError } from "../../problems/problem";
import { ChangedFiles } from "./changed";
import { type SelectOptions, type Selection, selectFiles, takesPluginFiles } from "./paths";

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

/** The files that a sparse checkout leaves out, or whose configuration it leaves out. */
function outsideCheckout(repository: Repository, paths: readonly string[]): Set<string> {
  const skipped = skippedPaths(repository);
  if (skipped.size === 0) return skipped;
  const absent = (path: string): boolean => skipped.has(path) && !isFile(path);
  const lacksConfiguration = (path: string): boolean =>
    [...upwardsFrom(dirname(path))].some((folder) => absent(childOf(folder, FORMATTER_FILE)));
  return new Set(paths.filter((path) => absent(path) || lacksConfiguration(path)));
}

/** Each file comes with git's spelling of its path. */
async function selectAmong(
  repository: Repository,
  named: readonly string[],
  paths: readonly string[],
  options: SelectOptions & { readonly needsDisk: boolean },
): Promise<Omit<Selection, "files"> & { readonly files: ReadonlyMap<string, SourceFile> }> {
  const sources = named.filter((path) => takesPluginFiles(options) || languageOf(path) !== "other");
  if (sources.length + paths.length === 0) return { files: new Map(), problems: [], notices: [] };
  const outside = outsideCheckout(repository, sources);
  const changed = new ChangedFiles(
    sources.filter((path) => !outside.has(path) && (!options.needsDisk || isFile(path))),
  );
  const { files, problems, notices } = await selectFiles(paths, options, changed);
  const message = "left alone: it or its configuration is outside the sparse checkout";
  return {
    files: new Map(files.map((file) => [changed.find(file.path) as string, file])),
    // A commit with no Elixir in it is not held up by the configuration, whatever state that is in.
    problems: paths.length > 0 || sources.some(holdsCode) ? problems : [],
    notices: [...notices, ...[...outside].filter(holdsCode).map((path) => ({ path, message }))],
  };
}

/** Throws `UserError` if git cannot answer. */
export async function selectFromGit(
  paths: readonly string[],
  options: SelectOptions,
  { since, readsIndex }: GitScope,
): Promise<GitSelection> {
  if (paths.includes("-")) throw new UserError("--staged and --since do not go with -");
  const repository = new Repository(options.cwd);
  const staged = since === undefined ? stagedEntries(repository) : [];
  const names =
    since === undefined ? staged.map(({ name }) => name) : namesChangedSince(repository, since);
  const named = names.map((name) => repository.pathOf(name));
  // A staged file that has since been removed from the disk is still going to be committed.
  const needsDisk = since !== undefined || !readsIndex;
  const selection = await selectAmong(repository, named, paths, { ...options, needsDisk });
  const selected = [...selection.files.values()];
  if (needsDisk || selected.length === 0) return { ...selection, files: selected };

  const byPath = new Map(staged.map((entry, index) => [named[index], entry]));
  const entries = [...selection.files.keys()].map((path) => byPath.get(path) as Entry);
  const stage = new Stage(repository, entries);
  const contents = stage.read(entries);
  const files = selected.map((file, index) => ({ ...file, content: contents[index] }));
  const entryOf = new Map(files.map((file, index) => [file, entries[index]]));
  return { ...selection, files, staged: { stage, entries: entryOf } };
}
