/** What a project says of each dependency, and where on disk Mix would look for it. */
import { dirname, join, resolve } from "node:path";
import { childOf, entriesOf, isFolder } from "../files/disk";
import { isVersion } from "../versions/compare";
import { Lock, type LockEntry } from "./lock";
import { type MixDependency, type MixFile, readMixFile } from "./mix-file";
import * as words from "./mix-words";
import { textOfSource } from "./sources";
import { isRequirement, satisfies } from "../versions/requirement";

export interface Dependency {
  /** `null` if it is not on disk. */
  readonly folder: string | null;
  /** A dependency by path has none, whatever an old lock may say. */
  readonly locked?: LockEntry & { readonly path: string };
}

export interface FoundVersion {
  readonly version: string;
  readonly path: string;
}

/** A submodule that was never checked out leaves an empty folder. */
const isPresent = (folder: string): boolean => isFolder(folder) && entriesOf(folder).length > 0;

function remembered<T>(compute: (key: string) => T): (key: string) => T {
  const known = new Map<string, T>();
  return (key) => (known.has(key) ? known : known.set(key, compute(key))).get(key) as T;
}

/** In each method, `projects` are the folders whose dependencies count, nearest first. */
export class Dependencies {
  readonly mixFile = remembered((folder) => readMixFile(folder, this.sources));
  /** The umbrella that the project in a folder is an app of. */
  readonly umbrellaOf = remembered((folder): string | null => {
    const above = resolve(folder, "../..");
    return this.layoutOf(above)?.appsPath === dirname(folder) ? above : null;
  });
  /** The facts of a `mix.exs`, if it may move anything from its usual place. */
  private readonly layoutOf = remembered((folder): MixFile | null =>
    words.mayMoveFolders(this.mixText(folder)) ? this.mixFile(folder) : null,
  );
  private readonly lockOf = remembered(
    (folder) => new Lock(this.layoutOf(folder)?.lockfile ?? join(folder, "mix.lock"), this.sources),
  );
  private readonly mixText = remembered((folder) =>
    textOfSource(join(folder, "mix.exs"), this.sources),
  );

  /** `sources` gains each file that is read, or that would have been had it been there. */
  constructor(private readonly sources: Set<string>) {}

  /** The folder of a dependency, direct or not, or `null` if it is not on disk. */
  find(name: string, projects: readonly string[]): string | null {
    return this.describe(name, projects).folder;
  }

  describe(name: string, projects: readonly string[]): Dependency {
    const folders = this.withUmbrellas(projects);
    const locked = this.lockEntry(name, folders);
    const isOnHex =
      locked?.source === "hex" && words.declaresPlainly(this.mixText(folders[0]), name);
    const [declared, mix] =
      (isOnHex ? undefined : this.declaration(name, folders, words.mayHavePaths)) ?? [];
    if (declared?.path && mix?.knowsDependencies) return { folder: this.ifPresent(declared.path) };

    const fetched = this.fetchedFolder(name, folders, locked);
    // A path in a branch that Mix may not take counts only if nothing speaks against it.
    const guess = locked ? undefined : mix?.dependencies.find((it) => it.name === name && it.path);
    return { folder: fetched ?? (guess?.path ? this.ifPresent(guess.path) : null), locked };
  }

  /** Its version as it is locked, or else as it is on disk, and the file that says so. */
  versionOf(name: string, projects: readonly string[]): FoundVersion | undefined {
    const { folder, locked } = this.describe(name, projects);
    const found = (version?: string | null, path?: string | null): FoundVersion | undefined =>
      version && path && isVersion(version) ? { version, path } : undefined;
    // A fork under another name on Hex has numbers of its own.
    if (locked?.source === "hex")
      return locked.package === name ? found(locked.version, locked.path) : undefined;
    const tag = locked?.source === "git" ? locked.tag?.replace(/^v/, "") : undefined;
    const onDisk = folder
      ? found(this.mixFile(folder)?.version, join(folder, "mix.exs"))
      : undefined;
    return onDisk ?? found(tag, locked?.path);
  }

  /** The entry for it that Mix would go by. */
  declared(name: string, projects: readonly string[]): MixDependency | undefined {
    const isTelling: words.TextTest = (text) =>
      words.mentions(text, name) || words.mayHavePaths(text);
    return this.declaration(name, this.withUmbrellas(projects), isTelling)?.[0];
  }

  /** Whether `mix.exs` has moved on from `version`, so that Mix would fetch another. */
  isOutgrown(name: string, version: string, projects: readonly string[]): boolean {
    const excludes = (requirement: string | null | undefined): boolean =>
      !!requirement && isRequirement(requirement) && !satisfies(version, requirement);
    // The text is asked first, as evaluating the file is slow and the two nearly always agree.
    const written = words.writtenRequirement(this.mixText(projects[0]), name);
    return excludes(written) && excludes(this.declared(name, projects)?.requirement);
  }

  /** Whether a `mix.exs` names it while its list of dependencies cannot be evaluated. */
  mayDeclare(name: string, projects: readonly string[]): boolean {
    return projects.some(
      (it) => words.mentions(this.mixText(it), name) && !this.mixFile(it)?.knowsDependencies,
    );
  }

  /** The folders of an umbrella's apps. Any other project has none. */
  appsOf(folder: string): string[] {
    const appsPath = this.layoutOf(folder)?.appsPath;
    if (!appsPath) return [];
    const apps = entriesOf(appsPath).map(({ name }) => join(appsPath, name));
    return apps.filter((app) => this.mixText(app) !== "").sort();
  }

  private withUmbrellas(projects: readonly string[]): string[] {
    return [...new Set([...projects, ...projects.flatMap((it) => this.umbrellaOf(it) ?? [])])];
  }

  /**
   * The nearest entry with `override: true`, or else the nearest. Only a `mix.exs` whose text
   * passes `isTelling` is evaluated.
   */
  private declaration(
    name: string,
    folders: readonly string[],
    isTelling: words.TextTest,
  ): [MixDependency, MixFile] | undefined {
    // An umbrella's apps and dependencies by path bring others, so the set grows as it is walked.
    const local = new Set(folders);
    let nearest: [MixDependency, MixFile] | undefined;
    for (const folder of local) {
      const mix = isTelling(this.mixText(folder)) ? this.mixFile(folder) : null;
      if (!mix) continue;
      const found = mix.dependencies.find((dependency) => dependency.name === name);
      if (found?.overrides) return [found, mix];
      if (found) nearest ??= [found, mix];
      for (const app of this.appsOf(folder)) local.add(app);
      for (const { path } of mix.dependencies) if (path !== null) local.add(path);
    }
    return nearest;
  }

  private lockEntry(name: string, folders: readonly string[]): Dependency["locked"] {
    for (const folder of folders) {
      const lock = this.lockOf(folder);
      const entry = lock.get(name);
      if (entry) return { ...entry, path: lock.path };
    }
    return undefined;
  }

  private fetchedFolder(
    name: string,
    folders: readonly string[],
    locked: LockEntry | undefined,
  ): string | null {
    const override = process.env.MIX_DEPS_PATH;
    for (const folder of folders) {
      const mix = this.layoutOf(folder);
      const app = mix?.appsPath && this.ifPresent(join(mix.appsPath, name));
      if (app) return app;
      const all = override ? resolve(folder, override) : (mix?.depsPath ?? join(folder, "deps"));
      const checkout = this.ifPresent(join(all, name));
      if (checkout === null) continue;
      if (locked?.source === "hex") return checkout;
      const declared = this.declaration(name, folders, words.mayHaveSubfolders)?.[0];
      const subfolder = declared?.subfolder || (locked?.source === "git" ? locked.subfolder : "");
      return this.ifPresent(join(checkout, subfolder));
    }
    return null;
  }

  private ifPresent(folder: string): string | null {
    this.sources.add(childOf(folder, "mix.exs")).add(childOf(folder, ".formatter.exs"));
    return isPresent(folder) ? folder : null;
  }
}
