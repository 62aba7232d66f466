/** The functions that a configuration script may call. */
import type { Host, Module } from "../host";
import { type Closure, ScriptError, known, unsupported } from "../values";
import { ENUM } from "./enum";
import { ACCESS, KERNEL } from "./kernel";
import { KEYWORD, MAP } from "./keyword";
import { LIST } from "./list";
import { CODE, FILE, MIX, MIX_PROJECT, SYSTEM } from "./outside";
import { PATH } from "./path";
import { REGEX } from "./regex";
import { ATOM, INTEGER, STRING } from "./string";
import { VERSION } from "./version";

const MODULES = new Map<string, Module>(
  Object.entries({
    Access: ACCESS,
    Atom: ATOM,
    Code: CODE,
    Enum: ENUM,
    File: FILE,
    Integer: INTEGER,
    Kernel: KERNEL,
    Keyword: KEYWORD,
    List: LIST,
    Map: MAP,
    Mix: MIX,
    "Mix.Project": MIX_PROJECT,
    Path: PATH,
    Regex: REGEX,
    String: STRING,
    System: SYSTEM,
    Version: VERSION,
  }),
);

export function libraryFunction(host: Host, module: string, name: string, arity: number): Closure {
  const title = `${module === "Kernel" ? "" : `${module}.`}${name}/${arity}`;
  const functions = MODULES.get(module) ?? {};
  const key = Object.keys(functions).find(
    (key) =>
      key.startsWith(`${name}/`) &&
      key
        .slice(name.length + 1)
        .split(",")
        .includes(String(arity)),
  );
  if (key === undefined) throw unsupported(title);
  return (...args) => {
    if (args.length !== arity) throw new ScriptError(`${title} was given ${args.length} arguments`);
    host.checkTime();
    for (const argument of args) host.spendOn(known(argument));
    return host.spendOn(functions[key](host, ...args));
  };
}
