/** Small readers of the shapes that directives and definitions are made of. */
import { type Node, type Quoted, is, isBareList } from "../quoted/node";
import { Pair } from "../quoted/values";
import { atomName } from "../quoted/guards";

/** The elements of a list, with or without its brackets. */
export function listElements(quoted: Quoted | undefined): readonly Quoted[] | null {
  if (is(quoted, "list")) return quoted.args[0];
  return isBareList(quoted) ? quoted : null;
}

/** `key: value`, or `{:key, value}`. */
export function asPair(quoted: Quoted): Pair | null {
  if (quoted instanceof Pair) return quoted;
  return is(quoted, "tuple") && quoted.form === "__block__" ? quoted.args[0] : null;
}

/** The entry for `key` in the keyword lists among `args`. */
export function findOption(args: readonly Quoted[], key: string): Pair | undefined {
  for (const argument of args) {
    for (const entry of listElements(argument) ?? []) {
      const pair = asPair(entry);
      if (pair && atomName(pair.left) === key) return pair;
    }
  }
  return undefined;
}

/** `total: 1` as `"total/1"`. */
export function entrySignature(entry: Quoted): string | null {
  const pair = asPair(entry);
  const name = atomName(pair?.left);
  return name !== null && is(pair?.right, "integer") ? `${name}/${pair.right.args[0]}` : null;
}

/** The statements of a block, or the one expression that stands for it. */
export function statementsOf(body: Quoted): readonly Quoted[] {
  return is(body, "block") ? body.args.flatMap(statementsOf) : [body];
}

/** The `total(t)` of the spec `total(t) :: t when t: var`, and its name and arity. */
export function specHead(spec: Quoted): { head: Node; name: string; arity: number } | null {
  while (is(spec, "binary") && (spec.form === "when" || spec.form === "::")) spec = spec.args[0];
  if (is(spec, "variable")) return { head: spec, name: spec.form, arity: 0 };
  return is(spec, "call") ? { head: spec, name: spec.form, arity: spec.args.length } : null;
}
