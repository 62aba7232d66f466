/** The functions and macros that a module's source defines. */
import { type CallNode, type Node, type Quoted, is, isBareList, isNode } from "../quoted/node";
import { childrenOf } from "../quoted/walking/rebuild";
import { findOption } from "./shapes";
import { isOperator } from "../quoted/guards";

/** One clause of a function, a macro, a guard or a delegate. */
export interface Definition {
  /** The whole `def`, or its kin. */
  readonly node: CallNode;
  /** `total(cart, opts \\ [])`, without its guard. */
  readonly head: Node;
  readonly name: string;
  /** Its arity, and the lower ones that its default arguments make, least first. */
  readonly arities: readonly number[];
  readonly isPrivate: boolean;
}

const DEFINERS = new Set("def defp defmacro defmacrop defguard defguardp defdelegate".split(" "));
export const MODULE_DEFINERS: ReadonlySet<string> = new Set([
  "defmodule",
  "defprotocol",
  "defimpl",
]);

/** Libraries' own definers, such as Nx's `defn`, are told by their name and their `do`. */
export function isDefinition({ form, args }: CallNode): boolean {
  if (DEFINERS.has(form)) return args.length > 0;
  const takesHead = is(args[0], "call") || isOperator(args[0], "when");
  return (
    takesHead && form.startsWith("def") && !MODULE_DEFINERS.has(form) && !!findOption(args, "do")
  );
}

export function definitionAt(node: Node): Definition | null {
  if (node.kind !== "call" || !isDefinition(node)) return null;
  let head = node.args[0];
  while (isOperator(head, "when")) head = head.args[0];
  if (!isNode(head) || typeof head.form !== "string" || head.form === "unquote") return null;
  const parameters = isBareList(head.args) ? head.args : [];
  const defaults = parameters.filter((parameter) => isOperator(parameter, "\\\\")).length;
  const arities = Array.from({ length: defaults + 1 }, (_, n) => parameters.length - defaults + n);
  return { node, head, name: head.form, arities, isPrivate: node.form.endsWith("p") };
}

/** The definitions in `body`, also under `if` or `for`, but not in a nested module or `quote`. */
export function definitionsIn(body: Quoted): Definition[] {
  const found: Definition[] = [];
  const pending = [body];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    if (is(next, "attribute")) continue;
    if (is(next, "call")) {
      const definition = definitionAt(next);
      if (definition) found.push(definition);
      if (isDefinition(next) || next.form === "quote" || MODULE_DEFINERS.has(next.form)) continue;
    }
    const children = childrenOf(next);
    for (let index = children.length - 1; index >= 0; index--) pending.push(children[index]);
  }
  return found;
}

export function signaturesOf(definitions: readonly Definition[]): Set<string> {
  return new Set(definitions.flatMap(({ name, arities }) => arities.map((n) => `${name}/${n}`)));
}

/** A scope's `defines` for `body`, which is only read if somebody asks. */
export function definedIn(body: Quoted): (signature: string) => boolean {
  let signatures: Set<string> | undefined;
  return (signature) => (signatures ??= signaturesOf(definitionsIn(body))).has(signature);
}
