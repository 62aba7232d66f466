/** Matching a value against a pattern. */
import { unwrap } from "../../quoted/equal";
import { type Quoted, is, isBareList, isNode } from "../../quoted/node";
import { Pair } from "../../quoted/values";
import type { Interpreter, Scope } from "./interpreter";
import {
  Dictionary,
  Tuple,
  type Value,
  asString,
  isList,
  isTruthy,
  known,
  lookUp,
  same,
  unsupported,
} from "./values";

/** Whether `value` matches. Only then are the pattern's variables added to `scope`. */
export function match(
  interpreter: Interpreter,
  pattern: Quoted,
  value: Value,
  scope: Scope,
): boolean {
  const bound: Scope = new Map();
  const all = (patterns: readonly Quoted[], items: readonly Value[]): boolean =>
    patterns.length === items.length && patterns.every((item, index) => one(item, items[index]));
  const one = (wrapped: Quoted, subject: Value): boolean =>
    interpreter.placing(wrapped, () =>
      interpreter.host.nested(() => test(unwrap(wrapped), subject)),
    );

  function test(quoted: Quoted, subject: Value): boolean {
    if (is(quoted, "variable")) {
      if (quoted.form === "_") return true;
      const earlier = bound.get(quoted.form);
      bound.set(quoted.form, subject);
      return earlier === undefined || same(earlier, subject);
    }
    known(subject);
    if (quoted instanceof Pair)
      return subject instanceof Tuple && all([quoted.left, quoted.right], subject.items);
    if (is(quoted, "tuple")) return subject instanceof Tuple && all(quoted.args, subject.items);
    if (isBareList(quoted)) {
      if (!isList(subject)) return false;
      const last = quoted.at(-1);
      if (!is(last, "binary") || last.form !== "|") return all(quoted, subject);
      const heads = [...quoted.slice(0, -1), last.args[0]];
      const rest = interpreter.host.spendOn(subject.slice(heads.length));
      return all(heads, subject.slice(0, heads.length)) && one(last.args[1], rest);
    }
    if (is(quoted, "map")) {
      if (!(subject instanceof Dictionary)) return false;
      return quoted.args.map(unwrap).every((entry) => {
        if (!(entry instanceof Pair)) throw unsupported("this pattern");
        const found = lookUp(subject, constant(entry.left));
        return found !== undefined && one(entry.right, found);
      });
    }
    if (is(quoted, "binary") && quoted.form === "=") return all(quoted.args, [subject, subject]);
    if (is(quoted, "binary") && quoted.form === "<>") {
      const prefix = asString(constant(quoted.args[0]));
      if (typeof subject !== "string" || !subject.startsWith(prefix)) return false;
      return one(quoted.args[1], subject.slice(prefix.length));
    }
    if (isNode(quoted) && !["alias", "attribute", "unary", "sigil"].includes(quoted.kind))
      throw unsupported("this pattern");
    return same(constant(quoted), subject);
  }

  function constant(quoted: Quoted): Value {
    return interpreter.evaluate(
      is(quoted, "unary") && quoted.form === "^" ? quoted.args[0] : quoted,
      scope,
    );
  }

  if (!one(pattern, value)) return false;
  for (const [name, item] of bound) scope.set(name, item);
  return true;
}

/** The scope for the body of a clause with this head, or `null` if `args` do not enter it. */
export function enter(
  interpreter: Interpreter,
  head: readonly Quoted[],
  args: readonly Value[],
  outer: Scope,
  guard?: Quoted,
): Scope | null {
  const [first] = head;
  if (head.length === 1 && (is(first, "guard") || is(first, "binary")) && first.form === "when")
    return enter(interpreter, first.args.slice(0, -1), args, outer, first.args.at(-1));
  const scope = new Map(outer);
  if (!match(interpreter, head, args, scope)) return null;
  return guard === undefined || isTruthy(interpreter.evaluate(guard, scope)) ? scope : null;
}
