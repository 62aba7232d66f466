/** Calls, pipes into them, and captures. */
import { unwrap } from "../../quoted/equal";
import { type Quoted, is } from "../../quoted/node";
import { Atom } from "../../quoted/values";
import { CONTROL_FORMS } from "./control";
import { DEFINITION_FORMS } from "./definitions";
import type { Interpreter, Scope } from "./interpreter";
import { libraryFunction } from "./library/modules";
import { type Closure, Dictionary, ScriptError, type Value } from "./values";
import { asClosure, lookUp, mismatch, moduleName } from "./values";

/** `Mod.name`, with the given arity. */
function functionOf(interpreter: Interpreter, module: Value, name: string, arity: number): Closure {
  if (!(module instanceof Atom)) throw mismatch("a module", module);
  const { host } = interpreter;
  const defined = host.modules.get(moduleName(module))?.functionNamed(name, arity);
  return defined ?? libraryFunction(host, moduleName(module), name, arity);
}

function localFunction({ module, host }: Interpreter, name: string, arity: number): Closure {
  return module?.functionNamed(name, arity) ?? libraryFunction(host, "Kernel", name, arity);
}

function nameIn(dot: readonly Quoted[]): string {
  return (unwrap(dot[1]) as Atom).name;
}

/** `piped` is the left side of a `|>`. */
export function call(
  interpreter: Interpreter,
  target: Quoted,
  piped: Quoted | null,
  scope: Scope,
): Value {
  const withPiped = (args: readonly Quoted[]): readonly Quoted[] =>
    piped === null ? args : [piped, ...args];
  if (is(target, "call") || is(target, "variable")) {
    const args = withPiped(target.kind === "call" ? target.args : []);
    for (const forms of [CONTROL_FORMS, DEFINITION_FORMS])
      if (Object.hasOwn(forms, target.form)) return forms[target.form](interpreter, args, scope);
    const local = localFunction(interpreter, target.form, args.length);
    return local(...interpreter.evaluateAll(args, scope));
  }
  if (!is(target, "remoteCall") && !is(target, "anonymousCall")) {
    throw new ScriptError("only a call can be piped into");
  }
  const args = withPiped(target.args);
  const receiver = interpreter.evaluate(target.form.args[0], scope);
  if (target.kind === "anonymousCall")
    return asClosure(receiver)(...interpreter.evaluateAll(args, scope));
  const name = nameIn(target.form.args);
  if (receiver instanceof Dictionary && args.length === 0) {
    const value = lookUp(receiver, new Atom(name));
    if (value === undefined) throw new ScriptError(`there is no key :${name} here`);
    return value;
  }
  return functionOf(
    interpreter,
    receiver,
    name,
    args.length,
  )(...interpreter.evaluateAll(args, scope));
}

/** `&Mod.name/1`, `&name/1` or `&(&1 + 1)`. */
export function capture(interpreter: Interpreter, wrapped: Quoted, scope: Scope): Closure {
  const body = unwrap(wrapped);
  if (is(body, "binary") && body.form === "/") {
    const [callee, arity] = body.args.map(unwrap);
    if (typeof arity === "number" && is(callee, "variable")) {
      return localFunction(interpreter, callee.form, arity);
    }
    if (typeof arity === "number" && is(callee, "remoteCall") && callee.args.length === 0) {
      const module = interpreter.evaluate(callee.form.args[0], scope);
      return functionOf(interpreter, module, nameIn(callee.form.args), arity);
    }
  }
  const captured = new Map(scope);
  return (...args) => {
    const inner = new Map(captured);
    args.forEach((value, index) => inner.set(`&${index + 1}`, value));
    return interpreter.evaluate(wrapped, inner);
  };
}
