/** From the paths of a command line to the files to work on, each with its settings. */
import { resolve } from "node:path";
import type { Configuration } from "../../config/configuration";
import { isBelow, statOf } from "../../files/disk";
import { type Problem, UserError, toProblem } from "../../problems/problem";
import { readBytes } from "../../files/read";
import { filesMatching } from "../../files/wildcard";
import { type SourceFile, Workspace, type WorkspaceOptions } from "../../config/workspace";
import { languageOf } from "../../languages/index";

export interface SelectOptions extends WorkspaceOptions {
  /** The path that `-` stands for. */
  readonly stdinFilename?: string;
  /** Whether `inputs` and `excludes` hold for files named as arguments too. */
  readonly forceExclude?: boolean;
}

export interface Selection {
  /** In the order of the arguments, and sorted within each. Only `-` can be of language `other`. */
  readonly files: readonly SourceFile[];
  /** Each costs the files that it concerns, and no others. */
  readonly problems: readonly Problem[];
  readonly notices: readonly Problem[];
}

class Selector {
  readonly files = new Map<string, SourceFile>();
  readonly problems: Problem[] = [];
  readonly notices: Problem[] = [];
  private readonly workspace: Workspace;

  constructor(private readonly options: SelectOptions) {
    this.workspace = new Workspace(options);
  }

  async addInputs(): Promise<void> {
    const { home } = this.workspace;
    const { cwd } = this.options;
    await this.addListedBy(home, home.folder === cwd ? null : cwd);
    const sorted = [...this.files].sort(([a], [b]) => (a < b ? -1 : 1));
    this.files.clear();
    for (const [path, file] of sorted) this.files.set(path, file);
  }

  async addArgument(argument: string): Promise<void> {
    const { cwd, stdinFilename = "stdin.exs" } = this.options;
    if (argument === "-") {
      if (this.files.has("-")) return;
      const file = this.workspace.fileAt(stdinFilename);
      this.files.set("-", { ...file, content: readBytes(0), isStdin: true });
      return;
    }
    const path = resolve(cwd, argument);
    const stats = statOf(path);
    if (stats?.isDirectory()) return this.addFolder(path);
    if (stats && !stats.isFile()) throw new UserError("this is not a regular file", { path });
    if (stats && languageOf(path) === "other") {
      this.notices.push({
        path,
        message: "left alone: its name does not end in .ex, .exs or .heex",
      });
    }
    const matches = stats ? [path] : filesMatching(argument, cwd);
    if (matches.length === 0) throw new UserError("no such file, and nothing matches it", { path });
    for (const match of matches) this.add(match);
  }

  fail(error: unknown): void {
    const problem = toProblem(error);
    const isKnown = ({ path, message }: Problem): boolean =>
      path === problem.path && message === problem.message;
    if (!this.problems.some(isKnown)) this.problems.push(problem);
  }

  /** `within` keeps a run from a subfolder to the files below that folder. */
  private async addListedBy(configuration: Configuration, within: string | null): Promise<void> {
    try {
      const { folder, listsFiles, inputs, children } = configuration;
      if (!listsFiles) await this.addFolder(within && !isBelow(folder, within) ? within : folder);
      for (const path of inputs) {
        if (within === null || isBelow(path, within)) this.add(path, configuration);
      }
      for (const child of children) {
        if (within === null || isBelow(child.folder, within)) await this.addListedBy(child, within);
      }
    } catch (error) {
      this.fail(error);
    }
  }

  private async addFolder(folder: string): Promise<void> {
    const { sourceFilesBelow } = await import("../../files/walk");
    for (const path of sourceFilesBelow(folder, this.problems)) this.add(path);
  }

  private add(path: string, listedBy?: Configuration): void {
    const language = languageOf(path);
    if (language === "other") return;
    try {
      const file = listedBy
        ? { path, language, settings: listedBy.settings }
        : this.workspace.fileAt(path);
      this.files.set(path, file);
    } catch (error) {
      this.fail(error);
    }
  }
}

/** With no `paths`, the files are the project's `inputs`. Never throws. */
export async function selectFiles(
  paths: readonly string[],
  options: SelectOptions,
): Promise<Selection> {
  const selector = new Selector(options);
  if (paths.length === 0) await selector.addInputs();
  for (const path of paths) await selector.addArgument(path).catch((error) => selector.fail(error));
  const { files, problems, notices } = selector;
  if (files.size + problems.length + notices.length === 0)
    notices.push({ message: "found no Elixir files" });
  return { files: [...files.values()], problems, notices };
}
