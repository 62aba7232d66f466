/** The sources of a project's dependencies, for those that are on disk. */
import { join } from "node:path";
import type { Dependencies } from "../config/dependencies";
import { entriesOf } from "../files/disk";
import { filesMatching } from "../files/wildcard";
import { squashed, underscored } from "./conventions";
import { SourceSet, type Sources } from "./source-set";
import type { DependencySources } from "./view";

const LOCKED = /^\s*"?(\w+)"?:\s*\{:(?:hex|git)\b/gm;

export class DependenciesOnDisk implements DependencySources {
  private readonly sets = new Map<string, SourceSet | null>();
  private listedNames?: readonly string[];

  constructor(
    private readonly top: string,
    private readonly dependencies: Dependencies,
    private readonly read: Sources["read"],
  ) {}

  /** `phoenix_live_view` and `phoenix` for `Phoenix.LiveView.JS`, the longest match first. */
  likelyFor(module: string): string[] {
    const whole = squashed(module).replaceAll(".", "");
    const first = squashed(module.split(".")[0]);
    const rank = (name: string): number => {
      if (whole.startsWith(squashed(name))) return name.length;
      return [name, name.replace(/^(?:ex|elixir)_/, "")].some((each) =>
        squashed(each).startsWith(first),
      )
        ? 1
        : 0;
    };
    return this.names.filter((name) => rank(name) > 0).sort((a, b) => rank(b) - rank(a));
  }

  sourcesOf(name: string): SourceSet | null {
    if (!this.sets.has(name)) {
      const folder = this.dependencies.find(name, [this.top]);
      this.sets.set(name, folder === null ? null : this.sourcesIn(folder));
    }
    return this.sets.get(name) ?? null;
  }

  private sourcesIn(folder: string): SourceSet {
    return new SourceSet({
      list: () => filesMatching("lib/**/*.ex", folder),
      read: this.read,
      usualPaths: (module) => [join(folder, "lib", `${underscored(module)}.ex`)],
    });
  }

  /** From `mix.exs`, from `mix.lock`, which also has those of other dependencies, and from `deps`. */
  private get names(): readonly string[] {
    if (this.listedNames) return this.listedNames;
    const folders = [this.top, ...this.dependencies.appsOf(this.top)];
    const declared = folders.flatMap((each) => this.dependencies.mixFile(each)?.dependencies ?? []);
    const lock = this.read(join(this.top, "mix.lock")) ?? "";
    const names = [
      ...[...declared, ...entriesOf(join(this.top, "deps"))].map(({ name }) => name),
      ...[...lock.matchAll(LOCKED)].map(([, name]) => name),
    ];
    return (this.listedNames = [...new Set(names)]);
  }
}
