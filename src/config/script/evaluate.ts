/** Evaluates a configuration file without running it: reading files is all it can do outside. */
import { dirname } from "node:path";
import { type Quoted, is } from "../../quoted/node";
import { Atom } from "../../quoted/values";
import { parseSource } from "../../parser/parse";
import { UserError, toProblem } from "../../problems/problem";
import { readSource } from "../../files/read";
import { Host, type Surroundings } from "./host";
import { Interpreter, type Scope } from "./interpreter";
import { Placed } from "./placed";
import { type List, type Value, pair } from "./values";

function run(path: string, host: Host): [value: Value, binding: List, last?: Quoted] {
  host.surroundings.sources.add(path);
  let text = "";
  try {
    text = host.spendOn(readSource({ path }).text);
    const scope: Scope = new Map();
    const { quoted } = parseSource(text);
    const value = new Interpreter(host, path).evaluate(quoted, scope);
    const binding = Array.from(scope, ([name, bound]) => pair(new Atom(name), bound));
    return [value, binding, is(quoted, "block") ? quoted.args.at(-1) : quoted];
  } catch (error) {
    const { message, ...where } = toProblem(error, path, text);
    throw new UserError(message, where);
  }
}

function hostIn(surroundings: Surroundings): Host {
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

/** Gives the values of single expressions of a module, or `undefined` where they cannot be known. */
export function expressionEvaluator(
  path: string,
  attributes: ReadonlyMap<string, Quoted>,
): (quoted: Quoted) => Value | undefined {
  const interpreter = new Interpreter(
    hostIn({ cwd: dirname(path), sources: new Set() }),
    path,
    attributes,
  );
  return (quoted) => {
    try {
      return interpreter.evaluate(quoted, new Map());
    } catch {
      return undefined;
    }
  };
}
