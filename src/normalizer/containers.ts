/** Normalizes lists, tuples and maps, and decides which pairs are written as keywords. */
import { node, sameList } from "../quoted/building/construct";
import { Flag, type ListNode, type MapNode, type Quoted, type TupleNode } from "../quoted/node";
import { type AtomNode, type Node, is, isBareList, isNode } from "../quoted/node";
import { asExpression } from "./normalize";
import { normalizeKey } from "./literals";
import type { NormalizeOptions, Role, NormalizeStep, Task } from "./step";
import { done, each, revise, samePair } from "./step";
import { charlistSigil, planQuotedAtom } from "./text";
import { isPrintableList } from "../quoted/spelling/literals";
import { Atom, Pair } from "../quoted/values";

function pairOfTuple(tuple: TupleNode): Pair | null {
  if (tuple.form === "__block__") return tuple.args[0];
  return tuple.args.length === 2 ? new Pair(tuple.args[0], tuple.args[1]) : null;
}

/** A list's item as an entry. A tuple that was wrapped, or written in braces, stays a tuple. */
export function entryOf(item: Quoted): Pair | null {
  if (item instanceof Pair) return item;
  const isOpen = is(item, "tuple") && item.form === "{}" && (item.flags & Flag.Closing) === 0;
  return isOpen ? pairOfTuple(item) : null;
}

export function isWrittenAsKey(key: Quoted | undefined): boolean {
  return isNode(key) && (key.flags & Flag.KeywordFormat) !== 0;
}

function canBeKey(key: Quoted | undefined): boolean {
  if (is(key, "interpolatedAtom")) return isWrittenAsKey(key);
  const atom = is(key, "atom") ? key.args[0] : key;
  return atom instanceof Atom && (isWrittenAsKey(key) || !atom.name.startsWith("Elixir."));
}

const isKeyword = (item: Quoted): boolean => canBeKey(entryOf(item)?.left);

export function isKeywordList(quoted: Quoted | undefined): quoted is readonly Quoted[] {
  return isBareList(quoted) && quoted.length > 0 && quoted.every(isKeyword);
}

function asKey(key: Quoted, options: NormalizeOptions): NormalizeStep {
  if (is(key, "interpolatedAtom")) return planQuotedAtom(key, true) ?? asExpression(key, options);
  if (isWrittenAsKey(key) && (key as Node).source !== null) return done(key);
  return done(normalizeKey((isNode(key) ? key : node("__block__", {}, [key])) as AtomNode));
}

function planPair(pair: Pair, left: Role, right: Role): NormalizeStep {
  const tasks: Task[] = [
    [left, pair.left],
    [right, pair.right],
  ];
  return [tasks, (parts) => samePair(pair, parts)];
}

const asKeyword: Role = (item) => planPair(entryOf(item) as Pair, asKey, asExpression);

/** Only the entries at the very end can be keywords: `[{:a, 1}, 2, b: 3]`. */
function planItems(
  items: readonly Quoted[],
  isLastRun: (item: Quoted) => boolean,
  role: Role,
): NormalizeStep {
  const firstKeyword = items.findLastIndex((item) => !isLastRun(item)) + 1;
  return [
    items.map((item, index) => [index < firstKeyword ? role : asKeyword, item]),
    (parts) => sameList(items, parts),
  ];
}

/** The role of a last argument, where a keyword list needs no brackets. */
export function asKeywordsOrExpression(quoted: Quoted, options: NormalizeOptions): NormalizeStep {
  if (!isKeywordList(quoted)) return asExpression(quoted, options);
  return [each(asKeyword, quoted), (parts) => sameList(quoted, parts)];
}

/** Tasks for items between commas, where the last may be keywords. */
export function withLastKeywords(items: readonly Quoted[]): Task[] {
  const last = items.length - 1;
  return items.map((item, index) => [index < last ? asExpression : asKeywordsOrExpression, item]);
}

const asListItems: Role = (items) => planItems(items as readonly Quoted[], isKeyword, asExpression);

export function planList(list: Node): NormalizeStep {
  const [items] = (list as ListNode).args;
  const hasBrackets = (list.flags & Flag.Closing) !== 0;
  if (!hasBrackets && isPrintableList(items)) return done(charlistSigil(list, items));
  return [[[asListItems, items]], (args) => revise(list, args)];
}

const asTuplePair: Role = (pair) => planPair(pair as Pair, asExpression, asKeywordsOrExpression);

export function planTuple(tuple: TupleNode): NormalizeStep {
  const { args } = tuple;
  let tasks = args.length > 1 ? withLastKeywords(args) : each(asExpression, args);
  if (tuple.form === "__block__") tasks = each(asTuplePair, args);
  return [tasks, (parts) => revise(tuple, parts)];
}

/** In a map every two-element tuple is an entry, however it is held. */
function asMapEntry(item: Quoted, options: NormalizeOptions): NormalizeStep {
  const pair = is(item, "tuple") ? pairOfTuple(item) : entryOf(item);
  return pair ? planPair(pair, asExpression, asExpression) : asExpression(item, options);
}

function asMapEntries(entries: Quoted): NormalizeStep {
  const given = entries as readonly Quoted[];
  const items = given.map((item) => (is(item, "tuple") && pairOfTuple(item)) || item);
  const isWithoutArrow = (item: Quoted): boolean => {
    const key = entryOf(item)?.left;
    return canBeKey(key) && (!isNode(key) || isWrittenAsKey(key) || !key.meta.assoc);
  };
  return planItems(sameList(given, items), isWithoutArrow, asMapEntry);
}

/** The entries after the bar of `%{base | entries}`, or `null` if `item` is no such update. */
function updateEntries(item: Quoted): readonly Quoted[] | null {
  if (!is(item, "binary") || item.form !== "|") return null;
  const right = item.args[1];
  if (is(right, "list")) return right.args[0];
  return isBareList(right) ? right : null;
}

export function planMap(map: MapNode): NormalizeStep {
  const entries = map.args.length === 1 ? updateEntries(map.args[0]) : null;
  if (!entries) return [[[asMapEntries, map.args]], ([args]) => revise(map, args as Quoted[])];
  const bar = map.args[0] as Node;
  const [base] = bar.args as readonly Quoted[];
  if (entries.length === 0) throw new TypeError("A map update needs at least one entry.");
  const tasks: Task[] = [
    [asExpression, base],
    [asMapEntries, entries],
  ];
  return [tasks, (sides) => revise(map, [revise(bar, sides)])];
}
