/** The values of a configuration script. `nil`, `true` and `false` are JavaScript's own. */
import type { UserError } from "../../problems/problem";
import { Atom, Float } from "../../quoted/values";

export class Tuple {
  constructor(readonly items: List) {}
}

export class Dictionary {
  constructor(readonly entries: readonly Entry[]) {}
}

export class IntegerRange {
  constructor(
    readonly first: number,
    readonly last: number,
    readonly step: number,
  ) {}
}

/**
 * Stands for a value that could not be evaluated, in a variable or under a key. It is harmless
 * until something looks at it, which throws the error that it holds.
 */
export class Unknown {
  constructor(readonly error: UserError) {}
}

export type Entry = readonly [key: Value, value: Value];
export type List = readonly Value[];
export type Closure = (...args: Value[]) => Value;
type Scalar = null | boolean | number | string | Atom | Float | RegExp;
export type Value = Scalar | List | Tuple | Dictionary | IntegerRange | Closure | Unknown;

/** A script did what Elixir would raise for, or what exfmt cannot do. The interpreter places it. */
export class ScriptError extends Error {}

export function known<T extends Value | undefined>(value: T): Exclude<T, Unknown> {
  if (value instanceof Unknown) throw value.error;
  return value as Exclude<T, Unknown>;
}

export function atom(name: string): Value {
  if (name === "nil") return null;
  return name === "true" || name === "false" ? name === "true" : new Atom(name);
}

export function atomName(value: Value): string | undefined {
  if (value instanceof Atom) return value.name;
  return value === null ? "nil" : typeof value === "boolean" ? String(value) : undefined;
}

/** `Foo.Bar` for the atom `Elixir.Foo.Bar`. */
export function moduleName({ name }: Atom): string {
  return name.startsWith("Elixir.") ? name.slice("Elixir.".length) : `:${name}`;
}

export function isList(value: Value | undefined): value is List {
  return Array.isArray(value);
}

export function isTruthy(value: Value): boolean {
  return known(value) !== null && value !== false;
}

export function pair(left: Value, right: Value): Tuple {
  return new Tuple([left, right]);
}

export function isPair(value: Value): value is Tuple {
  return value instanceof Tuple && value.items.length === 2;
}

export function isKeywordList(value: Value): value is readonly Tuple[] {
  return (
    isList(value) && value.every((item) => isPair(item) && atomName(item.items[0]) !== undefined)
  );
}

const MAX_PARTS = 1_000_000;

/** As Elixir writes a value, near enough. Equal values, and only those, have the same text. */
export function inspect(root: Value): string {
  // A few lines of script can share one list so many times over that it has no end in practice.
  let parts = 0;
  const show = (held: Value): string => {
    const value = known(held);
    parts += typeof value === "string" ? 1 + (value.length >> 6) : 1;
    if (parts > MAX_PARTS) throw new ScriptError("this value is too large");
    if (isList(value)) return `[${value.map(show).join(", ")}]`;
    if (value instanceof Tuple) return `{${value.items.map(show).join(", ")}}`;
    if (value instanceof Dictionary) {
      const entries = value.entries.map(([key, item]) => `${show(key)} => ${show(item)}`);
      return `%{${entries.sort().join(", ")}}`;
    }
    if (value instanceof Atom) {
      return /^[\w.?!*]+$/.test(value.name) ? moduleName(value) : `:${JSON.stringify(value.name)}`;
    }
    if (value instanceof Float)
      return value.value.toFixed(1) === `${value.value}.0`
        ? `${value.value}.0`
        : String(value.value);
    if (value instanceof IntegerRange) return `${value.first}..${value.last}//${value.step}`;
    if (value instanceof RegExp) return `~r${value}`;
    if (typeof value === "function") return "#Function";
    return value === null ? "nil" : JSON.stringify(value);
  };
  return show(root);
}

export function same(a: Value, b: Value): boolean {
  if (a instanceof Atom && b instanceof Atom) return a.name === b.name;
  return (
    known(a) === known(b) ||
    (typeof a === "object" && typeof b === "object" && inspect(a) === inspect(b))
  );
}

export function mismatch(expected: string, value: Value): ScriptError {
  const shown = inspect(value);
  return new ScriptError(
    `expected ${expected}, got ${shown.length > 80 ? `${shown.slice(0, 80)}…` : shown}`,
  );
}

export function asString(value: Value): string {
  if (typeof value !== "string") throw mismatch("a string", value);
  return value;
}

export function asBoolean(value: Value): boolean {
  if (typeof value !== "boolean") throw mismatch("true or false", value);
  return value;
}

export function asInteger(value: Value): number {
  if (typeof value !== "number") throw mismatch("an integer", value);
  return value;
}

export function asList(value: Value): List {
  if (!isList(value)) throw mismatch("a list", value);
  return value;
}

export function asClosure(value: Value): Closure {
  if (typeof value !== "function") throw mismatch("a function", value);
  return value as Closure;
}

export function asEntries(value: Value): readonly Entry[] {
  if (value instanceof Dictionary) return value.entries;
  if (!isList(value) || !value.every(isPair)) throw mismatch("a keyword list or a map", value);
  return value.map(({ items }) => items as Entry);
}

/** `container[key]`, but `undefined` where there is no such key. */
export function lookUp(container: Value, key: Value): Value | undefined {
  if (container === null) return undefined;
  return known(asEntries(container).find((entry) => same(entry[0], key))?.[1]);
}

/** `container[:name]` */
export function field(container: Value, name: string): Value {
  return lookUp(container, new Atom(name)) ?? null;
}

/** An option that would be ignored must be an error, or the answer would be wrong. */
export function onlyOption(options: Value, name: string): Value {
  const other = asEntries(options).find(([key]) => atomName(key) !== name);
  if (other) throw unsupported(`the option ${inspect(other[0])}`);
  return field(options, name);
}

/** `List.wrap/1` */
export function wrap(value: Value): List {
  return isList(value) ? value : value === null ? [] : [value];
}

export function unsupported(construct: string): ScriptError {
  return new ScriptError(`exfmt cannot evaluate ${construct}: it runs no Elixir`);
}

/** The last entry of a key counts, and keys are in order, as in a small map. */
export function dictionary(entries: readonly Entry[]): Dictionary {
  const unique = new Map(entries.map((entry) => [inspect(entry[0]), entry]));
  return new Dictionary([...unique.values()].sort((a, b) => compare(a[0], b[0])));
}

export function codePointsOf(text: string): number[] {
  return Array.from(text, (character) => character.codePointAt(0) as number);
}

/** `to_string/1` */
export function toText(value: Value): string {
  if (typeof value === "string") return value;
  if (typeof value === "number" || value instanceof Float) return inspect(value);
  if (isList(value)) {
    const isCodePoint = (item: Value): item is number =>
      typeof item === "number" && item >= 0 && item <= 0x10ffff;
    return value
      .map((item) => (isCodePoint(item) ? String.fromCodePoint(item) : asString(item)))
      .join("");
  }
  const name = value === null ? "" : atomName(value);
  if (name === undefined) throw mismatch("something that can be made a string", value);
  return name;
}

function rankOf(value: Value): number {
  if (typeof value === "number" || value instanceof Float) return 0;
  if (atomName(value) !== undefined) return 1;
  if (typeof value === "function") return 2;
  if (value instanceof Tuple) return 3;
  return isList(value) ? 5 : typeof value === "string" ? 6 : 4;
}

/** Erlang's order of terms. */
export function compare(first: Value, second: Value): number {
  const pending: [Value, Value][] = [[first, second]];
  for (let parts = 0; pending.length > 0; parts++) {
    if (parts > MAX_PARTS) throw new ScriptError("this value is too large");
    const [a, b] = pending.pop() as [Value, Value];
    let order = rankOf(known(a)) - rankOf(known(b));
    if (order !== 0) return order;
    if (a instanceof Tuple && b instanceof Tuple) {
      pending.push([a.items, b.items], [a.items.length, b.items.length]);
    } else if (isList(a) && isList(b)) {
      pending.push([a.length, b.length]);
      for (let index = Math.min(a.length, b.length); index-- > 0;)
        pending.push([a[index], b[index]]);
    } else if (rankOf(a) === 0) {
      order = Number(inspect(a)) - Number(inspect(b));
    } else {
      const [x, y] = [a, b].map((value) =>
        typeof value === "string" ? value : (atomName(value) ?? inspect(value)),
      );
      order = x < y ? -1 : x > y ? 1 : 0;
    }
    if (order !== 0) return order;
  }
  return 0;
}
