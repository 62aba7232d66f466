/** What reading or rewriting one file needs to know of the project around it. */
import { dirname, join } from "node:path";
import { readMixFile } from "../config/mix-file";
import type { SourceFile } from "../config/workspace";
import { isBelow, isFile, upwardsFrom } from "../files/disk";
import { readSource } from "../files/read";
import { sourceFilesBelow } from "../files/walk";
import { UserError } from "../problems/problem";
import type { FileSettings } from "../rewrite/code-file";
import { oldestAllowed } from "../versions/requirement";
import { underscored } from "./conventions";
import { curlyBodies } from "./curly-bodies";
import { DependenciesOnDisk } from "./dependency-sources";
import { SourceSet } from "./source-set";
import { Project } from "./view";

/** What to read in place of a file on disk: an unsaved buffer, or what git has staged. */
export type Overlay = Pick<SourceFile, "path" | "content">;

/** The folder of the project that has `root`: the umbrella, for one of its apps. */
function topOf(root: string): string | null {
  const nearest = [...upwardsFrom(root)].find((folder) => isFile(join(folder, "mix.exs")));
  if (nearest === undefined) return isFile(join(root, ".formatter.exs")) ? root : null;
  const above = dirname(dirname(nearest));
  const isApp = isFile(join(above, "mix.exs")) && readMixFile(above)?.appsPath === dirname(nearest);
  return isApp ? above : nearest;
}

/** Each fact is read when it is first needed, and only once, so make a new one to see changes. */
export class ProjectFacts {
  private readonly overlays: ReadonlyMap<string, Overlay>;
  private readonly hasCurlyBodies = curlyBodies();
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

  settingsFor({ path, settings }: SourceFile): FileSettings {
    const { hasCurlyBodies } = this;
    const project = this.projectAt(settings.root);
    return { path, project, hasCurlyBodies, elixir: this.oldestElixir(settings.root) };
  }

  /** The project that the files configured by the folder `root` belong to. */
  projectAt(root: string): Project {
    let project = this.projectsByRoot.get(root);
    if (!project) {
      const top = topOf(root);
      project = this.projectsByTop.get(top) ?? this.open(top, root);
      this.projectsByTop.set(top, project);
      this.projectsByRoot.set(root, project);
    }
    return project;
  }

  /** `null` for a file that cannot be read. If it is one of the run's, it is reported in its turn. */
  readonly read = (path: string): string | null => {
    try {
      return readSource(this.overlays.get(path) ?? { path }).text;
    } catch (error) {
      if (error instanceof UserError) return null;
      throw error;
    }
  };

  private open(top: string | null, root: string): Project {
    const { read } = this;
    const given = (): string[] => [...this.paths, ...this.overlays.keys()];
    if (top === null)
      return new Project(new SourceSet({ list: () => [...new Set(given())], read }));
    const list = (): string[] => [
      ...new Set([...sourceFilesBelow(top, []), ...given().filter((path) => isBelow(path, top))]),
    ];
    const usualPaths = (module: string): string[] =>
      [root, top].map((folder) => join(folder, "lib", `${underscored(module)}.ex`));
    return new Project(
      new SourceSet({ list, read, usualPaths }),
      new DependenciesOnDisk(top, read),
    );
  }

  /** The oldest Elixir that the `mix.exs` in `root` allows, if it says. */
  private oldestElixir(root: string): string | undefined {
    if (!this.oldestElixirs.has(root)) {
      const requirement = readMixFile(root)?.elixir;
      this.oldestElixirs.set(root, requirement ? oldestAllowed(requirement) : undefined);
    }
    return this.oldestElixirs.get(root);
  }
}
