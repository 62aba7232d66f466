/** What reading or rewriting one file needs to know of the project around it. */
import { join } from "node:path";
import { Dependencies } from "../config/dependencies";
import { oldestElixir } from "../config/oldest-elixir";
import type { SourceFile } from "../config/workspace";
import { isBelow, isFile, upwardsFrom } from "../files/disk";
import { type Source, readSource } from "../files/read";
import { sourceFilesBelow } from "../files/walk";
import { holdsCode, isMarkdown, isTemplate } from "../languages/index";
import { type Problem, UserError } from "../problems/problem";
import type { FileSettings } from "../rewrite/code-file";
import { styleOf } from "../styles/style";
import { underscored } from "./conventions";
import { DependenciesOnDisk } from "./dependency-sources";
import { SourceSet } from "./source-set";
import { Project } from "./view";

/** What to read in place of a file on disk: an unsaved buffer, or what git has staged. */
export type Overlay = Pick<SourceFile, "path" | "content">;

/** A project with more bytes than this is read anew for each question, to keep memory low. */
const MOST_KEPT_BYTES = 24_000_000;

const isSource = (path: string): boolean => holdsCode(path) || isTemplate(path) || isMarkdown(path);

/** Each fact is read when it is first needed, and only once, so make a new one to see changes. */
export class ProjectFacts {
  /** The folders whose files could not be listed, so that a project is seen only in part. */
  readonly problems: Problem[] = [];
  private readonly overlays: ReadonlyMap<string, Overlay>;
  private readonly sources = new Map<string, Source>();
  private keptBytes = 0;
  private readonly dependencies = new Dependencies(new Set());
  private readonly oldestElixirs = new Map<string, string | undefined>();
  private readonly projectsByRoot = new Map<string, Project>();
  private readonly projectsByTop = new Map<string | null, Project>();

  /**
   * `paths` are the files of the run, which stand for the project where there is no `mix.exs` or
   * `.formatter.exs`. Of `overlays`, those that have a `content` count.
   */
  constructor(
    private readonly paths: readonly string[],
    overlays: readonly Overlay[] = [],
  ) {
    const given = overlays.filter(({ content }) => content);
    this.overlays = new Map(given.map((overlay) => [overlay.path, overlay]));
  }

  settingsFor({
    path,
    settings: { root, options },
  }: SourceFile): FileSettings & { project: Project } {
    if (!this.oldestElixirs.has(root))
      this.oldestElixirs.set(root, oldestElixir(root, this.dependencies));
    return {
      path,
      project: this.projectAt(root),
      hasCurlyBodies: () => styleOf(options).liveView.curlyBodies,
      elixir: this.oldestElixirs.get(root),
      lineLength: options.lineLength,
      localsWithoutParens: options.localsWithoutParens,
    };
  }

  /** The project that the files configured by the folder `root` belong to. */
  private projectAt(root: string): Project {
    let project = this.projectsByRoot.get(root);
    if (!project) {
      const top = this.topOf(root);
      project = this.projectsByTop.get(top) ?? this.open(top, root);
      this.projectsByTop.set(top, project);
      this.projectsByRoot.set(root, project);
    }
    return project;
  }

  /** As `readSource`, with no second reading of a file that a question about the project has led to. */
  readonly readFile = (file: Overlay): Source =>
    (file.content ? undefined : this.sources.get(file.path)) ?? readSource(file);

  /** `null` for a file that cannot be read. If it is one of the run's, it is reported in its turn. */
  private readonly read = (path: string): string | null => {
    try {
      const kept = this.sources.get(path);
      if (kept) return kept.text;
      const source = readSource(this.overlays.get(path) ?? { path });
      this.keptBytes += source.size;
      if (this.keptBytes <= MOST_KEPT_BYTES) this.sources.set(path, source);
      else this.sources.clear();
      return source.text;
    } catch (error) {
      if (error instanceof UserError) return null;
      throw error;
    }
  };

  private open(top: string | null, root: string): Project {
    const { read } = this;
    const given = (): string[] => [...this.paths, ...this.overlays.keys()];
    if (top === null)
      return new Project(root, new SourceSet({ list: () => [...new Set(given())], read }));
    const list = (): string[] => [
      ...new Set([
        ...sourceFilesBelow(top, this.problems, isSource),
        ...given().filter((path) => isBelow(path, top)),
      ]),
    ];
    const usualPaths = (module: string): string[] =>
      [root, top].map((folder) => join(folder, "lib", `${underscored(module)}.ex`));
    return new Project(
      top,
      new SourceSet({ list, read, usualPaths }),
      new DependenciesOnDisk(top, this.dependencies, read),
    );
  }

  /** The folder of the project that has `root`: the umbrella, for one of its apps. */
  private topOf(root: string): string | null {
    const nearest = [...upwardsFrom(root)].find((folder) => isFile(join(folder, "mix.exs")));
    if (nearest !== undefined) return this.dependencies.umbrellaOf(nearest) ?? nearest;
    return isFile(join(root, ".formatter.exs")) ? root : null;
  }
}
