/** Where a project's dependencies are on disk, and which LiveView it uses. */
import { readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { isFolder } from "../files/disk";
import { type MixFile, readMixFile } from "./mix-file";

/** A `mix.exs` with none of these words moves no dependency, and need not be parsed. */
const MOVES_DEPENDENCIES = /\b(?:path|deps_path|apps_path|in_umbrella)\b/;

export class Dependencies {
  private readonly mixFiles = new Map<string, MixFile | null>();

  /** `sources` gains each file that is read, or that would have been had it been there. */
  constructor(private readonly sources: Set<string>) {}

  /** `projects` are the folders whose dependencies count, nearest first. */
  find(name: string, projects: readonly string[]): string | null {
    const folders = this.withUmbrellas(projects);
    // A dependency by path may bring others by path, so the set grows as it is walked.
    const local = new Set(folders);
    for (const folder of local) {
      for (const dependency of this.mixFile(folder)?.dependencies ?? []) {
        if (dependency.path === null || !isFolder(dependency.path)) continue;
        if (dependency.name === name) return dependency.path;
        local.add(dependency.path);
      }
    }
    const override = process.env.MIX_DEPS_PATH;
    for (const folder of folders) {
      const mix = this.mixFile(folder);
      const fetched = override
        ? resolve(folder, override)
        : (mix?.depsPath ?? join(folder, "deps"));
      for (const place of mix?.appsPath ? [mix.appsPath, fetched] : [fetched]) {
        this.sources.add(join(place, name, ".formatter.exs"));
        if (isFolder(join(place, name))) return join(place, name);
      }
    }
    return null;
  }

  /** From `mix.lock`, or else from the dependency itself. */
  liveViewVersion(projects: readonly string[]): string | null {
    for (const folder of this.withUmbrellas(projects)) {
      const entry = /"?phoenix_live_view"?:\s*\{:hex,\s*:\w+,\s*"(\d[^"]*)"/;
      const locked = entry.exec(this.textOf(join(folder, "mix.lock")));
      if (locked) return locked[1];
    }
    const folder = this.find("phoenix_live_view", projects);
    if (folder === null) return null;
    return /\bversion:?\s+"(\d[^"]*)"/.exec(this.textOf(join(folder, "mix.exs")))?.[1] ?? null;
  }

  private withUmbrellas(projects: readonly string[]): string[] {
    const umbrellas = projects
      .filter((folder) => this.mixFile(resolve(folder, "../.."))?.appsPath === dirname(folder))
      .map((folder) => resolve(folder, "../.."));
    return [...new Set([...projects, ...umbrellas])];
  }

  private mixFile(folder: string): MixFile | null {
    if (!this.mixFiles.has(folder)) {
      const matters = MOVES_DEPENDENCIES.test(this.textOf(join(folder, "mix.exs")));
      this.mixFiles.set(folder, matters ? readMixFile(folder) : null);
    }
    return this.mixFiles.get(folder) ?? null;
  }

  private textOf(path: string): string {
    this.sources.add(path);
    try {
      return readFileSync(path, "utf8");
    } catch {
      return "";
    }
  }
}
