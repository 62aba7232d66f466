/** Trees to and from Elixir terms written as JSON. Neither direction normalizes. */
import { node } from "./construct";
import { type Meta, metaFromEntries } from "./meta";
import { type Quoted, isBareList, isNode } from "./node";
import { Atom, Bytes, Float, Pair } from "./values";

export type Term =
  | number
  | string
  | readonly Term[]
  | { readonly atom: string }
  | { readonly integer: string }
  | { readonly float: number }
  | { readonly bytes: readonly number[] }
  | { readonly tuple: readonly Term[] };

/** The keys whose values are keyword lists of their own. */
const POSITION_KEYS = new Set("end_of_expression assoc parens do end closing last".split(" "));
const CONSTANTS = new Map([
  ["nil", null],
  ["true", true],
  ["false", false],
]);

const isList = (term: Term): term is readonly Term[] => Array.isArray(term);
const atomName = (term: Term): string | undefined => (term as { atom?: string }).atom;
const tupleItems = (term: Term): readonly Term[] | undefined => (term as { tuple?: Term[] }).tuple;

/**
 * Folds a tree bottom-up without recursion, as an operator chain can be deeper than the stack.
 * `split` gives an item's children and the way to combine their results.
 */
function fold<In, Out>(root: In, split: (item: In) => [readonly In[], (parts: Out[]) => Out]): Out {
  const open = [{ step: split(root), parts: [] as Out[] }];
  for (;;) {
    const { step, parts } = open[open.length - 1];
    if (parts.length < step[0].length) {
      open.push({ step: split(step[0][parts.length]), parts: [] });
      continue;
    }
    const result = step[1](parts);
    open.pop();
    if (open.length === 0) return result;
    open[open.length - 1].parts.push(result);
  }
}

function isQuoted(value: object): value is Extract<Quoted, object> {
  return (
    [Atom, Float, Bytes, Pair].some((type) => value instanceof type) || isNode(value as Quoted)
  );
}

function metaValueToTerm(value: unknown): Term {
  if (value === null || typeof value === "boolean") return { atom: String(value ?? "nil") };
  if (typeof value === "number" && !Number.isInteger(value)) return { float: value };
  if (typeof value !== "object" || isQuoted(value)) return toTerm(value as Quoted);
  if (Array.isArray(value)) return value.map(metaValueToTerm);
  return "tuple" in value ? (value as Term) : metaToTerm(value as Meta);
}

function metaToTerm({ shadowed, ...meta }: Meta): Term[] {
  const entries = Object.entries(meta)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]): Term => {
      const term = key === "format" ? { atom: String(value) } : metaValueToTerm(value);
      return { tuple: [{ atom: key }, term] };
    });
  return shadowed ? [...entries, ...metaToTerm(shadowed)] : entries;
}

function literalToTerm(value: Atom | Float | Bytes | string | number | bigint): Term {
  if (value instanceof Atom) return { atom: value.name };
  if (value instanceof Float) return { float: value.value };
  if (value instanceof Bytes) return { bytes: value.bytes };
  if (typeof value !== "bigint") return value;
  return Number.isSafeInteger(Number(value)) ? Number(value) : { integer: String(value) };
}

export function toTerm(quoted: Quoted): Term {
  return fold<Quoted, Term>(quoted, (item) => {
    if (isBareList(item)) return [item, (parts) => parts];
    if (item instanceof Pair) return [[item.left, item.right], (tuple) => ({ tuple })];
    if (!isNode(item)) return [[], () => literalToTerm(item)];
    const form = typeof item.form === "string" ? new Atom(item.form) : item.form;
    return [
      [form, item.args ?? new Atom("nil")],
      ([head, args]) => ({ tuple: [head, metaToTerm(item.meta), args] }),
    ];
  });
}

function metaValueFromTerm(key: string, term: Term): unknown {
  const name = atomName(term);
  if (name !== undefined && CONSTANTS.has(name)) return CONSTANTS.get(name);
  if (key === "format" && name !== undefined) return name;
  if (POSITION_KEYS.has(key) && isList(term)) return metaFromTerm(term);
  if (isList(term)) return term.map((item) => metaValueFromTerm("", item));
  // A tuple here is the compiler's data, not code, so it stays a term.
  return tupleItems(term) ? term : fromTerm(term);
}

function metaFromTerm(entries: readonly Term[]): Meta {
  return metaFromEntries(
    entries.map((entry) => {
      const [key, value] = tupleItems(entry) ?? [];
      const name = value === undefined ? undefined : atomName(key);
      if (name === undefined) throw new TypeError("A node's metadata must be a keyword list.");
      return [name, metaValueFromTerm(name, value)];
    }),
  );
}

function nodeFromParts(form: Quoted, meta: readonly Term[], args: Quoted): Quoted {
  const isVariable = args instanceof Atom && form instanceof Atom;
  if (typeof form === "string" || !(isVariable || isBareList(args))) {
    throw new TypeError("A three-element tuple must be {form, metadata, arguments}.");
  }
  const context = args instanceof Atom && args.name === "nil" ? null : (args as Atom | Quoted[]);
  return node(form instanceof Atom ? form.name : form, metaFromTerm(meta), context);
}

export function fromTerm(term: Term): Quoted {
  return fold<Term, Quoted>(term, (item) => {
    if (isList(item)) return [item, (parts) => parts];
    if (typeof item !== "object") return [[], () => item];
    if ("atom" in item) return [[], () => new Atom(item.atom)];
    if ("integer" in item) return [[], () => BigInt(item.integer)];
    if ("float" in item) return [[], () => new Float(item.float)];
    if ("bytes" in item) return [[], () => new Bytes(item.bytes)];
    if (item.tuple?.length === 2) return [item.tuple, ([left, right]) => new Pair(left, right)];
    const [form, meta, args] = item.tuple ?? [];
    if (item.tuple?.length !== 3 || !isList(meta)) {
      throw new TypeError(`This term is not quoted code: ${JSON.stringify(item).slice(0, 80)}`);
    }
    return [[form, args], ([head, rest]) => nodeFromParts(head, meta, rest)];
  });
}
