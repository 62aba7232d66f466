/** Evaluates a configuration file without running it: reading files is all it can do outside. */
import { type Quoted, is } from "../../quoted/node";
import { Atom } from "../../quoted/values";
import { parseSource } from "../../parser/parse";
import { UserError, toProblem } from "../../problems/problem";
import { readSource } from "../../files/read";
import { ALIAS } from "./definitions";
import { Host, type Surroundings } from "./host";
import { Interpreter, type Scope } from "./interpreter";
import { Placed } from "./placed";
import { type List, type Value, pair } from "./values";

function run(path: string, host: Host): [value: Value, binding: List, last?: Quoted] {
  host.surroundings.sources.add(path);
  let text = "";
  try {
    text = host.spendOn(host.standInFor(path) ?? readSource({ path }).text);
    const scope: Scope = new Map();
    const { quoted } = parseSource(text);
    const value = new Interpreter(host, path).evaluate(quoted, scope);
    const binding = [...scope]
      .filter(([name]) => !name.startsWith(ALIAS))
      .map(([name, bound]) => pair(new Atom(name), bound));
    return [value, binding, is(quoted, "block") ? quoted.args.at(-1) : quoted];
  } catch (error) {
    const { message, ...where } = toProblem(error, path, text);
    throw new UserError(message, where);
  }
}

export function hostIn(surroundings: Surroundings): Host {
  const host: Host = new Host(surroundings, (path) => {
    const [value, binding] = run(path, host);
    return [value, binding];
  });
  return host;
}

/** Throws `UserError`, placed in the file. */
export function evaluateFile(path: string, surroundings: Surroundings): Placed {
  const [value, , last] = run(path, hostIn(surroundings));
  return new Placed(value, path, last);
}
