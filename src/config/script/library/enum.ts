/** `Enum`, over lists, ranges and maps. */
import type { Host, Module } from "../host";
import { type Closure, Dictionary, IntegerRange, type List, type Value } from "../values";
import { asClosure, asEntries, asInteger, asList, asString, atomName, compare } from "../values";
import { dictionary, inspect, isTruthy, pair, same, toText } from "../values";

export function itemsOf(host: Host, enumerable: Value): List {
  if (enumerable instanceof Dictionary)
    return enumerable.entries.map(([key, value]) => pair(key, value));
  if (!(enumerable instanceof IntegerRange)) return asList(enumerable);
  const { first, last, step } = enumerable;
  const length = Math.max(0, Math.floor((last - first) / step) + 1);
  host.spend(length);
  return Array.from({ length }, (_, index) => first + index * step);
}

export function isMember(host: Host, enumerable: Value, value: Value): boolean {
  return itemsOf(host, enumerable).some((item) => same(item, value));
}

export function uniqueBy(items: List, keyOf: Closure): List {
  const seen = new Set<string>();
  return items.filter((item) => seen.size < seen.add(inspect(keyOf(item))).size);
}

/** `--`: each element of `removed` takes away one that equals it. */
export function subtract(items: List, removed: List): List {
  const counts = new Map<string, number>();
  for (const key of removed.map((item) => inspect(item)))
    counts.set(key, (counts.get(key) ?? 0) + 1);
  return items.filter((item) => {
    const key = inspect(item);
    const count = counts.get(key) ?? 0;
    if (count > 0) counts.set(key, count - 1);
    return count === 0;
  });
}

export function collectInto(target: Value, items: List): Value {
  if (target instanceof Dictionary) return dictionary([...target.entries, ...asEntries(items)]);
  return typeof target === "string"
    ? target + items.map(asString).join("")
    : [...asList(target), ...items];
}

const identity = (item: Value): Value => item;

/** A function of one argument, as a callback that JavaScript may pass more to. */
function unary(fun: Value): (item: Value) => Value {
  return (item) => asClosure(fun)(item);
}

function test(fun: Value): (item: Value) => boolean {
  return (item) => isTruthy(asClosure(fun)(item));
}

function flatMap(host: Host, items: List, fun: Value): List {
  return items.flatMap((item) => host.spendOn(itemsOf(host, unary(fun)(item))));
}

function sortBy(items: List, keyOf: Value, sorter: Value | undefined): List {
  const order = (a: Value, b: Value): number => {
    if (sorter === undefined || atomName(sorter) === "asc") return compare(a, b);
    if (atomName(sorter) === "desc") return compare(b, a);
    return Number(isTruthy(asClosure(sorter)(b, a))) - Number(isTruthy(asClosure(sorter)(a, b)));
  };
  const keyed = items.map((item) => [unary(keyOf)(item), item]);
  return keyed.sort(([a], [b]) => order(a, b)).map(([, item]) => item);
}

/** Those whose first argument is enumerated before they see it. */
const OVER_ITEMS: Record<string, (host: Host, items: List, ...args: Value[]) => Value> = {
  "all?/1,2": (_, items, fun = identity) => items.every(test(fun)),
  "any?/1,2": (_, items, fun = identity) => items.some(test(fun)),
  "at/2,3": (_, items, index, fallback = null) => items.at(asInteger(index)) ?? fallback,
  "concat/1": (host, items) => flatMap(host, items, identity),
  "concat/2": (host, items, more) => [...items, ...itemsOf(host, more)],
  "count/1": (_, items) => items.length,
  "count/2": (_, items, fun) => items.filter(test(fun)).length,
  "drop/2": (_, items, count) =>
    asInteger(count) < 0 ? items.slice(0, asInteger(count)) : items.slice(asInteger(count)),
  "empty?/1": (_, items) => items.length === 0,
  "filter/2": (_, items, fun) => items.filter(test(fun)),
  "find/2": (_, items, fun) => items.find(test(fun)) ?? null,
  "flat_map/2": flatMap,
  "into/2,3": (_, items, target, fun = identity) => collectInto(target, items.map(unary(fun))),
  "join/1,2": (_, items, joiner = "") => items.map(toText).join(asString(joiner)),
  "map/2": (_, items, fun) => items.map(unary(fun)),
  "map_join/2": (_, items, fun) => items.map(unary(fun)).map(toText).join(""),
  "map_join/3": (_, items, joiner, fun) => items.map(unary(fun)).map(toText).join(asString(joiner)),
  "member?/2": isMember,
  "reduce/3": (_, items, start, fun) =>
    items.reduce<Value>((sum, item) => asClosure(fun)(item, sum), start),
  "reject/2": (_, items, fun) => items.filter((item) => !test(fun)(item)),
  "reverse/1": (_, items) => items.toReversed(),
  "sort/1,2": (_, items, sorter) => sortBy(items, identity, sorter),
  "sort_by/2,3": (_, items, keyOf, sorter) => sortBy(items, keyOf, sorter),
  "split_with/2": (_, items, fun) =>
    pair(
      items.filter(test(fun)),
      items.filter((item) => !test(fun)(item)),
    ),
  "take/2": (_, items, count) =>
    asInteger(count) < 0 ? items.slice(asInteger(count)) : items.slice(0, asInteger(count)),
  "to_list/1": (_, items) => items,
  "uniq/1": (_, items) => uniqueBy(items, identity),
  "uniq_by/2": (_, items, fun) => uniqueBy(items, unary(fun)),
  "with_index/1,2": (_, items, from = 0) =>
    items.map((item, index) => pair(item, index + asInteger(from))),
  "zip/2": (host, items, others) =>
    itemsOf(host, others)
      .slice(0, items.length)
      .map((other, index) => pair(items[index], other)),
};

export const ENUM: Module = Object.fromEntries(
  Object.entries(OVER_ITEMS).map(([key, fun]): [string, Module[string]] => [
    key,
    (host, enumerable, ...args) => fun(host, itemsOf(host, enumerable), ...args),
  ]),
);
