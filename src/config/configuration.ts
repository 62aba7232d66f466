/** One `.formatter.exs` in its place: the files it lists, those below it, and its settings. */
import { join } from "node:path";
import type { LocalWithoutParens } from "../formatter/options";
import type { Dependencies } from "./dependencies";
import { isBelow, isFile, upwardsFrom } from "../files/disk";
import {
  type FormatterFile,
  NO_FORMATTER_FILE,
  readExports,
  readFormatterFile,
} from "./formatter-file";
import { UserError } from "../problems/problem";
import type { Surroundings } from "./script/host";
import type { MissingFeature, Settings } from "./settings";
import { filesMatching, wildcard } from "../files/wildcard";

export const FORMATTER_FILE = ".formatter.exs";
const LIVE_VIEW_PLUGIN = "Phoenix.LiveView.HTMLFormatter";
/** These lay out plain Elixir in their own way, so exfmt would undo their work. */
const CONTRADICTING_PLUGINS = ["FreedomFormatter"];

export interface ConfigurationHost extends Surroundings {
  readonly dependencies: Dependencies;
  /** `--migrate`, which as in `mix format` does not reach into `subdirectories`. */
  readonly migrate?: boolean;
}

function isBeforeLiveView12(version: string): boolean {
  const [major, minor] = version.split(".").map(Number);
  return major < 1 || (major === 1 && minor < 2);
}

/** Remembers an error too, or a bad configuration would be evaluated again for each of its files. */
function once<T>(compute: () => T): () => T {
  let outcome: { value: T } | { error: unknown } | undefined;
  return () => {
    try {
      outcome ??= { value: compute() };
    } catch (error) {
      outcome = { error };
    }
    if ("error" in outcome) throw outcome.error;
    return outcome.value;
  };
}

/** Nothing is read before it is asked for. Each getter and method can throw `UserError`. */
export class Configuration {
  private readonly loadFile = once(() =>
    this.path ? readFormatterFile(this.path, this.context) : NO_FORMATTER_FILE,
  );
  private readonly loadSettings = once(() => this.resolve());
  private readonly loadChildren = once(() => this.findChildren());
  private readonly loadInputs = once(() => this.expandInputs());

  /** `path` is `null` for a folder with no configuration, which gets the defaults. */
  constructor(
    readonly folder: string,
    readonly path: string | null,
    private readonly context: ConfigurationHost,
    private readonly parent: Configuration | null = null,
  ) {}

  /** Whether it says which files to format. */
  get listsFiles(): boolean {
    return this.file.inputs !== null || this.children.length > 0;
  }

  get inputs(): ReadonlySet<string> {
    return this.loadInputs();
  }

  /** The `subdirectories` that have a configuration. */
  get children(): readonly Configuration[] {
    return this.loadChildren();
  }

  /** This configuration, or the one of the subdirectory that holds `path`. */
  governing(path: string): Configuration {
    return this.children.find(({ folder }) => isBelow(path, folder))?.governing(path) ?? this;
  }

  get settings(): Settings {
    return this.loadSettings();
  }

  private get file(): FormatterFile {
    return this.loadFile();
  }

  private expandInputs(): Set<string> {
    const expand = (globs: readonly string[]): string[] =>
      globs.flatMap((glob) => filesMatching(glob, this.folder));
    const inputs = new Set(expand(this.file.inputs ?? []));
    for (const path of expand(this.file.excludes)) inputs.delete(path);
    return inputs;
  }

  private findChildren(): Configuration[] {
    return this.file.subdirectories
      .flatMap((glob) => wildcard(glob, this.folder, { matchDot: false }))
      .filter((folder) => !this.isReachedThrough(folder))
      .flatMap((folder) => {
        const path = join(folder, FORMATTER_FILE);
        this.context.sources.add(path);
        return isFile(path) ? [new Configuration(folder, path, this.context, this)] : [];
      });
  }

  private isReachedThrough(folder: string): boolean {
    return folder === this.folder || (this.parent?.isReachedThrough(folder) ?? false);
  }

  /** The Mix project that it lies in, then those of the configurations that list it. */
  private projects(): string[] {
    const outer = this.parent?.projects() ?? [];
    for (const folder of upwardsFrom(this.folder)) {
      if (isFile(join(folder, "mix.exs"))) return [folder, ...outer];
    }
    return [...outer, this.folder];
  }

  private resolve(): Settings {
    const { file, context } = this;
    const refused = file.plugins.find((name) => CONTRADICTING_PLUGINS.includes(name));
    if (refused) {
      const message = `the plugin ${refused} contradicts the standard formatter, so exfmt cannot format this project`;
      throw new UserError(message, { path: this.path ?? undefined });
    }

    const projects = this.projects();
    const missing: MissingFeature[] = [];
    const imported = file.importDeps.flatMap((name): LocalWithoutParens[] => {
      const folder = context.dependencies.find(name, projects);
      if (folder === null) missing.push({ kind: "dependency", name });
      const path = folder && join(folder, FORMATTER_FILE);
      return path && isFile(path) ? readExports(path, context) : [];
    });
    const options = {
      ...file.options,
      migrate: (this.parent ? undefined : context.migrate) ?? file.options.migrate,
      localsWithoutParens: [...imported, ...(file.options.localsWithoutParens ?? [])],
      keepParenlessCalls: missing.length > 0,
    };

    const hasLiveView = file.plugins.includes(LIVE_VIEW_PLUGIN);
    const liveView = hasLiveView ? context.dependencies.liveViewVersion(projects) : null;
    const isOld = liveView !== null && isBeforeLiveView12(liveView);
    if (isOld) missing.push({ kind: "liveView", name: liveView });
    const formatsTemplates = hasLiveView && !isOld;
    for (const name of [...file.plugins, ...(formatsTemplates ? file.templatePlugins : [])]) {
      if (name !== LIVE_VIEW_PLUGIN) missing.push({ kind: "plugin", name });
    }
    return {
      root: projects[0],
      options: { ...options, heex: formatsTemplates },
      styleChoices: [],
      missing,
    };
  }
}
