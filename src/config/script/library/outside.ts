/** What a script may learn of the world outside it. Nothing here writes or starts anything. */
import { Atom } from "../../../quoted/values";
import { entriesOf, isFile, isFolder, statOf } from "../../../files/disk";
import { toProblem } from "../../../problems/problem";
import { readSource } from "../../../files/read";
import { ELIXIR } from "../../../styles/elixir";
import { releaseFor } from "../../../styles/releases";
import type { ScriptModule } from "../definitions";
import type { Host, Module } from "../host";
import { ScriptError, type Value, asString, pair } from "../values";
import { expand } from "./path";

function consulted(host: Host, path: Value, base?: Value): string {
  const absolute = expand(host, path, base ?? ".");
  host.surroundings.sources.add(absolute);
  return absolute;
}

/** Only a regular file: a pipe or a device could keep a reader waiting for ever. */
function existing(path: string): string {
  if (!isFile(path)) throw new ScriptError(`there is no file ${path}`);
  return path;
}

function read(path: string): string {
  existing(path);
  try {
    return readSource({ path }).text;
  } catch (error) {
    throw new ScriptError(`${path}: ${toProblem(error).message}`);
  }
}

export const FILE: Module = {
  "cwd!/0": (host) => host.surroundings.cwd,
  "dir?/1": (host, path) => isFolder(consulted(host, path)),
  "exists?/1": (host, path) => statOf(consulted(host, path)) !== undefined,
  "ls!/0,1"(host, path = ".") {
    const folder = consulted(host, path);
    if (!isFolder(folder)) throw new ScriptError(`there is no folder ${folder}`);
    return entriesOf(folder).map(({ name }) => name);
  },
  "read/1"(host, name) {
    const path = consulted(host, name);
    if (isFile(path)) return pair(new Atom("ok"), read(path));
    return pair(new Atom("error"), new Atom(isFolder(path) ? "eisdir" : "enoent"));
  },
  "read!/1": (host, path) => read(consulted(host, path)),
  "regular?/1": (host, path) => isFile(consulted(host, path)),
};

function requireFile(host: Host, path: string): void {
  if (host.required.has(path)) return;
  host.required.add(path);
  host.evaluateFile(existing(path));
}

/** The module of `mix.exs` that has `project/0`. */
export function loadMixProject(host: Host): ScriptModule {
  const path = consulted(host, "mix.exs");
  requireFile(host, path);
  const project = [...host.modules.values()].findLast(
    (module) => module.path === path && module.functionNamed("project", 0),
  );
  if (!project) throw new ScriptError(`${path} defines no project`);
  return project;
}

export const MIX_PROJECT: Module = {
  "config/0": (host) => loadMixProject(host).functionNamed("project", 0)?.() ?? null,
};

export const CODE: Module = {
  "require_file/1,2"(host, path, base) {
    requireFile(host, consulted(host, path, base));
    return null;
  },
  "eval_file/1,2"(host, name, base) {
    const path = consulted(host, name, base);
    return pair(...host.evaluateFile(host.standInFor(path) ? path : existing(path)));
  },
};

export const MIX: Module = {
  "env/0": () => new Atom(process.env.MIX_ENV || "dev"),
  "target/0": () => new Atom(process.env.MIX_TARGET || "host"),
};

export const SYSTEM: Module = {
  "get_env/1,2": (_, name, fallback = null) =>
    Object.hasOwn(process.env, asString(name)) ? (process.env[asString(name)] ?? null) : fallback,
  "version/0": (host) => releaseFor(ELIXIR, host.surroundings.elixirVersion?.()),
};
