/** `fn`, and the forms that choose what is evaluated: `if`, `unless`, `case`, `cond`, `with` and `for`. */
import { unwrap } from "../../quoted/equal";
import { type ClauseNode, type Quoted, is, isBareList } from "../../quoted/node";
import { Atom, Pair } from "../../quoted/values";
import type { Interpreter, Scope } from "./interpreter";
import { collectInto, itemsOf, uniqueBy } from "./library/enum";
import { enter } from "./patterns";
import { type Closure, ScriptError, type Value, isTruthy, mismatch, unsupported } from "./values";

export type Form = (interpreter: Interpreter, args: readonly Quoted[], scope: Scope) => Value;

/** Splits arguments into the leading ones and the keywords, those of a `do` block among them. */
export function split(
  args: readonly Quoted[],
  known: readonly string[],
): [leading: Quoted[], keywords: Map<string, Quoted>] {
  const leading = [...args];
  const keywords = new Map<string, Quoted>();
  while (leading.length > 1) {
    const last = unwrap(leading[leading.length - 1]);
    if (!isBareList(last)) break;
    leading.pop();
    for (const entry of last.map(unwrap)) {
      const key = entry instanceof Pair ? unwrap(entry.left) : null;
      if (!(key instanceof Atom) || !(entry instanceof Pair))
        throw new ScriptError("expected keywords here");
      if (!known.includes(key.name)) throw unsupported(`the option ${key.name}:`);
      keywords.set(key.name, entry.right);
    }
  }
  return [leading, keywords];
}

function clausesIn(keywords: Map<string, Quoted>, block = "do"): readonly ClauseNode[] {
  const clauses = unwrap(keywords.get(block) ?? 0);
  if (isBareList(clauses) && clauses.every((clause) => is(clause, "clause"))) return clauses;
  throw new ScriptError(`expected -> clauses after ${block}`);
}

export function closureOf(
  interpreter: Interpreter,
  clauses: readonly ClauseNode[],
  outer: Scope,
): Closure {
  const captured = new Map(outer);
  return (...args) => {
    for (const {
      args: [head, body],
    } of clauses) {
      const scope = enter(interpreter, head, args, captured);
      if (scope) return interpreter.evaluate(body, scope);
    }
    throw mismatch("a value that a clause matches", args.length === 1 ? args[0] : args);
  };
}

function conditional(wanted: boolean): Form {
  return (interpreter, args, scope) => {
    const [[condition], branches] = split(args, ["do", "else"]);
    if (!branches.has("do")) throw new ScriptError("expected a do block");
    const branch = branches.get(
      isTruthy(interpreter.evaluate(condition, scope)) === wanted ? "do" : "else",
    );
    return branch === undefined ? null : interpreter.evaluate(branch, new Map(scope));
  };
}

const comprehension: Form = (interpreter, args, outer) => {
  const [qualifiers, keywords] = split(args, ["do", "into", "uniq"]);
  const body = keywords.get("do");
  if (body === undefined) throw new ScriptError("expected a do block");
  const results: Value[] = [];
  const step = (index: number, scope: Scope): void => {
    const qualifier = qualifiers[index];
    if (index === qualifiers.length) {
      results.push(interpreter.evaluate(body, new Map(scope)));
    } else if (is(qualifier, "binary") && qualifier.form === "<-") {
      for (const item of itemsOf(
        interpreter.host,
        interpreter.evaluate(qualifier.args[1], scope),
      )) {
        const inner = enter(interpreter, [qualifier.args[0]], [item], scope);
        if (inner) step(index + 1, inner);
      }
    } else if (isTruthy(interpreter.evaluate(qualifier, scope))) {
      step(index + 1, scope);
    }
  };
  step(0, new Map(outer));
  const isUnique = isTruthy(interpreter.evaluate(keywords.get("uniq") ?? new Atom("false"), outer));
  const target = interpreter.evaluate(keywords.get("into") ?? [], outer);
  return collectInto(target, isUnique ? uniqueBy(results, (item) => item) : results);
};

const withSteps: Form = (interpreter, args, outer) => {
  const [steps, keywords] = split(args, ["do", "else"]);
  let scope = new Map(outer);
  for (const step of steps) {
    if (!is(step, "binary") || step.form !== "<-") {
      interpreter.evaluate(step, scope);
      continue;
    }
    const value = interpreter.evaluate(step.args[1], scope);
    const inner = enter(interpreter, [step.args[0]], [value], scope);
    if (inner) scope = inner;
    else if (!keywords.has("else")) return value;
    else return closureOf(interpreter, clausesIn(keywords, "else"), outer)(value);
  }
  const body = keywords.get("do");
  if (body === undefined) throw new ScriptError("expected a do block");
  return interpreter.evaluate(body, scope);
};

export const CONTROL_FORMS: Readonly<Record<string, Form>> = {
  if: conditional(true),
  unless: conditional(false),
  for: comprehension,
  with: withSteps,
  case(interpreter, args, scope) {
    const [[subject], keywords] = split(args, ["do"]);
    const clauses = clausesIn(keywords);
    const value = interpreter.evaluate(subject, scope);
    return closureOf(interpreter, clauses, scope)(value);
  },
  cond(interpreter, args, outer) {
    // `split` keeps one leading argument, and `cond` has none of its own.
    for (const {
      args: [[condition], body],
    } of clausesIn(split([0, ...args], ["do"])[1])) {
      const scope = new Map(outer);
      if (isTruthy(interpreter.evaluate(condition ?? new Atom("nil"), scope)))
        return interpreter.evaluate(body, scope);
    }
    throw new ScriptError("no condition is true");
  },
};
