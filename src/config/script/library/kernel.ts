/** The functions that need no module's name, and the accessors of `get_in/2`. */
import type { Module } from "../host";
import {
  Dictionary,
  type List,
  ScriptError,
  Tuple,
  type Value,
  asClosure,
  asInteger,
  asList,
} from "../values";
import { atomName, compare, isList, lookUp, mismatch, toText } from "../values";
import { subtract } from "./enum";

function nonEmpty(value: Value): List {
  if (asList(value).length === 0) throw mismatch("a list with elements", value);
  return asList(value);
}

function divisor(value: Value): number {
  if (value === 0) throw new ScriptError("division by zero");
  return asInteger(value);
}

function elementOf(tuple: Value, index: Value): Value {
  const item = tuple instanceof Tuple ? tuple.items[asInteger(index)] : undefined;
  if (item === undefined) throw mismatch(`a tuple with an element ${asInteger(index)}`, tuple);
  return item;
}

function stepInto(data: Value, key: Value): Value {
  if (data === null) return null;
  return typeof key === "function" ? key(data) : (lookUp(data, key) ?? null);
}

/** Here an accessor is a function of the data, which is all that `get_in/2` needs. */
export const ACCESS: Module = {
  "at/1": (_, index) => (list) => asList(list).at(asInteger(index)) ?? null,
  "elem/1": (_, index) => (tuple) => elementOf(tuple, index),
  "key/1,2":
    (_, key, fallback = null) =>
    (map) => {
      const value = lookUp(map, key);
      return value === undefined ? fallback : value;
    },
};

export const KERNEL: Module = {
  "++/2": (_, a, b) => [...asList(a), ...asList(b)],
  "--/2": (_, a, b) => subtract(asList(a), asList(b)),
  "div/2": (_, a, b) => Math.trunc(asInteger(a) / divisor(b)),
  "elem/2": (_, tuple, index) => elementOf(tuple, index),
  "get_in/2": (_, data, keys) => asList(keys).reduce(stepInto, data),
  "hd/1": (_, list) => nonEmpty(list)[0],
  "is_atom/1": (_, value) => atomName(value) !== undefined,
  "is_binary/1": (_, value) => typeof value === "string",
  "is_integer/1": (_, value) => typeof value === "number",
  "is_list/1": (_, value) => isList(value),
  "is_map/1": (_, value) => value instanceof Dictionary,
  "is_nil/1": (_, value) => value === null,
  "is_tuple/1": (_, value) => value instanceof Tuple,
  "length/1": (_, list) => asList(list).length,
  "max/2": (_, a, b) => (compare(a, b) >= 0 ? a : b),
  "min/2": (_, a, b) => (compare(a, b) <= 0 ? a : b),
  "put_elem/3"(_, tuple, index, value) {
    elementOf(tuple, index);
    return new Tuple((tuple as Tuple).items.with(asInteger(index), value));
  },
  "rem/2": (_, a, b) => asInteger(a) % divisor(b),
  "then/2": (_, value, fun) => asClosure(fun)(value),
  "tl/1": (_, list) => nonEmpty(list).slice(1),
  "to_string/1": (_, value) => toText(value),
};
