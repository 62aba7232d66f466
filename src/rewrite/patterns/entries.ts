/** Puts a replacement's entries among those of the matched map or keyword list. */
import { update } from "../../quoted/building/construct";
import { equal } from "../../quoted/equal";
import { isOperator } from "../../quoted/guards";
import {
  type BinaryNode,
  type MapNode,
  type Node,
  type Quoted,
  isBareList,
} from "../../quoted/node";
import { Pair } from "../../quoted/values";
import { Unprintable } from "../reprint/errors";
import type { MatchedEntries } from "./found";

const haveSameKey = (a: Quoted, b: Quoted): boolean =>
  a instanceof Pair && b instanceof Pair && equal(a.left, b.left);

/**
 * The entries that the pattern did not mention stay where they are. A new entry takes the place of
 * the old one with its key, or else of the first that has gone, or else it comes last.
 */
export function mergedEntries(
  { all, others }: MatchedEntries,
  filled: readonly Quoted[],
): Quoted[] {
  const mentioned = all.filter((entry) => !others.includes(entry));
  const waiting = filled.filter((entry) => !others.includes(entry));
  const successors = new Map<Quoted, Quoted[]>();
  for (const old of mentioned) {
    const index = waiting.findIndex((entry) => haveSameKey(entry, old));
    if (index >= 0) successors.set(old, waiting.splice(index, 1));
  }
  const kept = all.flatMap((entry) =>
    mentioned.includes(entry) ? (successors.get(entry) ?? waiting.splice(0, 1)) : [entry],
  );
  return [...kept, ...waiting];
}

/** The matched map with the children of the replacement's. `keepsOthers` unless it drops a `$$$`. */
export function mergedMap(
  matched: MatchedEntries,
  children: readonly Quoted[],
  keepsOthers: boolean,
): Node {
  const [first] = children;
  const written = isOperator(first, "|") ? first : null;
  const filled = written ? [written.args[1]].flat() : children;
  const entries = keepsOthers ? mergedEntries(matched, filled) : filled;
  const map = matched.code as MapNode;
  if (matched.isUpdate && written)
    throw new Unprintable("this is an update of another map than the replacement's");
  if (matched.isUpdate && (entries.length === 0 || entries.length > matched.all.length))
    throw new Unprintable("this is an update of a map, which can neither add a key nor be empty");
  const [old] = map.args;
  const base = (written ?? (matched.isUpdate ? (old as BinaryNode) : null))?.args[0];
  if (base === undefined) return update(map, { args: entries });
  const bar = isOperator(old, "|") ? old : (written as Node);
  return update(map, { args: [update(bar, { args: [base, entries] })] });
}

/** A `$$$` hole of keywords gives bare pairs. Among arguments they are one list. */
export function withKeywordsJoined(args: readonly Quoted[]): Quoted[] {
  const joined: Quoted[] = [];
  for (const [index, argument] of args.entries()) {
    const followsEntry = args[index - 1] instanceof Pair;
    if (followsEntry && (argument instanceof Pair || isBareList(argument)))
      joined.push([joined.pop() ?? [], argument].flat());
    else joined.push(argument instanceof Pair ? [argument] : argument);
  }
  return joined;
}
