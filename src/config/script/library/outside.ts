/** What a script may learn of the world outside it. Nothing here writes or starts anything. */
import { Atom } from "../../../quoted/values";
import { entriesOf, isFile, isFolder, statOf } from "../../../files/disk";
import { toProblem } from "../../../problems/problem";
import { readSource } from "../../../files/read";
import type { Host, Module } from "../host";
import { ScriptError, type Value, asString, pair } from "../values";
import { expand } from "./path";

/** The Elixir whose formatter exfmt follows. */
const ELIXIR_VERSION = "1.20.0";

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

export const CODE: Module = {
  "eval_file/1,2": (host, path, base) =>
    pair(...host.evaluateFile(existing(consulted(host, path, base)))),
};

export const MIX: Module = {
  "env/0": () => new Atom(process.env.MIX_ENV || "dev"),
  "target/0": () => new Atom(process.env.MIX_TARGET || "host"),
};

export const SYSTEM: Module = {
  "get_env/1,2": (_, name, fallback = null) =>
    Object.hasOwn(process.env, asString(name)) ? (process.env[asString(name)] ?? null) : fallback,
  "version/0": () => ELIXIR_VERSION,
};
