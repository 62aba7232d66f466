/** `List`. */
import type { Host, Module } from "../host";
import {
  type List,
  Tuple,
  type Value,
  asInteger,
  asList,
  isList,
  same,
  toText,
  wrap,
} from "../values";
import { subtract } from "./enum";

function flatten(host: Host, list: List): List {
  const flat: Value[] = [];
  for (const pending: Value[] = [list]; pending.length > 0;) {
    const item = pending.pop() as Value;
    if (!isList(item)) flat.push(item);
    else for (const child of host.spendOn(item).toReversed()) pending.push(child);
  }
  return flat;
}

function hasKey(key: Value, position: Value): (item: Value) => boolean {
  return (item) => item instanceof Tuple && same(item.items[asInteger(position)], key);
}

export const LIST: Module = {
  "delete/2": (_, list, item) => subtract(asList(list), [item]),
  "duplicate/2"(host, item, count) {
    const length = Math.max(0, asInteger(count));
    host.spend(length);
    return Array.from({ length }, () => item);
  },
  "first/1,2": (_, list, fallback = null) => asList(list).at(0) ?? fallback,
  "flatten/1": (host, list) => flatten(host, asList(list)),
  "insert_at/3"(_, list, position, item) {
    const [items, index] = [asList(list), asInteger(position)];
    return items.toSpliced(index < 0 ? Math.max(0, items.length + index + 1) : index, 0, item);
  },
  "keydelete/3": (_, list, key, position) =>
    subtract(asList(list), asList(list).filter(hasKey(key, position)).slice(0, 1)),
  "keyfind/3,4": (_, list, key, position, fallback = null) =>
    asList(list).find(hasKey(key, position)) ?? fallback,
  "last/1,2": (_, list, fallback = null) => asList(list).at(-1) ?? fallback,
  "to_string/1": (_, list) => toText(asList(list)),
  "to_tuple/1": (_, list) => new Tuple(asList(list)),
  "wrap/1": (_, value) => wrap(value),
};
