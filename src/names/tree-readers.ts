/**
 * Tells which arguments a macro reads as trees. One that it only passes to `unquote` is ordinary
 * code; one that it matches on or hands to a function may mean anything.
 */
import { atomName, isCall, isOperator } from "../quoted/guards";
import { type Quoted, is, isBareList } from "../quoted/node";
import { childrenOf } from "../quoted/walking/rebuild";
import type { Definition } from "./definitions";
import { asPair, findOption, listElements } from "./shapes";

/** The names of the variables that `body` does more with than put them into a `quote`. */
function inspectedIn(body: Quoted): Set<string> {
  const names = new Set<string>();
  const pending: [Quoted, boolean][] = [[body, false]];
  const passOn = (value: Quoted): void => {
    if (!is(value, "variable")) pending.push([value, false]);
  };
  for (const [next, isQuoted] of pending) {
    if (is(next, "variable")) {
      if (!isQuoted) names.add(next.form);
    } else if (isCall(next, "unquote") || isCall(next, "unquote_splicing")) {
      next.args.forEach(passOn);
    } else if (isCall(next, "quote")) {
      const bound = listElements(findOption(next.args, "bind_quoted")?.right) ?? [];
      for (const entry of bound) passOn(asPair(entry)?.right ?? entry);
      pending.push([findOption(next.args, "do")?.right ?? [], true]);
    } else {
      for (const child of childrenOf(next)) pending.push([child, isQuoted]);
    }
  }
  return names;
}

/** The variables of a parameter such as `x`, `x \\ 1` or `do: x`; `null` if it takes a tree apart. */
function plainVariables(parameter: Quoted): string[] | null {
  if (isOperator(parameter, "\\\\")) return plainVariables(parameter.args[0]);
  if (is(parameter, "variable")) return [parameter.form];
  const names = listElements(parameter)?.map((entry) => {
    const pair = asPair(entry);
    return atomName(pair?.left) !== null && is(pair?.right, "variable") ? pair.right.form : null;
  });
  return names?.every((name) => name !== null) ? names : null;
}

export function argumentsReadAsTrees({ node, head }: Definition): number[] {
  const [first, ...body] = node.args;
  const inspected = inspectedIn([isOperator(first, "when") ? first.args[1] : [], ...body]);
  return (isBareList(head.args) ? head.args : []).flatMap((parameter, index) => {
    const isRead = plainVariables(parameter)?.some((name) => inspected.has(name)) ?? true;
    return isRead ? [index] : [];
  });
}
