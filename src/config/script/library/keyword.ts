/** `Keyword` and `Map`, which differ only in what they make of their entries. */
import { Atom } from "../../../quoted/values";
import type { Module } from "../host";
import {
  type Entry,
  ScriptError,
  type Value,
  asClosure,
  asEntries,
  asList,
  dictionary,
} from "../values";
import { inspect, isKeywordList, isTruthy, known, lookUp, pair, same } from "../values";
import { itemsOf } from "./enum";

function fetch(container: Value, key: Value): Value {
  const value = lookUp(container, key);
  if (value === undefined) throw new ScriptError(`there is no key ${inspect(key)} here`);
  return value;
}

function select(container: Value, keys: readonly Value[], isKept: boolean): Entry[] {
  if (keys.length === 1)
    return asEntries(container).filter(([key]) => same(key, keys[0]) === isKept);
  const named = new Set(keys.map((key) => inspect(key)));
  return asEntries(container).filter(([key]) => named.has(inspect(key)) === isKept);
}

function keysOf(container: Value): Value[] {
  return asEntries(container).map(([key]) => key);
}

function moduleOf(build: (entries: readonly Entry[]) => Value): Module {
  const has = (container: Value, key: Value): boolean => lookUp(container, key) !== undefined;
  const put = (container: Value, key: Value, value: Value): Value =>
    build([[key, value], ...select(container, [key], false)]);
  const update = (container: Value, key: Value, fun: Value): Value => {
    const index = asEntries(container).findIndex((entry) => same(entry[0], key));
    const value = asClosure(fun)(fetch(container, key));
    return build(select(container, [key], false).toSpliced(index, 0, [key, value]));
  };
  const keep = (container: Value, fun: Value, isKept: boolean): Value =>
    build(
      asEntries(container).filter((entry) => isTruthy(asClosure(fun)(pair(...entry))) === isKept),
    );
  return {
    "delete/2": (_, container, key) => build(select(container, [key], false)),
    "drop/2": (_, container, keys) => build(select(container, asList(keys), false)),
    "fetch/2": (_, container, key) =>
      has(container, key) ? pair(new Atom("ok"), fetch(container, key)) : new Atom("error"),
    "fetch!/2": (_, container, key) => fetch(container, key),
    "filter/2": (_, container, fun) => keep(container, fun, true),
    "get/2,3": (_, container, key, fallback = null) =>
      has(container, key) ? fetch(container, key) : fallback,
    "has_key?/2": (_, container, key) => has(container, key),
    "keys/1": (_, container) => keysOf(container),
    "merge/2,3"(_, first, second, resolve) {
      const added = asEntries(second).map(([key, value]): Entry => {
        const isShared = resolve !== undefined && has(first, key);
        return [key, isShared ? asClosure(resolve)(key, fetch(first, key), value) : value];
      });
      return build([...select(first, keysOf(second), false), ...added]);
    },
    "new/0,1,2"(host, items = [], fun = (item: Value) => item) {
      const entries = asEntries(itemsOf(host, items).map((item) => asClosure(fun)(item)));
      const last = new Map(entries.map((entry) => [inspect(entry[0]), entry]));
      return build(entries.filter((entry) => last.get(inspect(entry[0])) === entry));
    },
    "put/3": (_, container, key, value) => put(container, key, value),
    "put_new/3": (_, container, key, value) =>
      has(container, key) ? container : put(container, key, value),
    "reject/2": (_, container, fun) => keep(container, fun, false),
    "replace/3": (_, container, key, value) =>
      has(container, key) ? update(container, key, () => value) : container,
    "replace!/3": (_, container, key, value) => update(container, key, () => value),
    "take/2": (_, container, keys) => build(select(container, asList(keys), true)),
    "to_list/1": (host, container) => itemsOf(host, container),
    "update/4": (_, container, key, fallback, fun) =>
      has(container, key)
        ? update(container, key, fun)
        : build([...asEntries(container), [key, fallback]]),
    "update!/3": (_, container, key, fun) => update(container, key, fun),
    "values/1": (_, container) => asEntries(container).map(([, value]) => known(value)),
  };
}

export const MAP = moduleOf(dictionary);

export const KEYWORD: Module = {
  ...moduleOf((entries) => entries.map((entry) => pair(...entry))),
  "get_values/2": (_, list, key) => select(list, [key], true).map(([, value]) => known(value)),
  "keyword?/1": (_, value) => isKeywordList(value),
};
