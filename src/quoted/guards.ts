/** Questions about any quoted expression, wrapped or bare. */
import { literalKind } from "./classify";
import { unwrap } from "./equal";
import type { BinaryNode, CallNode, Kind, Node, NodeOfKind, Quoted, RemoteCallNode } from "./node";
import { is, isBareList, isNode } from "./node";
import { Atom, Pair } from "./values";

type LiteralNode = NodeOfKind<"atom" | "integer" | "float" | "string" | "charlist">;

const LITERAL_KINDS = new Set<Kind>(["atom", "integer", "float", "string", "charlist"]);

/** A node's `kind`, or for a bare value the kind of the node that would wrap it. */
export function kindOf(quoted: Quoted): Kind {
  return isNode(quoted) ? quoted.kind : literalKind(quoted);
}

/** Whether `quoted` is the node of an atom, a number, or text with no interpolation. */
export function isLiteral(quoted: Quoted | null | undefined): quoted is LiteralNode {
  return isNode(quoted) && LITERAL_KINDS.has(quoted.kind);
}

/** `"Shop.Cart"` for that alias or that module's atom, `":ets"` for `:ets`, and otherwise `null`. */
export function moduleName(quoted: Quoted): string | null {
  const value = unwrap(quoted);
  if (value instanceof Atom) {
    return value.name.startsWith("Elixir.") ? value.name.slice("Elixir.".length) : `:${value.name}`;
  }
  let name = "";
  for (const segment of is(value, "alias") ? value.args : [value]) {
    const isOwnModule = is(segment, "variable") && segment.form === "__MODULE__";
    if (!isOwnModule && !(segment instanceof Atom)) return null;
    name += (name === "" ? "" : ".") + (segment instanceof Atom ? segment.name : "__MODULE__");
  }
  return name;
}

declare const matched: unique symbol;

/** A node that a guard has accepted. The mark keeps a "no" from ruling out its whole kind. */
export type Matched<N extends Node> = N & { readonly [matched]: true };

/** Whether `quoted` is a local call of this name, and of this arity if one is given. */
export function isCall(
  quoted: Quoted | null | undefined,
  name: string,
  arity?: number,
): quoted is Matched<CallNode> {
  return (
    is(quoted, "call") &&
    quoted.form === name &&
    (arity ?? quoted.args.length) === quoted.args.length
  );
}

/** As `isCall`, for `module.name(...)`. `module` is as written; aliases are not expanded. */
export function isRemoteCall(
  quoted: Quoted | null | undefined,
  module: string,
  name: string,
  arity?: number,
): quoted is Matched<RemoteCallNode> {
  if (!is(quoted, "remoteCall") || (arity ?? quoted.args.length) !== quoted.args.length)
    return false;
  const [receiver, called] = quoted.form.args;
  return (called as Atom).name === name && moduleName(receiver) === module;
}

/** A keyword list, with or without brackets, as plain pairs. `null` for anything else. */
export function keywordify(quoted: Quoted): [key: string, value: Quoted][] | null {
  const items = unwrap(quoted);
  if (!isBareList(items) || is(quoted, "charlist")) return null;
  const pairs: [string, Quoted][] = [];
  for (const item of items) {
    const pair = unwrap(item);
    const key = pair instanceof Pair ? unwrap(pair.left) : null;
    if (!(key instanceof Atom)) return null;
    pairs.push([key.name, (pair as Pair).right]);
  }
  return pairs;
}

/** Whether `quoted` is the binary operator `form`, such as `"|>"`. */
export function isOperator<Form extends string>(
  quoted: Quoted | null | undefined,
  form: Form,
): quoted is BinaryNode & { readonly form: Form } {
  return is(quoted, "binary") && quoted.form === form;
}

/** The name of an atom's node, without its colon. `null` for anything else. */
export function atomName(quoted: Quoted | null | undefined): string | null {
  return is(quoted, "atom") ? quoted.args[0].name : null;
}
