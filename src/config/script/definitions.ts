/** `defmodule` and what goes inside one: functions, attributes and aliases. */
import { type BinaryNode, type Quoted, is } from "../../quoted/node";
import { Atom } from "../../quoted/values";
import { type Form, split } from "./control";
import { Interpreter, type Scope } from "./interpreter";
import { enter } from "./patterns";
import { type Closure, ScriptError, type Value, mismatch, moduleName, unsupported } from "./values";

/** Gives `undefined` if the arguments do not match. */
type Clause = (args: readonly Value[]) => Value | undefined;

export class ScriptModule {
  private readonly functions = new Map<string, Clause[]>();
  /** Each is evaluated only if it is read. The map is replaced, so a function keeps the one it saw. */
  attributes: ReadonlyMap<string, () => Value> = new Map();

  constructor(
    readonly name: Atom,
    readonly path: string,
  ) {}

  define(name: string, arity: number, clause: Clause): void {
    const key = `${name}/${arity}`;
    this.functions.set(key, [...(this.functions.get(key) ?? []), clause]);
  }

  functionNamed(name: string, arity: number): Closure | undefined {
    const clauses = this.functions.get(`${name}/${arity}`);
    if (!clauses) return undefined;
    return (...args) => {
      for (const clause of clauses) {
        const value = clause(args);
        if (value !== undefined) return value;
      }
      throw mismatch(`arguments that a clause of ${name}/${arity} matches`, args);
    };
  }
}

/** An alias is kept among the variables, under a name that no variable can have. */
export const ALIAS = "alias ";

export function moduleNamed(parts: readonly string[], scope: Scope): Atom {
  const [first, ...rest] = parts;
  const aliased = scope.get(ALIAS + first);
  if (aliased instanceof Atom) return new Atom([aliased.name, ...rest].join("."));
  return new Atom((first === "Elixir" ? parts : ["Elixir", ...parts]).join("."));
}

function asModule(value: Value): Atom {
  if (!(value instanceof Atom)) throw mismatch("a module", value);
  return value;
}

function moduleOf({ module }: Interpreter): ScriptModule {
  if (!module) throw new ScriptError("this belongs inside a module");
  return module;
}

/** `@name value` */
export function defineAttribute(
  outer: Interpreter,
  name: string,
  value: Quoted,
  scope: Scope,
): void {
  const module = moduleOf(outer);
  const [interpreter, captured] = [outer.withAttributesAsNow(), new Map(scope)];
  module.attributes = new Map(module.attributes).set(name, () =>
    interpreter.evaluate(value, captured),
  );
}

const hasDefault = (parameter: Quoted): parameter is BinaryNode =>
  is(parameter, "binary") && parameter.form === "\\\\";

const defineFunction: Form = (outer, args, scope) => {
  const module = moduleOf(outer);
  // Only `do` is evaluated: where it would raise, the call is an error and nothing is rescued.
  const [[head], keywords] = split(args, ["do", "rescue", "catch", "after"]);
  const [signature, guard] = is(head, "binary") && head.form === "when" ? head.args : [head];
  if (!is(signature, "call") && !is(signature, "variable")) throw unsupported("this definition");
  const parameters = signature.kind === "call" ? signature.args : [];
  const patterns = parameters.map((each) => (hasDefault(each) ? each.args[0] : each));
  const interpreter = outer.withAttributesAsNow();
  const aliases = new Map([...scope].filter(([name]) => name.startsWith(ALIAS)));

  const body = keywords.get("do");
  if (body !== undefined) {
    module.define(signature.form, patterns.length, (values) => {
      const inner = enter(interpreter, patterns, values, aliases, guard);
      return inner ? interpreter.evaluate(body, inner) : undefined;
    });
  }
  // Each shorter arity leaves out one more of the parameters with defaults, from the right.
  const optional = parameters.filter(hasDefault);
  for (let given = 0; given < optional.length; given++) {
    const omitted = optional.slice(given);
    module.define(signature.form, parameters.length - omitted.length, (values) => {
      const rest = [...values];
      const all = parameters.map((each) =>
        hasDefault(each) && omitted.includes(each)
          ? interpreter.evaluate(each.args[1], new Map(aliases))
          : (rest.shift() as Value),
      );
      return module.functionNamed(signature.form, all.length)?.(...all);
    });
  }
  return null;
};

export const DEFINITION_FORMS: Readonly<Record<string, Form>> = {
  def: defineFunction,
  defp: defineFunction,
  defmodule(outer, args, scope) {
    const [[written], keywords] = split(args, ["do"]);
    if (outer.module) throw unsupported("a module inside another");
    const module = new ScriptModule(asModule(outer.evaluate(written, scope)), outer.path);
    outer.host.modules.set(moduleName(module.name), module);
    const interpreter = new Interpreter(outer.host, outer.path, module);
    interpreter.attempt(() => interpreter.evaluate(keywords.get("do") ?? [], new Map(scope)));
    return module.name;
  },
  alias(interpreter, args, scope) {
    const [[target], keywords] = split(args, ["as", "warn"]);
    const written = (quoted: Quoted): string =>
      moduleName(asModule(interpreter.evaluate(quoted, new Map())));
    const base = asModule(
      interpreter.evaluate(is(target, "multiAlias") ? target.form.args[0] : target, scope),
    );
    const names = is(target, "multiAlias")
      ? target.args.map((member) => `${base.name}.${written(member)}`)
      : [base.name];
    const given = keywords.get("as");
    for (const name of names)
      scope.set(ALIAS + (given ? written(given) : name.split(".").at(-1)), new Atom(name));
    return null;
  },
};
