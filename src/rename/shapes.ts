/** Readers of the constructs that name functions and modules. */
import type { Call } from "../names/call";
import { findOption, listElements } from "../names/shapes";
import * as build from "../quoted/building/builders";
import { isCall, isOperator, keywordify } from "../quoted/guards";
import { type CallNode, type Node, type Quoted, is, isBareList, isNode } from "../quoted/node";
import { Pair } from "../quoted/values";
import { childrenOf } from "../quoted/walking/rebuild";
import type { Code } from "../rewrite/code";
import type { CodeFile } from "../rewrite/code-file";

/** The value of `key` in the keyword lists after a call's first argument. */
export function optionOf({ args }: CallNode, key: string): Node | undefined {
  const value = findOption(args.slice(1), key)?.right;
  return isNode(value) ? value : undefined;
}

export function callsOf(code: Code, ...names: string[]): CallNode[] {
  return code.nodes("call").filter(({ form, args }) => names.includes(form) && args.length > 0);
}

/** The calls of these names, in whichever module and spelling. */
export function callsNamed(code: Code, ...names: string[]): Call[] {
  const calls = names.flatMap((name) => code.callCandidates(name).map((node) => code.callAt(node)));
  return [...new Set(calls)].filter((call): call is Call => names.includes(call?.name ?? ""));
}

/** The values that a file gives to a module attribute. */
export function attributeValues(code: Code, ...names: string[]): Node[] {
  return code.nodes("attribute").flatMap(({ args: [named] }) => {
    const value = is(named, "call") && names.includes(named.form) ? named.args[0] : null;
    return isNode(value) ? [value] : [];
  });
}

/** As `Code.moduleOf`, and also reads `@target` where the module gives that one value. */
export function moduleThrough(code: Code, node: Quoted | undefined): string | null {
  if (!is(node, "attribute")) return isNode(node) ? code.moduleOf(node) : null;
  const [named] = node.args;
  const { module } = code.scope(node);
  if (!is(named, "variable") || module === null) return null;
  const values = attributeValues(code, named.form).filter(
    (value) => code.scope(value).module === module,
  );
  return values.length === 1 ? code.moduleOf(values[0]) : null;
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

/** Each `defmodule` and `defprotocol` whose name is known. */
export function modulesIn(code: Code): { node: CallNode; name: Node; module: string }[] {
  return callsOf(code, "defmodule", "defprotocol").flatMap((node) => {
    const [name] = node.args;
    const module = isNode(name) && !isCall(name, "unquote") ? code.moduleOf(name) : null;
    return module === null ? [] : [{ node, name: name as Node, module }];
  });
}

/** The items of the pair, tuple, list or argument list that `node` is one of. */
export function siblingsOf(code: Code, node: Node): readonly Quoted[] {
  const pending = [childrenOf(code.parent(node) ?? [])];
  for (const items of pending) {
    if (items.includes(node)) return items;
    for (const item of items)
      if (item instanceof Pair || isBareList(item)) pending.push(childrenOf(item));
  }
  return [];
}

/** The first value of the pipeline that `call` is a step of, and the steps before it. */
export function pipelineBefore(code: Code, call: Node): Quoted[] {
  const above = code.parent(call);
  if (!isOperator(above, "|>") || above.args[1] !== call) return [];
  const steps: Quoted[] = [];
  let rest = above.args[0];
  for (; isOperator(rest, "|>"); rest = rest.args[0]) steps.unshift(rest.args[1]);
  return [rest, ...steps];
}

/** Whether the options at `position` among `args` are all written out, or there are none. */
export function hasPlainOptions(args: readonly Quoted[], position: number): boolean {
  return position >= args.length || keywordify(args[position]) !== null;
}

/** Adds to the options at `position` among `args`, for which `hasPlainOptions` must hold. */
export function addOptions(
  file: CodeFile,
  args: readonly Quoted[],
  position: number,
  options: Readonly<Record<string, Quoted>>,
): void {
  const pairs = build.keywords(options);
  if (pairs.length === 0) return;
  const given = args.at(position);
  const last = findOption([given ?? []], "do") ? undefined : listElements(given)?.at(-1);
  if (last) for (const pair of pairs) file.insertAfter(last as Pair, pair);
  else if (isNode(given)) file.replace(given, pairs);
  else file.insertAfter(args[position - 1] as Node, pairs);
}
