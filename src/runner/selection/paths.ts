/** From the paths of a command line to the files to work on, each with its settings. */
import { relative, resolve, sep } from "node:path";
import type { Configuration } from "../../config/configuration";
import { type SourceFile, Workspace, type WorkspaceOptions } from "../../config/workspace";
import { isBelow, isForeignFolder, statOf } from "../../files/disk";
import { readBytes } from "../../files/read";
import { filesMatching } from "../../files/wildcard";
import { LANGUAGES, holdsCode, isFormatted, languageOf } from "../../languages/index";
import { type Problem, UserError, toProblem } from "../../problems/problem";
import type { ChangedFiles } from "./changed";
import { isExcluded, isInput, listerOf, projectsAround } from "./listing";

export interface SelectOptions extends WorkspaceOptions {
  /** The path that `-` stands for. */
  readonly stdinFilename?: string;
  /** Whether `inputs` and `excludes` hold for files named as arguments too. */
  readonly forceExclude?: boolean;
  /** Set by `format` and `check`. They also take files with no code to search, such as Markdown. */
  readonly formats?: boolean;
  /** Whether what exfmt leaves undone is an error. */
  readonly strict?: boolean;
}

/** A plugin may format a file of any kind, which `--mix` hands to it and `--strict` must not pass. */
export function takesPluginFiles({ mix, formats, strict }: SelectOptions): boolean {
  return Boolean(mix || (formats && strict));
}

export interface Selection {
  /** In the order of the arguments, and sorted within each. Only `-` may be one to leave alone. */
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

  constructor(
    private readonly options: SelectOptions,
    private readonly changed?: ChangedFiles,
  ) {
    this.workspace = new Workspace(options);
  }

  /** A hook passes whatever was staged, and it is usual for none of that to be wanted. */
  get servesHook(): boolean {
    return this.changed !== undefined || this.options.forceExclude === true;
  }

  async addInputs(): Promise<void> {
    const { home } = this.workspace;
    const { cwd } = this.options;
    await this.addListedBy(home, home.folder === cwd ? null : cwd);
  }

  async addArgument(argument: string): Promise<void> {
    if (argument === "-") return this.addStdin();
    const { changed, options } = this;
    const path = resolve(options.cwd, argument);
    const stats = statOf(path);
    if (stats ? stats.isDirectory() : changed?.below(path).length) {
      return this.each(await this.filesInside(path), (file) => this.addFromFolder(file));
    }
    if (stats && !stats.isFile()) throw new UserError("this is not a regular file", { path });
    const matches = stats
      ? [path]
      : [
          ...filesMatching(argument, options.cwd),
          ...(changed?.matching(argument, options.cwd) ?? []),
        ];
    if (matches.length === 0) throw new UserError("no such file, and nothing matches it", { path });
    this.each(matches, (match) => {
      if (!this.isForcedOut(match)) this.add(match);
    });
    if (stats && !holdsCode(path) && !this.files.has(path)) this.noteLeftAlone(path);
  }

  fail(error: unknown): void {
    const problem = toProblem(error);
    const isKnown = ({ path, message }: Problem): boolean =>
      path === problem.path && message === problem.message;
    if (!this.problems.some(isKnown)) this.problems.push(problem);
  }

  private addStdin(): void {
    if (this.files.has("-")) return;
    let file = this.workspace.fileAt(this.options.stdinFilename ?? "stdin.exs");
    if (this.options.stdinFilename !== undefined && this.isForcedOut(file.path)) {
      file = { ...file, language: "other", settings: { ...file.settings, missing: [] } };
    }
    this.files.set("-", { ...file, content: readBytes(0), isStdin: true });
  }

  /** `within` keeps a run from a subfolder to the files below that folder. */
  private async addListedBy(configuration: Configuration, within: string | null): Promise<void> {
    try {
      const { folder, listsFiles, children } = configuration;
      if (!listsFiles) {
        const top = within && !isBelow(folder, within) ? within : folder;
        this.each(await this.filesInside(top), (path) => this.addUnlisted(path, configuration));
      }
      const inputs = listsFiles
        ? (this.changed?.listedBy(configuration) ?? configuration.inputs)
        : [];
      this.each(inputs, (path) => {
        if (within === null || isBelow(path, within)) this.add(path, configuration);
      });
      for (const child of children) {
        if (within === null || isBelow(child.folder, within)) await this.addListedBy(child, within);
      }
    } catch (error) {
      this.fail(error);
    }
  }

  /** `outer` lists no files. The outermost project inside it that does decides for its own. */
  private addUnlisted(path: string, outer: Configuration): void {
    if (outer.excludes(path)) return;
    for (const project of projectsAround(path, this.workspace)) {
      if (!isBelow(project.folder, outer.folder)) continue;
      const lister = listerOf(path, project);
      if (!lister) return;
      if (project.listsFiles) return this.add(path, lister);
    }
    if (languageOf(path) !== "other") this.add(path);
  }

  private addFromFolder(path: string): void {
    if (languageOf(path) === "other" || this.isForcedOut(path)) return;
    const projects = projectsAround(path, this.workspace);
    if (!projects.some((project) => isExcluded(path, project))) this.add(path);
  }

  private async filesInside(folder: string): Promise<string[]> {
    if (this.changed) return this.changed.below(folder);
    return (await import("../../files/walk")).filesBelow(folder, this);
  }

  private isForcedOut(path: string): boolean {
    if (!this.options.forceExclude) return false;
    const { home } = this.workspace;
    const isForeign = relative(home.folder, path).split(sep).some(isForeignFolder);
    return isForeign || !isInput(path, projectsAround(path, this.workspace));
  }

  /** Calls `add` with each path that the command may want, and reports what it throws. */
  private each(paths: Iterable<string>, add: (path: string) => void): void {
    const { formats } = this.options;
    const takesAny = takesPluginFiles(this.options);
    for (const path of paths) {
      const isCode = holdsCode(path);
      if (!isCode && !takesAny && !(formats && languageOf(path) !== "other")) continue;
      if (this.changed && this.changed.find(path) === undefined) continue;
      try {
        add(path);
      } catch (error) {
        // A commit of a README is not held up by a broken configuration.
        if (isCode || !this.servesHook) this.fail(error);
      }
    }
  }

  private add(path: string, listedBy?: Configuration): void {
    const file = listedBy
      ? { path, language: languageOf(path), settings: listedBy.settingsFor(path) }
      : this.workspace.fileAt(path);
    const { missing } = file.settings;
    const isForPlugin = this.options.mix
      ? missing.length > 0
      : takesPluginFiles(this.options) && missing.some(({ kind }) => kind === "plugin");
    if (LANGUAGES[file.language].reader !== null || isFormatted(file) || isForPlugin) {
      this.files.set(path, file);
    }
  }

  private noteLeftAlone(path: string): void {
    const { forceExclude, formats } = this.options;
    if (forceExclude || (this.changed && this.changed.find(path) === undefined)) return;
    let message = "left alone: its name does not end in .ex, .exs or .heex";
    if (formats && languageOf(path) !== "other") {
      // This throws if it was a broken configuration that kept the file out.
      const { language } = this.workspace.fileAt(path);
      message += `, and its project does not format ${LANGUAGES[language].title}`;
    }
    this.notices.push({ path, message });
  }
}

/** With no `paths`, the files are the project's `inputs`. `changed` narrows them. Never throws. */
export async function selectFiles(
  paths: readonly string[],
  options: SelectOptions,
  changed?: ChangedFiles,
): Promise<Selection> {
  const selector = new Selector(options, changed);
  if (paths.length === 0) await selector.addInputs();
  for (const path of paths) await selector.addArgument(path).catch((error) => selector.fail(error));
  const { problems, notices } = selector;
  const files = [...selector.files.values()];
  if (paths.length === 0) files.sort((a, b) => (a.path < b.path ? -1 : 1));
  if (!selector.servesHook && files.length + problems.length + notices.length === 0) {
    notices.push({ message: "found no Elixir files" });
  }
  return { files, problems, notices };
}
