/** One `.formatter.exs` in its place: the files it lists, those below it, and its settings. */
import { join } from "node:path";
import { isBelow, isFile, upwardsFrom } from "../files/disk";
import { filesMatching, pathMatcher, wildcard } from "../files/wildcard";
import { once } from "../problems/once";
import { FORMATTER_FILE, FormatterFile } from "./formatter-file/formatter-file";
import type { OwnKey } from "./formatter-file/own-key";
import { resolveSettings } from "./resolve";
import type { Settings } from "./settings";
import type { ConfigurationHost } from "./situation";
import { textOfSource } from "./sources";

export { FORMATTER_FILE };

/** Nothing is read before it is asked for. Each getter and method can throw `UserError`. */
export class Configuration {
  private readonly loadFile = once(() =>
    this.path ? FormatterFile.read(this.path, this.context) : FormatterFile.EMPTY,
  );
  private readonly loadSettings = once(() => this.resolve());
  private readonly loadChildren = once(() => this.findChildren());
  private readonly loadInputs = once(() => this.expandInputs());
  private readonly loadListed = once(() => pathMatcher(this.file.inputs ?? [], this.folder));
  private readonly loadExcluded = once(() => pathMatcher(this.file.excludes, this.folder));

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

  /** Whether `inputs` names the file at `path`, and `excludes` does not. The file need not exist. */
  lists(path: string): boolean {
    return this.loadListed()(path) && !this.excludes(path);
  }

  excludes(path: string): boolean {
    return this.loadExcluded()(path);
  }

  /** The `subdirectories` that have a configuration. */
  get children(): readonly Configuration[] {
    return this.loadChildren();
  }

  /** This configuration, or the one of the subdirectory that holds `path`. */
  governing(path: string): Configuration {
    return this.children.find(({ folder }) => isBelow(path, folder))?.governing(path) ?? this;
  }

  /** They can differ from file to file, as a plugin may print only some. */
  settingsFor(path: string): Settings {
    return this.loadSettings()(path);
  }

  private get file(): FormatterFile {
    return this.loadFile();
  }

  private expandInputs(): Set<string> {
    const listed = (this.file.inputs ?? []).flatMap((glob) => filesMatching(glob, this.folder));
    return new Set(listed.filter((path) => !this.excludes(path)));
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

  /** The `exfmt:` key. Unlike Mix's keys, each of its entries reaches into `subdirectories`. */
  private ownKey(): OwnKey {
    return { ...(this.parent ?? this.listerAbove())?.ownKey(), ...this.file.own };
  }

  /** From inside an umbrella's app there is no parent, yet the umbrella's `exfmt:` key still holds. */
  private listerAbove(): Configuration | undefined {
    for (const folder of upwardsFrom(this.folder)) {
      const path = join(folder, FORMATTER_FILE);
      if (folder === this.folder) continue;
      if (!textOfSource(path, this.context.sources).includes("exfmt:")) continue;
      const outer = new Configuration(folder, path, { ...this.context, cwd: folder });
      const same = outer.governing(join(this.folder, FORMATTER_FILE));
      if (same.folder === this.folder) return same.parent ?? undefined;
    }
    return undefined;
  }

  private resolve(): (path: string) => Settings {
    const { context } = this;
    return resolveSettings(this.file, {
      ...context,
      overrides: this.parent ? { ...context.overrides, migrate: undefined } : context.overrides,
      folder: this.folder,
      projects: this.projects(),
      own: this.ownKey(),
    });
  }
}
