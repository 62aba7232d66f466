/** A sequence of statements, of which one that cannot be evaluated need not stop the rest. */
import { type Quoted, is } from "../../quoted/node";
import { prewalk } from "../../quoted/walking/walk";
import { Atom } from "../../quoted/values";
import { unwrap } from "../../quoted/equal";
import type { Interpreter, Scope } from "./interpreter";
import { Unknown, type Value } from "./values";

/** Calls that change what later statements would read, so that they cannot be passed over. */
const CHANGES_SURROUNDINGS =
  /^(?:System\.(?:put|delete)_env|File\.(?:write|cd|cp|rm|mkdir|rename|touch)\w*!?)$/;

/** `quoted` and everything inside it, in source order. */
export function partsOf(quoted: Quoted): Quoted[] {
  const parts: Quoted[] = [];
  prewalk(quoted, (part) => void parts.push(part));
  return parts;
}

function changesSurroundings(part: Quoted): boolean {
  if (!is(part, "remoteCall") || !is(part.form.args[0], "alias")) return false;
  const names = [...part.form.args[0].args, unwrap(part.form.args[1])];
  return CHANGES_SURROUNDINGS.test(
    names.map((name) => name instanceof Atom && name.name).join("."),
  );
}

/** The variables that `a = {b, c} = ...` binds. */
function* boundBy(statement: Quoted): Generator<string> {
  if (!is(statement, "binary") || statement.form !== "=") return;
  for (const part of partsOf(statement.args[0])) if (is(part, "variable")) yield part.form;
  yield* boundBy(statement.args[1]);
}

/** The variables of a statement that fails become `Unknown`. */
export function evaluateBlock(
  interpreter: Interpreter,
  statements: readonly Quoted[],
  scope: Scope,
): Value {
  let value: Value = null;
  for (const statement of statements) {
    value = interpreter.attempt(() => interpreter.evaluate(statement, scope));
    if (!(value instanceof Unknown)) continue;
    if (partsOf(statement).some(changesSurroundings)) throw value.error;
    for (const name of boundBy(statement)) scope.set(name, value);
  }
  return value;
}
