/** Decides which configuration each file gets. */
import { dirname, join, resolve } from "node:path";
import { Configuration, FORMATTER_FILE } from "./configuration";
import { Dependencies } from "./dependencies";
import { isBelow, isFile, upwardsFrom } from "../files/disk";
import { type Settings } from "./settings";
import { type LanguageName, languageOf } from "../languages/index";
import type { Overrides } from "./situation";
import { pinnedElixir } from "./styles/pinned-elixir";

export interface WorkspaceOptions extends Overrides {
  /** Where the user is. */
  readonly cwd: string;
  /** A file to use for everything, in place of each project's `.formatter.exs`. */
  readonly dotFormatter?: string;
}

export interface SourceFile {
  /** Absolute. */
  readonly path: string;
  readonly language: LanguageName;
  readonly settings: Settings;
  /** What to read in place of the file on disk. */
  readonly content?: Uint8Array;
  readonly isStdin?: boolean;
}

/** Remembers what it has read, so make a new one to see changes. */
export class Workspace {
  /** The files that its answers so far depend on, those that were looked for in vain included. */
  readonly sources = new Set<string>();
  /** The configuration of the project that the user is in. */
  readonly home: Configuration;
  private readonly dependencies = new Dependencies(this.sources);
  private readonly tops = new Map<string, Configuration>();
  private readonly owners = new Map<string, Configuration>();
  private readonly present = new Map<string, boolean>();

  constructor(private readonly options: WorkspaceOptions) {
    const { cwd, dotFormatter } = options;
    this.home =
      dotFormatter === undefined
        ? this.topAt(this.nearestProject(cwd) ?? cwd)
        : this.create(cwd, resolve(cwd, dotFormatter));
  }

  /** `path` need not exist. Throws `UserError` if its configuration is wrong. */
  fileAt(path: string): SourceFile {
    path = resolve(this.options.cwd, path);
    return {
      path,
      language: languageOf(path),
      settings: this.configurationOf(path).settingsFor(path),
    };
  }

  /** The top configuration of the project that holds `path`. It may hand the file to a subdirectory. */
  projectOf(path: string): Configuration {
    const folder = dirname(path);
    let owner = this.owners.get(folder);
    if (!owner) this.owners.set(folder, (owner = this.ownerOf(folder)));
    return owner;
  }

  private configurationOf(path: string): Configuration {
    const owner = this.projectOf(path);
    if (owner === this.home || !isBelow(path, this.home.folder)) return owner.governing(path);
    // A project may list the files of one inside it, and `mix format` then goes by the outer one.
    const outer = this.home.governing(path);
    return outer.folder === owner.folder || outer.lists(path) ? outer : owner.governing(path);
  }

  private ownerOf(start: string): Configuration {
    const { home } = this;
    if (this.options.dotFormatter !== undefined) return home;
    let nearest: string | undefined;
    for (const folder of upwardsFrom(start)) {
      const isConfigured = this.has(folder, FORMATTER_FILE);
      if (isConfigured && folder === home.folder) return home;
      if (isConfigured) nearest ??= folder;
      if (!this.has(folder, "mix.exs")) continue;
      if (isConfigured) return this.topAt(folder);
      if (!home.path || !isBelow(folder, home.folder)) return this.topAt(nearest ?? folder);
    }
    return nearest ? this.topAt(nearest) : home;
  }

  private nearestProject(start: string): string | null {
    for (const folder of upwardsFrom(start)) {
      if (this.has(folder, FORMATTER_FILE) || this.has(folder, "mix.exs")) return folder;
    }
    return null;
  }

  private has(folder: string, name: string): boolean {
    const path = join(folder, name);
    this.sources.add(path);
    if (!this.present.has(path)) this.present.set(path, isFile(path));
    return this.present.get(path) === true;
  }

  private topAt(folder: string): Configuration {
    const path = this.has(folder, FORMATTER_FILE) ? join(folder, FORMATTER_FILE) : null;
    return this.tops.get(folder) ?? this.create(folder, path);
  }

  private create(folder: string, path: string | null): Configuration {
    const { sources, dependencies, options } = this;
    const elixirVersion = (): string | undefined =>
      options.elixirStyle ?? pinnedElixir(folder, sources)?.version;
    const context = { cwd: folder, sources, elixirVersion, dependencies, overrides: options };
    const configuration = new Configuration(folder, path, context);
    this.tops.set(folder, configuration);
    return configuration;
  }
}
