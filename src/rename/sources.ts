/** The files that a rename reads: all those of its projects, even if only some of them may change. */
import type { SourceFile } from "../config/workspace";
import { holdsCode } from "../languages/index";
import type { ModuleSummary } from "../names/project-view";
import { lastSegment } from "../names/scope";
import { closest } from "../problems/closest";
import type { Problem } from "../problems/problem";
import type { ProjectFacts } from "../project/facts";
import type { HostedTemplate } from "../project/template-hosts";
import type { Project } from "../project/view";
import { type Code, type CodeSettings, readCode } from "../rewrite/code";
import { ElixirSyntaxError } from "../tokenizer/error";

/** How the files of one project are read. */
type ProjectSettings = CodeSettings & { readonly project: Project };

export class RenameSources {
  /** Every file, with the settings of the project that it belongs to. */
  private readonly owners = new Map<string, ProjectSettings>();
  private readonly codePaths: readonly string[];

  constructor(
    private readonly projects: readonly ProjectSettings[],
    /** Why some files could not be listed. */
    readonly problems: readonly Problem[] = [],
  ) {
    // A project inside another has a longer folder, and its files are its own.
    const depth = ({ project }: ProjectSettings): number => project.folder.length;
    for (const settings of projects.toSorted((a, b) => depth(a) - depth(b)))
      for (const path of settings.project.files.all) this.owners.set(path, settings);
    this.codePaths = this.paths.filter(holdsCode);
  }

  get paths(): string[] {
    return [...this.owners.keys()];
  }

  projectOf(path: string): Project {
    return (this.owners.get(path) ?? this.projects[0]).project;
  }

  read(path: string): string {
    return this.projectOf(path).files.read(path) ?? "";
  }

  settingsFor(path: string): CodeSettings {
    return { ...(this.owners.get(path) ?? this.projects[0]), path };
  }

  /** What is known of a module that one of the projects defines. */
  ownSummary(module: string): ModuleSummary | null {
    for (const { project } of this.projects) {
      const summary = project.summaryOf(module);
      if (summary?.origin === "project") return summary;
    }
    return null;
  }

  /** For a module that nothing is known of, the project's own whose name is nearly the same. */
  nearestModule(module: string): string | undefined {
    if (this.projects.some(({ project }) => project.summaryOf(module))) return undefined;
    const last = lastSegment(module);
    const prefix = module.slice(0, -last.length);
    const names = this.projects.flatMap(({ project }) => [...project.files.index.definers.keys()]);
    const nearest = closest(last, names);
    return nearest !== undefined && this.ownSummary(prefix + nearest)
      ? prefix + nearest
      : undefined;
  }

  templatesOf(module: string, path: string): HostedTemplate[] {
    return this.projectOf(path).templates.compiledInto(module, path);
  }

  *texts(test: (text: string) => boolean): Generator<{ path: string; text: string }> {
    for (const path of this.codePaths) {
      const text = this.read(path);
      if (test(text)) yield { path, text };
    }
  }

  /** Whether the text of any file, other than those in `except`, passes `test`. */
  has(test: (text: string) => boolean, except?: ReadonlySet<string>): boolean {
    return this.codePaths.some((path) => !except?.has(path) && test(this.read(path)));
  }

  /** The files whose text passes `test`, with their `~H` sigils and docs unopened. */
  *codes(test: (text: string) => boolean): Generator<Code> {
    for (const { path, text } of this.texts(test)) {
      const code = this.codeAt(path, text);
      if (code) yield code;
    }
  }

  /** `null` if the file does not parse. */
  codeAt(path: string, text = this.read(path)): Code | null {
    try {
      return readCode(text, { ...this.settingsFor(path), isRelevant: () => false });
    } catch (error) {
      if (error instanceof ElixirSyntaxError) return null;
      throw error;
    }
  }
}

/** The projects that `files` belong to. */
export function sourcesAround(files: readonly SourceFile[], facts: ProjectFacts): RenameSources {
  const byRoot = new Map(files.map((file) => [file.settings.root, file]));
  const settings = [...byRoot.values()].map((file) => facts.settingsFor(file));
  const byProject = new Map(settings.map((each) => [each.project, each]));
  return new RenameSources([...byProject.values()], facts.problems);
}
