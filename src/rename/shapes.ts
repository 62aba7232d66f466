/** Readers of the constructs that name functions and modules. */
import { type Node, is, isNode, type CallNode } from "../quoted/node";
import { isCall, keywordify } from "../quoted/guards";
import { type Range } from "../quoted/positions/source-text";
import { type Code } from "../rewrite/code";

export const lastSegment = (module: string): string => module.slice(module.lastIndexOf(".") + 1);

export const isWithin = (module: string, parent: string): boolean =>
  module === parent || module.startsWith(`${parent}.`);

export const startOf = (node: Node): number => (node.range as Range).start.offset;
export const endOf = (node: Node): number => (node.range as Range).end.offset;

/** The value of `key` in the keyword lists after a call's first argument. */
export function optionOf({ args }: CallNode, key: string): Node | undefined {
  const entries = args.slice(1).flatMap((argument) => keywordify(argument) ?? []);
  const value = entries.find(([name]) => name === key)?.[1];
  return isNode(value) ? value : undefined;
}

export function callsOf(code: Code, ...names: string[]): CallNode[] {
  return code.nodes("call").filter(({ form, args }) => names.includes(form) && args.length > 0);
}

/** The values that a file gives to a module attribute. */
export function attributeValues(code: Code, ...names: string[]): Node[] {
  return code.nodes("attribute").flatMap(({ args: [named] }) => {
    const value = is(named, "call") && names.includes(named.form) ? named.args[0] : null;
    return isNode(value) ? [value] : [];
  });
}

/** The nodes that name a directive's modules: several, for `A.{B, C}`. */
export function targetsOf({ args: [target] }: CallNode): Node[] {
  return (is(target, "multiAlias") ? target.args : [target]).filter(isNode);
}

/** The nearest call above `node` that has one of these names. */
export function enclosing(code: Code, node: Node, ...names: string[]): CallNode | null {
  let above = code.parent(node);
  while (above && !(is(above, "call") && names.includes(above.form))) above = code.parent(above);
  return above;
}

/** The module in whose source `node` stands, also inside a `quote`. */
export function homeOf(code: Code, node: Node): string | null {
  let at: Node | null = node;
  while (at && code.scope(at).module === null) at = enclosing(code, at, "quote");
  return at && code.scope(at).module;
}

/** The offset up to which a directive holds. */
export function reachOf(code: Code, directive: Node): number {
  let block = directive;
  for (let above = code.parent(block); is(above, "block"); above = code.parent(block))
    block = above;
  return endOf(block);
}

/** Whether a directive can hold at `node` at all: none passes into a doctest, or out of one. */
export function sharesScope(code: Code, directive: Node, node: Node): boolean {
  return code.doctestAt(directive) === code.doctestAt(node);
}

/** Each `defmodule` and `defprotocol` whose name is known. */
export function modulesIn(code: Code): { node: CallNode; name: Node; module: string }[] {
  return callsOf(code, "defmodule", "defprotocol").flatMap((node) => {
    const [name] = node.args;
    const module = isNode(name) && !isCall(name, "unquote") ? code.moduleOf(name) : null;
    return module === null ? [] : [{ node, name: name as Node, module }];
  });
}

/** The short names that an `alias` or a `require` gives, each with its module. */
export function aliasesOf(code: Code, directive: CallNode): [short: string, module: string][] {
  const as = optionOf(directive, "as");
  if (!as && directive.form !== "alias") return [];
  return targetsOf(directive).flatMap((target): [string, string][] => {
    const module = code.moduleOf(target);
    return module === null ? [] : [[as ? code.textOf(as) : lastSegment(module), module]];
  });
}

/** `Macro.underscore/1`: `Shop.HTTPClient` gives `shop/http_client`. */
export function underscored(module: string): string {
  return module
    .replace(/([A-Z])([A-Z][a-z])/g, "$1_$2")
    .replace(/([a-z\d])([A-Z])/g, "$1_$2")
    .replaceAll(".", "/")
    .toLowerCase();
}
