/** What can be learned from a `mix.exs` with the interpreter. It is never run. */
import { join } from "node:path";
import { expandPath } from "../files/wildcard";
import { Atom } from "../quoted/values";
import { type MixProject, evaluateMixProject, tolerating } from "./mix-project";
import { Tuple, type Value, asList, field, isKeywordList, known } from "./script/values";

export interface MixDependency {
  readonly name: string;
  readonly requirement: string | null;
  /** The absolute folder of a `path:` or `in_umbrella:` dependency. */
  readonly path: string | null;
  /** Where a git dependency is inside its checkout, by `sparse:` and `subdir:`. Otherwise `""`. */
  readonly subfolder: string;
  readonly overrides: boolean;
}

/** Each is `null` where the file does not say, or works it out in a way that exfmt cannot. */
export interface MixFile {
  readonly app: string | null;
  readonly version: string | null;
  /** The `elixir:` requirement, such as `~> 1.15`. */
  readonly elixir: string | null;
  /** Absolute, as are `appsPath` and `lockfile`. */
  readonly depsPath: string | null;
  readonly appsPath: string | null;
  readonly lockfile: string | null;
  readonly dependencies: readonly MixDependency[];
  /** If not, `deps` could not be evaluated, and `dependencies` are those of every branch. */
  readonly knowsDependencies: boolean;
}

const DEPENDENCY_SOURCES = ["path", "in_umbrella", "git", "github", "hex"];

function textOf(read: () => Value | undefined): string | null {
  const value = tolerating(() => known(read()));
  return value instanceof Atom ? value.name : typeof value === "string" ? value : null;
}

/** The folder inside a git checkout that these options of a dependency name. */
export function subfolderOf(options: Value): string {
  const parts = ["sparse", "subdir"].flatMap((key) => textOf(() => field(options, key)) ?? []);
  return parts.join("/");
}

/** A tuple that is only a candidate must look like a dependency. */
function dependencyOf(value: Value, folder: string, isCandidate: boolean): MixDependency[] {
  const [name, ...rest] = value instanceof Tuple ? value.items : [];
  if (!(name instanceof Atom)) return [];
  const options = rest.find(isKeywordList) ?? [];
  const has = (key: string): boolean => tolerating(() => field(options, key)) !== null;
  const [first] = rest;
  const requirement = typeof first === "string" && /^[~<>=! ]*\d+\.\d/.test(first) ? first : null;
  if (isCandidate && requirement === null && !DEPENDENCY_SOURCES.some(has)) return [];
  const path = textOf(() => field(options, "path")) ?? (has("in_umbrella") && `../${name.name}`);
  return [
    {
      name: name.name,
      requirement,
      path: path === false ? null : expandPath(path, folder),
      subfolder: subfolderOf(options),
      overrides: tolerating(() => field(options, "override")) === true,
    },
  ];
}

function factsOf(project: MixProject, folder: string): MixFile {
  const { config } = project;
  const text = (key: string): string | null => textOf(() => project.setting(key));
  const path = (key: string): string | null => {
    const written = text(key);
    return written === null ? null : expandPath(written, folder);
  };
  const listed = config && tolerating(() => asList(field(config, "deps") ?? []));
  return {
    app: text("app"),
    version: text("version"),
    elixir: text("elixir"),
    depsPath: path("deps_path"),
    appsPath: path("apps_path"),
    lockfile: path("lockfile"),
    dependencies: (listed ?? project.tuples()).flatMap((tuple) =>
      dependencyOf(tuple, folder, !listed),
    ),
    knowsDependencies: Boolean(listed),
  };
}

/** The facts in `folder`'s `mix.exs`, or `null` if there is none that parses. */
export function readMixFile(folder: string, sources = new Set<string>()): MixFile | null {
  const project = evaluateMixProject(join(folder, "mix.exs"), sources);
  return project && factsOf(project, folder);
}
