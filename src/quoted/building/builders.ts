/** Builders of new nodes. They take values, never source text, and leave their arguments as given. */
import { node } from "./construct";
import { type Value, toQuoted } from "./input";
import { classifyName } from "../spelling/names";
import type { Kind, NodeOfKind, Quoted } from "../node";
import { BINARY_OPERATORS, UNARY_OPERATORS } from "../operators";
import { Atom, type Bytes, Float, Pair } from "../values";
import { BARE_ATOMS, BLOCK_WORDS } from "../reserved";

/** Keys and values: an object, or pairs where a key comes twice or is not a name. */
export type Entries<Key = string> =
  Readonly<Record<string, Value>> | readonly (readonly [key: Key, value: Value])[];

const RESERVED = new Set([...BLOCK_WORDS, ...BARE_ATOMS]);

const all = (values: readonly Value[]): Quoted[] => values.map(toQuoted);

function make<K extends Kind>(...parts: Parameters<typeof node>): NodeOfKind<K> {
  return node(...parts) as NodeOfKind<K>;
}

function identifier(name: string): string {
  if (classifyName(name) === "identifier" && !RESERVED.has(name)) return name;
  throw new TypeError(`${JSON.stringify(name)} cannot name a variable or a local function.`);
}

/** A string names a module, as `"Shop.Cart"` does. */
const moduleOf = (module: Value): Quoted =>
  typeof module === "string" ? alias(module) : toQuoted(module);

export const atom = (name: string): NodeOfKind<"atom"> => make("__block__", {}, [new Atom(name)]);

export function integer(value: number | bigint): NodeOfKind<"integer"> {
  if (typeof value === "number" && !Number.isInteger(value)) {
    throw new TypeError(`${value} is not an integer.`);
  }
  return make("__block__", {}, [value]);
}

export const float = (value: number): NodeOfKind<"float"> =>
  make("__block__", {}, [new Float(value)]);

export const string = (value: string | Bytes): NodeOfKind<"string"> =>
  make("__block__", {}, [value]);

/** `"text #{code}"`: each string is text, and anything else is code. */
export function interpolation(
  parts: readonly Value[],
): NodeOfKind<"interpolatedString" | "string"> {
  if (parts.every((part) => typeof part === "string")) return string(parts.join(""));
  const toString = node(".", {}, [new Atom("Elixir.Kernel"), new Atom("to_string")]);
  const segment = (part: Value): Quoted =>
    typeof part === "string"
      ? part
      : node("::", {}, [node(toString, {}, [toQuoted(part)]), node("binary", {}, null)]);
  const segments = parts.filter((part) => part !== "").map(segment);
  return make("<<>>", {}, segments);
}

/** `sigil("r", "\\d+", "u")`. The text is what the sigil's macro gets, backslashes included. */
export function sigil(name: string, text: string, modifiers = ""): NodeOfKind<"sigil"> {
  const codes = Array.from(modifiers, (letter) => letter.charCodeAt(0));
  return make(`sigil_${name}`, {}, [node("<<>>", {}, [text]), codes]);
}

export const variable = (name: string): NodeOfKind<"variable"> => make(identifier(name), {}, null);

/** `alias("Shop.Cart")`, or `alias("__MODULE__.Cart")`. */
export function alias(name: string): NodeOfKind<"alias"> {
  if (!/^(?:__MODULE__\.)?[A-Z]\w*(?:\.[A-Z]\w*)*$/.test(name)) {
    throw new TypeError(`${JSON.stringify(name)} is not an alias such as "Shop.Cart".`);
  }
  const segment = (part: string): Quoted => (part[0] === "_" ? variable(part) : new Atom(part));
  return make("__aliases__", {}, name.split(".").map(segment));
}

/** `@name`, or `@name value`. */
export function attribute(name: string, value?: Value): NodeOfKind<"attribute"> {
  return make("@", {}, [value === undefined ? variable(name) : call(name, [value])]);
}

export const call = (name: string, args: readonly Value[] = []): NodeOfKind<"call"> =>
  make(identifier(name), {}, all(args));

export function remoteCall(
  module: Value,
  name: string,
  args: readonly Value[] = [],
): NodeOfKind<"remoteCall"> {
  return make(node(".", {}, [moduleOf(module), new Atom(name)]), {}, all(args));
}

/** `callee.(args)` */
export function anonymousCall(
  callee: Value,
  args: readonly Value[] = [],
): NodeOfKind<"anonymousCall"> {
  return make(node(".", {}, [toQuoted(callee)]), {}, all(args));
}

/** `data.name` */
export function field(data: Value, name: string): NodeOfKind<"remoteCall"> {
  return make(node(".", {}, [toQuoted(data), new Atom(name)]), { no_parens: true }, []);
}

/** `data[key]` */
export function access(data: Value, key: Value): NodeOfKind<"access"> {
  return make(node(".", {}, [new Atom("Elixir.Access"), new Atom("get")]), {}, all([data, key]));
}

export function unary(operator: string, operand: Value): NodeOfKind<"unary"> {
  if (!UNARY_OPERATORS.has(operator) || operator === "@" || operator === "&") {
    throw new TypeError(`${JSON.stringify(operator)} is not a unary operator.`);
  }
  return make(operator, {}, [toQuoted(operand)]);
}

export function binary(operator: string, left: Value, right: Value): NodeOfKind<"binary"> {
  if (!BINARY_OPERATORS.has(operator) || operator === "//") {
    throw new TypeError(`${JSON.stringify(operator)} is not a binary operator.`);
  }
  return make(operator, {}, all([left, right]));
}

/** `first |> step |> step` */
export function pipeline(first: Value, steps: readonly Value[]): Quoted {
  return steps.reduce<Quoted>((left, step) => binary("|>", left, step), toQuoted(first));
}

/** `&body`; a number makes `&1`. */
export const capture = (body: Value): NodeOfKind<"capture" | "captureArgument"> =>
  make("&", {}, [toQuoted(body)]);

/** Always in brackets, even if its items are the codes of letters. */
export const list = (items: readonly Value[]): NodeOfKind<"list"> =>
  make("__block__", { closing: {} }, [all(items)]);

export function tuple(items: readonly Value[]): NodeOfKind<"tuple"> {
  const elements = all(items);
  if (elements.length !== 2) return make("{}", {}, elements);
  return make("__block__", {}, [new Pair(elements[0], elements[1])]);
}

/** A bare keyword list. As a last argument it has no brackets, and `do` first makes it a block. */
export function keywords(entries: Entries): Pair[] {
  const pairs = Array.isArray(entries) ? entries : Object.entries(entries);
  return pairs.map(([key, value]) => new Pair(new Atom(key), toQuoted(value)));
}

/** An object's keys are atoms. In pairs a key is any expression, so a string is a string. */
export function map(entries: Entries<Value>): NodeOfKind<"map"> {
  if (!Array.isArray(entries)) return make("%{}", {}, keywords(entries as Entries));
  const pairs = entries.map(([key, value]) => new Pair(toQuoted(key), toQuoted(value)));
  return make("%{}", {}, pairs);
}

export const struct = (module: Value, fields: Entries = {}): NodeOfKind<"struct"> =>
  make("%", {}, [moduleOf(module), node("%{}", {}, keywords(fields))]);

/** Statements. One stands for itself. */
export function block(statements: readonly Value[]): Quoted {
  return statements.length === 1 ? toQuoted(statements[0]) : node("__block__", {}, all(statements));
}

/** `patterns when guard -> body` */
export function clause(
  patterns: readonly Value[],
  body: Value,
  guard?: Value,
): NodeOfKind<"clause"> {
  const head = guard === undefined ? all(patterns) : [node("when", {}, all([...patterns, guard]))];
  return make("->", {}, [head, toQuoted(body)]);
}

export function fn(clauses: readonly NodeOfKind<"clause">[]): NodeOfKind<"fn"> {
  if (clauses.length === 0) throw new TypeError("An `fn` needs at least one clause.");
  return make("fn", {}, clauses);
}
